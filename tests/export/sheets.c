/* A sheet of several problems: its labels, its other questions, and what is explained once. */
#include "support.h"

/* Each heading, with ! for a question that is not solved. */
static const char *headings_of(const char *sheet) {
    struct buffer found = {0};
    for (const char *at = printed(sheet, "html", DAYAN_PACE_DIVIDE); *at; at++) {
        if (strncmp(at, "<h2>", 4) == 0)
            buffer_add_item(&found, "|", pool_copy(pool, at + 4, strcspn(at + 4, "<")));
        if (strncmp(at, "Not solved.", strlen("Not solved.")) == 0)
            buffer_add(&found, "!");
    }
    return pool_adopt(pool, &found);
}

static const char *const sheets[][2] = {
    {"3 7\n4 9", "Problem 1|Problem 2"},
    {"3(a) 3x = 1 mod 7\n3(b) 4x = 1 mod 9\n7. 2x = 1 mod 5", "3(a)|3(b)|7."},
    {"2a) 3x = 1 mod 7\n2b) 4x = 1 mod 9", "2(a)|2(b)"},
    {"Exercise 2. Solve each.\n(a) 3x = 1 mod 7\n(b) 4x = 1 mod 9", "Exercise 2(a)|Exercise 2(b)"},
    {"4. Solve: a) 3x = 1 mod 7  b) 4x = 1 mod 9\nQ5: 2x = 1 mod 5", "4(a)|4(b)|Q5"},
    {"(h) 3x = 1 mod 7\n(i) 4x = 1 mod 9", "(h)|(i)"},
    {"1. Solve.\n(b) Solve.\n(i) 3x = 1 mod 7\n(ii) 4x = 1 mod 9", "1(b)(i)|1(b)(ii)"},
    {"1. 解下列方程\n（1）3x = 1 mod 7\n（2）4x = 1 mod 9\n第9题 求 7 模 26 的逆元",
     "1(1)|1(2)|第9题"},
    {"8. Solve the system\n(1) x = 2 mod 3\n(2) x = 1 mod 5\n9. 3x = 1 mod 7", "8.|9."},
    {"# Bells\n5. 3x = 1 mod 7\n# Eggs\n4x = 1 mod 9", "5. Bells|Eggs"},
    {"1. 3x = 1 mod 7\n2. Prove that there are many primes.\n3. 4x = 1 mod 9", "1.|2.!|3."},
    {"1. What is a prime?\n2. 3x = 1 mod 7\n3. Why?\nSay more.\n4. Is 91 prime?", "1.!|2.|3.!|4.!"},
    {"3. Do these.\n(a) Prove that 2 is prime.\n(b) 3x = 1 mod 7", "3(a)!|3(b)"},
    {"3. Prove both.\n(a) Primes exist.\n(b) Others do too.\n4. 3x = 1 mod 7", "3.!|4."},
    {"1. A farmer has eggs.\nSolve 3x = 1 mod 7\n2. 4x = 1 mod 9", "1.|2."},
    {"1. 3x = 1 mod 7\n> 2. Think of a ring.\n3. 4x = 1 mod 9", "1.|3."},
    {"1. Think of a ring.\n::ring 7\n2. 3x = 1 mod 7\n3. 4x = 1 mod 9", "2.|3."},
};

START_TEST(a_sheet_keeps_its_labels_and_its_other_questions) {
    ck_assert_str_eq(headings_of(sheets[_i][0]), sheets[_i][1]);
}
END_TEST

START_TEST(a_label_can_need_the_other_engine) {
    ASSERT_HAS(printed("第9题 3x = 1 mod 7\n第10题 4x = 1 mod 9", "latex", DAYAN_PACE_DIVIDE),
               "with xelatex");
}
END_TEST

