#include "explain/board/board.h"

static mpz_srcptr acting(const dayan_board *board, dayan_column column) {
    return dayan_board_cell(board, acting_row(dayan_board_changed_row(board)), column);
}

static mpz_srcptr changed(const dayan_board *board, dayan_column column) {
    return dayan_board_cell(board, dayan_board_changed_row(board), column);
}

void explain_goal(struct narration *narration, const dayan_board *board) {
    const char *x = unknown(narration);
    const char *given = num(narration, problem_number(board, DAYAN_GIVEN_A));
    const char *b = num(narration, problem_number(board, DAYAN_BOARD_B));
    mpz_srcptr c = problem_number(board, DAYAN_GIVEN_C);

    if (is_remainder(c, problem_number(board, DAYAN_BOARD_B)))
        say(narration, PURPOSE_DETAIL, tr("Goal."),
            tr("Find %s so that %s × %s, divided by %s, leaves %s."), x, given, x, b,
            num(narration, c));
    else
        say(narration, PURPOSE_DETAIL, tr("Goal."),
            tr("Find %s so that %s × %s and %s differ by a multiple of %s."), x, given, x,
            num(narration, c), b);
}

static void say_setting_up(struct narration *narration, const dayan_board *board) {
    const char *given = num(narration, problem_number(board, DAYAN_GIVEN_A));
    const char *a = num(narration, problem_number(board, DAYAN_BOARD_A));
    const char *b = num(narration, problem_number(board, DAYAN_BOARD_B));
    if (mpz_sgn(problem_number(board, DAYAN_GIVEN_B)) < 0)
        say(narration, PURPOSE_WORK, tr("Note."), tr("A modulus of −%s means the same as %s."), b,
            b);
    if (mpz_sgn(problem_number(board, DAYAN_GIVEN_A)) <= 0)
        say(narration, PURPOSE_WORK, tr("Note."),
            tr("Rods are positive, so use %s for %s: %s ≡ %s (mod %s)."), a, given, given, a, b);
    say(narration, PURPOSE_DETAIL, tr("Set up."),
        tr("Put %s above %s on the right, and 1 above 0 on the left."), a, b);
    if (dayan_board_at_end(board, DAYAN_FORWARD))
        return;
    if (is_one(problem_number(board, DAYAN_GCD)))
        say(narration, PURPOSE_REASON, tr("Plan."),
            tr("Shrink the right column until the upper right is 1."));
    else
        say(narration, PURPOSE_REASON, tr("Plan."),
            tr("Shrink the right column until its two numbers are equal."));
}

static void say_subtraction(struct narration *narration, const dayan_board *board) {
    const bool holds_back =
        is_one(acting(board, DAYAN_RIGHT)) && is_one(changed(board, DAYAN_RIGHT));
    say(narration, PURPOSE_WORK, tr("Subtract."),
        holds_back ? tr("Take it one last time, so as not to leave 0: %s − %s = %s.")
                   : tr("Take the smaller right number from the larger: %s − %s = %s."),
        num(narration, dayan_board_before(board, DAYAN_RIGHT)),
        num(narration, acting(board, DAYAN_RIGHT)), num(narration, changed(board, DAYAN_RIGHT)));
    say(narration, PURPOSE_WORK, tr("Add."),
        dayan_board_changed_row(board) == DAYAN_LOWER
            ? tr("Add the upper left to the lower left: %s + %s = %s.")
            : tr("Add the lower left to the upper left: %s + %s = %s."),
        num(narration, dayan_board_before(board, DAYAN_LEFT)),
        num(narration, acting(board, DAYAN_LEFT)), num(narration, changed(board, DAYAN_LEFT)));
}

static void say_division(struct narration *narration, const dayan_board *board) {
    const char *times = num(narration, dayan_board_times(board));
    const char *smaller = num(narration, acting(board, DAYAN_RIGHT));
    const char *larger = num(narration, dayan_board_before(board, DAYAN_RIGHT));
    const char *rest = num(narration, changed(board, DAYAN_RIGHT));
    if (dayan_board_part_way(board))
        say(narration, PURPOSE_WORK, tr("Divide."),
            tr("Part of the division is done: %s − %s × %s = %s."), larger, times, smaller, rest);
    else if (equal(changed(board, DAYAN_RIGHT), acting(board, DAYAN_RIGHT)))
        say(narration, PURPOSE_WORK, tr("Divide."),
            tr("Take it once less, so as not to leave 0: %s − %s × %s = %s."), larger, times,
            smaller, rest);
    else
        say(narration, PURPOSE_WORK, tr("Divide."),
            tr("%s divided by %s is %s, with %s left over."), larger, smaller, times, rest);
    say(narration, PURPOSE_WORK, tr("Multiply-add."),
        dayan_board_changed_row(board) == DAYAN_LOWER
            ? tr("Add %s × the upper left to the lower left: %s + %s × %s = %s.")
            : tr("Add %s × the lower left to the upper left: %s + %s × %s = %s."),
        times, num(narration, dayan_board_before(board, DAYAN_LEFT)), times,
        num(narration, acting(board, DAYAN_LEFT)), num(narration, changed(board, DAYAN_LEFT)));
}

