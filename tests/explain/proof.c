#include "support.h"

#include "explain/board/proof.h"

START_TEST(the_example_has_the_essays_substitutions) {
    static const char *const rows[] = {
        " | 168x = 1 + 295y | x", "x = y + z | 168z = 1 + 127y | z + y",
        "y = z + a | 41z = 1 + 127a | 2z + a", "z = 3a + b | 41b = 1 + 4a | 2b + 7a",
        "a = 10b + c | b = 1 + 4c | 72b + 7c"};
    struct working working = working_of("168 295", DAYAN_PACE_DIVIDE);
    const dayan_board *board = working.lone_board;
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        const char *row[PROOF_COLUMNS];
        proof_row(&narration, board, row);
        ck_assert_str_eq(pool_format(pool, "%s | %s | %s", row[0], row[1], row[2]), rows[i]);
        working_advance(&working, DAYAN_FORWARD, DAYAN_ONE_STOP);
    }
    ck_assert_str_eq(proof_general_solution(&narration, board), "x = 72 + 295c");
    working_finish(&working);
}
END_TEST

START_TEST(the_slow_way_is_shown_for_contrast) {
    struct working working = working_of("5 21", DAYAN_PACE_DIVIDE);
    working_advance(&working, DAYAN_FORWARD, DAYAN_ALL_THE_WAY);
    explain_conclusion(&narration, working.lone_board);
    const char *said = remarks(&narration);
    ASSERT_HAS(said, "75, 80, 85. Only the last leaves 1: 85 = 4 × 21 + 1.");
    ASSERT_HAS(said, "takes 17 tries. The board took 2 moves");
    working_finish(&working);
}
END_TEST

START_TEST(the_slow_way_counts_in_steps_of_at_most_two_hundred) {
    for (long a = 200; a <= 201; a++) {
        struct working working =
            working_of(pool_format(pool, "%ld %ld", a, 2 * a - 1), DAYAN_PACE_DIVIDE);
        working_advance(&working, DAYAN_FORWARD, DAYAN_ALL_THE_WAY);
        explain_conclusion(&narration, working.lone_board);
        ck_assert_uint_eq(occurrences(remarks(&narration), "Slow way."), a == 200);
        working_finish(&working);
    }
}
END_TEST

/* Values for the variables, by name. The newest of a name counts. */
static struct {
    const char *name;
    mpz_srcptr value;
} values[2000];
static size_t value_count;

static void assign(const char *name, mpz_srcptr value) {
    REQUIRE(value_count < COUNT_OF(values), "too many variables");
    values[value_count].name = name;
    values[value_count++].value = value;
}

/* Evaluates printed text such as "3a + b", up to its end or an equals sign. */
static mpz_srcptr evaluate(const char *text) {
    mpz_srcptr sum = z(0);
    for (bool more = true; more;) {
        const size_t length = strcspn(text, " ");
        const size_t digits = strspn(text, "−0123456789");
        mpz_srcptr term = digits ? read_reply(pool, pool_copy(pool, text, digits)).number : z(1);
        if (digits < length) {
            size_t i = value_count;
            while (i > 0 &&
                   strcmp(values[i - 1].name, pool_copy(pool, text + digits, length - digits)) != 0)
                i--;
            REQUIRE(i > 0, "no value for %s", text);
            term = multiplied(pool, term, values[i - 1].value);
        }
        sum = plus(pool, sum, term);
        more = strncmp(text + length, " + ", 3) == 0;
        text += length + (more ? 3 : 0);
    }
    return sum;
}

static void require_true(const char *equation) {
    REQUIRE(equal(evaluate(equation), evaluate(strstr(equation, "= ") + 2)), "%s is false",
            equation);
}

/* Starts from a solution found by GMP, and gives each new variable the value that its printed
 * substitution implies. */
START_TEST(every_equation_is_true_when_numbers_are_put_in) {
    for (int round = 0; round < 60; round++) {
        const unsigned long bits = round % 10 ? 7 : 60;
        mpz_srcptr a = random_bits(bits);
        mpz_srcptr b = random_bits(bits);
        mpz_srcptr x = random_bits(bits);
        mpz_srcptr y = random_bits(bits);
        mpz_srcptr c = minus(pool, multiplied(pool, a, x), multiplied(pool, b, y));
        const char *name = round % 2 ? "x" : "a";
        struct working working = working_of(
            pool_format(pool, "%s%s = %s mod %s", decimal(a), name, decimal(c), decimal(b)),
            (dayan_pace)_i);
        const dayan_board *board = working.lone_board;
        struct narration *named = narration_for(*name);
        value_count = 0;
        assign(name, x);
        assign("y", y);
        do {
            const char *substitution = proof_substitution(named, board);
            if (*substitution) {
                const char *newest = strrchr(substitution, ' ') + 1;
                assign(newest, z(0));
                assign(newest, minus(pool, evaluate(substitution),
                                     evaluate(strstr(substitution, "= ") + 2)));
            }
            require_true(proof_equation(named, board));
            require_true(pool_format(pool, "%s = %s", name, proof_expression(named, board)));
        } while (working_advance(&working, DAYAN_FORWARD, DAYAN_ONE_STOP));
        require_true(proof_general_solution(named, board));
        working_finish(&working);
        pool_clear(pool);
    }
}
END_TEST

void add_proof_tests(TCase *tests) {
    tcase_add_test(tests, the_example_has_the_essays_substitutions);
    tcase_add_test(tests, the_slow_way_is_shown_for_contrast);
    tcase_add_test(tests, the_slow_way_counts_in_steps_of_at_most_two_hundred);
    tcase_add_loop_test(tests, every_equation_is_true_when_numbers_are_put_in, 0,
                        DAYAN_PACE_DIVIDE + 1);
}
