#include "explain/board.h"

enum { MOST_SOLUTIONS_LISTED = 8 };

static mpz_srcptr acting(const dayan_board *board, dayan_column column) {
    return dayan_board_cell(board, acting_row(dayan_board_changed_row(board)), column);
}

static mpz_srcptr changed(const dayan_board *board, dayan_column column) {
    return dayan_board_cell(board, dayan_board_changed_row(board), column);
}

void explain_goal(struct voice *voice, const dayan_board *board) {
    const char *x = unknown(voice);
    const char *given = num(voice, problem_number(board, DAYAN_GIVEN_A));
    const char *b = num(voice, problem_number(board, DAYAN_BOARD_B));
    mpz_srcptr c = problem_number(board, DAYAN_GIVEN_C);

    if (mpz_sgn(c) >= 0 && mpz_cmp(c, problem_number(board, DAYAN_BOARD_B)) < 0)
        say(voice, PURPOSE_DETAIL, "Goal.", "Find %s so that %s%s, divided by %s, leaves %s.", x,
            given, x, b, num(voice, c));
    else
        say(voice, PURPOSE_DETAIL, "Goal.",
            "Find %s so that %s%s and %s differ by a multiple of %s.", x, given, x, num(voice, c),
            b);
}

static void say_setting_up(struct voice *voice, const dayan_board *board) {
    const char *given = num(voice, problem_number(board, DAYAN_GIVEN_A));
    const char *a = num(voice, problem_number(board, DAYAN_BOARD_A));
    const char *b = num(voice, problem_number(board, DAYAN_BOARD_B));
    if (mpz_sgn(problem_number(board, DAYAN_GIVEN_B)) < 0)
        say(voice, PURPOSE_STEP, "Note.", "A modulus of −%s means the same as %s.", b, b);
    if (mpz_sgn(problem_number(board, DAYAN_GIVEN_A)) <= 0)
        say(voice, PURPOSE_STEP, "Note.", "Rods are positive, so use %s for %s: %s ≡ %s (mod %s).",
            a, given, given, a, b);
    say(voice, PURPOSE_BACKGROUND, "Set up.",
        "Put %s over %s on the right, and 1 over 0 on the left.", a, b);
    if (!dayan_board_at_end(board, DAYAN_FORWARD))
        say(voice, PURPOSE_REASON, "Plan.", "Shrink the right column until the upper right is 1.");
}

static void say_subtraction(struct voice *voice, const dayan_board *board, enum purpose purpose) {
    const bool holds_back =
        is_one(acting(board, DAYAN_RIGHT)) && is_one(changed(board, DAYAN_RIGHT));
    say(voice, purpose, "Subtract.",
        holds_back ? "Take it once more, and hold the last one back: %s − %s = %s."
                   : "Take the smaller right number from the larger: %s − %s = %s.",
        num(voice, dayan_board_before(board, DAYAN_RIGHT)), num(voice, acting(board, DAYAN_RIGHT)),
        num(voice, changed(board, DAYAN_RIGHT)));
    say(voice, purpose, "Add.",
        dayan_board_changed_row(board) == DAYAN_LOWER
            ? "Add the upper left to the lower left: %s + %s = %s."
            : "Add the lower left to the upper left: %s + %s = %s.",
        num(voice, dayan_board_before(board, DAYAN_LEFT)), num(voice, acting(board, DAYAN_LEFT)),
        num(voice, changed(board, DAYAN_LEFT)));
}

static void say_division(struct voice *voice, const dayan_board *board, enum purpose purpose) {
    const char *often = how_often(voice, dayan_board_times(board));
    const char *smaller = num(voice, acting(board, DAYAN_RIGHT));
    const char *larger = num(voice, dayan_board_before(board, DAYAN_RIGHT));
    const char *rest = num(voice, changed(board, DAYAN_RIGHT));
    if (dayan_board_part_way(board))
        say(voice, purpose, "Divide.", "So far %s has been taken %s from %s, leaving %s.", smaller,
            often, larger, rest);
    else if (equal(changed(board, DAYAN_RIGHT), acting(board, DAYAN_RIGHT)))
        say(voice, purpose, "Divide.", "Hold one back: take %s from %s only %s, to leave %s.",
            smaller, larger, often, rest);
    else if (*often <= '9') /* two numerals in a row would run together */
        say(voice, purpose, "Divide.", "%s goes %s into %s and leaves %s.", smaller, often, larger,
            rest);
    else
        say(voice, purpose, "Divide.", "%s goes into %s %s and leaves %s.", smaller, larger, often,
            rest);
    say(voice, purpose, "Multiply-add.",
        dayan_board_changed_row(board) == DAYAN_LOWER
            ? "Add the upper left to the lower %s: %s + %s × %s = %s."
            : "Add the lower left to the upper %s: %s + %s × %s = %s.",
        often, num(voice, dayan_board_before(board, DAYAN_LEFT)),
        num(voice, dayan_board_times(board)), num(voice, acting(board, DAYAN_LEFT)),
        num(voice, changed(board, DAYAN_LEFT)));
}

