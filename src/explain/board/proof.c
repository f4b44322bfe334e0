#include "explain/board/proof.h"

enum { LONGEST_SEARCH_SHOWN = 30, LARGEST_NUMBER_SEARCHED = 200, MOST_MULTIPLES_LISTED = 20 };

static const char *variable_name(struct narration *narration, size_t variable) {
    if (variable == 0)
        return unknown(narration);
    size_t index = 0;
    for (const char *name = "yzabcdefghjmnpqrstuw"; *name; name++) {
        if (!is_letter_taken(narration, *name) && ++index == variable)
            return letter(narration, *name);
    }
    return phrase(narration, "v_%zu", variable);
}

static const char *variable_of(struct narration *narration, const dayan_board *board,
                               dayan_row row) {
    return variable_name(narration, dayan_board_variable(board, row));
}

static const char *monomial(struct narration *narration, mpz_srcptr coefficient, const char *name) {
    return is_one(coefficient) ? name
                               : phrase(narration, "%s%s", num(narration, coefficient), name);
}

/* A cell times its row's variable. */
static const char *weighted_cell(struct narration *narration, const dayan_board *board,
                                 dayan_row row, dayan_column column) {
    return monomial(narration, dayan_board_cell(board, row, column),
                    variable_of(narration, board, row));
}

const char *proof_substitution(struct narration *narration, const dayan_board *board) {
    if (dayan_board_move(board) == DAYAN_NO_MOVE)
        return "";
    const dayan_row row = dayan_board_changed_row(board);
    return phrase(
        narration, "%s = %s + %s", variable_name(narration, dayan_board_replaced_variable(board)),
        monomial(narration, dayan_board_subtractions(board), variable_of(narration, board, row)),
        variable_of(narration, board, acting_row(row)));
}

const char *proof_equation(struct narration *narration, const dayan_board *board) {
    return phrase(narration, "%s = %s + %s",
                  weighted_cell(narration, board, DAYAN_UPPER, DAYAN_RIGHT),
                  num(narration, problem_number(board, DAYAN_GIVEN_C)),
                  weighted_cell(narration, board, DAYAN_LOWER, DAYAN_RIGHT));
}

const char *proof_expression(struct narration *narration, const dayan_board *board) {
    const char *upper = weighted_cell(narration, board, DAYAN_UPPER, DAYAN_LEFT);
    if (mpz_sgn(dayan_board_cell(board, DAYAN_LOWER, DAYAN_LEFT)) == 0)
        return upper;
    return phrase(narration, "%s + %s", upper,
                  weighted_cell(narration, board, DAYAN_LOWER, DAYAN_LEFT));
}

/* scale·(c ÷ gcd) + (spacing ÷ gcd)·q, where q is the variable left free. */
static const char *in_free_variable(struct narration *narration, const dayan_board *board,
                                    mpz_srcptr scale, mpz_srcptr spacing) {
    struct pool *pool = narration->pool;
    mpz_srcptr gcd = problem_number(board, DAYAN_GCD);
    return phrase(
        narration, "%s + %s",
        num(narration,
            multiplied(pool, scale, divided(pool, problem_number(board, DAYAN_GIVEN_C), gcd))),
        monomial(narration, divided(pool, spacing, gcd),
                 variable_of(narration, board, DAYAN_LOWER)));
}

const char *proof_general_solution(struct narration *narration, const dayan_board *board) {
    return phrase(narration, "%s = %s", unknown(narration),
                  in_free_variable(narration, board, problem_number(board, DAYAN_MULTIPLIER),
                                   problem_number(board, DAYAN_BOARD_B)));
}

void proof_headings(struct narration *narration, const char *row[PROOF_COLUMNS]) {
    row[0] = tr("let");
    row[1] = tr("equation");
    row[2] = phrase(narration, tr("%s is"), unknown(narration));
}

void proof_row(struct narration *narration, const dayan_board *board,
               const char *row[PROOF_COLUMNS]) {
    row[0] = proof_substitution(narration, board);
    row[1] = proof_equation(narration, board);
    row[2] = proof_expression(narration, board);
}

const char *proof_moral(struct narration *narration) {
    return phrase(narration,
                  tr("In the equations, the letters are multiplied by the right column, which "
                     "shrinks. The left column tells how %s is made of those letters."),
                  unknown(narration));
}

