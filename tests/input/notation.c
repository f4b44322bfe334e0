#include "reading.h"

static const char *const readings[][2] = {
    /* Pairs */
    {"26 77", "26 1 77"},
    {"26,77", "26 1 77"},
    {"126,277", "126 1 277"},
    {"(26; 77)", "26 1 77"},
    {"26 -77", "26 1 -77"},
    {"-26\t77", "-26 1 77"},
    {"26 1,077", "26 1 1077"},
    {"Homework 3: 26 77", "26 1 77"},
    {"iv) 26 77", "26 1 77"},
    {"Solve 26 77", "26 1 77"},
    /* Relations and moduli */
    {"7y≡3(MOD10)", "7 3 10"},
    {"7 Y == 3 modulo 10", "7 3 10"},
    {"7t is congruent to 3 (modulo 10)", "7 3 10"},
    {"7x equals 3 [10]", "7 3 10"},
    {"3 = x·7 mod 10", "7 3 10"},
    {"7xmod10=3", "7 3 10"},
    {"7*x % 10 == 3", "7 3 10"},
    {"(7x + 1) % 10 == 4", "7 3 10"},
    {"7x mod 10 = 3 mod 10", "7 3 10"},
    {"3(x + 1) = 2x - 5 mod 7", "1 -8 7"},
    {"4 − 7θ ≡ 1 (mod 10)", "-7 -3 10"},
    {"2 + (x + 1) = 5 mod 7", "1 2 7"},
    {"17 mod 5 = x", "1 17 5"},
    {"x mod 5 = 4", "1 4 5"},
    {"17e+3 = 1 mod 20", "17 -2 20"},
    {"7x ≡ 3\n(mod 10)", "7 3 10"},
    {"7x ≡\n3 (mod 10)", "7 3 10"},
    /* Inverses */
    {"9^-1 mod 26", "9 1 26"},
    {"9⁻¹ (mod 26)", "9 1 26"},
    {"9**(-1) % 26", "9 1 26"},
    {"1/9 mod 26", "9 1 26"},
    {"5/9 mod 26", "9 5 26"},
    {"-9^-1 mod 26", "-9 1 26"},
    {"2^-3 mod 7", "8 1 7"},
    {"What is the multiplicative inverse of 9 modulo 26?", "9 1 26"},
    {"d = pow(9,-1,260)", "9 1 260"},
    {"3^-1 mod 7, 5^-1 mod 9", "3 1 7 | 5 1 9"},
    {"inverse(9, 26)", "9 1 26"},
    /* Numbers */
    {"–7x = +3 mod 10", "-7 3 10"},
    {"007x = 08 mod 010", "7 8 10"},
    {"0xFF 0x1_01", "255 1 257"},
    {"7x = 3 mod 2,000,003", "7 3 2000003"},
    {"7x = 3 (mod 2 000 003)", "7 3 2000003"},
    {"7x = 3 mod 2\u202F000\u202F003", "7 3 2000003"},
    {"7x = 3 mod 2.000.003", "7 3 2000003"},
    {"7x = 3 mod 2'000'003", "7 3 2000003"},
    {"7x = 3 mod 2_000_003", "7 3 2000003"},
    {"7x = 3 mod 2e6+3", "7 3 2000003"},
    {"7x = 3 mod 2×10⁶+3", "7 3 2000003"},
    {"7x = 3 mod 2¹³−1", "7 3 8191"},
    {"7x = 3 mod (11-1)(13-1)/2", "7 3 60"},
    {"-2^2x = 2^3^2 mod 7", "-4 512 7"},
    {"(-1)^3x = (-1)^4 + 0^5 + 0^0 mod 7", "-1 2 7"},
    {"x = (10^9999)^1 - 10^9999 mod 7", "1 0 7"},
    {"26.00;77.0", "26 1 77"},
    /* LaTeX and other alphabets */
    {"$7x \\equiv 3 \\pmod{10}$", "7 3 10"},
    {"\\[ 7\\times x \\equiv 3 \\;(\\mathrm{mod}\\; 10) \\]", "7 3 10"},
    {"\\item \\(7x \\equiv 3 \\left(\\operatorname{mod} 1{,}000\\right)\\).", "7 3 1000"},
    {"\\frac{1}{9} \\bmod 2\\,600", "9 1 2600"},
    {"\\left\\{\\begin{array}{l} x \\equiv 1 \\mod 4 \\\\[2pt] x \\equiv 2 \\mod 9 "
     "\\end{array}\\right.",
     "1 1 4, 1 2 9"},
    {"\\begin{align*}\nx &\\equiv 1 && \\pmod{4} \\\\\nx &\\equiv 2 && \\pmod{9}\n\\end{align*}",
     "1 1 4, 1 2 9"},
    {"\\begin{cases}\n3x \\equiv 1 \\pmod 4 \\\\\n5x \\equiv 2 \\pmod 9\n\\end{cases}\n26 77",
     "3 1 4, 5 2 9 | 26 1 77"},
    {"７ｙ＝３（ｍｏｄ　１０）", "7 3 10"},
    {"𝟕𝑦 ≡ 3 (𝐦𝐨𝐝 10)", "7 3 10"},
    {"一个数除以4余1，除以9余2，求这个数。", "1 1 4, 1 2 9"},
    /* Labels and instructions */
    {"12. 7x = 3 mod 10", "7 3 10"},
    {"(iii) 7x = 3 mod 10;", "7 3 10"},
    {"Exercise 2.4. 7x = 3 mod 10", "7 3 10"},
    {"'7x = 3 mod 10'", "7 3 10"},
    {"#3 7x = 3 mod 10", "7 3 10"},
    {"②7x = 3 mod 10", "7 3 10"},
    {"* 7x = 3 (mod 10)!", "7 3 10"},
    {"- 7x = 3 mod 10\n- 2x = 1 mod 5", "7 3 10 | 2 1 5"},
    {"7x = 3 mod 10 - 2 marks", "7 3 10"},
    {"7x = 3 mod 2^5 - 1 using rods", "7 3 31"},
    {"(-7)x = 3 mod 10", "-7 3 10"},
    {"(5) + 7x = 3 mod 10", "7 -2 10"},
    {"Find x such that 7x ≡ 3 (mod 10).", "7 3 10"},
    {"Use Euclid's algorithm to solve 7x ≡ 3 (mod 10) for x.", "7 3 10"},
    /* Systems */
    {"n = 1 mod 4; N = 2 mod 9", "1 1 4, 1 2 9"},
    {"x = 1 mod 4 and 5x = 2 mod 9", "1 1 4, 5 2 9"},
    {"x = 1 mod 4 100x = 2 mod 9", "1 1 4, 100 2 9"},
    {"x=1 mod 4,100x=2 mod 9", "1 1 4, 100 2 9"},
    {"x ≡ 1 (mod 4) ≡ 2 (mod 9)", "1 1 4, 1 2 9"},
    {"1 mod 4,200 mod 9", "1 1 4, 1 200 9"},
    {"(x % 4 == 1) && (x % 9 == 2)", "1 1 4, 1 2 9"},
    {"(1)x = 1 mod 4\n(2)x = 2 mod 9", "1 1 4, 1 2 9"},
    {"3x = 1 mod 4, and\n5x = 2 mod 9", "3 1 4, 5 2 9"},
    {"⎧ x ≡ 1 (mod 4)\n⎩ x ≡ 2 (mod 9)", "1 1 4, 1 2 9"},
};