void explain_move(struct voice *voice, const dayan_board *board) {
    const bool is_last = dayan_board_at_end(board, DAYAN_FORWARD);
    const enum purpose purpose = is_last ? PURPOSE_BACKGROUND : PURPOSE_STEP;
    switch (dayan_board_move(board)) {
    case DAYAN_NO_MOVE:
        say_setting_up(voice, board);
        break;
    case DAYAN_SUBTRACTION:
        say_subtraction(voice, board, purpose);
        break;
    case DAYAN_DIVISION:
        say_division(voice, board, purpose);
        break;
    }
    const bool lower_is_new =
        dayan_board_move(board) == DAYAN_NO_MOVE || dayan_board_changed_row(board) == DAYAN_LOWER;
    if (!is_last && lower_is_new && is_one(dayan_board_cell(board, DAYAN_LOWER, DAYAN_RIGHT)))
        say(voice, PURPOSE_DETAIL, "Not yet.",
            "This 1 is in the lower right. Like Qin, go on, holding the last subtraction back so "
            "that a 1 stays in the upper right.");
}

/* x is the upper left times c ÷ gcd. */
static void say_scaling(struct voice *voice, const dayan_board *board) {
    struct pool *pool = voice->pool;
    const dayan_congruence *congruence = dayan_board_congruence(board);
    mpz_srcptr c = problem_number(board, DAYAN_GIVEN_C);
    mpz_srcptr gcd = problem_number(board, DAYAN_GCD);
    mpz_srcptr multiplier = problem_number(board, DAYAN_MULTIPLIER);
    mpz_srcptr scale = divided(pool, c, gcd);
    mpz_srcptr residue = dayan_congruence_answer(congruence, DAYAN_RESIDUE);
    mpz_srcptr period = dayan_congruence_answer(congruence, DAYAN_PERIOD);

    if (is_one(gcd))
        say(voice, PURPOSE_DETAIL, "Found one.",
            "The upper left, %s, gives 1. To get %s, multiply it by %s.", num(voice, multiplier),
            num(voice, c), num(voice, c));
    else
        say(voice, PURPOSE_DETAIL, "Scale.",
            "Multiply the upper left by %s ÷ %s = %s, and work mod %s ÷ %s = %s.", num(voice, c),
            num(voice, gcd), num(voice, scale), num(voice, problem_number(board, DAYAN_BOARD_B)),
            num(voice, gcd), num(voice, period));
    mpz_srcptr product = multiplied(pool, multiplier, scale);
    const char *sum = phrase(voice, "%s × %s = %s", num(voice, multiplier), operand(voice, scale),
                             num(voice, product));
    if (!equal(product, residue))
        sum = phrase(voice, "%s ≡ %s (mod %s)", sum, num(voice, residue), num(voice, period));
    say(voice, PURPOSE_ANSWER, "Answer.", "%s, so %s = %s.", sum, unknown(voice),
        num(voice, residue));
    say_if_zero(voice, residue, period);
}

