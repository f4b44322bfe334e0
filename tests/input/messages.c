/* How faults and doubts are told: their order, their quotations, and the reading that is offered.
 */
#include "support.h"

#include "explain/messages/advice.h"
#include "explain/messages/notes.h"

/* The text, and a line for each doubt: the start of its sentence or its quotations, and the reading
 * after the last doubt of each problem. */
static const char *const doubted[][2] = {
    {"zork\nblib\nquux\n2 7", "1: “zork” “blib” “quux” → 2x ≡ 1 (mod 7)"},
    {"zork\nblib\nquux\nfrob\n2 7", "1: “zork” “blib” “quux” … → 2x ≡ 1 (mod 7)"},
    {"Zork.\nFind (12, 18).", "1: “Zork”\n2: a pair in → 12x ≡ 1 (mod 18)"},
    {"Find x > 9.\n2 7\n\n(2, 9)", "4: the bound\n4: a pair in → 2x ≡ 1 (mod 9)"},
    {"Find x > 9.\n2^-1 mod 7; 2^-1 mod 9", "2: the bound → 2x ≡ 1 (mod 9)"},
    {"Solve x = 17 mod 5\na) x = 1 mod 5\nb) x = 2 mod 5\n\n2 7",
     "2: “x = 1 mod 5” “x = 2 mod 5” → 2x ≡ 1 (mod 7)"},
};

static const char *doubts_of(const char *text) {
    struct document document = document_of(text);
    struct buffer told = {0};
    for (struct doubt doubt = {0}; next_doubt(pool, &document, ALL_DIGITS, &doubt);) {
        const char *quotes = strstr(doubt.text, ": “");
        buffer_add_item(&told, "\n",
                        quotes ? pool_format(pool, "%zu%s", doubt.note.line, quotes)
                               : pool_format(pool, "%zu: %.9s", doubt.note.line, doubt.text));
        if (doubt.reading)
            buffer_add_item(&told, " → ", doubt.reading);
    }
    document_finish(&document);
    return pool_adopt(pool, &told);
}

START_TEST(each_doubt_is_told_and_each_reading_once) {
    ck_assert_str_eq(doubts_of(doubted[_i][0]), doubted[_i][1]);
}
END_TEST

START_TEST(a_doubt_at_the_very_start_of_a_problem_is_its_own) {
    struct document document = document_of("Find x > 9.\n2^-1 mod 7; 2^-1 mod 9");
    for (size_t index = 0; index < 2; index++) {
        struct problem problem;
        document_problem(&document, index, &problem);
        ck_assert_uint_eq(problem.note_count, index);
        problem_finish(&problem);
    }
    document_finish(&document);
}
END_TEST

START_TEST(where_no_bound_would_help_the_advice_is_only_an_example) {
    struct document document;
    ck_assert(!document_init(&document, "How many positive solutions does 4x - 3y = 22 have?"));
    ASSERT_HAS(advice_for(pool, &document, document.faults.all[0].fault),
               "This form works: 3x = 1 mod 7,");
    document_finish(&document);
}
END_TEST

START_TEST(a_shared_question_is_refused_at_the_part_that_cannot_answer_it) {
    static const char *const cases[][2] = {
        {"Find all x with 0 < x < 1000.\na) 6x = 8 mod 21", "x = 4 + 7k, for k from 0 to 142."},
        {"Find all x with 0 < x < 1000.\na) 2x = 1 mod 201", "x = 4 + 7k, for k from 0 to 142."},
        {"Find the largest x.\na) 6x = 8 mod 21", "2x ≡ 1 (mod 7), 1 ≤ x ≤ 70, the largest"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct document document;
        ck_assert(!document_init(&document, pool_format(pool, "%s\nb) 2x = 1 mod 7", cases[i][0])));
        ck_assert_uint_eq(document.faults.count, 1);
        ck_assert_uint_eq(document.faults.all->line, 3);
        ASSERT_HAS(advice_for(pool, &document, document.faults.all->fault), cases[i][1]);
        document_finish(&document);
    }
}
END_TEST

/* A line end belongs to the line that it ends. */
START_TEST(faults_are_ordered_by_place_and_then_by_cause) {
    static const struct line_fault ordered[] = {{{FAULT_CELL, 0}, 1},
                                                {{FAULT_NO_OPERAND, 3}, 1},
                                                {{FAULT_WORD, 4}, 2},
                                                {{FAULT_DASH, 4}, 2}};
    for (size_t first = 0; first < COUNT_OF(ordered); first++) {
        struct faults faults = {0};
        for (size_t i = 0; i < COUNT_OF(ordered); i++) {
            const struct fault fault = ordered[(first + i) % COUNT_OF(ordered)].fault;
            faults_add(&faults, fault.cause, fault.at);
        }
        faults_put_in_order(&faults, "one\ntwo");
        for (size_t i = 0; i < COUNT_OF(ordered); i++) {
            ck_assert_int_eq(faults.all[i].fault.cause, ordered[i].fault.cause);
            ck_assert_uint_eq(faults.all[i].line, ordered[i].line);
        }
        free(faults.all);
    }
}
END_TEST

START_TEST(a_limit_is_a_fault_that_names_one) {
    for (enum cause cause = FAULT_NONE + 1; cause < FAULT_COUNT; cause++) {
        const char *sentence = fault_cause((struct fault){cause, 0});
        /* Too many solutions are no limit of the reader's: a later line may bound them. */
        const bool names_one = strstr(sentence, "limit") && cause != FAULT_TOO_MANY_SOLUTIONS;
        REQUIRE(is_limit(cause) == names_one, "%s", sentence);
    }
}
END_TEST

/* These accents take two bytes each, and no column. */
START_TEST(an_excerpt_stops_at_400_bytes_on_each_side) {
    const struct excerpt excerpt = excerpt_around(pool, repeated("\u0301", 1000), 1000);
    const char *kept = repeated("\u0301", 200);
    ck_assert_str_eq(excerpt.before, pool_format(pool, "…%s", kept));
    ck_assert_str_eq(excerpt.after, pool_format(pool, "%s…", kept));
}
END_TEST

void add_message_tests(TCase *tests) {
    tcase_add_loop_test(tests, each_doubt_is_told_and_each_reading_once, 0, COUNT_OF(doubted));
    tcase_add_test(tests, a_doubt_at_the_very_start_of_a_problem_is_its_own);
    tcase_add_test(tests, a_shared_question_is_refused_at_the_part_that_cannot_answer_it);
    tcase_add_test(tests, where_no_bound_would_help_the_advice_is_only_an_example);
    tcase_add_test(tests, faults_are_ordered_by_place_and_then_by_cause);
    tcase_add_test(tests, a_limit_is_a_fault_that_names_one);
    tcase_add_test(tests, an_excerpt_stops_at_400_bytes_on_each_side);
}
