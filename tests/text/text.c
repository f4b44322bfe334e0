#include "support.h"

#include "text/unicode.h"
#include "text/wrap.h"

/* Around each power of ten, where an estimate of the length is most easily off. */
START_TEST(a_shortened_number_keeps_its_true_ends) {
    mpz_srcptr power = z(1000000);
    for (size_t length = 7; length < 80; length++, power = multiplied(pool, power, z(10))) {
        for (long offset = -1; offset <= 1; offset++) {
            mpz_srcptr number = plus(pool, power, z(offset));
            const char *whole = decimal(number);
            const size_t digits = strlen(whole);
            ck_assert_uint_eq(digit_count(number), digits);
            ck_assert_str_eq(number_text(pool, number, 7),
                             digits <= 7 ? whole
                                         : pool_format(pool, "%.3s…%s", whole, whole + digits - 3));
        }
    }
    ck_assert_str_eq(number_text(pool, z(-123456009), 7), "−123…009");
}
END_TEST

static const char *const harmful[][2] = {
    {"a\033[31;1mb\033[0m", "ab"},
    {"a\033]0;title\ab", "ab"},
    {"a\033]8;;x\033\\b", "ab"},
    {"a\033cb\033(0c", "abc"},
    {"a\xC2\x9B"
     "2Jb",
     "ab"},
    {"a\tb\a\b\x7F", "a b"},
    {"a\xE2\x80\x8F"
     "b",
     "ab"},
    {"a\xFF"
     "b\033",
     "a\uFFFDb"},
};

START_TEST(control_codes_are_dropped_whole) {
    ck_assert_str_eq(text_harmless(pool, harmful[_i][0], strlen(harmful[_i][0])), harmful[_i][1]);
}
END_TEST

START_TEST(ascii_keeps_the_meaning) {
    ck_assert_str_eq(text_ascii(pool, "−7 × 3 ≡ 1… chénglǜ (乘率), 米, 10⁹"),
                     "-7 * 3 = 1... chenglu, ?, 10?");
}
END_TEST

START_TEST(wrapping_spares_formulas_and_counts_columns) {
    const char *text = "Take it away: 295 − 168 = 127. 数书九章数书九章数书九章";
    ck_assert_str_eq(wrap_next(pool, &text, 21), "Take it away:");
    ck_assert_str_eq(wrap_next(pool, &text, 21), "295 − 168 = 127.");
    ck_assert_str_eq(wrap_next(pool, &text, 21), "数书九章数书九章数书");
    ck_assert_str_eq(text, "九章");
}
END_TEST

void add_text_tests(TCase *tests) {
    tcase_add_test(tests, a_shortened_number_keeps_its_true_ends);
    tcase_add_loop_test(tests, control_codes_are_dropped_whole, 0, COUNT_OF(harmful));
    tcase_add_test(tests, ascii_keeps_the_meaning);
    tcase_add_test(tests, wrapping_spares_formulas_and_counts_columns);
}
