/* Where a handout changes its layout: each limit, from both sides. */
#include "support.h"

struct sight {
    const char *problem, *format;
    const char *text;
    size_t count;
};

static void assert_sights(const struct sight *sights, size_t count) {
    for (const struct sight *sight = sights; sight < sights + count; sight++) {
        const size_t seen =
            occurrences(printed(sight->problem, sight->format, DAYAN_PACE_DIVIDE), sight->text);
        REQUIRE(seen == sight->count, "%.80s in %s has %zu of %s", sight->problem, sight->format,
                seen, sight->text);
    }
}

static const char *story_of(const char *text) {
    return pool_format(pool, "> %s\n1 2", text);
}

/* With a coefficient of 1 there is one board, and its longest number is the modulus. */
START_TEST(a_board_has_rods_up_to_four_digits_and_a_square_up_to_sixteen) {
    static const struct sight sights[] = {
        {"1 9999", "html", "class=\"rods\"", 4},     {"1 10000", "html", "class=\"rods\"", 0},
        {"1 9999", "latex", "\\thicklines", 4},      {"1 10000", "latex", "\\thicklines", 0},
        {"1 10^16-1", "html", "lower left:", 0},     {"1 10^16", "html", "lower left:", 1},
        {"1 10^16-1", "latex", "lower left:", 0},    {"1 10^16", "latex", "lower left:", 1},
        {"1 10^16-1", "markdown", "lower left:", 0}, {"1 10^16", "markdown", "lower left:", 1},
        {"1 10^16-1", "text", "lower left:", 0},     {"1 10^16", "text", "lower left:", 1},
    };
    assert_sights(sights, COUNT_OF(sights));
}
END_TEST

START_TEST(a_long_number_is_kept_whole_where_it_may_be_copied) {
    const struct sight sights[] = {
        {story_of(pool_format(pool, "%s %s end", repeated("a", 40), repeated("7", 39))), "text",
         "a\n777", 1},
        {story_of(pool_format(pool, "%s %s end", repeated("a", 40), repeated("7", 40))), "text",
         "a 777", 1},
        /* 2 × (5 × 10^100 + 1) is 1 more than the modulus. */
        {"2 10^101+1", "markdown", pool_format(pool, "Answer.** x = 5%s1", repeated("0", 99)), 1},
    };
    assert_sights(sights, COUNT_OF(sights));
}
END_TEST

START_TEST(latex_breaks_only_what_would_not_fit) {
    const struct sight sights[] = {
        {story_of(pool_format(pool, "%s + b", repeated("a", 23))), "latex", "a~+", 1},
        {story_of(pool_format(pool, "%s + b", repeated("a", 24))), "latex", "a +", 1},
        {repeated("x = 0 mod 1\n", 16), "latex", "row & congruence\\\\", 1},
        {repeated("x = 0 mod 1\n", 17), "latex", "row & congruence\\\\", 2},
        /* A column wraps past 52 characters, which is 40 digits in "3x ≡  (mod )". */
        {"3x = 10^19 mod 10^19+7, x = 1 mod 2", "latex", "{rL}\\hline\nrow & congruence", 0},
        {"13x = 10^19 mod 10^19+7, x = 1 mod 2", "latex", "{rL}\\hline\nrow & congruence", 2},
    };
    assert_sights(sights, COUNT_OF(sights));
}
END_TEST

START_TEST(latex_knows_where_latin_ends_and_which_letters_are_korean) {
    static const char *const korean[] = {"\u1100", "\u11FF", "\u3131",
                                         "\u318E", "\uAC00", "\uD7FF"};
    const struct sight sights[] = {
        {story_of("ž"), "latex", "with pdflatex", 1},
        {story_of("ħ"), "latex", "with xelatex", 1},
        {story_of("\u0180"), "latex", "with xelatex", 1},
    };
    assert_sights(sights, COUNT_OF(sights));
    for (size_t i = 0; i < COUNT_OF(korean); i++)
        assert_sights(&(struct sight){story_of(korean[i]), "latex", "CJKspace", 1}, 1);
}
END_TEST

START_TEST(each_dial_widens_its_picture_and_a_table_draws_each_step_once) {
    static const struct sight sights[] = {
        {"::dials 7 3 5\n1 2", "html", "viewBox=\"0 0 40 24\"", 1},
        {"::dials 7 3 5 7\n1 2", "html", "viewBox=\"0 0 60 24\"", 1},
        /* The first row has nothing to find, so the pictures wait for the second. */
        {"x = 0 mod 1, x = 1 mod 2, x = 2 mod 3", "text", "it moves only", 1},
    };
    assert_sights(sights, COUNT_OF(sights));
}
END_TEST

/* Neighbouring Fibonacci numbers F(n − 1), F(n) take n − 3 divisions for an odd n. */
START_TEST(a_working_of_500_divisions_is_whole) {
    mpz_ptr a = pool_number(pool);
    mpz_ptr b = pool_number(pool);
    mpz_fib2_ui(b, a, 503);
    const char *text =
        printed(pool_format(pool, "%s %s", decimal(a), decimal(b)), "markdown", DAYAN_PACE_DIVIDE);
    ck_assert_uint_eq(occurrences(text, "**Move "), 500);
}
END_TEST

void add_handout_limit_tests(TCase *tests) {
    tcase_add_test(tests, a_board_has_rods_up_to_four_digits_and_a_square_up_to_sixteen);
    tcase_add_test(tests, a_long_number_is_kept_whole_where_it_may_be_copied);
    tcase_add_test(tests, latex_breaks_only_what_would_not_fit);
    tcase_add_test(tests, latex_knows_where_latin_ends_and_which_letters_are_korean);
    tcase_add_test(tests, each_dial_widens_its_picture_and_a_table_draws_each_step_once);
    tcase_add_test(tests, a_working_of_500_divisions_is_whole);
}
