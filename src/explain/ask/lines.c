/* The questions of the textbook's way. */
#include "explain/ask/question.h"
#include "explain/board/board.h"
#include "explain/textbook/words.h"
#include "text/join.h"

enum topic first_topic(const struct euclid *euclid) {
    static const enum topic topics[PART_COUNT] = {
        [PART_START] = TOPIC_COUNT,       [PART_DIVISION] = TOPIC_TIMES,
        [PART_GCD] = TOPIC_ANSWER,        [PART_SIGNS] = TOPIC_COUNT,
        [PART_SUBSTITUTION] = TOPIC_LEFT, [PART_COEFFICIENT] = TOPIC_ANSWER,
        [PART_PARTNER] = TOPIC_ANSWER,    [PART_SCALING] = TOPIC_ANSWER,
        [PART_END] = TOPIC_ANSWER};
    return topics[euclid->part];
}

/* A question whose praise is the line with the blank filled. */
static struct question ask_blank(struct narration *narration, mpz_srcptr value, const char *prompt,
                                 const char *nudge, const char *help, struct written_line filled) {
    return (struct question){
        .prompt = prompt,
        .hints = {nudge, help, phrase(narration, tr("It is %s."), num(narration, value))},
        .praise = phrase(narration, tr("%s."), line_text(narration, filled)),
        .value = value,
        .otherwise = tr("That is not it. Try again, or take a hint.")};
}

static struct question ask_quotient(struct narration *narration, struct division division) {
    struct pool *pool = narration->pool;
    const char *dividend = num(narration, division.dividend);
    const char *divisor = num(narration, division.divisor);
    const char *told =
        phrase(narration, tr("The quotient is %s."), num(narration, division.quotient));
    struct question question = {
        .prompt =
            phrase(narration, tr("Divide %s by %s. What is the quotient?"), dividend, divisor),
        .hints = {tr("The quotient is how many whole times it goes in."),
                  phrase(narration, tr("Count up in steps of %s, without passing %s."), divisor,
                         dividend),
                  told},
        .praise = told,
        .value = division.quotient,
        .otherwise =
            phrase(narration, tr("That is not how often %s goes into %s."), divisor, dividend),
    };
    add_mistake(&question, division.remainder,
                tr("That would be the remainder. First say how many times it goes in."));
    add_mistake(&question, minus(pool, division.quotient, from_long(pool, 1)),
                mpz_sgn(division.remainder)
                    ? tr("It goes in once more.")
                    : tr("It goes in once more. Here a remainder may be 0."));
    return question;
}

static struct question ask_remainder(struct narration *narration, struct division division) {
    struct pool *pool = narration->pool;
    struct question question =
        ask_blank(narration, division.remainder, tr("What is the remainder?"),
                  tr("Take quotient × divisor from the number that is divided."),
                  phrase(narration, tr("Work out %s − %s × %s."), num(narration, division.dividend),
                         num(narration, division.quotient), num(narration, division.divisor)),
                  division_line(narration, division, BLANKS_NONE));
    add_mistake(
        &question, minus(pool, division.dividend, division.divisor),
        phrase(narration, tr("You forgot to multiply by %s."), num(narration, division.quotient)));
    add_mistake(&question, minus(pool, division.dividend, division.remainder),
                tr("That is what is taken away. What is left?"));
    return question;
}

static struct question ask_gcd(struct narration *narration, const struct euclid *euclid) {
    struct question question = ask_blank(
        narration, euclid_figure(euclid, DAYAN_GCD),
        tr("The remainder is 0, so the dividing stops. What is the greatest common divisor?"),
        tr("It is in the last line."), tr("It is the number that the last line divides by."),
        gcd_line(narration, euclid, BLANKS_NONE));
    add_mistake(&question, from_long(narration->pool, 0),
                tr("0 only says when to stop. Which divisor left it?"));
    return question;
}

static void add_slips_in_collecting(struct narration *narration, struct question *question,
                                    struct substitution step) {
    struct pool *pool = narration->pool;
    mpz_srcptr outside = step.before.times[acting_row(step.division.row)];
    mpz_srcptr inside = minus(pool, question->value, outside);
    add_mistake(question, inside,
                tr("That counts those from the brackets. Add those that were there already."));
    add_mistake(question, plus(pool, outside, step.division.quotient),
                tr("The number in front of the brackets multiplies all that is in them."));
    add_mistake(question, absolute(pool, minus(pool, inside, outside)),
                tr("Mind the signs: once the brackets are opened, both have the same sign."));
}

static struct question ask_substitution(struct narration *narration, const struct euclid *euclid) {
    const struct substitution step = substitution_at(narration->pool, euclid, euclid->index);
    const struct division division = step.division;
    const dayan_row kept = acting_row(division.row);
    mpz_srcptr gcd = euclid_figure(euclid, DAYAN_GCD);
    const char *divisor = num(narration, division.divisor);
    const char *blank = line_text(
        narration, made_equal(narration, gcd, collected_line(narration, step, BLANKS_ALL, false)));
    struct question question = ask_blank(
        narration, step.after.times[kept],
        phrase(narration,
               tr("Now work back, from the division that left %s. What is missing from %s?"),
               num(narration, gcd), blank),
        tr("Leave the remainder by itself, and take the rest to the other side."),
        tr("It is the quotient of that division."),
        made_equal(narration, gcd, collected_line(narration, step, BLANKS_NONE, false)));
    if (euclid->index > 1) {
        question.prompt = phrase(
            narration,
            tr("%s has been replaced. Now collect the terms with %s. What is missing from %s?"),
            num(narration, division.remainder), divisor, blank);
        question.hints[0] = phrase(
            narration, tr("Open the brackets, and count how often %s is there in all."), divisor);
        question.hints[1] = phrase(
            narration, tr("Work out %s + %s × %s."), num(narration, step.before.times[kept]),
            num(narration, step.before.times[division.row]), num(narration, division.quotient));
        add_slips_in_collecting(narration, &question, step);
    }
    if (kept != step.after.added) /* the line has its minus sign already */
        question.same_value = negated(narration->pool, question.value);
    return question;
}

