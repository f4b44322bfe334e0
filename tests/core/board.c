#include "support.h"

static mpz_srcptr cell(const dayan_board *board, int which) {
    return dayan_board_cell(board, which < 2 ? DAYAN_UPPER : DAYAN_LOWER,
                            which % 2 ? DAYAN_RIGHT : DAYAN_LEFT);
}

static const char *cells(const dayan_board *board) {
    return pool_format(pool, "%s %s/%s %s", decimal(cell(board, 0)), decimal(cell(board, 1)),
                       decimal(cell(board, 2)), decimal(cell(board, 3)));
}

static const struct {
    const char *problem;
    dayan_pace pace;
    const char *boards;
} timelines[] = {
    {"168 295", DAYAN_PACE_DIVIDE, "1 168/0 295, 1 168/1 127, 2 41/1 127, 2 41/7 4, 72 1/7 4"},
    {"168 295", DAYAN_PACE_MIXED,
     "1 168/0 295, 1 168/1 127, 2 41/1 127, 2 41/3 86, 2 41/5 45, 2 41/7 4, 72 1/7 4"},
    {"168 295", DAYAN_PACE_SUBTRACT,
     "1 168/0 295, 1 168/1 127, 2 41/1 127, 2 41/3 86, 2 41/5 45, 2 41/7 4, 9 37/7 4, 16 33/7 4, "
     "23 29/7 4, 30 25/7 4, 37 21/7 4, 44 17/7 4, 51 13/7 4, 58 9/7 4, 65 5/7 4, 72 1/7 4"},
    {"3 4", DAYAN_PACE_DIVIDE, "1 3/0 4, 1 3/1 1, 3 1/1 1"}, /* Qin's quotients, 1 and 2 */
    {"20 9", DAYAN_PACE_DIVIDE, "1 20/0 9, 1 2/0 9, 1 2/4 1, 5 1/4 1"},
    {"6 21", DAYAN_PACE_DIVIDE, "1 6/0 21, 1 6/3 3, 4 3/3 3"},
    {"-2 -5", DAYAN_PACE_DIVIDE, "1 3/0 5, 1 3/1 2, 2 1/1 2"},
    {"0 5", DAYAN_PACE_DIVIDE, "1 5/0 5"},
    {"7 1", DAYAN_PACE_DIVIDE, "1 7/0 1, 1 1/0 1"},
};

START_TEST(boards_are_those_worked_on_paper) {
    struct working working = working_of(timelines[_i].problem, timelines[_i].pace);
    struct buffer seen = {0};
    do
        buffer_add_item(&seen, ", ", cells(working.lone_board));
    while (working_advance(&working, DAYAN_FORWARD, DAYAN_ONE_STOP));
    ck_assert_str_eq(pool_adopt(pool, &seen), timelines[_i].boards);
    working_finish(&working);
}
END_TEST

/* From Joyce's essay and from Qin: a, b, the last upper left, the last upper right. */
static const long endings[][4] = {
    {9, 20, 9, 1},          {20, 9, 5, 1},  {14, 45, 29, 1}, {88, 105, 37, 1},
    {214, 287, 114, 1},     {5, 21, 17, 1}, {3, 4, 3, 1},    {377873, 499067, 457999, 1},
    {4108, 16900, 144, 52},
};

START_TEST(known_problems_end_right) {
    const long *known = endings[_i];
    dayan_congruence *congruence = dayan_congruence_create(z(known[0]), z(known[3]), z(known[1]));
    ck_assert(equal(dayan_congruence_figure(congruence, DAYAN_MULTIPLIER), z(known[2])));
    ck_assert(equal(dayan_congruence_figure(congruence, DAYAN_GCD), z(known[3])));
    ck_assert(equal(dayan_congruence_answer(congruence, DAYAN_SMALLEST_POSITIVE), z(known[2])));
    ck_assert(equal(dayan_congruence_answer(congruence, DAYAN_PERIOD), z(known[1] / known[3])));
    dayan_congruence_destroy(congruence);
}
END_TEST

