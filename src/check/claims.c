/* Judges one = or ≡: of numbers, or linear in the unknowns. */
#include "check/parts.h"

#include "text/join.h"

#include <string.h>

void give_mark(struct reading *reading, enum line_mark mark, const char *note) {
    if (mark == LINE_FALSE && (reading->is_doubtful || reading->tones & TONE_DOUBT)) {
        mark = LINE_UNCHECKED;
        note = text_joined(reading->narration->pool,
                           tr("dayan is not sure that you mean this as a fact. If you do:"), note);
    }
    if (mark > reading->mark) {
        reading->mark = mark;
        reading->note = note;
    }
}

void refute(struct reading *reading, const char *evidence) {
    reading->is_doubtful |= reading->tones & TONE_TRIAL;
    if (reading->so_far.is_aside)
        give_mark(reading, LINE_UNCHECKED,
                  phrase(reading->narration,
                         tr("Here %s seems to stand for a helper, and not for the answer. Another "
                            "letter would be clearer."),
                         unknown(reading->narration)));
    else
        give_mark(reading, LINE_FALSE, evidence);
}

const char *wrong_remainder(struct narration *narration, mpz_srcptr a, mpz_srcptr x,
                            mpz_srcptr modulus, mpz_srcptr wanted) {
    struct pool *pool = narration->pool;
    mpz_srcptr left = modulo(pool, multiplied(pool, a, x), modulus);
    const char *product =
        is_one(a) ? num(narration, x)
                  : phrase(narration, "%s × %s", num(narration, a), operand(narration, x));
    wanted = modulo(pool, wanted, modulus);
    return equal(left, wanted)
               ? NULL
               : phrase(narration, tr("%s, divided by %s, leaves %s, not %s."), product,
                        num(narration, modulus), num(narration, left), num(narration, wanted));
}

/* The two sides, and their difference with any fraction cleared. */
struct claim {
    const struct side *left, *right;
    mpz_srcptr modulus, slopes[MOST_UNKNOWNS], constant;
    const char *excuse; /* if its modulus is a guess, why it is unchecked should it fail */
};

static bool holds(mpz_srcptr difference, mpz_srcptr modulus) {
    return modulus ? divides(modulus, difference) : mpz_sgn(difference) == 0;
}

static bool is_lone_number(const struct side *side) {
    const char *digits = side->bare + (*side->bare == '-');
    return !digits[strspn(digits, "0123456789")];
}

static bool is_sum(const struct side *side) {
    return strpbrk(side->bare + 1, "+-") != NULL;
}

static bool names(struct pool *pool, const struct side *side, mpz_srcptr number) {
    const char *digits = number_text(pool, number, ALL_DIGITS);
    for (const char *at = side->bare; (at = strstr(at, digits)); at++) {
        if ((at == side->bare || !is_digit(at[-1])) && !is_digit(at[strlen(digits)]))
            return true;
    }
    return false;
}

/* The modulus that a student may only have left out, as in 7 × 15 = 1; or NULL. A system's small
 * moduli fit by chance so often that they need both signs of it. */
static mpz_srcptr unwritten_modulus(const struct reading *reading, struct claim claim) {
    const struct facts *facts = reading->facts;
    struct pool *pool = reading->narration->pool;
    if (reading->modulus && divides(reading->modulus, claim.constant))
        return reading->modulus;
    for (size_t i = 0; facts->letters[0] && !facts->letters[1] && i <= facts->problem->count; i++) {
        mpz_srcptr modulus =
            i ? absolute(pool, facts->problem->congruences[i - 1].b) : facts->spacing.of[0];
        if (!modulus || is_one(modulus) || !divides(modulus, claim.constant))
            continue;
        const int signs =
            (!is_sum(claim.left) && !is_sum(claim.right)) +
            (is_lone_number(claim.right) && is_remainder(claim.right->constant, modulus));
        if (signs > (i > 0) && !names(pool, claim.left, modulus) &&
            !names(pool, claim.right, modulus))
            return modulus;
    }
    return NULL;
}

