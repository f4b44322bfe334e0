/* How the words and signs of one line are told apart. */
#include "outcome.h"

#include "input/scan/scanner.h"

static const struct outcome lines[] = {
    /* Brackets, blanks and emphasis */
    {"2 7.", "4", FAULT_NONE},
    {"[‸2, 7]", "4", DOUBT_GCD},
    {"x = 2*(1,234 + 1) mod 7", "6", FAULT_NONE},
    {"gcd (4, 6)", "2", FAULT_NONE},
    {"x = (2) mod 7", "2", FAULT_NONE},
    {"3^-1 mod 7 = ( )", "5", FAULT_NONE},
    {"3^-1 mod 7 =(  )", "5", FAULT_NONE},
    {"3*x* = 1 mod 7", "5", FAULT_NONE},
    {"2*x + 3*-1 = 1 mod 7", "2", FAULT_NONE},
    /* What stands beside a formula */
    {"2x = 1 (mod 7)‸zork", "4", DOUBT_UNREAD},
    {"3^-1 mod 7‸th.", "", FAULT_TOUCHING_WORD},
    {"‸zork9\n2 7", "4", DOUBT_UNREAD},
    {"$2x = 1 mod 7$ x.", "4", FAULT_NONE},
    {"2x = 1 mod 7 ‸x, $x > 9$", "", FAULT_UNEXPECTED},
    {"‸f(y), 2x = 1 mod 7", "4", DOUBT_UNREAD},
    {"‸魑5余2", "2", DOUBT_UNREAD},
    {"three x = 1 mod 7", "5", FAULT_NONE},
    /* What a bound or a question is about */
    {"x = 2 mod 7, a ‸above 9", "", FAULT_STRAY_BOUND},
    {"Find a nonnegative x with x = 0 mod 7", "0", FAULT_NONE},
    {"Over 100 eggs, in rows of 7, 3 are left over", "101", FAULT_NONE},
    {"x = 2 mod 7, x < 99 largest", "93", FAULT_NONE},
    {"x = 2 mod 7, x < 99, largest", "93", FAULT_NONE},
    {"x = 2 mod 7, x < 99, x largest", "93", FAULT_NONE},
    /* Named values */
    {"x % m = 3, m = 7", "3", FAULT_NONE},
    {"Let a = 2. Find an x with ax = 1 mod 7", "4", FAULT_NONE},
    {"Let a = 2. Find a number x with ax = 1 mod 7", "4", FAULT_NONE},
    {"Let m = 1,235. Solve 2x = 1 mod m", "618", FAULT_NONE},
    {"x = 4‸, 2x = 1 mod 7", "", FAULT_NO_MODULUS},
    {"Find the gcd:\nu = 12, v = 18", "6", FAULT_NONE},
    {"Find the lcm:\nu = 12, v = 18", "36", FAULT_NONE},
    {"Find the gcd:\nx = 4, z = 6\n2 7", "2|1", FAULT_NONE},
    {"‸u = 12, v = 18", "", FAULT_NAMED_VALUE},
    {"n = 7\n‸Day 9 of it: solve 2x = 1 mod n", "4", DOUBT_UNREAD},
    /* Where a number in a wording ends */
    {"Find, by hand, a number that leaves (2+1) when divided by 7", "3", FAULT_NONE},
    {"the inverse of 2 mod 1 001", "501", FAULT_NONE},
    {"x is divisible by 4, 5 x = 1 mod 7", "24", FAULT_NONE},
    {"x is divisible by 4, 3 = x mod 7", "24", FAULT_NONE},
    {"x is divisible by 4, ‸3 mod 7", "", FAULT_NAMELESS},
    {"x is divisible by 4, 10 < x", "12", FAULT_NONE},
    {"2x = 1 mod ‸7^12,345", "", FAULT_TOO_MANY_DIGITS},
    {"10+1 divides x", "11", FAULT_NONE},
    {" 2 short of a multiple of 7", "5", FAULT_NONE},
    /* Labels and the numbers of equations */
    {"1. Solve 2x = 1 mod 7", "4", FAULT_NONE},
    {"Exercise 2. Solve 2x = 1 mod 7", "4", FAULT_NONE},
    {"Solve ‸(7)x = 3 mod 10", "", FAULT_LABEL},
    {"2. 2 7\n(1)x = 3 mod 10", "4|3", FAULT_NONE},
    {"Solve ‸- 2x = 1 mod 7", "", FAULT_DASH},
    {"2x = 1 mod 7 (1)\n‸3x = 1 mod 5 (2)", "4|2", DOUBT_ALONE},
    {"2x = 1 mod 7, x > 9 (1)\n‸3x = 1 mod 5, x > 9 (2)", "11|12", DOUBT_ALONE},
    /* Which two numbers are a pair */
    {"1. 26 077", "3", FAULT_NONE},
    {"14 and 45", "29", FAULT_NONE},
    {"Find the gcd of each: 12 and 18", "6", FAULT_NONE},
    {"4294967298 7", "6", FAULT_NONE},
    {"-4294967298 7", "1", FAULT_NONE},
    {"‸Zork 2 7", "", FAULT_WORDING},
    {"‸Zork: 2 7", "", FAULT_WORDING},
    {"Find the gcd:\n‸zork 12 18", "", FAULT_WORDING},
    {"2, 7 ‸100", "", FAULT_THREE_NUMBERS},
    {"‸2.5,7", "", FAULT_NOT_WHOLE},
    {",‸9", "", FAULT_CELL},
    {"2 7\n‸3+4 zork", "4", DOUBT_UNREAD},
    {"Find the inverse mod 0 of each:\n‸3", "", FAULT_ZERO_MODULUS},
    /* A pattern in a sentence has two letters, and no number but 0 or 1 */
    {"Recall ‸kx = 1 mod m\n2 7", "4", DOUBT_UNREAD},
    {"Recall ‸kx = 2 mod m\n2 7", "", FAULT_WORD},
    {"Recall ‸kx = 10 mod m\n2 7", "", FAULT_WORD},
    /* After an unknown word, % is per cent */
    {"‸Worth 20% - 5 a day\n2 7", "4", DOUBT_UNREAD},
    {"‸Zork 2 mod 3, 3 % 5", "8", DOUBT_UNREAD},
    /* Nothing is left over from a longer line above */
    {"> So Lin, Wu, Li\nx = 2 mod 7, x < 99, largest", "93", FAULT_NONE},
    {"> So eggs, eggs, eggs\nIn rows of 7, 3 are left over; ‸zork, over 100", "3", DOUBT_UNREAD},
    {"> So the lcm\ngcd:\n12 18", "6", FAULT_NONE},
    {"> Solve 2x = 1 mod 10^10+1.\n2x = 1 mod 10^10+1", "5000000001", FAULT_NONE},
};

