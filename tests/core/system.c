#include "support.h"

#include "explain/system/stages.h"

static const char THREE[] = "N = 7 mod 9, N = 13 mod 23, N = 1 mod 2";

static const char *column(const struct working *working, dayan_term term) {
    return column_text(&narration, working->system, term, " ");
}

START_TEST(the_six_steps_have_the_essays_figures) {
    struct working working = working_of(THREE, DAYAN_PACE_MIXED);
    ASSERT_NUMBER(working_answer(&working, DAYAN_PERIOD), "414");
    ck_assert_str_eq(column(&working, DAYAN_COFACTOR), "46 18 207");
    ck_assert_str_eq(column(&working, DAYAN_REDUCED), "1 18 1");
    ck_assert_str_eq(column(&working, DAYAN_TERM_MULTIPLIER), "1 9 1");
    ck_assert_str_eq(column(&working, DAYAN_TERM_PRODUCT), "322 2106 207");
    ASSERT_NUMBER(dayan_system_sum(working.system), "2635");
    ASSERT_NUMBER(working_answer(&working, DAYAN_RESIDUE), "151");
    working_finish(&working);
}
END_TEST

START_TEST(ties_go_to_the_first_and_remainders_to_the_given_modulus) {
    struct working working =
        working_of("x = -1 mod 12, x = 23 mod 12, x = 5 mod 1, x = 29 mod 18", 0);
    ck_assert_str_eq(column(&working, DAYAN_FIXED_MODULUS), "4 1 1 9");
    ck_assert_str_eq(column(&working, DAYAN_REMAINDER), "11 11 0 11");
    ck_assert_ptr_null(dayan_system_finding(working.system, 1));
    working_finish(&working);
}
END_TEST

enum { MOST_ROWS = 4, SEARCH_LIMIT = 2 * 7 * 9 * 10 * 11 * 4 };

struct row {
    long a, c, b;
};

/* The first solution after `after` of the chosen rows, or 0. */
static long search(const struct row *rows, unsigned chosen, long after) {
    for (long x = after + 1; x <= SEARCH_LIMIT; x++) {
        bool fits = true;
        for (int i = 0; fits && i < MOST_ROWS; i++)
            fits = !(chosen >> i & 1) || (rows[i].a * x - rows[i].c) % rows[i].b == 0;
        if (fits)
            return x;
    }
    return 0;
}

static const char *place(const struct working *working) {
    const dayan_board *board = working_board(working);
    return pool_format(pool, "%d/%zu/%s", (int)dayan_table_stage(working->table),
                       dayan_table_row(working->table),
                       board ? decimal(dayan_board_index(board)) : "-");
}

static void check_back_retraces_forward(struct working *working) {
    const char *places[400];
    size_t count = 0;
    do {
        REQUIRE(count < COUNT_OF(places), "the working does not end");
        places[count++] = place(working);
    } while (working_advance(working, DAYAN_FORWARD, DAYAN_ONE_STOP));
    do
        REQUIRE(count > 0 && strcmp(place(working), places[--count]) == 0, "back went astray");
    while (working_advance(working, DAYAN_BACK, DAYAN_ONE_STOP));
    REQUIRE(count == 0, "back stopped early");
}

START_TEST(small_systems_agree_with_a_search) {
    int solvable = 0;
    for (int round = 0; round < 1500; round++) {
        struct row rows[MOST_ROWS];
        struct buffer text = {0};
        const int count = 2 + round % 3;
        for (int i = 0; i < count; i++) {
            rows[i] = (struct row){random_below(3) ? 1 : random_below(12) - 3,
                                   random_below(40) - 15, 1 + random_below(12)};
            buffer_add_item(
                &text, ", ",
                pool_format(pool, "%ldx = %ld mod %ld", rows[i].a, rows[i].c, rows[i].b));
        }
        const char *problem = pool_adopt(pool, &text);
        struct working working = working_of(problem, DAYAN_PACE_MIXED);
        const long first = search(rows, (1U << count) - 1, 0);
        size_t one;
        size_t other;
        if (dayan_system_conflict(working.system, &one, &other))
            REQUIRE(!first && !search(rows, 1U << one | 1U << other, 0), "%s: wrong conflict",
                    problem);
        else
            REQUIRE(equal(working_answer(&working, DAYAN_SMALLEST_POSITIVE), z(first)) &&
                        equal(working_answer(&working, DAYAN_PERIOD),
                              z(search(rows, (1U << count) - 1, first) - first)),
                    "%s: wrong answer", problem);
        solvable += first > 0;
        check_back_retraces_forward(&working);
        working_finish(&working);
        pool_clear(pool);
    }
    ck_assert(solvable > 300 && solvable < 1200);
}
END_TEST

START_TEST(whole_steps_stop_once_in_each_step) {
    struct working working = working_of(THREE, DAYAN_PACE_MIXED);
    for (int step = 1; step <= LAST_STEP; step++) {
        ck_assert(working_advance(&working, DAYAN_FORWARD, DAYAN_WHOLE_STEP));
        ck_assert_int_eq(dayan_stage_step(dayan_table_stage(working.table)), step);
    }
    ck_assert(working_at_end(&working, DAYAN_FORWARD));
    ck_assert(!dayan_table_go_to(working.table, 0));
    ck_assert(dayan_table_go_to(working.table, 4) && working_board(&working));
    working_finish(&working);
}
END_TEST

/* Built from its answer, out of 1,000 moduli of 20 digits that share many factors. */
START_TEST(a_system_at_the_limits_is_solved) {
    mpz_srcptr answer = random_bits(3000);
    struct buffer text = {0};
    for (int i = 0; i < MOST_CONGRUENCES; i++) {
        mpz_srcptr modulus = random_bits(65);
        buffer_add(&text, pool_format(pool, "x = %s mod %s\n",
                                      decimal(modulo(pool, answer, modulus)), decimal(modulus)));
    }
    struct working working = working_of(pool_adopt(pool, &text), DAYAN_PACE_MIXED);
    ck_assert(equal(working_answer(&working, DAYAN_RESIDUE), answer));
    working_finish(&working);
}
END_TEST

void add_core_system_tests(TCase *tests) {
    tcase_add_test(tests, the_six_steps_have_the_essays_figures);
    tcase_add_test(tests, ties_go_to_the_first_and_remainders_to_the_given_modulus);
    tcase_add_test(tests, small_systems_agree_with_a_search);
    tcase_add_test(tests, whole_steps_stop_once_in_each_step);
    tcase_add_test(tests, a_system_at_the_limits_is_solved);
}
