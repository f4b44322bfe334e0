#include "explain/story/question.h"

#include "base/memory.h"
#include "explain/story/pictures.h"
#include "input/fold/fold.h"
#include "text/unicode.h"

#include <string.h>

static mpz_srcptr number_of(struct narration *narration, const struct story_question *question,
                            size_t at) {
    return from_long(narration->pool, question->numbers[at]);
}

const char *story_answer_text(struct narration *narration, const struct story_question *question) {
    if (question->option_count)
        return phrase(narration, tr("option %ld"), question->numbers[0]);
    if (!wants_congruences(question))
        return num(narration, number_of(narration, question, 0));
    struct buffer text = {0};
    for (size_t at = 0; at < question->count; at += 2)
        buffer_add_item(&text, ", ",
                        phrase(narration, "%s mod %s",
                               num(narration, number_of(narration, question, at)),
                               num(narration, number_of(narration, question, at + 1))));
    return pool_adopt(narration->pool, &text);
}

size_t story_hint_count(const struct story_question *question) {
    size_t count = 0;
    for (size_t i = 0; i < question->aid_count; i++)
        count += question->aids[i].type == AID_HINT;
    return count ? count : 1;
}

const char *story_hint(struct narration *narration, const struct story_question *question,
                       size_t nth) {
    for (size_t i = 0; i < question->aid_count; i++) {
        if (question->aids[i].type == AID_HINT && nth-- == 0)
            return question->aids[i].text;
    }
    if (wants_congruences(question))
        return tr("The modulus is what is counted off, and the remainder is what is left over.");
    if (question->option_count > 1)
        return phrase(narration, tr("It is not %s."), question->numbers[0] == 1 ? "2" : "1");
    mpz_srcptr ten = from_long(narration->pool, 10);
    mpz_srcptr least = multiplied(
        narration->pool, divided(narration->pool, number_of(narration, question, 0), ten), ten);
    return phrase(narration, tr("It is a number from %s to %s."), num(narration, least),
                  num(narration, plus(narration->pool, least, from_long(narration->pool, 9))));
}

/* Whether the answer is a place of the ring, and the number ends there too. */
static bool lands_alike(struct narration *narration, const struct story_question *question,
                        const struct passage *picture, mpz_srcptr number) {
    if (!picture || picture->type != PASSAGE_RING)
        return false;
    mpz_srcptr modulus = from_long(narration->pool, picture->numbers[RING_MODULUS]);
    return equal(modulo(narration->pool, number, modulus), number_of(narration, question, 0));
}

static struct judgement judge_number(struct narration *narration,
                                     const struct story_question *question,
                                     const struct passage *picture, const char *text) {
    const struct reply reply = read_reply(narration->pool, text);
    mpz_srcptr number = reply.number;
    if (wrong_side(question->miss, reply.miss))
        return (struct judgement){VERDICT_WRONG, wrong_side(question->miss, reply.miss)};
    if (number && equal(number, number_of(narration, question, 0)))
        return (struct judgement){VERDICT_RIGHT, NULL};
    for (size_t i = 0; number && i < question->aid_count; i++) {
        if (question->aids[i].type == AID_IF && mpz_cmp_si(number, question->aids[i].number) == 0)
            return (struct judgement){VERDICT_WRONG, question->aids[i].text};
    }
    if (question->option_count &&
        (!number || mpz_sgn(number) <= 0 || mpz_cmp_ui(number, question->option_count) > 0))
        return (struct judgement){
            VERDICT_AGAIN, phrase(narration, tr("Type the number of your choice, from 1 to %zu."),
                                  question->option_count)};
    if (!*text && can_turn(picture))
        return (struct judgement){VERDICT_AGAIN,
                                  tr("Read your answer off the picture, and type it.")};
    if (!number)
        return (struct judgement){VERDICT_AGAIN, tr("Type one whole number, in digits.")};
    if (!question->option_count && !question->miss &&
        lands_alike(narration, question, picture, number))
        return (struct judgement){
            VERDICT_AGAIN,
            phrase(narration,
                   tr("That comes to the right place. Which number from 0 to %ld does too?"),
                   picture->numbers[RING_MODULUS] - 1)};
    return (struct judgement){VERDICT_WRONG, NULL};
}

/* Sets the bit of each wanted congruence that the reply says. Otherwise tells what is wrong. */
static const char *match_congruence(struct narration *narration,
                                    const struct story_question *question, struct reply reply,
                                    unsigned *matched) {
    const char *slip =
        phrase(narration, tr("Nothing here is counted off by %s."), num(narration, reply.modulus));
    bool is_wanted = false;
    for (size_t at = 0; at < question->count; at += 2) {
        mpz_srcptr remainder = number_of(narration, question, at);
        mpz_srcptr modulus = number_of(narration, question, at + 1);
        if (equal(reply.modulus, modulus) && mpz_congruent_p(reply.number, remainder, modulus)) {
            *matched |= 1U << at;
            is_wanted = true;
        } else if (equal(reply.modulus, modulus)) {
            slip = phrase(narration, tr("The modulus %s is right, but not its remainder."),
                          num(narration, modulus));
        } else if (equal(reply.number, modulus) && equal(reply.modulus, remainder)) {
            slip = tr("The remainder comes first, and the modulus after mod.");
        }
    }
    return is_wanted ? NULL : slip;
}

/* The reply in one spelling, with a comma wherever a congruence ends. */
static const char *with_commas(struct pool *pool, const char *text) {
    static const char *const joints[] = {";", ".", "、", " and ", "和"};
    struct folded folded = {0};
    fold(&folded, text, 0, strlen(text));
    struct buffer plain = {0};
    for (const char *at = buffer_text(&folded.text); *at;) {
        size_t joint = 0;
        for (size_t i = 0; i < COUNT_OF(joints); i++)
            joint = starts_with(at, joints[i]) ? strlen(joints[i]) : joint;
        buffer_add_bytes(&plain, joint ? "," : at, 1);
        at += joint ? joint : 1;
    }
    folded_finish(&folded);
    return pool_adopt(pool, &plain);
}

static struct judgement judge_congruences(struct narration *narration,
                                          const struct story_question *question, const char *text) {
    const struct judgement unread = {
        VERDICT_AGAIN,
        tr("Type a remainder, mod, and a modulus, with a comma before any more: 2 mod 3, 3 mod 5")};
    unsigned matched = 0;
    for (const char *at = with_commas(narration->pool, text); *(at += strspn(at, ", "));
         at += strcspn(at, ",")) {
        const struct reply reply =
            read_reply(narration->pool, pool_copy(narration->pool, at, strcspn(at, ",")));
        if (!reply.modulus)
            return unread;
        const char *slip = match_congruence(narration, question, reply, &matched);
        if (slip)
            return (struct judgement){VERDICT_WRONG, slip};
    }
    size_t missing = 0;
    for (size_t at = 0; at < question->count; at += 2)
        missing += !(matched >> at & 1);
    if (!missing)
        return (struct judgement){VERDICT_RIGHT, NULL};
    if (!matched)
        return unread;
    return (struct judgement){VERDICT_AGAIN,
                              phrase(narration,
                                     tr_plural(missing, "Right so far. Add a comma, and %zu more.",
                                               "Right so far. Add %zu more, each after a comma."),
                                     missing)};
}

struct judgement judge_story_reply(struct narration *narration,
                                   const struct story_question *question,
                                   const struct passage *picture, const char *text) {
    return wants_congruences(question) ? judge_congruences(narration, question, text)
                                       : judge_number(narration, question, picture, text);
}