START_TEST(each_line_is_answered_or_blamed_at_its_place) {
    for (size_t i = 0; i < COUNT_OF(lines); i++)
        assert_outcome(lines[i]);
}
END_TEST

START_TEST(a_line_may_use_named_values_16_times) {
    const char *sum = pool_format(pool, "Let a = 1. Solve x = a%s", repeated("+a", 15));
    assert_outcome((struct outcome){pool_format(pool, "%s mod 99", sum), "16", FAULT_NONE});
    assert_outcome(
        (struct outcome){pool_format(pool, "%s+‸a mod 99", sum), "", FAULT_TWO_UNKNOWNS});
}
END_TEST

START_TEST(a_modulus_in_an_instruction_may_have_100_characters) {
    const char *text = pool_format(pool, "Find the inverse mod %s7 of each:\n2", repeated("0", 99));
    assert_outcome((struct outcome){text, "4", FAULT_NONE});
    ck_assert_int_ne(first_fault(replaced(text, "7", "07")).cause, FAULT_NONE);
}
END_TEST

START_TEST(brackets_round_a_whole_congruence_do_not_count_towards_the_limit) {
    const char *text = pool_format(pool, "(2x = %s1%s mod 7)", repeated("(", DEEPEST_BRACKETS - 1),
                                   repeated(")", DEEPEST_BRACKETS - 1));
    assert_outcome((struct outcome){text, "4", FAULT_NONE});
    assert_outcome((struct outcome){replaced(text, "1", "(1)"), "4", FAULT_NONE});
}
END_TEST