/* The caret ‸ marks the place of the fault. */
static const struct {
    const char *text;
    enum cause cause;
} refusals[] = {
    {"26‸", FAULT_NO_MODULUS},
    {"1,026‸", FAULT_NO_MODULUS},
    {"7x = 3‸", FAULT_NO_MODULUS},
    {"7x = 3 mod ‸5-5", FAULT_ZERO_MODULUS},
    {"7x = 3 (mod 10) ‸+ 1", FAULT_UNEXPECTED},
    {"7x = 3 mod 10‸)", FAULT_UNEXPECTED},
    {"7x = 3 (mod 10) ‸* 2", FAULT_UNEXPECTED},
    {"‸*7x = 3 mod 10", FAULT_NO_OPERAND},
    {"7x = 3 mod ‸n", FAULT_UNKNOWN_MODULUS},
    {"7x = 3 mod ‸5x", FAULT_UNKNOWN_MODULUS},
    {"7x = 3 mod 10 ‸mod 4", FAULT_TWO_MODULI},
    {"7x mod 10 = 3 mod ‸4", FAULT_TWO_MODULI},
    {"‸2.5x = 3 mod 10", FAULT_NOT_WHOLE},
    {"7x = 3 mod ‸1.003", FAULT_NOT_WHOLE},
    {"‸1.23457E+11,7", FAULT_NOT_WHOLE},
    {"7x = ‸.5 mod 10", FAULT_NO_OPERAND},
    {"‸5 . 7x = 3 mod 10", FAULT_LOOSE_NUMBER},
    {"‸x² = 3 mod 10", FAULT_NOT_LINEAR},
    {"‸2^x = 3 mod 10", FAULT_NOT_LINEAR},
    {"x‸(x + 1) = 3 mod 10", FAULT_NOT_LINEAR},
    {"x‸2 = 3 mod 10", FAULT_SIDE_BY_SIDE},
    {"x‸₂ = 3 mod 10", FAULT_SYMBOL},
    {"x + x‸' = 3 mod 10", FAULT_SYMBOL},
    {"x = 1 mod 4, x‸’ = 2 mod 9", FAULT_SYMBOL},
    {"‸½x = 3 mod 10", FAULT_SYMBOL},
    {"7x = 3 mod 5‸!", FAULT_SYMBOL},
    {"7x ‸< 3 mod 10", FAULT_SYMBOL},
    {"x = 1 mod 4, x ‸< 20 mod 7", FAULT_SYMBOL},
    {"x = 1 mod 4, ‸3 < 20", FAULT_LOOSE_NUMBER},
    {"x = 1 mod 4, ‸3 < x + 1", FAULT_LOOSE_NUMBER},
    {"7x = ‸y mod 10", FAULT_TWO_UNKNOWNS},
    {"x = 1 mod 4, ‸y = 2 mod 9", FAULT_TWO_UNKNOWNS},
    {"‸7 = 3 mod 4", FAULT_NO_UNKNOWN},
    {"2 6 ‸7", FAULT_THREE_NUMBERS},
    {"2,6,‸700", FAULT_THREE_NUMBERS},
    {"7x ‸!= 3 mod 10", FAULT_NOT_CONGRUENCE},
    {"7x ‸\\not\\equiv 3 \\pmod{10}", FAULT_NOT_CONGRUENCE},
    {"7x = 3 ‸(mod 10", FAULT_UNCLOSED},
    {"7x = 3 ‸(mod 10]", FAULT_UNCLOSED},
    {"7x = 3 ‸(mod 10.", FAULT_UNCLOSED},
    {"7‸(x + 1 = 3 mod 10", FAULT_UNCLOSED},
    {"7x = 3 (mod 10 ‸2)", FAULT_SIDE_BY_SIDE},
    {"7x = 3 (mod 10 ‸apples)", FAULT_UNEXPECTED},
    {"x + 1 = ‸1/3 mod 10", FAULT_FRACTION},
    {"2x = ‸1/3 mod 10", FAULT_FRACTION},
    {"x + y = ‸1/3", FAULT_FRACTION},
    {"‸x/2 = 3 mod 10", FAULT_FRACTION},
    {"‸6/2x = 3 mod 10", FAULT_FRACTION},
    {"‸9^-1 + 2 mod 26", FAULT_FRACTION},
    {"‸2/4 mod 6", FAULT_UNDEFINED_FRACTION},
    {"1/‸0 mod 6", FAULT_ZERO_DIVISOR},
    {"‸pow(3, 5, 7)", FAULT_WORDING},
    {"x + 1 ‸% 5 == 3", FAULT_PERCENT_BINDS},
    {"x ‸% 10**9+7 == 3", FAULT_PERCENT_BINDS},
    {"x % 5 == ‸7", FAULT_REMAINDER_RANGE},
    {"x mod 5 = ‸5", FAULT_REMAINDER_RANGE},
    {"x mod 5 = ‸x", FAULT_REMAINDER_UNKNOWN},
    {"17 mod 5 = ‸2x", FAULT_REMAINDER_UNKNOWN},
    {"x mod ‸0 = 3", FAULT_ZERO_MODULUS},
    {"x mod 5 = ‸*", FAULT_NO_OPERAND},
    {"x (mod 5) = 3‸!", FAULT_SYMBOL},
    {"7x = 3 % 5‸!", FAULT_SYMBOL},
    {"x = 1 mod 4 = 2 mod ‸n", FAULT_UNKNOWN_MODULUS},
    {"gcd(12, ‸一百五)", FAULT_NUMERAL},
    {"lcm(12, ‸一百五)", FAULT_NUMERAL},
    {"x = 1 mod 4, closest to ‸一百五", FAULT_NUMERAL},
    {"x = 1 mod 4, the ‸0th solution", FAULT_NTH},
    {"‸- 7x = 3 mod 10", FAULT_DASH},
    {"‸(7)x = 3 mod 10", FAULT_LABEL},
    {"7x = 3 mod 10 b) ‸2x = 1 mod 5", FAULT_SEVERAL_PROBLEMS},
    {"3^-1 mod 7, ‸5x = 2 mod 9", FAULT_SEVERAL_PROBLEMS},
    {"‸9-1 mod 26", FAULT_NAMELESS},
    {"‸hello", FAULT_NO_PROBLEM},
    {"9^‸9^9^9 7", FAULT_TOO_MANY_DIGITS},
    {"2 ‸10^10000", FAULT_TOO_MANY_DIGITS},
    {"2 ‸1e10000", FAULT_TOO_MANY_DIGITS},
    {"2 ‸10^9999*10", FAULT_TOO_MANY_DIGITS},
    {"‸9*10^9999x = -9*10^9999x mod 7", FAULT_TOO_MANY_DIGITS},
};

