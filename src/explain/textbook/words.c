#include "explain/textbook/words.h"

#include "explain/board/board.h"

static const char *figure_text(struct narration *narration, const struct euclid *euclid,
                               dayan_figure figure) {
    return num(narration, euclid_figure(euclid, figure));
}

void explain_stand_in(struct narration *narration, const struct euclid *euclid) {
    if (mpz_sgn(euclid_figure(euclid, DAYAN_GIVEN_A)) <= 0)
        say(narration, PURPOSE_WORK, tr("Note."),
            tr("Adding a multiple of %s changes no gcd and no remainder, so use %s for %s."),
            figure_text(narration, euclid, DAYAN_BOARD_B),
            figure_text(narration, euclid, DAYAN_BOARD_A),
            figure_text(narration, euclid, DAYAN_GIVEN_A));
}

const char *stand_in_text(struct narration *narration, const struct euclid *euclid) {
    if (mpz_sgn(euclid_figure(euclid, DAYAN_GIVEN_A)) > 0)
        return "";
    return phrase(narration, tr("In the lines, %s stands for %s."),
                  figure_text(narration, euclid, DAYAN_BOARD_A),
                  figure_text(narration, euclid, DAYAN_GIVEN_A));
}

static void say_start(struct narration *narration, const struct euclid *euclid) {
    if (euclid->stops[PART_DIVISION])
        say(narration, PURPOSE_REASON, tr("Plan."),
            tr("First find gcd(%s, %s), their greatest common divisor, by Euclid's algorithm: "
               "divide, then divide by the remainder, and so on."),
            figure_text(narration, euclid, DAYAN_BOARD_A),
            figure_text(narration, euclid, DAYAN_BOARD_B));
    else
        say(narration, PURPOSE_REASON, tr("Plan."), tr("With a 1 here, no division is needed."));
}

static void say_coprime(struct narration *narration, const struct euclid *euclid, dayan_row row) {
    say(narration, PURPOSE_WORK, tr("Coprime."), tr("The remainder is 1, so %s."),
        line_text(narration, gcd_line(narration, euclid, BLANKS_NONE)));
    if (row == DAYAN_LOWER)
        say(narration, PURPOSE_REASON, "",
            tr("The textbook stops here, though Qin would make one more move."));
}

static void say_division(struct narration *narration, const struct euclid *euclid) {
    const struct division division = euclid_division(narration->pool, euclid, euclid->index);
    say(narration, PURPOSE_DETAIL, tr("Euclid."),
        euclid->index == 1 ? tr("Divide the larger by the smaller: %s.")
                           : tr("Divide the last divisor by the last remainder: %s."),
        line_text(narration, division_line(narration, division, BLANKS_NONE)));
    if (mpz_sgn(division.remainder) == 0)
        say(narration, PURPOSE_REASON, tr("On the board."),
            tr("The board never goes down to 0. It stops with %s in the upper right."),
            num(narration, division.divisor));
    else
        say(narration, PURPOSE_REASON, tr("On the board."),
            tr("The remainder, %s, takes the place of %s in the %s."),
            num(narration, division.remainder), num(narration, division.dividend),
            cell_name(division.row, DAYAN_RIGHT));
    if (!euclid->stops[PART_GCD] && euclid->index == euclid->remainders)
        say_coprime(narration, euclid, division.row);
}

static void say_gcd(struct narration *narration, const struct euclid *euclid) {
    struct pool *pool = narration->pool;
    mpz_srcptr gcd = euclid_figure(euclid, DAYAN_GCD);
    mpz_srcptr c = euclid_figure(euclid, DAYAN_GIVEN_C);
    mpz_srcptr period = dayan_congruence_answer(euclid->congruence, DAYAN_PERIOD);
    say(narration, PURPOSE_WORK, tr("The gcd."), tr("It is the divisor that left 0: %s."),
        line_text(narration, gcd_line(narration, euclid, BLANKS_NONE)));
    if (!period || (euclid->pair_sign && equal(c, gcd)))
        return;
    say(narration, PURPOSE_WORK, tr("Test."), tr("%s divides %s, so there are solutions."),
        num(narration, gcd), num(narration, c));
    if (!euclid->pair_sign)
        say_also(
            narration, tr("Dividing through by %s gives %s%s, so they are %s apart."),
            num(narration, gcd),
            coefficient_text(narration, divided(pool, euclid_figure(euclid, DAYAN_GIVEN_A), gcd)),
            residue_text(narration, divided(pool, c, gcd), period), num(narration, period));
}