/* Trying each of its numbers as the start of a wording would be slow. */
START_TEST(after_eight_unread_numbers_a_list_runs_on_to_the_next_word) {
    static const struct {
        const char *item;
        size_t count;
        struct outcome rest;
    } lists[] = {
        {"ten, ", 8, {": 2 abreast, 1 left over", "1", DOUBT_UNREAD}},
        {"ten, ", 9, {": 2 abreast, 1 left over", "", FAULT_WORDING}},
        {"ten, ", 9, {": so 2 abreast, 1 left over", "1", DOUBT_UNREAD}},
        {"ten, ", 9, {": inverse of 3 mod 7", "5", DOUBT_UNREAD}},
        {"zork, ", 9, {": 2 abreast, 1 left over", "1", DOUBT_UNREAD}},
    };
    for (size_t i = 0; i < COUNT_OF(lists); i++) {
        struct outcome whole = lists[i].rest;
        whole.text =
            pool_format(pool, "‸%s%s", repeated(lists[i].item, lists[i].count), whole.text);
        assert_outcome(whole);
    }
}
END_TEST

START_TEST(many_unknown_words_do_not_part_a_bound_from_its_series) {
    const char *text =
        pool_format(pool, "‸%s. Find x over 10:\na) 2 7\nb) 2 9", repeated("zork ", 70));
    assert_outcome((struct outcome){text, "11|14", DOUBT_UNREAD});
}
END_TEST

/* The line's one span. It takes the short cut if no wording was written out for it. */
static struct span only_span(const char *line, bool takes_short_cut) {
    struct scanner scanner = {.pool = pool};
    fold(&scanner.line, line, 0, strlen(line));
    scan_line(&scanner, (struct line_context){0});
    REQUIRE(scanner.count == 1 && takes_short_cut == !scanner.symbols.text.length,
            "%s went the other way", line);
    const struct span span = *scanner.spans;
    scanner_finish(&scanner);
    return span;
}

/* Long lists owe their speed to it. A space at the end sends a line the long way. */
START_TEST(two_small_numbers_take_a_short_cut_to_the_same_pair) {
    static const int32_t pairs[][2] = {{2, 1},         {0, 9},          {168, 295},
                                       {INT32_MAX, 7}, {-INT32_MAX, 7}, {2, INT32_MAX}};
    for (size_t i = 0; i < COUNT_OF(pairs); i++) {
        const int32_t numbers[] = {pairs[i][0], 1, pairs[i][1]};
        for (const char *separator = " ,;"; *separator; separator++) {
            const char *line = pool_format(pool, "%d%c%d", numbers[0], *separator, numbers[2]);
            const struct span quick = only_span(line, true);
            const struct span slow = only_span(pool_format(pool, "%s ", line), false);
            for (size_t k = 0; k < COUNT_OF(numbers); k++)
                REQUIRE(quick.numbers[k] == numbers[k] && slow.numbers[k] == numbers[k],
                        "%s was misread", line);
            ck_assert(quick.meaning == slow.meaning && quick.form == slow.form &&
                      quick.is_pair == slow.is_pair && quick.end == slow.end);
        }
    }
}
END_TEST

void add_scanning_tests(TCase *tests) {
    tcase_add_test(tests, each_line_is_answered_or_blamed_at_its_place);
    tcase_add_test(tests, a_line_may_use_named_values_16_times);
    tcase_add_test(tests, a_modulus_in_an_instruction_may_have_100_characters);
    tcase_add_test(tests, brackets_round_a_whole_congruence_do_not_count_towards_the_limit);
    tcase_add_test(tests, after_eight_unread_numbers_a_list_runs_on_to_the_next_word);
    tcase_add_test(tests, many_unknown_words_do_not_part_a_bound_from_its_series);
    tcase_add_test(tests, two_small_numbers_take_a_short_cut_to_the_same_pair);
}
