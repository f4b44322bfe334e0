/* Where a line ends, and whether it is a title, story, a heading, a row or a problem. */
#include "outcome.h"

static const struct outcome texts[] = {
    /* Lines that go on below */
    {"2x = 1\n  mod 7", "4", FAULT_NONE},
    {"2x =\n1 mod 7", "4", FAULT_NONE},
    {"2x =‸\n# 1 mod 7", "", FAULT_NO_OPERAND},
    {"gcd(4, 6) =\n2 7", "2|4", FAULT_NONE},
    {"lcm(4, 6) =\n2 7", "12|4", FAULT_NONE},
    {"u = 6\nv = 4\nw = 14\nSolve ux = v mod w", "3", FAULT_NONE},
    {"‸c = 7\n\n\n\nSolve 2x = 1 mod ‸c", "", FAULT_NAMED_VALUE},
    {"‸n = 7\n# Solve 2x = 1 mod n", "", FAULT_NAMED_VALUE},
    /* What joins lines, and what parts them */
    {"\\begin{cases}\n> Two rows\n2x = 1 mod 3\n3x = 4 mod 5\n\\end{cases}", "8", FAULT_NONE},
    {"\\begin{cases}\n::page\n2x = 1 mod 3\n3x = 4 mod 5\n\\end{cases}", "8", FAULT_NONE},
    {"Find x such that:\n2x = 1 mod 3\n3x = 4 mod 5", "8", FAULT_NONE},
    {"‸x = 2 mod 3\nExercise 2\nx = 3 mod 5", "2|3", DOUBT_ALONE},
    {"2x = 1 mod 3;\n3x = 4 mod 5", "2|3", FAULT_NONE},
    {"x = 2 mod 3, x = 3 mod 5;\n2x = 1 mod 7", "53", FAULT_NONE},
    {"::ask 1\n‸::answer 21\n‸::hint Look\n2 7", "4", NOTE_DIRECTIVE},
    /* A comma at a line's end says nothing if a spreadsheet has made the rows even */
    {"2x = 1 mod 3,\n3x = 4 mod 5,", "2|3", FAULT_NONE},
    {"2x = 1 mod 3,\n‸3x = 4 mod 5", "2|3", DOUBT_ALONE},
    {"2x = 1 mod 3,\n‸3x = 4 mod 5,,", "2|3", DOUBT_ALONE},
    {"\"2x = 1 mod 3,\n‸3x = 4 mod 5", "2|3", DOUBT_ALONE},
    /* A title ends a table, and a cell too narrow for its number does not */
    {"b,a\n7,2\n###\n2,9", "4|5", FAULT_NONE},
    {"b,a\n7,2\n##A,\n2,9", "4|5", FAULT_NONE},
    {"date,a,m\n####,2,7", "4", FAULT_NONE},
    /* Spoilt rows */
    {"2 7\n9 ‸zork", "", FAULT_CELL},
    {"2,7\n‸NA,9\n‸NA,11", "", FAULT_CELL},
    {"2 7\n‸Lin, 9", "4", DOUBT_UNREAD},
    {"name,a,m\nLin,2,7\n‸Wu,2", "", FAULT_CELL},
    {"name,m,a\nLin,7,2\n‸Wu,9", "", FAULT_CELL},
    /* Headings of two columns */
    {"‸Lin,Wu,,\n2,7,,", "4", DOUBT_HEADING},
    {"‸Lin 2,Wu\n2,7", "4", DOUBT_UNREAD},
    {"‸Lin,Wu\n\"x\"\n2,7", "4", DOUBT_UNREAD},
    {"‸a squared,m\n2,7", "4", DOUBT_HEADING},
    {"‸a,m squared\n2,7", "4", DOUBT_HEADING},
    {"‸modulus used,a\n7,2", "4", DOUBT_HEADING},
    /* Wide tables */
    {"# Marks\nname;a;m\nLin;2;7", "4", FAULT_NONE},
    {"# Marks\n,a,m\n0,2,7", "4", FAULT_NONE},
    {"# Marks\n\"\",\"a\",\"m\"\n\"1\",2,7", "4", FAULT_NONE},
    {"name,number,modulus\nLin,2,7", "4", FAULT_NONE},
    {"name,a,m\nSum Lin,2,7", "4", FAULT_NONE},
    {"a,m,‸mod date\n2,7,9", "4", DOUBT_COLUMN},
    {"a,m,\"‸hard\nor easy\"\n2,7,9", "4", DOUBT_COLUMN},
    {"a,c,m\n2,3,‸7", "", FAULT_THREE_NUMBERS},
    {"a,‸id,score\n2 7", "4", DOUBT_UNREAD},
    {"a,m,‸remainder\n2 7", "4", DOUBT_UNREAD},
    {"‸id,a,m\nnone yet\n2 7", "4", DOUBT_UNREAD},
    {"|a|m|\n|-|-|\n|2|7|\n\nx > 10\n2 9", "4|14", FAULT_NONE},
};