START_TEST(an_unsolved_question_keeps_its_words_and_json_is_as_released) {
    const char *sheet = "Homework\nQ1: What is a prime?\n2. Think.\nSolve 3x = 1 mod 7\n3. Why?";
    const char *text = printed(sheet, "text", DAYAN_PACE_DIVIDE);
    ASSERT_HAS(text, "Homework\n\n\nQ1\nWhat is a prime?\nNot solved.");
    ASSERT_HAS(text, "\n2.\nThink.\nSolve. 3x");
    ASSERT_HAS(strstr(text, "Answer."), "\n3.\nWhy?\nNot solved.");
    ASSERT_HAS(printed(sheet, "json", DAYAN_PACE_DIVIDE),
               "\"story\": \"Homework Q1: What is a prime? 2. Think.\\u000a3. Why?\"");
}
END_TEST

#define FIVE                                                                                       \
    "1. 17 43\n2. 6x = 9 mod 15\n3. gcd(252, 198)\n4. x = 3 mod 7, x = 4 mod 9, x = 5 mod 11\n"    \
    "5. 172x + 20y = 1000"

START_TEST(qins_way_explains_itself_once) {
    const char *text = printed(FIVE "\n6. x = 1 mod 5, x = 2 mod 8\n7. x = 1 mod 4, x = 3 mod 6",
                               "text", DAYAN_PACE_DIVIDE);
    static const char *const once[] = {"in pictures", "in algebra", "\nMove 1\n", "Set up.",
                                       "Step 0:"};
    for (size_t i = 0; i < COUNT_OF(once); i++)
        REQUIRE(occurrences(text, once[i]) == 1, "%s", once[i]);
    ck_assert_uint_eq(occurrences(text, "Step 2:"), 2); /* again with step 0, which is new */
    ck_assert_uint_eq(occurrences(text, "\nAnswer."), 7);
    ASSERT_HAS(printed("gcd(6, 9)\n3 7", "text", DAYAN_PACE_DIVIDE), "in algebra");
    ASSERT_HAS(printed("3 7\n123456 654321", "text", DAYAN_PACE_DIVIDE), "|     0 |654321 |");
}
END_TEST

static const char *in_textbook(const char *text, const char *format) {
    struct document document = document_of(text);
    const char *all =
        printed_document((struct job){.document = &document, .method = METHOD_TEXTBOOK}, format);
    document_finish(&document);
    return all;
}

START_TEST(the_textbooks_way_is_short_and_programs_see_no_difference) {
    enum { LINES_ON_A_PAGE = 56 };
    ck_assert_uint_le(occurrences(in_textbook(FIVE, "text"), "\n"), (size_t)3 * LINES_ON_A_PAGE);
    ck_assert_str_eq(in_textbook(FIVE, "json"), printed(FIVE, "json", DAYAN_PACE_MIXED));
    ck_assert_str_eq(in_textbook(FIVE, "answer"), printed(FIVE, "answer", DAYAN_PACE_MIXED));
}
END_TEST

/* Neighbouring Fibonacci numbers take the most divisions: n − 2 for the nth and the next. */
START_TEST(more_than_500_lines_keep_their_ends) {
    mpz_ptr larger = pool_number(pool);
    mpz_ptr smaller = pool_number(pool);
    mpz_fib2_ui(larger, smaller, 503 + (unsigned)_i);
    const char *text =
        in_textbook(pool_format(pool, "%s %s", decimal(smaller), decimal(larger)), "text");
    ck_assert_int_eq(strstr(text, "… 461 more lines") != NULL, _i);
    ck_assert_uint_eq(occurrences(text, "\n  1 = "), _i ? 40 : 500);
    ASSERT_HAS(text, "3 = 1 × 2 + 1");
}
END_TEST

void add_sheet_tests(TCase *tests) {
    tcase_add_loop_test(tests, a_sheet_keeps_its_labels_and_its_other_questions, 0,
                        COUNT_OF(sheets));
    tcase_add_test(tests, a_label_can_need_the_other_engine);
    tcase_add_test(tests, an_unsolved_question_keeps_its_words_and_json_is_as_released);
    tcase_add_test(tests, qins_way_explains_itself_once);
    tcase_add_test(tests, the_textbooks_way_is_short_and_programs_see_no_difference);
    tcase_add_loop_test(tests, more_than_500_lines_keep_their_ends, 0, 2);
}