START_TEST(each_notation_is_read) {
    for (size_t i = 0; i < COUNT_OF(readings); i++) {
        const char *read = reading_of(readings[i][0]);
        REQUIRE(strcmp(read, readings[i][1]) == 0, "%s was read as %s", readings[i][0], read);
    }
}
END_TEST

START_TEST(what_is_uncertain_is_refused_at_its_place) {
    for (size_t i = 0; i < COUNT_OF(refusals); i++) {
        const char *marked = refusals[i].text;
        const char *caret = strstr(marked, "‸");
        const struct fault fault = first_fault(
            pool_format(pool, "%.*s%s", (int)(caret - marked), marked, caret + strlen("‸")));
        REQUIRE(fault.cause == refusals[i].cause && fault.at == (size_t)(caret - marked),
                "%s: %s, at %zu", marked, fault_cause(fault), fault.at);
    }
}
END_TEST

START_TEST(every_suggested_form_works) {
    for (enum cause cause = FAULT_NONE + 1; cause < FAULT_COUNT; cause++) {
        const struct fault fault = {cause, 0};
        ck_assert_ptr_nonnull(fault_cause(fault));
        if (fault_example(fault))
            ck_assert_str_ne(reading_of(fault_example(fault)), "");
    }
}
END_TEST

static const char *nested(size_t depth) {
    return pool_format(pool, "%s2%sx = 1 mod 7", repeated("(", depth), repeated(")", depth));
}

