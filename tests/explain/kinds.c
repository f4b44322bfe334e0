/* Bounds, questions, equations and greatest common divisors, against plain search. */
#include "explain/claims.h"
#include "tui/driver.h"

#include "explain/system/table.h"

#include <stdlib.h>

enum { ROUNDS = 200, FAR = 4000 };

static long random_from(long least, long most) {
    return least + random_below(most - least + 1);
}

static long nonzero(long size) {
    return random_from(1, size) * (random_below(3) ? 1 : -1);
}

static void assert_field(const char *text, const char *key, long value) {
    ASSERT_HAS(printed(text, "json", DAYAN_PACE_MIXED),
               pool_format(pool, "\"%s\": \"%ld\"", key, value));
}

/* Its statement can be typed in again. Returns what is said at its end. */
static const char *conclusion_of(const char *text) {
    struct window window;
    start_app(&window, text, 120, 50);
    const char *statement = window.app->working.kind->statement(&narration, &window.app->working);
    ck_assert_str_eq(printed(statement, "json", DAYAN_PACE_MIXED),
                     printed(text, "json", DAYAN_PACE_MIXED));
    press(&window, "⇲");
    const char *said = remarks_of(&window);
    stop_app(&window);
    return said;
}

START_TEST(a_bound_keeps_just_the_solutions_within_it) {
    for (int round = 0; round < ROUNDS; round++) {
        const long a = nonzero(12);
        const long c = random_from(-9, 9);
        const long b = nonzero(12);
        const long other = round % 2 ? random_from(1, 6) : 1;
        const long least = random_from(-40, 40);
        const long most = least + random_from(-2, 60);
        const char *text =
            pool_format(pool, "%ldx = %ld mod %ld, %s%ld <= x <= %ld", a, c, b,
                        round % 2 ? pool_format(pool, "x = 1 mod %ld, ", other) : "", least, most);
        long count = 0;
        long first = 0;
        for (long x = most; x >= least; x--) {
            const bool solves = (a * x - c) % b == 0 && (x - 1) % other == 0;
            count += solves;
            first = solves ? x : first;
        }
        ck_assert_str_eq(printed(text, "answer", DAYAN_PACE_MIXED),
                         count ? pool_format(pool, "%ld\n", first) : "none\n");
        assert_field(text, "count_within", count);
        const char *said = conclusion_of(text);
        ASSERT_HAS(said, count > 1 ? pool_format(pool, "There are %ld solutions", count)
                         : count   ? "the only solution"
                                   : "No solution.");
        if (strstr(said, "The bound."))
            check_claims(&(struct claims){.problem = text},
                         pool_copy(pool, strstr(said, "The bound."),
                                   strcspn(strstr(said, "The bound."), "\n")));
        pool_clear(pool);
    }
}
END_TEST

struct found {
    long count, sum, last, nth, closest;
};

static struct found search(const long row[3], long least, long most, long n, long target) {
    struct found found = {0};
    for (long x = least; x <= most; x++) {
        if ((row[0] * x - row[1]) % row[2])
            continue;
        if (++found.count == 1 || labs(x - target) < labs(found.closest - target))
            found.closest = x;
        found.nth = found.count == n ? x : found.nth;
        found.sum += x;
        found.last = x;
    }
    return found;
}

/* In the answer, the record, the working and practice, and in each language. */
static void assert_asked(const char *text, const char *asked, bool exists, long value) {
    const char *digits = pool_format(pool, "%ld", value);
    ck_assert_str_eq(printed(text, "answer", DAYAN_PACE_MIXED),
                     pool_format(pool, "%s\n", exists ? digits : "none"));
    ASSERT_HAS(printed(text, "json", DAYAN_PACE_MIXED),
               pool_format(pool, "\"asked\": \"%s\", \"answer\": %s}", asked,
                           exists ? pool_format(pool, "\"%s\"", digits) : "null"));
    const struct language *before = use_language(&languages[random_below((long)language_count)]);
    const char *said = replaced(conclusion_of(text), "−", "-");
    ASSERT_HAS(said, exists ? digits : tr("No solution."));
    use_language(before);

    struct working working = working_of(text, DAYAN_PACE_DIVIDE);
    working_advance(&working, DAYAN_FORWARD, DAYAN_ALL_THE_WAY);
    if (working_answer(&working, DAYAN_PERIOD)) {
        const struct question question = working.kind->ask(&narration, &working);
        const char *wrong = pool_format(pool, "%ld", value + 1);
        check_claims(&(struct claims){.problem = text}, question.praise);
        ck_assert(
            judge(&narration, &question, read_reply(pool, exists ? digits : "none")).verdict ==
            VERDICT_RIGHT);
        ck_assert(judge(&narration, &question, read_reply(pool, wrong)).verdict != VERDICT_RIGHT);
    }
    working_finish(&working);
}

