/* What all questions share, and the judging of a reply. */
#include "explain/question.h"

#include "base/memory.h"

#include <strings.h>

struct question ask_sum(struct voice *voice, mpz_srcptr value, const char *prompt,
                        const char *nudge, const char *sum) {
    const char *worked = phrase(voice, "%s = %s.", sum, num(voice, value));
    return (struct question){.prompt = prompt,
                             .hints = {nudge, phrase(voice, "Work out %s.", sum), worked},
                             .praise = worked,
                             .value = value,
                             .otherwise = "That is not it. Check your arithmetic, or take a hint."};
}

void add_slip(struct question *question, mpz_srcptr value, const char *diagnosis) {
    if (question->slip_count == MOST_SLIPS)
        abort(); /* no input can cause this: each question has a fixed set of slips */
    question->slips[question->slip_count++] = (struct slip){value, diagnosis};
}

/* "yes", "no" or NULL. */
static const char *word_of(const char *reply) {
    static const char *const words[][2] = {
        {"yes", "yes"}, {"y", "yes"}, {"no", "no"}, {"n", "no"}, {"none", "no"}};
    for (size_t i = 0; i < COUNT_OF(words); i++) {
        if (strcasecmp(reply, words[i][0]) == 0)
            return words[i][1];
    }
    return NULL;
}

bool is_attempt(struct voice *voice, const char *reply) {
    return word_of(reply) || number_from_text(voice->pool, reply);
}

const char *diagnose(struct voice *voice, const struct question *question, const char *reply) {
    const char *word = word_of(reply);
    mpz_srcptr number = number_from_text(voice->pool, reply);
    if (word && question->word && strcasecmp(word, question->word) == 0)
        return NULL;
    if (!number)
        return word && question->wrong_word              ? question->wrong_word
               : question->value || question->slip_count ? "Type a whole number, then press Enter."
                                                         : question->otherwise;
    mpz_srcptr value = question->value;
    if (value && (equal(number, value) ||
                  (question->accepts_fewer && mpz_sgn(number) > 0 && mpz_cmp(number, value) < 0)))
        return NULL;
    for (size_t i = 0; i < question->slip_count; i++) {
        if (equal(number, question->slips[i].value))
            return question->slips[i].diagnosis;
    }
    if (value && question->period && mpz_congruent_p(number, value, question->period))
        return "That works too, but it is not the smallest positive answer.";
    return question->accepts_fewer && mpz_sgn(number) < 0 ? "A count cannot be negative."
                                                          : question->otherwise;
}