static const char *evidence_of(struct narration *narration, struct claim claim) {
    const struct side *left = claim.left;
    const struct side *right = claim.right;
    if (*left->bare == *THE_RESULT)
        return tr("That is not the right number.");
    if (!is_one(left->denominator))
        return wrong_remainder(narration, left->denominator, right->constant, claim.modulus,
                               left->constant);
    if (!is_one(right->denominator))
        return wrong_remainder(narration, right->denominator, left->constant, claim.modulus,
                               right->constant);
    if (!claim.modulus)
        return phrase(narration, tr("The left side is %s, and the right is %s."),
                      num(narration, left->constant), num(narration, right->constant));
    return phrase(narration, tr("Divided by %s, the left side leaves %s, and the right leaves %s."),
                  num(narration, claim.modulus),
                  num(narration, modulo(narration->pool, left->constant, claim.modulus)),
                  num(narration, modulo(narration->pool, right->constant, claim.modulus)));
}

static void judge_numbers(struct reading *reading, struct claim claim) {
    if (holds(claim.constant, claim.modulus))
        return;
    mpz_srcptr unwritten = claim.modulus ? NULL : unwritten_modulus(reading, claim);
    /* Where there is no solution, a working may rightly end on 0 = 2. */
    reading->is_doubtful |=
        !reading->facts->first.of[0] && is_lone_number(claim.left) && is_lone_number(claim.right);
    if (claim.excuse)
        give_mark(reading, LINE_UNCHECKED, claim.excuse);
    else if (unwritten && *claim.left->bare != *THE_RESULT)
        give_mark(reading, LINE_UNCHECKED,
                  phrase(reading->narration,
                         tr("The sides are not equal, but they are congruent. If you mean that, "
                            "add “(mod %s)”."),
                         num(reading->narration, unwritten)));
    else
        give_mark(reading, LINE_FALSE, evidence_of(reading->narration, claim));
}

/* Students often keep the unknown's letter for an inverse that they find first: ax ≡ 1, or
 * ax + by = gcd, with the problem's own a and b or a system's cofactor. */
static bool is_aside(struct pool *pool, const struct facts *facts, struct claim claim) {
    const struct congruence *given = facts->problem->congruences;
    mpz_srcptr a = absolute(pool, claim.slopes[0]);
    mpz_srcptr b = claim.modulus ? claim.modulus : absolute(pool, claim.slopes[1]);
    if (is_one(a) || mpz_sgn(b) == 0 || mpz_cmpabs(common_divisor(pool, a, b), claim.constant) != 0)
        return false;
    mpz_srcptr scale = divided(pool, facts->modulus, b);
    if (facts->problem->count > 1)
        return mpz_congruent_p(a, scale, b);
    return mpz_congruent_p(multiplied(pool, a, scale), absolute(pool, given->a), facts->modulus) &&
           !mpz_congruent_p(multiplied(pool, absolute(pool, claim.constant), scale), given->c,
                            facts->modulus);
}

static mpz_srcptr times_slopes(struct pool *pool, struct claim claim, struct values values) {
    return plus(pool, multiplied(pool, claim.slopes[0], values.of[0]),
                multiplied(pool, claim.slopes[1], values.of[1]));
}

/* If the first two solutions satisfy a linear claim, all do. */
static void judge_linear(struct reading *reading, struct claim claim) {
    struct narration *narration = reading->narration;
    struct pool *pool = narration->pool;
    const struct facts *facts = reading->facts;
    mpz_srcptr at_first = plus(pool, claim.constant, times_slopes(pool, claim, facts->first));
    mpz_srcptr change = times_slopes(pool, claim, facts->spacing);
    const bool keeps_first = holds(at_first, claim.modulus);
    /* An equation in one unknown need only pick out a solution, as 96y = 42 − 78 × 3 does. */
    const bool picks_one = !claim.modulus &&
                           !(mpz_sgn(claim.slopes[0]) && mpz_sgn(claim.slopes[1])) &&
                           divides(change, at_first);
    if (picks_one || (keeps_first && holds(change, claim.modulus)))
        return;
    if (claim.excuse) {
        give_mark(reading, LINE_UNCHECKED, claim.excuse);
        return;
    }
    const char *lost[MOST_UNKNOWNS];
    for (size_t i = 0; i < MOST_UNKNOWNS; i++)
        lost[i] = num(narration, keeps_first ? plus(pool, facts->first.of[i], facts->spacing.of[i])
                                             : facts->first.of[i]);
    reading->is_doubtful |= keeps_first && facts->is_narrowed; /* a bound may rule the next out */
    refute(reading,
           facts->letters[1]
               ? phrase(narration,
                        tr("The pair %s = %s, %s = %s solves the problem, but not this line."),
                        unknown(narration), lost[0], second_unknown(narration), lost[1])
               : phrase(narration, tr("%s = %s solves the problem, but not this line."),
                        unknown(narration), lost[0]));
}