START_TEST(each_question_has_the_answer_that_a_search_finds) {
    for (int round = 0; round < ROUNDS / 2; round++) {
        const long row[3] = {nonzero(12), random_from(-9, 9), nonzero(12)};
        const long least = random_from(-40, 40);
        const long most = least + random_from(-2, 60);
        const long n = random_from(1, 6);
        const long target = random_from(-60, 110);
        const char *open = pool_format(pool, "%ldx = %ld mod %ld", row[0], row[1], row[2]);
        const char *text = pool_format(pool, "%s, %ld <= x <= %ld", open, least, most);
        const struct found in = search(row, least, most, n, target);
        const struct found any = search(row, -FAR, FAR, n, target);
        const struct found positive = search(row, 1, FAR, n, target);
        assert_asked(pool_format(pool, "Find the largest x with %s", text), "largest", in.count,
                     in.last);
        assert_asked(pool_format(pool, "%s, solution number %ld", text, n), "nth", in.count >= n,
                     in.nth);
        assert_asked(pool_format(pool, "%s, solution number %ld", open, n), "nth", any.count,
                     positive.nth);
        assert_asked(pool_format(pool, "%s, closest to %ld", text, target), "closest", in.count,
                     in.closest);
        assert_asked(pool_format(pool, "%s, closest to %ld", open, target), "closest", any.count,
                     any.closest);
        assert_asked(pool_format(pool, "How many x satisfy %s?", text), "count", true, in.count);
        assert_asked(pool_format(pool, "Find the sum of all x with %s", text), "sum", true, in.sum);
        pool_clear(pool);
    }
}
END_TEST

/* The odd numbers below 2n add up to n². */
START_TEST(a_question_is_answered_at_any_size) {
    ck_assert_str_eq(
        printed("x = 1 mod 2, x < 2*10^9999, the sum of the solutions", "answer", DAYAN_PACE_MIXED),
        pool_format(pool, "1%s\n", repeated("00", 9999)));
    ck_assert_str_eq(printed("x = 0 mod 10, solution number 10^9999", "answer", DAYAN_PACE_MIXED),
                     pool_format(pool, "10%s\n", repeated("0", 9999)));
}
END_TEST

START_TEST(a_question_names_its_number_and_offers_none_only_if_bounds_may_leave_none) {
    static const struct {
        const char *question, *name, *field;
        bool offers_none;
    } rows[] = {
        {"x > 20", NULL, "\"least\": \"21\"", true},
        {"3 < x < 30, the largest solution", NULL, "\"most\": \"29\"", true},
        {"solution number 3", NULL, "\"nth\": \"3\"", false},
        {"closest to 10", NULL, "\"closest_to\": \"10\"", false},
        {"x < 30, the number of solutions", "count", "\"count_within\": \"4\"", false},
        {"x < 30, the sum of the solutions", "sum", "\"answer\": \"50\"", false},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        const char *text = pool_format(pool, "1x = 2 mod 7, %s", rows[i].question);
        struct working working = working_of(text, DAYAN_PACE_DIVIDE);
        const char *prompt = working.kind->ask(&narration, &working).prompt;
        ck_assert_pstr_eq(working.kind->result(pool, &working).name, rows[i].name);
        ASSERT_HAS(printed(text, "json", DAYAN_PACE_MIXED), rows[i].field);
        REQUIRE(occurrences(prompt, "Type “none”") == rows[i].offers_none, "%s", prompt);
        working_finish(&working);
    }
}
END_TEST

START_TEST(programs_get_a_coefficient_of_one_only_in_a_lone_congruence) {
    ASSERT_HAS(printed("1x = 2 mod 7", "json", DAYAN_PACE_MIXED),
               "\"problem\": \"1x ≡ 2 (mod 7)\"");
    ASSERT_HAS(printed("x = 2 mod 7, x = 1 mod 3", "json", DAYAN_PACE_MIXED),
               "\"problem\": \"x ≡ 2 (mod 7), x ≡ 1 (mod 3)\"");
}
END_TEST

START_TEST(a_conflict_draws_the_eye_only_once_it_may_be_told) {
    struct working working = working_of("x = 1 mod 4, x = 1 mod 5, x = 2 mod 6", DAYAN_PACE_DIVIDE);
    ck_assert_uint_eq(table_focus(working.table, true), 0);
    working_advance(&working, DAYAN_FORWARD, DAYAN_ALL_THE_WAY);
    ck_assert_uint_eq(table_focus(working.table, false), 0);
    ck_assert_uint_eq(table_focus(working.table, true), 2);
    working_finish(&working);
}
END_TEST

START_TEST(a_gcd_with_zero_keeps_its_order) {
    ASSERT_HAS(printed("gcd(-7,0)", "json", DAYAN_PACE_MIXED), "\"problem\": \"gcd(-7, 0)\"");
    assert_field("gcd(-7,0)", "bezout_x", -1);
    assert_field("gcd(0,-7)", "bezout_y", -1);
    ASSERT_HAS(conclusion_of("gcd(-7,0)"), "−7 × (−1) + 0 × ");
}
END_TEST