START_TEST(limits_fall_exactly_where_stated) {
    ASSERT_HAS(reading_of(pool_format(pool, "2 000%s", repeated("9", 10000))),
               repeated("9", 10000));
    ck_assert(first_fault(pool_format(pool, "2 %s", repeated("9", 10001))).cause ==
              FAULT_TOO_MANY_DIGITS);
    ck_assert_str_eq(reading_of(nested(100)), "2 1 7");
    ck_assert(first_fault(nested(101)).cause == FAULT_TOO_DEEP);
    ck_assert(first_fault(pool_format(pool, "%s1 7", repeated("1^", 100000))).cause ==
              FAULT_TOO_DEEP);
    for (const char *const *joint = (const char *const[]){"\n", ",", NULL}; *joint; joint++) {
        const char *small_one = pool_format(pool, "x = 1 mod 2%s", *joint);
        const char *large_ones = repeated(pool_format(pool, "x = 1 mod 10^9999%s", *joint), 2);
        ASSERT_LACKS(reading_of(repeated(small_one, 1000)), "|");
        ck_assert(first_fault(repeated(small_one, 1001)).cause == FAULT_TOO_MANY_CONGRUENCES);
        ASSERT_LACKS(reading_of(large_ones), "|");
        ck_assert(first_fault(pool_format(pool, "%s%s", large_ones, small_one)).cause ==
                  FAULT_TOO_LONG_MODULI);
    }
}
END_TEST

START_TEST(a_chain_may_have_as_many_links_as_a_system) {
    const char *chain = pool_format(pool, "x%s", repeated(" = 1 (mod 2)", 1000));
    ck_assert_uint_eq(occurrences(reading_of(chain), "1 1 2"), 1000);
    ck_assert(first_fault(pool_format(pool, "%s = 1 (mod 2)", chain)).cause ==
              FAULT_TOO_MANY_CONGRUENCES);
}
END_TEST

