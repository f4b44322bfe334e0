#include "explain/board/result.h"

enum { MOST_SOLUTIONS_LISTED = 8 };

static mpz_srcptr answer_of(const dayan_board *board, dayan_answer part) {
    return dayan_congruence_answer(dayan_board_congruence(board), part);
}

void say_also_inverse(struct narration *narration, const dayan_congruence *congruence) {
    const char *inverse = inverse_text(narration, congruence);
    if (inverse)
        say_also(narration, tr("So %s."), inverse);
}

/* Returns whether there is a solution. */
static bool say_ending(struct narration *narration, const dayan_board *board) {
    const dayan_congruence *congruence = dayan_board_congruence(board);
    mpz_srcptr gcd = problem_number(board, DAYAN_GCD);
    if (!is_one(gcd) && !narration->is_textbook)
        say(narration, PURPOSE_DETAIL, tr("No 1 to find."),
            tr("Both right numbers are %s, the greatest common divisor."), num(narration, gcd));
    if (answer_of(board, DAYAN_PERIOD))
        return true;
    say(narration, PURPOSE_NO_ANSWER, tr("No solution."), "%s",
        obstacle_text(narration, congruence));
    say_also_inverse(narration, congruence);
    return false;
}

static void say_period(struct narration *narration, const dayan_board *board) {
    mpz_srcptr gcd = problem_number(board, DAYAN_GCD);
    if (!is_one(gcd))
        say_also(narration, tr("Answers repeat every %s ÷ %s = %s."),
                 num(narration, problem_number(board, DAYAN_BOARD_B)), num(narration, gcd),
                 num(narration, answer_of(board, DAYAN_PERIOD)));
}

static bool needs_scaling(const dayan_board *board) {
    return !equal(problem_number(board, DAYAN_GIVEN_C), problem_number(board, DAYAN_GCD));
}

/* The solution is the upper left times aim ÷ gcd. Returns that sum, reduced. */
static const char *say_scaling(struct narration *narration, const dayan_board *board) {
    mpz_srcptr gcd = problem_number(board, DAYAN_GCD);
    mpz_srcptr multiplier = problem_number(board, DAYAN_MULTIPLIER);
    mpz_srcptr given = problem_number(board, DAYAN_GIVEN_C);
    mpz_srcptr aim = aim_of(narration->pool, board);
    mpz_srcptr scale = divided(narration->pool, aim, gcd);
    mpz_srcptr residue = answer_of(board, DAYAN_RESIDUE);
    const char *b = num(narration, problem_number(board, DAYAN_BOARD_B));
    const char *c = num(narration, aim);
    const char *period = num(narration, answer_of(board, DAYAN_PERIOD));
    const char *found = phrase(narration, "%s × %s ≡ %s (mod %s)",
                               num(narration, problem_number(board, DAYAN_GIVEN_A)),
                               num(narration, multiplier), num(narration, gcd), b);

    say(narration, PURPOSE_DETAIL, is_one(gcd) ? tr("Found one.") : tr("Multiply."), tr("%s."),
        found);
    if (!equal(aim, given))
        say_also(narration, tr("We want %s, which is the same place as %s."), num(narration, given),
                 c);
    if (is_one(gcd))
        say_also(narration, tr("To get %s, multiply the upper left by %s."), c, c);
    else
        say_also(narration, tr("To get %s, multiply the upper left by %s ÷ %s = %s."), c, c,
                 num(narration, gcd), num(narration, scale));
    say_period(narration, board);
    mpz_srcptr product = multiplied(narration->pool, multiplier, scale);
    const char *sum = phrase(narration, "%s × %s = %s", num(narration, multiplier),
                             num(narration, scale), num(narration, product));
    return equal(product, residue)
               ? sum
               : phrase(narration, "%s ≡ %s (mod %s)", sum, num(narration, residue), period);
}

static void say_upper_left(struct narration *narration, const dayan_board *board,
                           const char *label) {
    const char *multiplier = num(narration, problem_number(board, DAYAN_MULTIPLIER));
    const char *inverse = inverse_text(narration, dayan_board_congruence(board));
    say_period(narration, board);
    if (inverse)
        say(narration, PURPOSE_ANSWER, label, tr("%s = %s, the upper left: %s."),
            unknown(narration), multiplier, inverse);
    else
        say(narration, PURPOSE_ANSWER, label,
            tr("%s = %s. The upper right is %s, so read the upper left."), unknown(narration),
            multiplier, num(narration, problem_number(board, DAYAN_GCD)));
    if (is_one(dayan_board_cell(board, DAYAN_LOWER, DAYAN_RIGHT)))
        say(narration, PURPOSE_DETAIL, tr("Shortcut."),
            tr("With a 1 in the lower right, take the lower left from the modulus: %s − %s = %s."),
            num(narration, problem_number(board, DAYAN_BOARD_B)),
            num(narration, dayan_board_cell(board, DAYAN_LOWER, DAYAN_LEFT)), multiplier);
}