void explain_move(struct narration *narration, const dayan_board *board) {
    const bool is_last = dayan_board_at_end(board, DAYAN_FORWARD);
    switch (dayan_board_move(board)) {
    case DAYAN_NO_MOVE:
        say_setting_up(narration, board);
        break;
    case DAYAN_SUBTRACTION:
        say_subtraction(narration, board);
        break;
    case DAYAN_DIVISION:
        say_division(narration, board);
        break;
    }
    const bool lower_is_new =
        dayan_board_move(board) == DAYAN_NO_MOVE || dayan_board_changed_row(board) == DAYAN_LOWER;
    if (!is_last && lower_is_new && is_one(dayan_board_cell(board, DAYAN_LOWER, DAYAN_RIGHT)))
        say(narration, PURPOSE_DETAIL, tr("Not yet."),
            tr("This 1 is in the lower right. Go on until the upper right is 1 too."));
}

const char *times_text(struct narration *narration, mpz_srcptr times) {
    return phrase(narration, once_or_plural(times, N_("once"), "%s time", "%s times"),
                  num(narration, times));
}

struct move_arithmetic explain_column(struct narration *narration, const dayan_board *board,
                                      dayan_column column) {
    mpz_srcptr times = dayan_board_times(board);
    const char *before = num(narration, dayan_board_before(board, column));
    const char *once = num(narration, acting(board, column));
    const char *amount =
        is_one(times) ? once : phrase(narration, "%s × %s", num(narration, times), once);
    return (struct move_arithmetic){
        .amount = {phrase(narration, column == DAYAN_LEFT ? tr("add %s") : tr("take %s"), amount),
                   times_text(narration, times)},
        .change = {phrase(
                       narration, column == DAYAN_LEFT ? "%s + %s =" : "%s − %s =", before,
                       num(narration, multiplied(narration->pool, times, acting(board, column)))),
                   phrase(narration, tr("(was %s)"), before)},
    };
}

mpz_srcptr aim_of(struct pool *pool, const dayan_board *board) {
    return modulo(pool, problem_number(board, DAYAN_GIVEN_C), problem_number(board, DAYAN_BOARD_B));
}

size_t cell_digits(const dayan_board *board) {
    return digit_count(
        larger_number(problem_number(board, DAYAN_BOARD_A), problem_number(board, DAYAN_BOARD_B)));
}

const char *pace_word(dayan_pace pace) {
    static const char *const words[] = {[DAYAN_PACE_MIXED] = NC_("pace", "mixed"),
                                        [DAYAN_PACE_SUBTRACT] = NC_("pace", "subtract"),
                                        [DAYAN_PACE_DIVIDE] = NC_("pace", "divide")};
    return tr_in("pace", words[pace]);
}

const char *cell_name(dayan_row row, dayan_column column) {
    static const char *const names[2][2] = {{N_("upper left"), N_("upper right")},
                                            {N_("lower left"), N_("lower right")}};
    return tr(names[row][column]);
}

const char *qin_cell_name(const dayan_board *board, dayan_row row, dayan_column column,
                          bool may_tell) {
    static const char *const names[2][2] = {{N_("tiānyuán (天元)"), N_("jī (奇)")},
                                            {N_("guīshù (归数)"), N_("dìng (定)")}};
    if (may_tell && dayan_board_at_end(board, DAYAN_FORWARD)) {
        const bool found_one = is_one(problem_number(board, DAYAN_GCD));
        if (found_one && row == DAYAN_UPPER && column == DAYAN_LEFT)
            return tr("chénglǜ (乘率)");
        if (!found_one && column == DAYAN_RIGHT)
            return tr("děngshù (等数)");
    }
    return tr(names[row][column]);
}