void explain_result(struct voice *voice, const dayan_board *board) {
    const dayan_congruence *congruence = dayan_board_congruence(board);
    mpz_srcptr gcd = problem_number(board, DAYAN_GCD);
    mpz_srcptr x = dayan_congruence_answer(congruence, DAYAN_SMALLEST_POSITIVE);
    mpz_srcptr period = dayan_congruence_answer(congruence, DAYAN_PERIOD);
    const char *b = num(voice, problem_number(board, DAYAN_BOARD_B));
    const bool seeks_one = is_one(problem_number(board, DAYAN_GIVEN_C));

    if (!is_one(gcd))
        say(voice, x ? PURPOSE_DETAIL : PURPOSE_STEP, "No 1 to find.",
            "Both right numbers are %s, the greatest common divisor.", num(voice, gcd));
    if (!x) {
        say(voice, PURPOSE_NO_ANSWER, "No solution.", "%s", obstacle_text(voice, congruence));
        return;
    }
    if (seeks_one)
        say(voice, PURPOSE_ANSWER, "Answer.",
            "%s = %s. The upper right is 1, so read the upper left.", unknown(voice),
            num(voice, x));
    else
        say_scaling(voice, board);
    if (is_one(dayan_board_cell(board, DAYAN_LOWER, DAYAN_RIGHT)) && !is_one(period))
        say(voice, seeks_one ? PURPOSE_DETAIL : PURPOSE_REASON, "Shortcut.",
            "Minus the lower left does as well: −%s ≡ %s (mod %s).",
            num(voice, dayan_board_cell(board, DAYAN_LOWER, DAYAN_LEFT)),
            num(voice, problem_number(board, DAYAN_MULTIPLIER)), b);
    say(voice, PURPOSE_STEP, "Check.", "%s.", check_text(voice, congruence, x));
    say_family(voice, x, period);
    if (!is_one(gcd))
        say(voice, PURPOSE_DETAIL, "", "That makes %s solutions mod %s: %s.", num(voice, gcd), b,
            progression(voice, x, period, gcd, MOST_SOLUTIONS_LISTED));
}

struct move_notes explain_column(struct voice *voice, const dayan_board *board,
                                 dayan_column column) {
    mpz_srcptr times = dayan_board_times(board);
    const char *before = num(voice, dayan_board_before(board, column));
    const char *once = num(voice, acting(board, column));
    const char *amount = is_one(times) ? once : phrase(voice, "%s × %s", num(voice, times), once);
    return (struct move_notes){
        .amount = {phrase(voice, column == DAYAN_LEFT ? "add %s" : "take %s", amount),
                   phrase(voice, "×%s", num(voice, times))},
        .change = {phrase(voice, column == DAYAN_LEFT ? "%s + %s =" : "%s − %s =", before,
                          num(voice, multiplied(voice->pool, times, acting(board, column)))),
                   phrase(voice, "(was %s)", before)},
    };
}

void explain_relations(struct voice *voice, const dayan_board *board,
                       const char *relations[RELATION_COUNT]) {
    const char *a = num(voice, problem_number(board, DAYAN_BOARD_A));
    const char *b = num(voice, problem_number(board, DAYAN_BOARD_B));
    const char *upper_left = num(voice, dayan_board_cell(board, DAYAN_UPPER, DAYAN_LEFT));
    const char *upper_right = num(voice, dayan_board_cell(board, DAYAN_UPPER, DAYAN_RIGHT));
    const char *lower_left = num(voice, dayan_board_cell(board, DAYAN_LOWER, DAYAN_LEFT));
    const char *lower_right = num(voice, dayan_board_cell(board, DAYAN_LOWER, DAYAN_RIGHT));
    relations[0] = phrase(voice, "%s × %s ≡ %s", upper_left, a, upper_right);
    relations[1] = phrase(voice, "%s × %s ≡ −%s", lower_left, a, lower_right);
    relations[2] = phrase(voice, "%s × %s + %s × %s = %s", upper_left, lower_right, lower_left,
                          upper_right, b);
}

size_t cell_digits(const dayan_board *board) {
    mpz_srcptr a = problem_number(board, DAYAN_BOARD_A);
    mpz_srcptr b = problem_number(board, DAYAN_BOARD_B);
    return digit_count(mpz_cmp(a, b) > 0 ? a : b);
}

const char *cell_name(dayan_row row, dayan_column column) {
    static const char *const names[2][2] = {{"upper left", "upper right"},
                                            {"lower left", "lower right"}};
    return names[row][column];
}

const char *qin_cell_name(const dayan_board *board, dayan_row row, dayan_column column,
                          bool may_tell) {
    static const char *const names[2][2] = {{"tiānyuán (天元)", "jī (奇)"},
                                            {"guīshù (归数)", "dìng (定)"}};
    if (may_tell && dayan_board_at_end(board, DAYAN_FORWARD)) {
        const bool found_one = is_one(problem_number(board, DAYAN_GCD));
        if (found_one && row == DAYAN_UPPER && column == DAYAN_LEFT)
            return "chénglǜ (乘率)";
        if (!found_one && column == DAYAN_RIGHT)
            return "děngshù (等数)";
    }
    return names[row][column];
}