/* For a board whose solutions are not the multiples of its period. */
static void say_answer(struct narration *narration, const dayan_board *board, const char *label) {
    const char *inverse = inverse_text(narration, dayan_board_congruence(board));
    mpz_srcptr x = answer_of(board, DAYAN_SMALLEST_POSITIVE);
    if (!narration->is_textbook && !needs_scaling(board))
        say_upper_left(narration, board, label);
    else if (inverse)
        say(narration, PURPOSE_ANSWER, label, tr("%s = %s: %s."), unknown(narration),
            num(narration, x), inverse);
    else
        say(narration, PURPOSE_ANSWER, label, tr("%s, so the smallest positive answer is %s = %s."),
            narration->is_textbook ? residue_text(narration, x, answer_of(board, DAYAN_PERIOD))
                                   : say_scaling(narration, board),
            unknown(narration), num(narration, x));
}

void say_check(struct narration *narration, const dayan_board *board) {
    mpz_srcptr x = answer_of(board, DAYAN_SMALLEST_POSITIVE);
    if (x)
        say(narration, PURPOSE_WORK, tr("Check."), tr("%s."),
            check_text(narration, dayan_board_congruence(board), x));
}

void explain_result(struct narration *narration, const dayan_board *board) {
    if (!say_ending(narration, board))
        return;
    mpz_srcptr gcd = problem_number(board, DAYAN_GCD);
    mpz_srcptr x = answer_of(board, DAYAN_SMALLEST_POSITIVE);
    mpz_srcptr period = answer_of(board, DAYAN_PERIOD);
    if (equal(x, period)) {
        say(narration, PURPOSE_DETAIL, "",
            tr("The right side leaves 0, so %s × %s must be a multiple of %s."),
            num(narration, problem_number(board, DAYAN_GIVEN_A)), unknown(narration),
            num(narration, problem_number(board, DAYAN_BOARD_B)));
        say_multiples(narration, period);
    } else {
        say_answer(narration, board, tr("Answer."));
    }
    say_check(narration, board);
    say_all_solutions(narration, x, period);
    if (!is_one(gcd) && !equal(x, period))
        say(narration, PURPOSE_DETAIL, "",
            plural(gcd, "That makes %s answer below %s: %s.",
                   "That makes %s answers below %s: %s."),
            num(narration, gcd), num(narration, problem_number(board, DAYAN_BOARD_B)),
            progression(narration, x, period, gcd, MOST_SOLUTIONS_LISTED));
}

static void say_residue(struct narration *narration, const dayan_board *board, enum purpose purpose,
                        const char *label) {
    if (!say_ending(narration, board))
        return;
    mpz_srcptr residue = answer_of(board, DAYAN_RESIDUE);
    const char *solved = residue_text(narration, residue, answer_of(board, DAYAN_PERIOD));
    if (narration->is_textbook) {
        say(narration, purpose, label, tr("%s."), solved);
        return;
    }
    if (mpz_sgn(residue) == 0 || !needs_scaling(board))
        say_period(narration, board);
    if (mpz_sgn(residue) == 0)
        say(narration, purpose, label, tr("The right side is a multiple of the modulus, so %s."),
            solved);
    else if (!needs_scaling(board))
        say(narration, purpose, label, tr("The upper right is %s, so read the upper left: %s."),
            num(narration, problem_number(board, DAYAN_GCD)), solved);
    else
        say(narration, purpose, label, tr("%s, so %s."), say_scaling(narration, board), solved);
}

void explain_row_result(struct narration *narration, const dayan_board *board) {
    say_residue(narration, board, PURPOSE_ANSWER, tr("This row."));
    say_check(narration, board);
}

void explain_partial_result(struct narration *narration, const dayan_board *board) {
    say_residue(narration, board, PURPOSE_WORK, tr("So far."));
}

void explain_multiplier(struct narration *narration, const dayan_board *board) {
    say_answer(narration, board, tr("Multiplier."));
    say_check(narration, board);
}