START_TEST(an_equation_gives_the_pairs_that_a_search_does) {
    for (int round = 0; round < ROUNDS; round++) {
        const long a = nonzero(15);
        const long b = nonzero(15);
        const long c = random_from(-30, 200);
        const char *text = pool_format(pool, "%ldx + %ldy = %ld", a, b, c);
        long first = 0;
        long first_positive = 0;
        long positive = 0;
        for (long x = FAR; x > 0; x--) {
            if ((c - a * x) % b)
                continue;
            first = x;
            positive += (c - a * x) / b > 0;
            first_positive = (c - a * x) / b > 0 ? x : first_positive;
        }
        ck_assert_str_eq(printed(text, "answer", DAYAN_PACE_MIXED),
                         first ? pool_format(pool, "%ld %ld\n", first, (c - a * first) / b)
                               : "none\n");
        if (a * b > 0 || !first)
            assert_field(text, "positive_pairs", positive);
        const char *said = conclusion_of(text);
        if (positive)
            ASSERT_HAS(said, pool_format(pool, " (%ld,\u00A0%ld)", first_positive,
                                         (c - a * first_positive) / b));
        else
            ASSERT_HAS(said, first ? "There is no such pair" : "No solution.");
        if (first)
            ASSERT_HAS(replaced(said, "−", "-"), pool_format(pool, " = %ld.\nAll answers.", c));
        pool_clear(pool);
    }
}
END_TEST

START_TEST(bezouts_identity_makes_the_greatest_common_divisor) {
    for (int round = 0; round < ROUNDS; round++) {
        const long a = random_from(-40, 90);
        const long b = nonzero(90);
        long gcd = labs(b);
        while (a % gcd || b % gcd)
            gcd--;
        const char *text = pool_format(pool, "gcd(%ld, %ld)", a, b);
        ck_assert_str_eq(printed(text, "answer", DAYAN_PACE_MIXED),
                         pool_format(pool, "%ld\n", gcd));
        const char *json = printed(text, "json", DAYAN_PACE_MIXED);
        const long x = strtol(strstr(json, "bezout_x") + strlen("bezout_x\": \""), NULL, 10);
        assert_field(text, "bezout_y", (gcd - a * x) / b);
        ck_assert_int_eq((gcd - a * x) % b, 0);
        struct claims claims = {.problem = text};
        const char *identity = strstr(conclusion_of(text), "Bézout");
        check_claims(&claims, identity);
        ASSERT_HAS(identity, pool_format(pool, " = %ld.", gcd));
        pool_clear(pool);
    }
}
END_TEST

/* With a title it takes the board, and without one the shorter way. */
START_TEST(a_small_problem_has_the_answer_that_its_board_gives) {
    for (int round = 0; round < 4 * ROUNDS; round++) {
        const long size = round % 2 ? 30 : INT32_MAX;
        const long edge = INT32_MAX - 1L + round % 4;
        const char *text = pool_format(pool, "%ldx = %ld mod %ld", random_from(-size, size),
                                       round % 5 ? random_from(-size, size) : -edge,
                                       round % 7 ? nonzero(size) : edge);
        ck_assert_str_eq(
            printed(text, "answer", DAYAN_PACE_MIXED),
            printed(pool_format(pool, "# Title\n%s", text), "answer", DAYAN_PACE_MIXED));
        pool_clear(pool);
    }
}
END_TEST

START_TEST(the_library_takes_slips_and_missing_outputs) {
    dayan_congruence *congruence = dayan_congruence_create(z(3), z(1), z(-5));
    mpz_ptr out = pool_number(pool);
    ck_assert(dayan_congruence_partner(congruence, z(7), out));
    ck_assert(!dayan_congruence_partner(congruence, z(8), out) &&
              !dayan_congruence_partner(congruence, NULL, out));
    ck_assert(!dayan_congruence_partner(NULL, z(7), out) &&
              !dayan_congruence_bezout(NULL, out, out));
    ck_assert(!dayan_solutions_within(z(1), z(0), z(1), NULL, out, out) &&
              !dayan_solutions_within(z(1), z(5), NULL, NULL, out, out));
    ASSERT_NUMBER(out, "4");
    ck_assert(dayan_congruence_bezout(congruence, NULL, NULL) &&
              dayan_solutions_within(z(1), z(5), z(2), NULL, NULL, out));
    ASSERT_NUMBER(out, "-1");
    dayan_congruence_destroy(congruence);
}
END_TEST

void add_kind_tests(TCase *tests) {
    tcase_add_test(tests, a_bound_keeps_just_the_solutions_within_it);
    tcase_add_test(tests, each_question_has_the_answer_that_a_search_finds);
    tcase_add_test(tests, a_question_is_answered_at_any_size);
    tcase_add_test(tests,
                   a_question_names_its_number_and_offers_none_only_if_bounds_may_leave_none);
    tcase_add_test(tests, programs_get_a_coefficient_of_one_only_in_a_lone_congruence);
    tcase_add_test(tests, a_conflict_draws_the_eye_only_once_it_may_be_told);
    tcase_add_test(tests, a_gcd_with_zero_keeps_its_order);
    tcase_add_test(tests, an_equation_gives_the_pairs_that_a_search_does);
    tcase_add_test(tests, bezouts_identity_makes_the_greatest_common_divisor);
    tcase_add_test(tests, a_small_problem_has_the_answer_that_its_board_gives);
    tcase_add_test(tests, the_library_takes_slips_and_missing_outputs);
}