static void say_signs(struct narration *narration, const struct euclid *euclid) {
    const char *a = figure_text(narration, euclid, DAYAN_BOARD_A);
    say(narration, PURPOSE_REASON, tr("With signs."),
        tr("Each remainder is made from %s and %s. The left number in its row of the board is how "
           "many times %s is added (upper row) or taken away (lower row)."),
        a, figure_text(narration, euclid, DAYAN_BOARD_B), a);
    say(narration, PURPOSE_REASON, "",
        tr("So the board is the extended Euclidean algorithm. With no board, we find the last "
           "of these lines by working back."));
}

static void say_replacing(struct narration *narration, struct substitution step) {
    const struct division division = step.division;
    const dayan_row kept = acting_row(division.row);
    const char *remainder = num(narration, division.remainder);
    const char *quotient = num(narration, division.quotient);
    const char *divisor = num(narration, division.divisor);
    say(narration, PURPOSE_WORK, tr("Replace."),
        tr("The division before gives %s = %s − %s × %s. Put that in place of %s."), remainder,
        num(narration, division.dividend), quotient, divisor, remainder);
    say(narration, PURPOSE_WORK, tr("Collect."),
        tr("%s is now in two places, with the same sign. Count how often: %s + %s × %s = %s."),
        divisor, num(narration, step.before.times[kept]),
        num(narration, step.before.times[division.row]), quotient,
        num(narration, step.after.times[kept]));
}

static void say_substitution(struct narration *narration, const struct euclid *euclid) {
    const struct substitution step = substitution_at(narration->pool, euclid, euclid->index);
    const char *gcd = figure_text(narration, euclid, DAYAN_GCD);
    const char *sum = line_text(narration, collected_line(narration, step, BLANKS_NONE, false));
    if (euclid->index == 1) {
        say(narration, PURPOSE_WORK, tr("Work back."),
            tr("Take the division that left %s, and turn it round: %s = %s."), gcd, gcd, sum);
    } else {
        say_replacing(narration, step);
        say_also(narration, tr("So %s = %s."), gcd, sum);
    }
    if (euclid->index == euclid->remainders)
        say(narration, PURPOSE_REASON, tr("Bézout."),
            tr("Only the two numbers that we began with are left. Such a line is called Bézout's "
               "identity."));
    else if (euclid->index == 1)
        say(narration, PURPOSE_REASON, tr("Plan."),
            tr("Replace each remainder in turn, from the smallest up. Do not multiply out."));
}

static void say_coefficient(struct narration *narration, const struct euclid *euclid) {
    const struct bezout bezout = euclid_bezout(narration->pool, euclid);
    const char *a = figure_text(narration, euclid, DAYAN_BOARD_A);
    if (euclid->remainders)
        say(narration, PURPOSE_WORK, tr("Read off."), tr("The coefficient of %s is %s."), a,
            num(narration, bezout.x));
    else
        say(narration, PURPOSE_WORK, tr("Read off."),
            tr("The gcd is one of the two numbers itself, so the coefficient of %s is %s."), a,
            num(narration, bezout.x));
    say_also(narration, "%s", stand_in_text(narration, euclid));
    if (!euclid->pair_sign)
        say_also(narration, tr("Multiples of %s leave 0, so %s."), num(narration, bezout.b),
                 line_text(narration, coefficient_line(narration, euclid, BLANKS_NONE)));
    say(narration, PURPOSE_REASON, tr("Note."),
        tr("A coefficient is how many times its number is added. If that number is taken away, "
           "the coefficient is negative."));
}