static void check_invariants(const dayan_board *board, mpz_srcptr a, mpz_srcptr b) {
    mpz_srcptr cross = plus(pool, multiplied(pool, cell(board, 0), cell(board, 3)),
                            multiplied(pool, cell(board, 2), cell(board, 1)));
    REQUIRE(
        mpz_congruent_p(multiplied(pool, cell(board, 0), a), cell(board, 1), b) &&
            mpz_divisible_p(plus(pool, multiplied(pool, cell(board, 2), a), cell(board, 3)), b) &&
            mpz_cmpabs(cross, b) == 0 && mpz_sgn(cell(board, 1)) > 0 && mpz_sgn(cell(board, 3)) > 0,
        "an invariant fails on %s", cells(board));
}

static bool same_place(const dayan_board *one, const dayan_board *other) {
    bool same = equal(dayan_board_index(one), dayan_board_index(other)) &&
                equal(dayan_board_times(one), dayan_board_times(other));
    for (int which = 0; which < 4; which++)
        same &= equal(cell(one, which), cell(other, which));
    return same;
}

static void check_move(const dayan_board *before, const dayan_board *after) {
    const dayan_row row = dayan_board_changed_row(after);
    mpz_srcptr taken =
        multiplied(pool, dayan_board_times(after), cell(after, row == DAYAN_UPPER ? 3 : 1));
    REQUIRE(
        equal(dayan_board_before(after, DAYAN_LEFT), dayan_board_cell(before, row, DAYAN_LEFT)) &&
            equal(dayan_board_before(after, DAYAN_RIGHT),
                  dayan_board_cell(before, row, DAYAN_RIGHT)) &&
            equal(minus(pool, dayan_board_before(after, DAYAN_RIGHT), taken),
                  dayan_board_cell(after, row, DAYAN_RIGHT)),
        "the move to %s is misreported", cells(after));
}

static void check_timeline(mpz_srcptr a, mpz_srcptr b, dayan_pace pace) {
    dayan_congruence *congruence = dayan_congruence_create(a, z(1), b);
    dayan_board *board = dayan_board_create(congruence, pace);
    dayan_board *jumper = dayan_board_create(congruence, pace);
    long index = 0;
    for (bool more = true; more; index += more) {
        check_invariants(board, a, b);
        dayan_board_step(jumper, index % 2 ? DAYAN_BACK : DAYAN_FORWARD, DAYAN_ALL_THE_WAY);
        REQUIRE(dayan_board_go_to(jumper, z(index)) && same_place(board, jumper),
                "a jump to move %ld gives %s, not %s", index, cells(jumper), cells(board));
        more = dayan_board_step(board, DAYAN_FORWARD, DAYAN_ONE_STOP);
        if (more) {
            check_move(jumper, board);
            dayan_board *undone = dayan_board_copy(board);
            REQUIRE(dayan_board_step(undone, DAYAN_BACK, DAYAN_ONE_STOP) &&
                        same_place(undone, jumper),
                    "back from %s gives %s", cells(board), cells(undone));
            dayan_board_destroy(undone);
        }
    }
    mpz_ptr inverse = pool_number(pool);
    mpz_srcptr residue = dayan_congruence_answer(congruence, DAYAN_RESIDUE);
    REQUIRE(equal(dayan_board_last_index(board), z(index)) &&
                equal(cell(board, 1), common_divisor(pool, a, b)) &&
                (mpz_invert(inverse, a, b) ? residue && equal(residue, inverse) : !residue),
            "%s, %s ends at %s", decimal(a), decimal(b), cells(board));
    dayan_board_destroy(board);
    dayan_board_destroy(jumper);
    dayan_congruence_destroy(congruence);
    pool_clear(pool);
}

START_TEST(every_small_pair_keeps_every_property) {
    for (long b = -12; b <= 45; b++) {
        for (long a = -12; b != 0 && a <= 45; a++)
            check_timeline(z(a), z(b), (dayan_pace)_i);
    }
}
END_TEST

/* Long enough to pass several checkpoints. */
START_TEST(random_large_pairs_keep_every_property) {
    for (int round = 0; round < 4; round++) {
        mpz_srcptr factor = round == 3 ? random_bits(40) : z(1);
        check_timeline(multiplied(pool, factor, random_bits(700)),
                       multiplied(pool, factor, random_bits(700)), (dayan_pace)_i);
    }
}
END_TEST

