#include "support.h"

#include "text/ascii.h"
#include "text/join.h"
#include "text/language.h"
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
    /* ECMA-48: parameters run from the space to ?, and a final byte from @ to ~. */
    {"a\033[2 qb", "ab"},
    {"a\033[?@b", "ab"},
    {"a\033[3~b", "ab"},
    {"a\033[3é", "aé"},
    {"a\033 Fb", "ab"},
    {"a\0330b", "ab"},
    {"a\033]0;t", "a"},
    {"a\033[\tb", "a b"},
    {"a\rb\x0E", "a b"},
    {"a\u2028\u2029", "a  "},
    {"a\uFFFFb", "ab"},
};

START_TEST(control_codes_are_dropped_whole) {
    ck_assert_str_eq(text_harmless(pool, harmful[_i][0], strlen(harmful[_i][0])), harmful[_i][1]);
}
END_TEST

START_TEST(a_stray_byte_is_passed_alone) {
    const char *text = "\x80\xE2\x82z";
    for (int i = 0; i < 3; i++)
        ck_assert_int_eq(next_point(&text), REPLACEMENT_POINT);
    ck_assert_str_eq(text, "z");
    ck_assert(is_utf8("a\x7F≡", 5));
    ck_assert(!is_utf8("a\x80", 2));
    ck_assert(!is_utf8("≡", 2));
}
END_TEST

static void assert_range(bool has(int32_t), int32_t first, int32_t last) {
    ck_assert_msg(!has(first - 1) && has(first) && has(last) && !has(last + 1), "U+%X to U+%X",
                  (unsigned)first, (unsigned)last);
}

/* The ends are those of Unicode's code charts. */
START_TEST(each_kind_of_writing_ends_with_its_block) {
    assert_range(is_han, U'ぁ', U'ヺ');
    assert_range(is_han, U'㐀', 0x9FFF);
    assert_range(is_han, U'𠀀', 0x323AF);
    assert_range(is_unspaced, U'、', U'ヿ');
    assert_range(is_unspaced, U'！', U'｠');
    assert_range(is_letter, 'a', 'z');
    assert_range(is_letter, 'A', 'Z');
    assert_range(is_letter, U'À', U'Ö');
    assert_range(is_letter, U'א', U'ת');
    ck_assert(!is_letter(U'秦'));
}
END_TEST

START_TEST(a_character_has_all_its_marks) {
    static const char text[] = "e\u0301कि🇨🇳🇫🇷x";
    static const size_t starts[] = {0, 3, 9, 17, 25, 26};
    for (size_t i = 1; i < COUNT_OF(starts); i++) {
        ck_assert_uint_eq(next_character(text, starts[i - 1]), starts[i]);
        ck_assert_uint_eq(previous_character(text, starts[i]), starts[i - 1]);
    }
    ck_assert_uint_eq(next_character(text, 26), 26);
    ck_assert_uint_eq(previous_character(text, 0), 0);
    ck_assert_uint_eq(previous_character(repeated("कि", 100), 600), 594);
    /* A heap of accents is cut after 64 bytes, so that no key has to cross all of it. */
    ck_assert_uint_eq(next_character(pool_format(pool, "é%s", repeated("\u0301", 99)), 0), 64);
}
END_TEST

