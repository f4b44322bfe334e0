#include "explain/board/result.h"

enum { MOST_SOLUTIONS_LISTED = 8 };

static mpz_srcptr answer_of(const dayan_board *board, dayan_answer part) {
    return dayan_congruence_answer(dayan_board_congruence(board), part);
}

/* Returns whether there is a solution. */
static bool say_ending(struct voice *voice, const dayan_board *board) {
    const bool is_solvable = answer_of(board, DAYAN_PERIOD) != NULL;
    mpz_srcptr gcd = problem_number(board, DAYAN_GCD);
    if (!is_one(gcd))
        say(voice, PURPOSE_DETAIL, tr("No 1 to find."),
            tr("Both right numbers are %s, the greatest common divisor."), num(voice, gcd));
    if (!is_solvable)
        say(voice, PURPOSE_NO_ANSWER, tr("No solution."), "%s",
            obstacle_text(voice, dayan_board_congruence(board)));
    return is_solvable;
}

static void say_period(struct voice *voice, const dayan_board *board) {
    mpz_srcptr gcd = problem_number(board, DAYAN_GCD);
    if (!is_one(gcd))
        say_also(voice, tr("Answers repeat every %s ÷ %s = %s."),
                 num(voice, problem_number(board, DAYAN_BOARD_B)), num(voice, gcd),
                 num(voice, answer_of(board, DAYAN_PERIOD)));
}

static bool needs_scaling(const dayan_board *board) {
    return !equal(problem_number(board, DAYAN_GIVEN_C), problem_number(board, DAYAN_GCD));
}

/* The solution is the upper left times aim ÷ gcd. Returns that sum, reduced. */
static const char *say_scaling(struct voice *voice, const dayan_board *board) {
    mpz_srcptr gcd = problem_number(board, DAYAN_GCD);
    mpz_srcptr multiplier = problem_number(board, DAYAN_MULTIPLIER);
    mpz_srcptr given = problem_number(board, DAYAN_GIVEN_C);
    mpz_srcptr aim = aim_of(voice->pool, board);
    mpz_srcptr scale = divided(voice->pool, aim, gcd);
    mpz_srcptr residue = answer_of(board, DAYAN_RESIDUE);
    const char *b = num(voice, problem_number(board, DAYAN_BOARD_B));
    const char *c = num(voice, aim);
    const char *period = num(voice, answer_of(board, DAYAN_PERIOD));
    const char *found =
        phrase(voice, "%s × %s ≡ %s (mod %s)", num(voice, problem_number(board, DAYAN_GIVEN_A)),
               num(voice, multiplier), num(voice, gcd), b);

    say(voice, PURPOSE_DETAIL, is_one(gcd) ? tr("Found one.") : tr("Multiply."), tr("%s."), found);
    if (!equal(aim, given))
        say_also(voice, tr("We want %s, which is the same place as %s."), num(voice, given), c);
    if (is_one(gcd))
        say_also(voice, tr("To get %s, multiply the upper left by %s."), c, c);
    else
        say_also(voice, tr("To get %s, multiply the upper left by %s ÷ %s = %s."), c, c,
                 num(voice, gcd), num(voice, scale));
    say_period(voice, board);
    mpz_srcptr product = multiplied(voice->pool, multiplier, scale);
    const char *sum = phrase(voice, "%s × %s = %s", num(voice, multiplier), num(voice, scale),
                             num(voice, product));
    return equal(product, residue)
               ? sum
               : phrase(voice, "%s ≡ %s (mod %s)", sum, num(voice, residue), period);
}

static void say_upper_left(struct voice *voice, const dayan_board *board, const char *label) {
    const char *multiplier = num(voice, problem_number(board, DAYAN_MULTIPLIER));
    say_period(voice, board);
    say(voice, PURPOSE_ANSWER, label, tr("%s = %s. The upper right is %s, so read the upper left."),
        unknown(voice), multiplier, num(voice, problem_number(board, DAYAN_GCD)));
    if (is_one(dayan_board_cell(board, DAYAN_LOWER, DAYAN_RIGHT)))
        say(voice, PURPOSE_DETAIL, tr("Shortcut."),
            tr("With a 1 in the lower right, take the lower left from the modulus: %s − %s = %s."),
            num(voice, problem_number(board, DAYAN_BOARD_B)),
            num(voice, dayan_board_cell(board, DAYAN_LOWER, DAYAN_LEFT)), multiplier);
}

void say_check(struct voice *voice, const dayan_board *board) {
    mpz_srcptr x = answer_of(board, DAYAN_SMALLEST_POSITIVE);
    if (x)
        say(voice, PURPOSE_STEP, tr("Check."), tr("%s."),
            check_text(voice, dayan_board_congruence(board), x));
}

void explain_result(struct voice *voice, const dayan_board *board) {
    if (!say_ending(voice, board))
        return;
    mpz_srcptr gcd = problem_number(board, DAYAN_GCD);
    mpz_srcptr x = answer_of(board, DAYAN_SMALLEST_POSITIVE);
    mpz_srcptr period = answer_of(board, DAYAN_PERIOD);
    if (equal(x, period))
        say(voice, PURPOSE_DETAIL, "",
            tr("The right side leaves 0, so %s × %s must be a multiple of %s."),
            num(voice, problem_number(board, DAYAN_GIVEN_A)), unknown(voice),
            num(voice, problem_number(board, DAYAN_BOARD_B)));
    if (equal(x, period))
        say_multiples(voice, period);
    else if (!needs_scaling(board))
        say_upper_left(voice, board, tr("Answer."));
    else
        say(voice, PURPOSE_ANSWER, tr("Answer."),
            tr("%s, so the smallest positive answer is %s = %s."), say_scaling(voice, board),
            unknown(voice), num(voice, x));
    say_check(voice, board);
    say_family(voice, x, period);
    if (!is_one(gcd) && !equal(x, period))
        say(voice, PURPOSE_DETAIL, "",
            plural(gcd, "That makes %s answer below %s: %s.",
                   "That makes %s answers below %s: %s."),
            num(voice, gcd), num(voice, problem_number(board, DAYAN_BOARD_B)),
            progression(voice, x, period, gcd, MOST_SOLUTIONS_LISTED));
}

static void say_residue(struct voice *voice, const dayan_board *board, enum purpose purpose,
                        const char *label) {
    if (!say_ending(voice, board))
        return;
    mpz_srcptr residue = answer_of(board, DAYAN_RESIDUE);
    const char *solved = residue_text(voice, residue, answer_of(board, DAYAN_PERIOD));
    if (mpz_sgn(residue) == 0 || !needs_scaling(board))
        say_period(voice, board);
    if (mpz_sgn(residue) == 0)
        say(voice, purpose, label, tr("The right side is a multiple of the modulus, so %s."),
            solved);
    else if (!needs_scaling(board))
        say(voice, purpose, label, tr("The upper right is %s, so read the upper left: %s."),
            num(voice, problem_number(board, DAYAN_GCD)), solved);
    else
        say(voice, purpose, label, tr("%s, so %s."), say_scaling(voice, board), solved);
}

void explain_row_result(struct voice *voice, const dayan_board *board) {
    say_residue(voice, board, PURPOSE_ANSWER, tr("This row."));
    say_check(voice, board);
}

void explain_step_result(struct voice *voice, const dayan_board *board) {
    say_residue(voice, board, PURPOSE_STEP, tr("So far."));
}

void explain_multiplier(struct voice *voice, const dayan_board *board) {
    say_upper_left(voice, board, tr("Multiplier."));
    say_check(voice, board);
}