void explain_substitution(struct narration *narration, const dayan_board *board) {
    if (dayan_board_move(board) == DAYAN_NO_MOVE)
        say(narration, PURPOSE_WORK, tr("Equation."),
            tr("The congruence says that %s for some integer %s."),
            proof_equation(narration, board), variable_of(narration, board, DAYAN_LOWER));
    else if (dayan_board_replaced_variable(board) == 0) /* the unknown itself */
        say(narration, PURPOSE_DETAIL, tr("Substitute."), tr("Let %s. Then %s."),
            proof_substitution(narration, board), proof_equation(narration, board));
    else
        say(narration, PURPOSE_DETAIL, tr("Substitute."), tr("Let %s. Then %s, and %s = %s."),
            proof_substitution(narration, board), proof_equation(narration, board),
            unknown(narration), proof_expression(narration, board));
}

static void say_search(struct narration *narration, const dayan_board *board, mpz_srcptr x) {
    struct pool *pool = narration->pool;
    mpz_srcptr a = problem_number(board, DAYAN_BOARD_A);
    mpz_srcptr b = problem_number(board, DAYAN_BOARD_B);
    mpz_srcptr c = problem_number(board, DAYAN_GIVEN_C);
    if (mpz_cmp_ui(x, LONGEST_SEARCH_SHOWN) > 0 || mpz_cmp_ui(a, LARGEST_NUMBER_SEARCHED) > 0 ||
        mpz_sgn(c) <= 0 || mpz_cmp(c, b) >= 0)
        return;
    if (mpz_cmp(multiplied(pool, a, x), b) > 0)
        say(narration, PURPOSE_DETAIL, tr("Slow way."),
            tr("Count in steps of %s: %s. Only the last leaves %s: %s."), num(narration, a),
            progression(narration, a, a, x, MOST_MULTIPLES_LISTED), num(narration, c),
            division_text(narration, multiplied(pool, a, x), b));
}

static void say_solving_back(struct narration *narration, const dayan_board *board, mpz_srcptr x) {
    struct pool *pool = narration->pool;
    const char *free_name = variable_of(narration, board, DAYAN_LOWER);
    const char *solution = proof_general_solution(narration, board);
    if (dayan_board_variable(board, DAYAN_UPPER) == 0)
        say(narration, PURPOSE_ANSWER, tr("Solve."),
            tr("The equation gives %s, for any integer %s."), solution, free_name);
    else
        say(narration, PURPOSE_ANSWER, tr("Solve back."),
            tr("Put %s = %s into %s: %s, for any integer %s."),
            variable_of(narration, board, DAYAN_UPPER),
            in_free_variable(narration, board, from_long(pool, 1),
                             dayan_board_cell(board, DAYAN_LOWER, DAYAN_RIGHT)),
            proof_expression(narration, board), solution, free_name);
    mpz_srcptr scale =
        divided(pool, problem_number(board, DAYAN_GIVEN_C), problem_number(board, DAYAN_GCD));
    if (!equal(x, multiplied(pool, scale, problem_number(board, DAYAN_MULTIPLIER))))
        say(narration, PURPOSE_ANSWER, "", tr("The smallest positive of these is %s."),
            num(narration, x));
}

static void say_comparison(struct narration *narration, const dayan_board *board, mpz_srcptr x) {
    mpz_srcptr moves = dayan_board_last_index(board);
    if (mpz_sgn(moves) == 0)
        return;
    if (x)
        say(narration, PURPOSE_WORK, tr("Compare."),
            once_or_plural(x, N_("Trying 1, 2, 3, … succeeds at the first try."),
                           "Trying 1, 2, 3, … takes %s try.", "Trying 1, 2, 3, … takes %s tries."),
            num(narration, x));
    else
        say(narration, PURPOSE_WORK, tr("Compare."),
            tr("Trying every number from 1 to %s, you would see them all fail."),
            num(narration, problem_number(board, DAYAN_BOARD_B)));
    say_also(narration,
             once_or_plural(moves, N_("The board took one move."), "The board took %s move.",
                            "The board took %s moves."),
             num(narration, moves));
}

void explain_conclusion(struct narration *narration, const dayan_board *board) {
    mpz_srcptr x = dayan_congruence_answer(dayan_board_congruence(board), DAYAN_SMALLEST_POSITIVE);
    if (x) {
        say_solving_back(narration, board, x);
        say_search(narration, board, x);
    } else {
        say(narration, PURPOSE_NO_ANSWER, tr("Dead end."),
            tr("%s and %s are multiples of %s, so they cannot differ by %s."),
            weighted_cell(narration, board, DAYAN_UPPER, DAYAN_RIGHT),
            weighted_cell(narration, board, DAYAN_LOWER, DAYAN_RIGHT),
            num(narration, problem_number(board, DAYAN_GCD)),
            num(narration, problem_number(board, DAYAN_GIVEN_C)));
    }
    say_comparison(narration, board, x);
}