START_TEST(ascii_keeps_the_meaning) {
    ck_assert_str_eq(text_ascii(pool, "−7 × 3 ≡ 1… chénglǜ (乘率), 米, 10⁹"),
                     "-7 * 3 = 1... chenglu, ?, 10^9");
    static const char *const cases[][2] = {{"3·5 = 3 · 5", "3*5 = 3 * 5"},
                                           {"row 1" SEPARATOR "2x", "row 1 | 2x"},
                                           {"2¹³ 7⁻¹ 2ⁿ⁺¹ 2³5", "2^13 7^-1 2^(n+1) 2^(3)5"},
                                           {"x₁₂ 1½ ① 1º", "x_12 1(1/2) (1) 1o"},
                                           {"≠ ≢ ∤ ≤ ≥ ≰", "!= != !| <= >= !<="},
                                           {"Bézout", "Bezout"},
                                           {"ﷺ", "??? "},
                                           {"a (b) (乘 c) (乘率", "a (b) (? c) (??"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        ck_assert_str_eq(text_ascii(pool, cases[i][0]), cases[i][1]);
}
END_TEST

START_TEST(ascii_spares_the_writing_of_another_language) {
    use_language(language_of("zh"));
    ck_assert_str_eq(text_ascii(pool, "Ωé米，a\u20DD ≡ 2ⁿ"), "Ωé米，a\u20DD = 2^(n)");
}
END_TEST

START_TEST(a_sign_binds_the_spaces_on_both_sides) {
    static const char line[] = "(mod 5) a + b c";
    for (const char *space = line; (space = strchr(space + 1, ' '));)
        ck_assert_int_eq(is_inside_formula(line, space), strchr("5+b", space[1]) != NULL);
}
END_TEST

START_TEST(a_line_breaks_at_its_best_joint) {
    static const struct {
        const char *text;
        int width;
        const char *first;
    } cases[] = {
        {"ab 1 + 2 + 3 + 4", 6, "ab"},
        {"ab 1 + 2 + 3 + 4", 7, "ab"}, /* though it fills less than a third */
        {"a 1 + 2 = 3 + 4", 11, "a 1 + 2"},
        {"7 × 3 ≡ 1 (mod 5)", 15, "7 × 3"},
        {"for any integer k.", 17, "for any"},
        {"it comes to 295.", 15, "it comes"},
        {"1 + 2 = 3 + 4 + 5", 14, "1 + 2"},
        {"123456", 4, "1234"},
        {"秦九韶", 1, "秦"},
        {"a\nb c", 4, "a"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const char *text = cases[i].text;
        ck_assert_str_eq(wrap_next(pool, &text, cases[i].width), cases[i].first);
    }
    ck_assert_int_eq(wrap_count("a b c d", 1, 9), 4);
    ck_assert_int_eq(wrap_count("a b c d", 1, 3), 3);
}
END_TEST

START_TEST(wrapping_spares_formulas_and_counts_columns) {
    const char *text = "Take it away: 295 − 168 = 127. 数书九章数书九章数书九章";
    ck_assert_str_eq(wrap_next(pool, &text, 21), "Take it away:");
    ck_assert_str_eq(wrap_next(pool, &text, 21), "295 − 168 = 127. 数书");
    ck_assert_str_eq(wrap_next(pool, &text, 19), "九章数书九章数书九");
    ck_assert_str_eq(text, "章");
}
END_TEST

START_TEST(chinese_breaks_by_its_own_rules) {
    static const char *const firsts[][2] = {
        {"一二三四五，六", "一二三四"}, {"一二三四（五）", "一二三四"},
        {"一二三1234567四", "一二三"},  {"一二三：1 + 2 = 3", "一二三："},
        {"一二三四 5。六", "一二三四"}, {"一二三四五六", "一二三四五"},
        {"一二三四 5 跳", "一二三四"},  {"一二；(mod 5)", "一二；"},
        {"one two-three", "one"},       {"Sunzi (孙子定理)", "Sunzi"}};
    for (size_t i = 0; i < COUNT_OF(firsts); i++) {
        const char *text = firsts[i][0];
        ck_assert_str_eq(wrap_next(pool, &text, 11), firsts[i][1]);
    }
    static const char *const joins[][3] = {{"一", "二", "一二"},   {"一。", "3", "一。3"},
                                           {"3", "，一", "3，一"}, {"一", "3", "一 3"},
                                           {"a.", "b", "a. b"},    {"", "b", "b"}};
    for (size_t i = 0; i < COUNT_OF(joins); i++)
        ck_assert_str_eq(text_joined(pool, joins[i][0], joins[i][1]), joins[i][2]);
}
END_TEST

void add_text_tests(TCase *tests) {
    tcase_add_test(tests, a_shortened_number_keeps_its_true_ends);
    tcase_add_loop_test(tests, control_codes_are_dropped_whole, 0, COUNT_OF(harmful));
    tcase_add_test(tests, a_stray_byte_is_passed_alone);
    tcase_add_test(tests, each_kind_of_writing_ends_with_its_block);
    tcase_add_test(tests, a_character_has_all_its_marks);
    tcase_add_test(tests, chinese_breaks_by_its_own_rules);
    tcase_add_test(tests, ascii_keeps_the_meaning);
    tcase_add_test(tests, ascii_spares_the_writing_of_another_language);
    tcase_add_test(tests, a_sign_binds_the_spaces_on_both_sides);
    tcase_add_test(tests, a_line_breaks_at_its_best_joint);
    tcase_add_test(tests, wrapping_spares_formulas_and_counts_columns);
}