START_TEST(each_text_is_answered_or_blamed_at_its_place) {
    for (size_t i = 0; i < COUNT_OF(texts); i++)
        assert_outcome(texts[i]);
}
END_TEST

/* The title and the story of the last problem. */
static const char *const stories[][3] = {
    {"#?\n2 7", "?", ""},
    {"2 7\n###", "", ""},
    {"| a | m |\n|---|---|\n| 2 | 7 |", "", ""},
    {"name,a,m\nLin,2,7", "", "Lin,2,7"},
    {"name,a,m\n,2,7", "", ""},
    {"x = 1 mod 2, x = 1 mod 3, x = 1 mod 5, x = 1 mod 7\nSolve 2x = 1 mod 7. Give x.", "", ""},
};

START_TEST(only_words_beyond_the_problem_are_shown_with_it) {
    struct document document = document_of(stories[_i][0]);
    struct problem problem;
    document_problem(&document, document.count - 1, &problem);
    ck_assert_str_eq(problem.title, stories[_i][1]);
    ck_assert_str_eq(story_text(pool, problem.story), stories[_i][2]);
    problem_finish(&problem);
    document_finish(&document);
}
END_TEST

START_TEST(a_heading_of_two_columns_is_at_most_120_bytes_wherever_it_stands) {
    const char *heading = pool_format(pool, "# %s\n‸%-120s", repeated("Rice ", 30), "Lin,Wu");
    assert_outcome((struct outcome){pool_format(pool, "%s\n2,7", heading), "4", DOUBT_HEADING});
    assert_outcome((struct outcome){pool_format(pool, "%s \n2,7", heading), "4", DOUBT_UNREAD});
}
END_TEST

START_TEST(a_heading_names_only_the_first_32_columns) {
    const char *gap = repeated(",", 30);
    const char *table = pool_format(pool, "id,m%sa\nLin,7%s2", gap, gap);
    assert_outcome((struct outcome){table, "4", FAULT_NONE});
    ck_assert_int_ne(first_fault(replaced(table, gap, repeated(",", 31))).cause, FAULT_NONE);
}
END_TEST

START_TEST(a_list_takes_no_more_room_than_its_lines_need) {
    struct document document = document_of(repeated("2 7\n2 9\n\n", 20));
    ck_assert_uint_eq(document.line_capacity, document.line_count);
    document_finish(&document);
}
END_TEST

void add_classifying_tests(TCase *tests) {
    tcase_add_test(tests, each_text_is_answered_or_blamed_at_its_place);
    tcase_add_loop_test(tests, only_words_beyond_the_problem_are_shown_with_it, 0,
                        COUNT_OF(stories));
    tcase_add_test(tests, a_heading_of_two_columns_is_at_most_120_bytes_wherever_it_stands);
    tcase_add_test(tests, a_heading_names_only_the_first_32_columns);
    tcase_add_test(tests, a_list_takes_no_more_room_than_its_lines_need);
}
