/* Where a number or a word ends, and what a numeral is worth. */
#include "support.h"

#include "input/parse/lexer.h"

/* With bars between them. A whole number is given by its value, or as ? if it has none. */
static const char *tokens_of(const char *text) {
    struct buffer tokens = {0};
    mpz_ptr value = pool_number(pool);
    for (struct lexer lexer = lexer_at(text, 0, ANY_GROUPING); lexer.token.kind != TOKEN_END;
         lexer_advance(&lexer)) {
        const struct token token = lexer.token;
        const char *shown = pool_copy(pool, text + token.start, token.end - token.start);
        if (token.kind == TOKEN_NUMBER || token.kind == TOKEN_NUMBER_WORD)
            shown = numeral_value(value, token, text) ? decimal(value) : "?";
        buffer_add_item(&tokens, "|", shown);
    }
    return pool_adopt(pool, &tokens);
}

static const char *const splits[][2] = {
    /* A run of digits and marks is one number only if all of it is well grouped. */
    {"123,456,789", "123456789"},
    {"1,234, 5", "1234|,|5"},
    {"1,234;5", "1234|;|5"},
    {"1234,567", "1234|,|567"},
    {"012,345", "12|,|345"},
    {"1,234,56", "1|,|234|,|56"},
    {"1,23,456", "1|,|23|,|456"},
    {"x,1,234", "x|,|1234"},
    /* Spaces also part numbers. */
    {"12 345 (mod 7)", "12345|(|mod|7|)"},
    {"12 345 mod 7", "12345|mod|7"},
    {"12 345 (x)", "12|345|(|x|)"},
    {"mod 5 12 000", "mod|5|12000"},
    {"mod 105 12 000", "mod|105|12000"},
    {"mod 15 1 000", "mod|15|1000"},
    {"mod 1005 120 000", "mod|1005|120000"},
    {"mod 07 120 000", "mod|7|120000"},
    {"012 345 678", "12|345|678"},
    {"1_000_x", "1000|_|x"},
    /* Decimals and exponents */
    {"14.00", "14"},
    {"14.000", "14.000"},
    {"14.01", "14.01"},
    {"2e12", "2000000000000"},
    {"1.25e2", "125"},
    {"1.25e1", "1.25e1"},
    {"1.40E+01", "14"},
    {"1.4E+02", "1.4|E|+|2"},
    /* Chinese numerals */
    {"九千九百九十九", "9999"},
    {"一百零五", "105"},
    {"一千零一十五", "1015"},
    {"十五", "15"},
    {"一百五", "?"},
    {"一千五", "?"},
    {"二十三十", "?"},
    {"十百", "?"},
    {"二五五数", "2|5|5|数"},
    {"十一十一數", "11|11|數"},
    {"五五个", "?|个"},
    /* Words, letters and other characters */
    {"can't mod_inv it's", "can't|mod_inv|it's"},
    {"cats' ab_1", "cats|ab|_|1"},
    {"ab'1 ab_", "ab|1|ab|_"},
    {"in Z_n", "in Z_|n"},
    {"xmod7", "x|mod|7"},
    {"7 xmodel", "7|xmodel"},
    {"\\alpha2 \\+ @x", "\\alpha|2|\\|+|@|x"},
    {"∞ § 3", "∞|§|3"},
};

START_TEST(text_splits_into_numbers_and_words) {
    for (size_t i = 0; i < COUNT_OF(splits); i++) {
        const char *tokens = tokens_of(splits[i][0]);
        REQUIRE(strcmp(tokens, splits[i][1]) == 0, "%s became %s", splits[i][0], tokens);
    }
}
END_TEST

START_TEST(a_numeral_of_any_form_is_held_to_10000_digits) {
    const char *zeros = repeated("0", 10000);
    ck_assert_str_eq(tokens_of("0.1e10000"), pool_format(pool, "1%.9999s", zeros));
    ck_assert_str_eq(tokens_of("0e10000"), "0");
    ck_assert_str_eq(tokens_of("1e10001"), "?");
    ck_assert_str_eq(tokens_of("1e99999999999999999999"), "?");
    ck_assert_str_eq(tokens_of(pool_format(pool, "7.%se0", zeros)), "7");
    ck_assert_str_eq(tokens_of(pool_format(pool, "7.%s0e0", zeros)), "?");
    ck_assert_str_eq(tokens_of(pool_format(pool, "%s.00", repeated("9", 10000))),
                     repeated("9", 10000));
    ck_assert_str_eq(tokens_of(pool_format(pool, "1%.9999s.000e0", zeros)), "?");
    ck_assert_str_eq(tokens_of(repeated("9", 20000)), "?");
}
END_TEST

START_TEST(a_chinese_numeral_ends_after_24_characters) {
    ck_assert_str_eq(tokens_of(repeated("七", 24)), "?");
    ck_assert_str_eq(tokens_of(repeated("七", 25)), "?|7");
}
END_TEST

void add_token_tests(TCase *tests) {
    tcase_add_test(tests, text_splits_into_numbers_and_words);
    tcase_add_test(tests, a_numeral_of_any_form_is_held_to_10000_digits);
    tcase_add_test(tests, a_chinese_numeral_ends_after_24_characters);
}