static void say_partner(struct narration *narration, const struct euclid *euclid) {
    const struct bezout bezout = euclid_bezout(narration->pool, euclid);
    say(narration, PURPOSE_WORK, tr("Bézout."),
        tr("With %s as the coefficient of %s, that makes %s."), num(narration, bezout.y),
        num(narration, bezout.b),
        line_text(narration, coefficient_line(narration, euclid, BLANKS_NONE)));
}

static void say_scaling(struct narration *narration, const struct euclid *euclid) {
    const struct bezout bezout = euclid_bezout(narration->pool, euclid);
    const char *x = line_text(narration, scaling_line(narration, euclid, false, BLANKS_NONE));
    say(narration, PURPOSE_WORK, tr("Multiply."), tr("We want %s, not %s, so multiply by %s."),
        figure_text(narration, euclid, DAYAN_GIVEN_C), num(narration, bezout.gcd),
        num(narration, bezout.scale));
    if (euclid->pair_sign)
        say_also(narration, tr("One solution is %s with %s."), x,
                 line_text(narration, scaling_line(narration, euclid, true, BLANKS_NONE)));
    else
        say_also(narration, tr("One solution is %s."), x);
}

const char *range_sum(struct narration *narration, const struct euclid *euclid) {
    struct pool *pool = narration->pool;
    const struct bezout bezout = euclid_bezout(pool, euclid);
    mpz_srcptr x = first_solution(pool, bezout);
    mpz_srcptr period = dayan_congruence_answer(euclid->congruence, DAYAN_PERIOD);
    mpz_srcptr periods = absolute(pool, divided(pool, x, period));
    if (is_remainder(x, period))
        return NULL;
    return phrase(narration, "%s %s %s%s = %s", num(narration, x), mpz_sgn(x) < 0 ? "+" : "−",
                  is_one(periods) ? "" : phrase(narration, "%s × ", num(narration, periods)),
                  num(narration, period), num(narration, modulo(pool, x, period)));
}

static void say_range(struct narration *narration, const struct euclid *euclid) {
    mpz_srcptr period = dayan_congruence_answer(euclid->congruence, DAYAN_PERIOD);
    const char *sum = period && !euclid->pair_sign ? range_sum(narration, euclid) : NULL;
    if (sum)
        say(narration, PURPOSE_LAST_WORK, tr("Into range."),
            tr("Solutions are %s apart, and we want the one from 0 to %s: %s."),
            num(narration, period),
            num(narration, minus(narration->pool, period, from_long(narration->pool, 1))), sum);
}

const char *spacing_sum(struct narration *narration, struct bezout bezout, bool is_partner) {
    mpz_srcptr other = absolute(narration->pool, is_partner ? bezout.a : bezout.b);
    return is_one(bezout.gcd) ? num(narration, other)
                              : phrase(narration, "%s ÷ %s = %s", num(narration, other),
                                       num(narration, bezout.gcd),
                                       num(narration, divided(narration->pool, other, bezout.gcd)));
}

const char *all_pairs_text(struct narration *narration, const struct euclid *euclid) {
    return phrase(narration, tr("%s and %s, for any integer %s."),
                  line_text(narration, solution_line(narration, euclid, false)),
                  line_text(narration, solution_line(narration, euclid, true)),
                  free_letter(narration));
}

void explain_line(struct narration *narration, const struct euclid *euclid) {
    static void (*const sayings[PART_COUNT])(struct narration *, const struct euclid *) = {
        [PART_START] = say_start,
        [PART_DIVISION] = say_division,
        [PART_GCD] = say_gcd,
        [PART_SIGNS] = say_signs,
        [PART_SUBSTITUTION] = say_substitution,
        [PART_COEFFICIENT] = say_coefficient,
        [PART_PARTNER] = say_partner,
        [PART_SCALING] = say_scaling,
        [PART_END] = say_range,
    };
    sayings[euclid->part](narration, euclid);
}