static mpz_srcptr crossed(struct pool *pool, struct claim claim, mpz_srcptr left,
                          mpz_srcptr right) {
    return minus(pool, multiplied(pool, left, claim.right->denominator),
                 multiplied(pool, right, claim.left->denominator));
}

/* NULL if the sides can be compared. */
static const char *obstacle_to(struct reading *reading, struct claim claim) {
    const struct side *left = claim.left;
    const struct side *right = claim.right;
    mpz_srcptr denominator = is_one(left->denominator) ? right->denominator : left->denominator;
    if (left->own || right->own)
        return phrase(reading->narration, tr("dayan cannot tell what your “%s” stands for."),
                      left->own ? left->own : right->own);
    if (!left->is_read || !right->is_read)
        return tr("One side could not be read. Look at its brackets, and write * for times.");
    if (left->modulus && right->modulus && !equal(left->modulus, right->modulus))
        return tr("Its sides have different moduli.");
    if ((left->has_unknown || right->has_unknown) && !reading->facts->first.of[0])
        return tr("dayan has no way to test this against the problem.");
    if (!is_one(denominator) &&
        !(claim.modulus && (is_one(left->denominator) || is_one(right->denominator)) &&
          is_one(common_divisor(reading->narration->pool, denominator, claim.modulus))))
        return tr("Its fraction or inverse could not be worked out.");
    return NULL;
}

/* Whether 7^-1 can mean only the inverse modulo the problem's own modulus. */
static bool is_plain_inverse(const struct reading *reading, const struct side *side) {
    const struct facts *facts = reading->facts;
    return !is_one(side->denominator) && strchr(side->bare, '^') && !reading->modulus &&
           facts->problem->count == 1 && facts->first.of[0] &&
           equal(facts->modulus, facts->spacing.of[0]);
}

/* With no modulus of their own, ≡, a fraction, and what is said of a congruence's unknown are tried
 * with the line's, or else the problem's. */
void judge_claim(struct reading *reading, const struct side *left, const struct side *right,
                 mpz_srcptr modulus) {
    struct pool *pool = reading->narration->pool;
    const struct facts *facts = reading->facts;
    struct claim claim = {left, right, .modulus = modulus};
    for (size_t i = 0; i < MOST_UNKNOWNS; i++)
        claim.slopes[i] = crossed(pool, claim, left->slopes[i], right->slopes[i]);
    claim.constant = crossed(pool, claim, left->constant, right->constant);
    const bool is_linear = left->has_unknown || right->has_unknown;
    const bool is_fraction = !is_one(left->denominator) || !is_one(right->denominator);
    reading->so_far.is_aside |= is_linear && is_aside(pool, facts, claim);
    if (!modulus &&
        (is_fraction || right->link == LINK_CONGRUENT || (is_linear && !facts->letters[1]))) {
        claim.modulus = reading->modulus ? reading->modulus : facts->modulus;
        if (is_linear || !is_plain_inverse(reading, left))
            claim.excuse = is_fraction
                               ? tr("Its fraction or inverse could not be worked out.")
                               : tr("It needs a modulus, such as “(mod 7)”, to be checked.");
    }
    const char *obstacle = obstacle_to(reading, claim);
    if (obstacle)
        give_mark(reading, LINE_UNCHECKED, obstacle);
    else
        (is_linear ? judge_linear : judge_numbers)(reading, claim);
}