START_TEST(solutions_are_those_of_a_search) {
    for (long problem = 0; problem < 24L * 31 * 31; problem++) {
        const long b = 1 + problem % 24;
        const long a = problem / 24 % 31 - 5;
        const long c = problem / 24 / 31 - 5;
        long found[2] = {0, 0};
        for (long x = 2 * b; x >= 1; x--) {
            if ((a * x - c) % b == 0) {
                found[1] = found[0];
                found[0] = x;
            }
        }
        dayan_congruence *congruence = dayan_congruence_create(z(a), z(c), z(b));
        mpz_srcptr x = dayan_congruence_answer(congruence, DAYAN_SMALLEST_POSITIVE);
        mpz_srcptr period = dayan_congruence_answer(congruence, DAYAN_PERIOD);
        REQUIRE(x ? equal(x, z(found[0])) && equal(period, z(found[1] - found[0])) : !found[0],
                "%ldx = %ld mod %ld gives %s", a, c, b, decimal(x));
        dayan_congruence_destroy(congruence);
        pool_clear(pool);
    }
    ck_assert_ptr_null(dayan_congruence_create(z(1), z(1), z(0)));
}
END_TEST

START_TEST(an_endless_run_is_never_walked) {
    struct working working = working_of("2 10^30+1", DAYAN_PACE_SUBTRACT);
    dayan_board *board = working.lone_board;
    ASSERT_NUMBER(dayan_board_last_index(board), "500000000000000000000000000001");
    dayan_board_step(board, DAYAN_FORWARD, DAYAN_ALL_THE_WAY);
    dayan_board_step(board, DAYAN_BACK, DAYAN_ONE_STOP);
    dayan_board_step(board, DAYAN_BACK, DAYAN_ONE_STOP);
    ck_assert_str_eq(cells(board), "1 2/499999999999999999999999999999 3");
    ck_assert(dayan_board_go_to(board, read_reply(pool, "100000000000000000000000000000").number));
    ASSERT_NUMBER(cell(board, 3), "800000000000000000000000000001");
    ck_assert(!dayan_board_go_to(board, z(-1)));
    ck_assert(!dayan_board_go_to(board, plus(pool, dayan_board_last_index(board), z(1))));
    working_finish(&working);
}
END_TEST

START_TEST(a_change_of_pace_keeps_the_position) {
    struct working working = working_of("168 295", DAYAN_PACE_SUBTRACT);
    dayan_board *board = working.lone_board;
    dayan_board_go_to(board, z(4));
    dayan_board_set_pace(board, DAYAN_PACE_DIVIDE);
    ck_assert_str_eq(cells(board), "2 41/5 45");
    ck_assert(dayan_board_part_way(board));
    ASSERT_NUMBER(dayan_board_index(board), "3");
    ASSERT_NUMBER(dayan_board_times(board), "2");
    ck_assert(!dayan_board_subtract(board, z(2)) && !dayan_board_subtract(board, z(0)));
    dayan_board_step(board, DAYAN_FORWARD, DAYAN_ONE_STOP);
    ck_assert_str_eq(cells(board), "2 41/7 4");
    ck_assert(dayan_board_subtract(board, z(3)));
    ck_assert_str_eq(cells(board), "23 29/7 4");
    dayan_board_step(board, DAYAN_BACK, DAYAN_ONE_STOP);
    ck_assert_str_eq(cells(board), "2 41/7 4");
    working_finish(&working);
}
END_TEST

void add_core_board_tests(TCase *tests) {
    tcase_add_loop_test(tests, boards_are_those_worked_on_paper, 0, COUNT_OF(timelines));
    tcase_add_loop_test(tests, known_problems_end_right, 0, COUNT_OF(endings));
    tcase_add_loop_test(tests, every_small_pair_keeps_every_property, 0, DAYAN_PACE_DIVIDE + 1);
    tcase_add_loop_test(tests, random_large_pairs_keep_every_property, 0, DAYAN_PACE_DIVIDE + 1);
    tcase_add_test(tests, solutions_are_those_of_a_search);
    tcase_add_test(tests, an_endless_run_is_never_walked);
    tcase_add_test(tests, a_change_of_pace_keeps_the_position);
}
