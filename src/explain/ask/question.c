/* What all questions share, and the judging of a reply. */
#include "explain/ask/question.h"

#include "text/join.h"

#include <stdlib.h>
#include <string.h>

struct question ask_sum(struct narration *narration, mpz_srcptr value, const char *prompt,
                        const char *nudge, const char *sum) {
    const char *worked = phrase(narration, tr("%s = %s."), sum, num(narration, value));
    return (struct question){.prompt = prompt,
                             .hints = {nudge, phrase(narration, tr("Work out %s."), sum), worked},
                             .praise = worked,
                             .value = value,
                             .otherwise =
                                 text_joined(narration->pool, tr("That is not it."), nudge)};
}

void add_mistake(struct question *question, mpz_srcptr value, const char *diagnosis) {
    if (question->mistake_count == MOST_MISTAKES)
        abort(); /* no input can cause this: each question has a fixed set of slips */
    question->mistakes[question->mistake_count++] = (struct mistake){value, diagnosis};
}

/* Where two different slips give the number, there is no telling which was made. */
static const char *diagnosis_of(const struct question *question, mpz_srcptr number) {
    const char *found = NULL;
    for (const struct mistake *mistake = question->mistakes;
         mistake < question->mistakes + question->mistake_count; mistake++) {
        if (!equal(number, mistake->value))
            continue;
        if (found && strcmp(found, mistake->diagnosis) != 0)
            return NULL;
        found = mistake->diagnosis;
    }
    return found;
}

static struct judgement judge_solution(struct narration *narration, const struct question *question,
                                       mpz_srcptr number) {
    if (question->other_solution)
        return (struct judgement){VERDICT_AGAIN, question->other_solution};
    if (mpz_sgn(number) == 0 || equal(number, question->period))
        return (struct judgement){VERDICT_RIGHT,
                                  phrase(narration, tr("Both 0 and %s are solutions."),
                                         num(narration, question->period))};
    return (struct judgement){VERDICT_AGAIN,
                              tr("That is a solution too. Now find the smallest positive one.")};
}

static struct judgement judge_number(struct narration *narration, const struct question *question,
                                     mpz_srcptr number) {
    mpz_srcptr value = question->value;
    if (question->accepts_fewer ? mpz_sgn(number) > 0 && mpz_cmp(number, value) <= 0
                                : value && equal(number, value))
        return (struct judgement){VERDICT_RIGHT, question->praise};
    if (question->same_value && equal(number, question->same_value))
        return (struct judgement){VERDICT_RIGHT, question->praise};
    if (question->period && mpz_congruent_p(number, value, question->period))
        return judge_solution(narration, question, number);
    if (question->would_do && question->would_do(narration->pool, question->table, number))
        return (struct judgement){
            VERDICT_RIGHT,
            phrase(narration, tr("%s would do as well. Our rule gives %s, so we go on with that."),
                   num(narration, number), num(narration, value))};
    if (question->diagnose)
        return (struct judgement){VERDICT_WRONG,
                                  question->diagnose(narration, question->table, number)};
    const char *diagnosis = diagnosis_of(question, number);
    if (!diagnosis && question->to_test && value)
        diagnosis =
            phrase(narration, tr("Try it: %s."), trial_text(narration, question->to_test, number));
    else if (question->accepts_fewer && mpz_sgn(number) < 0)
        diagnosis = tr("A count cannot be negative.");
    return (struct judgement){VERDICT_WRONG, diagnosis ? diagnosis : question->otherwise};
}

const char *wrong_side(enum miss wanted, enum miss said) {
    if (!wanted || !said || wanted == said)
        return NULL;
    return wanted == MISS_PAST ? tr("This trip ends past 0, not short of it.")
                               : tr("This trip ends short of 0, not past it.");
}

struct judgement judge(struct narration *narration, const struct question *question,
                       struct reply reply) {
    const bool is_word = reply.form == REPLY_YES || reply.form == REPLY_NO;
    if (is_word && reply.form == question->word)
        return (struct judgement){VERDICT_RIGHT, question->praise};
    if (is_word && question->wrong_word && (wants_word_only(question) || reply.form == REPLY_NO))
        return (struct judgement){VERDICT_WRONG, question->wrong_word};
    if (wants_word_only(question))
        return (struct judgement){VERDICT_AGAIN, tr("Type yes or no.")};
    if (reply.form != REPLY_NUMBER)
        return (struct judgement){VERDICT_AGAIN, tr("Type one whole number, in digits.")};
    mpz_srcptr modulus = question->period ? question->period : question->modulus;
    if (reply.modulus && question->value &&
        !(modulus && mpz_divisible_p(reply.modulus, modulus) && mpz_sgn(reply.modulus)))
        return (struct judgement){VERDICT_AGAIN,
                                  tr("That modulus does not belong here. Type just the number.")};
    if (wrong_side(question->miss, reply.miss))
        return (struct judgement){VERDICT_WRONG, wrong_side(question->miss, reply.miss)};
    return judge_number(narration, question, reply.number);
}