/* To follow any number of them would take a stack of any depth. */
START_TEST(a_wording_does_not_reach_across_a_thousand_words) {
    ck_assert_str_eq(
        reading_of(pool_format(pool, "p = 11, %sq = 17, e = 7", repeated("the ", 100))), "7 1 160");
    ck_assert(
        first_fault(pool_format(pool, "p = 11, %sq = 17, e = 7", repeated("the ", 1000))).cause ==
        FAULT_NAMED_VALUE);
}
END_TEST

/* The range that a problem is given by what follows it. */
static const char *const bounds[][2] = {
    {"3 < x < 20", "4 to 19"},           {"20 >= x >= 3", "3 to 20"},
    {"3 < x < 20 - 2 marks", "4 to 19"}, {"3 < x < 20, closest to 0", "4 to 19"},
    {"3 < x < 20 = 7", "refused"},       {"3 < x < 20 != 7", "refused"},
    {"3 < x < 20 % 7", "refused"},       {"1/2 < x < 20", "refused"},
};

START_TEST(a_bound_is_a_letter_between_whole_numbers_and_no_more) {
    for (size_t i = 0; i < COUNT_OF(bounds); i++) {
        struct document document;
        const char *range = "refused";
        if (document_init(&document, pool_format(pool, "x = 1 mod 4, %s", bounds[i][0]))) {
            struct problem problem;
            document_problem(&document, 0, &problem);
            REQUIRE(problem.range.least && problem.range.most, "%s lacks an end", bounds[i][0]);
            range = pool_format(pool, "%s to %s", decimal(problem.range.least),
                                decimal(problem.range.most));
            problem_finish(&problem);
        }
        document_finish(&document);
        REQUIRE(strcmp(range, bounds[i][1]) == 0, "%s was %s", bounds[i][0], range);
    }
}
END_TEST

START_TEST(an_excerpt_counts_columns_not_bytes) {
    const char *text = pool_format(pool, "# title\n%s７ｘ≡３　mod 0", repeated(" ", 100));
    const struct excerpt excerpt = excerpt_around(pool, text, first_fault(text).at);
    ck_assert_uint_eq(line_fault(text).line, 2);
    ck_assert_str_eq(excerpt.before, pool_format(pool, "…%s７ｘ≡３　mod ", repeated(" ", 31)));
    ck_assert_str_eq(excerpt.after, "0");
    ck_assert_str_eq(excerpt_around(pool, "one\ntwo words", strlen("one\ntwo ")).before, "two ");
}
END_TEST

static mpz_srcptr any_number(void) {
    mpz_srcptr size =
        random_below(2) ? z(random_below(3)) : random_bits((unsigned long)random_below(200));
    return random_below(3) ? size : minus(pool, z(0), size);
}

START_TEST(printing_then_parsing_gives_the_same_problem) {
    static const int32_t letters[] = {'x', 'X', 'N', 'a', 'e', 'E', 'b', 'i', 's', 'Q', U'θ'};
    for (int round = 0; round < 1000; round++) {
        struct buffer printed = {0};
        struct buffer expected = {0};
        const long count = 1 + random_below(4);
        struct narration *named = narration_for(letters[random_below(COUNT_OF(letters))]);
        for (long i = 0; i < count; i++) {
            mpz_srcptr a = any_number();
            mpz_srcptr c = any_number();
            mpz_srcptr b = any_number();
            b = mpz_sgn(b) ? b : z(1);
            dayan_congruence *congruence = dayan_congruence_create(a, c, b);
            buffer_add_item(&printed, ", ", congruence_text(named, congruence));
            buffer_add_item(&expected, ", ",
                            pool_format(pool, "%s %s %s", decimal(a), decimal(c), decimal(b)));
            dayan_congruence_destroy(congruence);
        }
        ck_assert_str_eq(reading_of(pool_adopt(pool, &printed)), pool_adopt(pool, &expected));
    }
}
END_TEST

void add_notation_tests(TCase *tests) {
    tcase_add_test(tests, each_notation_is_read);
    tcase_add_test(tests, what_is_uncertain_is_refused_at_its_place);
    tcase_add_test(tests, every_suggested_form_works);
    tcase_add_test(tests, limits_fall_exactly_where_stated);
    tcase_add_test(tests, a_chain_may_have_as_many_links_as_a_system);
    tcase_add_test(tests, a_wording_does_not_reach_across_a_thousand_words);
    tcase_add_test(tests, a_bound_is_a_letter_between_whole_numbers_and_no_more);
    tcase_add_test(tests, an_excerpt_counts_columns_not_bytes);
    tcase_add_test(tests, printing_then_parsing_gives_the_same_problem);
}