static struct question ask_coefficient(struct narration *narration, const struct euclid *euclid) {
    struct pool *pool = narration->pool;
    const struct bezout bezout = euclid_bezout(pool, euclid);
    const bool is_partner = euclid->part == PART_PARTNER;
    const char *number = num(narration, is_partner ? bezout.b : bezout.a);
    const enum blanks next = euclid->pair_sign && !is_partner ? BLANKS_LAST : BLANKS_NONE;
    struct question question = ask_blank(
        narration, is_partner ? bezout.y : bezout.x,
        phrase(narration, tr("What is the coefficient of %s, with its sign, in %s?"), number,
               line_text(narration, coefficient_line(narration, euclid,
                                                     is_partner ? BLANKS_LAST : BLANKS_ALL))),
        phrase(narration, tr("See what multiplies %s where the gcd is made from the two numbers."),
               number),
        tr("If it is taken away, its coefficient is negative. With no number before it, that is "
           "1 or −1."),
        coefficient_line(narration, euclid, next));
    if (next)
        question.praise = question.hints[2];
    else if (is_partner && !euclid->stops[PART_SCALING])
        question.praise = text_joined(
            pool, question.praise,
            phrase(narration, tr("All the right pairs are %s"), all_pairs_text(narration, euclid)));
    question.prompt = text_joined(pool, question.prompt, stand_in_text(narration, euclid));
    question.period = is_partner ? NULL : dayan_congruence_answer(euclid->congruence, DAYAN_PERIOD);
    question.other_solution = tr("That works too, but first give the one that your lines found.");
    add_mistake(&question, negated(pool, question.value), tr("Look at its sign again."));
    add_mistake(&question, is_partner ? bezout.x : bezout.y,
                tr("That is the coefficient of the other number."));
    return question;
}

static struct question ask_scaling(struct narration *narration, const struct euclid *euclid) {
    struct pool *pool = narration->pool;
    const struct bezout bezout = euclid_bezout(pool, euclid);
    mpz_srcptr c = euclid_figure(euclid, DAYAN_GIVEN_C);
    struct question question =
        ask_blank(narration, first_solution(pool, bezout),
                  phrase(narration,
                         tr("With the coefficient %s, the right side is %s. We want %s, so "
                            "multiply the coefficient too. Which solution %s₀ does that give?"),
                         num(narration, bezout.x), num(narration, bezout.gcd), num(narration, c),
                         unknown(narration)),
                  phrase(narration, tr("What must %s be multiplied by, to make %s?"),
                         num(narration, bezout.gcd), num(narration, c)),
                  phrase(narration, tr("Work out %s × %s."), num(narration, bezout.scale),
                         operand(narration, bezout.x)),
                  scaling_line(narration, euclid, false, BLANKS_NONE));
    question.period = dayan_congruence_answer(euclid->congruence, DAYAN_PERIOD);
    question.other_solution = tr("That works too, but first give the one that your lines found.");
    add_mistake(&question, negated(pool, question.value), tr("Look at its sign again."));
    add_mistake(&question, bezout.scale, tr("That is what to multiply by. Now multiply."));
    add_mistake(&question, multiplied(pool, c, bezout.x),
                tr("Divide the right side by the gcd first."));
    return question;
}

struct question ask_line(struct narration *narration, const struct euclid *euclid,
                         enum topic topic) {
    switch (euclid->part) {
    case PART_DIVISION:
        return (topic == TOPIC_TIMES ? ask_quotient : ask_remainder)(
            narration, euclid_division(narration->pool, euclid, euclid->index));
    case PART_GCD:
        return ask_gcd(narration, euclid);
    case PART_SUBSTITUTION:
        return ask_substitution(narration, euclid);
    case PART_SCALING:
        return ask_scaling(narration, euclid);
    default:
        return ask_coefficient(narration, euclid);
    }
}

struct question ask_solution(struct narration *narration, const struct euclid *euclid) {
    struct question question = ask_congruence(narration, euclid->congruence);
    question.prompt = phrase(
        narration, tr("What is the smallest positive %s? Type “none” if there is no such number."),
        unknown(narration));
    if (!question.value)
        return question;
    const struct bezout bezout = euclid_bezout(narration->pool, euclid);
    mpz_srcptr found = first_solution(narration->pool, bezout);
    const char *sum = range_sum(narration, euclid);
    if (euclid->pair_sign || !is_one(bezout.gcd))
        question.prompt =
            text_joined(narration->pool,
                        phrase(narration, tr("The values of %s are %s apart."), unknown(narration),
                               spacing_sum(narration, bezout, false)),
                        question.prompt);
    question.hints[0] = phrase(narration, tr("One solution is %s, and they are %s apart."),
                               num(narration, found), num(narration, question.period));
    question.hints[1] =
        sum ? phrase(narration, tr("Add %s, or take it away, until you are in range."),
                     num(narration, question.period))
            : tr("Is there a smaller one above 0?");
    question.wrong_word = tr("There is such a number.");
    if (mpz_sgn(found) < 0)
        add_mistake(&question, negated(narration->pool, found),
                    tr("A minus sign cannot just be dropped. Add the modulus instead."));
    return question;
}
