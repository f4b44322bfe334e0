#include "reading.h"

#include "lessons/lessons.h"

/* Whatever stands here has been released: a later version must read it the same way. */
static const char *const files[][2] = {
    {"# Rice\nThree thieves, in 1247.\nx ≡ 1 (mod 19)\nx ≡ 14 (mod 17)\n\n9x ≡ 1 (mod 20)\n14 45",
     "1 1 19, 1 14 17 | 9 1 20 | 14 1 45"},
    {"2x = 1 mod 5\n3x = 2 mod 7\n", "2 1 5 | 3 2 7"},
    {"2x = 1 mod 5\nx = 2 mod 7\n14 45\n", "2 1 5, 1 2 7 | 14 1 45"},
    {"x = 1 mod 4\n\n\nx = 2 mod 9\n\nand\n\nx = 3 mod 5", "1 1 4, 1 2 9, 1 3 5"},
    {"x = 1 mod 4\nx = 2 mod 9\n\nx = 3 mod 5\nx = 4 mod 7", "1 1 4, 1 2 9 | 1 3 5, 1 4 7"},
    {"x = 1 mod 4\nx = 2 mod 9\n# Next\nx = 3 mod 5\nx = 4 mod 7", "1 1 4, 1 2 9 | 1 3 5, 1 4 7"},
    {"x = 1 mod 4, x = 2 mod 9\nx = 3 mod 5, x = 4 mod 7", "1 1 4, 1 2 9 | 1 3 5, 1 4 7"},
    {"x = 1 mod 4, x = 2 mod 9,\nx = 3 mod 5", "1 1 4, 1 2 9, 1 3 5"},
    {"> 2 + 2 = 5 (mod 1)\n1. Introduction\nDue: 2026-12-20\n14 45\nThe end", "14 1 45"},
    {"Homework 3,\n,\na,b\n14,45\n,\n168,295,,\n", "14 1 45 | 168 1 295"},
    {"sep=;\n\"number\";\"modulus\"\n\"14\";\"1,045\"\n", "14 1 1045"},
    {"col1\tcol2\n14\t-45\n", "14 1 -45"},
    {"December 20, 2026\n14,45\n# Part 2,3\n9,20", "14 1 45 | 9 1 20"},
    {"Homework\n========\n14 45\n=== Part two ===\n---\n9 20", "14 1 45 | 9 1 20"},
    {"Modulus,a\n45,14\n", "14 1 45"},
    {"b;a\n45;14\n# Next\n9 20", "14 1 45 | 9 1 20"},
};

START_TEST(lines_are_grouped_into_problems) {
    ck_assert_str_eq(reading_of(files[_i][0]), files[_i][1]);
}
END_TEST

static const char *const spoilt_files[] = {
    "14,45\n9,\n3,7",
    "14,45\n9,2O",
    "14,45\nn/a,20",
    "14,45\n9 twenty",
    "14 45\n4x 1 (mod 7)",
    "14 45\n4x ≡ 1 md 7",
    "14 45\nx = 3 mod 7\n9 20",
    "b,a\n0,7",
    "a,b\nNaN,45\n9,20",
    "a,b\n#DIV/0!,45\n9,20",
    "9;20\nabout 14;45",
    "9\t20\n#N/A\t45",
    "9,20\n(50),83",
    "9,20\n1.4E+03,45",
};

START_TEST(a_spoilt_line_is_never_story) {
    const char *text = spoilt_files[_i];
    ck_assert_uint_eq(line_fault(text).line, 2);
}
END_TEST

START_TEST(faults_come_together_and_in_order) {
    struct document document;
    const char *text =
        pool_format(pool, "x = 1 mod 2 and\ny = 1 mod 3\n\n%s", repeated("1 2 3\n14 45\n", 50));
    ck_assert(!document_init(&document, text));
    ck_assert_uint_eq(document.faults.count, MOST_FAULTS);
    for (size_t i = 0; i < MOST_FAULTS; i++)
        ck_assert_uint_eq(document.faults.all[i].line, 2 + 2 * i);
    document_finish(&document);
}
END_TEST

START_TEST(a_limit_in_a_short_file_hides_no_later_fault) {
    struct document document;
    ck_assert(!document_init(&document, "2 10^10000\n1 2 3\n"));
    ck_assert_uint_eq(document.faults.count, 2);
    document_finish(&document);
}
END_TEST

START_TEST(an_empty_line_of_story_parts_a_question_from_what_follows) {
    struct document document = document_of("::ask 2\n>\n> More\n2 7");
    struct problem problem;
    document_problem(&document, 0, &problem);
    ck_assert_str_eq(problem.story.passages[1].text, "More");
    ck_assert(!problem.story.passages[1].explains_answer);
    problem_finish(&problem);
    document_finish(&document);
}
END_TEST

START_TEST(titles_and_stories_are_kept_whole_and_harmless) {
    struct document document =
        document_of("# Week 3\n## The \033[2Jrice,\n> One\n> line.\n>\nTwo.\n14 45\nAfter.\n"
                    "# Next\n9 20\n");
    struct problem problem;
    document_problem(&document, 0, &problem);
    ck_assert_str_eq(problem.title, "The rice");
    ck_assert_str_eq(story_text(pool, problem.story), "Week 3\nOne line.\nTwo.\nAfter.");
    problem_finish(&problem);
    document_finish(&document);
}
END_TEST

/* A ‸ marks the fault. */
static const char *const bad_directives[] = {
    "::ring‸\n3 7",
    "::ring ‸0\n3 7",
    "::ring 5 1 1 1 ‸1\n3 7",
    "::rods ‸-1\n3 7",
    "::rods ‸1234567890\n3 7",
    "::ask ‸1.5\n3 7",
    "::page ‸two\n3 7",
    "::open ring ‸fast\n3 7",
    "3 7\n::ending ‸now",
    "> Story\n‸::ending\n3 7",
    "::ask 2 mod ‸0\n3 7",
    "::ask 2‸, 3\n3 7",
    "::ask 2 mod 3, 1‸\n3 7",
    "::open brief ‸7\n3 7",
    "::ask 1 mod 2, 1 mod 3, 1 mod 5, 1 mod 7, 1 mod ‸11\n3 7"};

START_TEST(a_bad_directive_is_refused_at_its_place) {
    const struct fault fault = first_fault(replaced(bad_directives[_i], "‸", ""));
    ck_assert(fault.cause == FAULT_DIRECTIVE || fault.cause == FAULT_STRAY_ENDING);
    ck_assert_ptr_eq(bad_directives[_i] + fault.at, strstr(bad_directives[_i], "‸"));
}
END_TEST

/* Format version 2: every later release reads this the same way. */
START_TEST(directives_shape_a_story_and_its_ending) {
    struct document document =
        document_of("::open squares divide why search practice\nOne\n::page\n::rods 1 "
                    "20\n::ring 5 -1\n::ask -3\n::other\n> ::page\n"
                    "x = 1 mod 3\nx = 2 mod 5\n::ending\n> End\n>\nmore\n\nNext\n3 7");
    static const enum passage_type types[] = {PASSAGE_TEXT, PASSAGE_PAGE, PASSAGE_RODS,
                                              PASSAGE_RING, PASSAGE_ASK,  PASSAGE_TEXT};
    struct problem problem;
    document_problem(&document, 0, &problem);
    ck_assert_uint_eq(problem.story.count, COUNT_OF(types));
    for (size_t i = 0; i < COUNT_OF(types); i++)
        ck_assert_int_eq(problem.story.passages[i].type, types[i]);
    ck_assert(problem.story.passages[2].numbers[1] == 20 &&
              problem.story.passages[4].question->numbers[0] == -3);
    ck_assert_str_eq(story_text(pool, problem.story), "One\n::other ::page");
    ck_assert_str_eq(story_text(pool, problem.ending), "End\nmore");
    const struct opening opening = problem.opening;
    ck_assert_str_eq(opening.picture, "squares");
    ck_assert(opening.pace == DAYAN_PACE_DIVIDE && opening.shows_why && opening.searches &&
              opening.practised_steps == ALL_STEPS && !opening.only_searches);
    problem_finish(&problem);
    document_problem(&document, 1, &problem);
    ck_assert_str_eq(story_text(pool, problem.story), "Next");
    problem_finish(&problem);
    document_finish(&document);
}
END_TEST

/* Format version 3: likewise. */
START_TEST(a_question_takes_its_parts_and_a_story_its_pictures) {
    struct document document =
        document_of("::dials -4 3 5\n::page\n::board 7 10\n::page\n::board 6 21 2 squares\n"
                    "> Why?\n::ask 2\n::option No\033[1m \n::hint Look\n::option Yes\n"
                    "::if -1 Not so\n::see gcd\n> So.\n::ask 2 mod 3, -1 mod 5\n"
                    "::open brief 6 0 practice 2 no-algebra search-yourself\n3 7");
    struct problem problem;
    document_problem(&document, 0, &problem);
    const struct passage *passages = problem.story.passages;
    ck_assert_uint_eq(problem.note_count, 0);
    ck_assert_mem_eq(passages[0].numbers, ((long[]){-4, 3, 5}), 3 * sizeof(long));
    ck_assert_mem_eq(passages[2].numbers, ((long[]){7, 10, 0, -1}), 4 * sizeof(long));
    ck_assert_mem_eq(passages[4].numbers, ((long[]){6, 21, 2, 1}), 4 * sizeof(long));
    ck_assert_str_eq(story_text(pool, problem.story), "Why?\n1. No\n2. Yes\nSo.");
    const struct story_question *why = passages[8].question;
    ck_assert(why->numbers[0] == 2 && why->option_count == 2 && why->aid_count == 2);
    ck_assert(why->aids[0].type == AID_HINT && why->aids[1].number == -1);
    ck_assert_str_eq(why->aids[1].text, "Not so");
    ck_assert_str_eq(why->lesson_name, "gcd");
    ck_assert(passages[9].explains_answer);
    ck_assert_uint_eq(passages[10].question->count, 4);
    ck_assert_mem_eq(passages[10].question->numbers, ((long[]){2, 3, -1, 5}), 4 * sizeof(long));
    const struct opening opening = problem.opening;
    ck_assert(opening.brief_steps == 65 && opening.practised_steps == 4 && opening.hides_algebra &&
              opening.student_searches && opening.only_searches && opening.searches);
    problem_finish(&problem);
    document_finish(&document);
}
END_TEST

/* The last line of each is no directive in its place. Only the first few are safe to show. */
enum { SHOWN_STRAYS = 6 };
static const char *const stray_directives[] = {"::other",
                                               "::board meeting",
                                               "::dials",
                                               "::ask 1\n::hint",
                                               "::ask 1\n::if so",
                                               "::ask 1\n::see you soon",
                                               "  ::ask 21",
                                               "\u3000::ask 21",
                                               "::answer 21",
                                               "::hint x > 100",
                                               "- ::hint x > 100",
                                               "::if 5x = 1 mod 7",
                                               "::hint Look",
                                               "::option One",
                                               "::see rsa",
                                               "::ask 1\n\n::hint Look",
                                               "::page\n::hint Look",
                                               "::ask 1\n> a\n::hint Look"};

START_TEST(a_misplaced_line_gets_a_note_and_gives_nothing_away) {
    const char *text = pool_format(pool, "%s\n3 7", stray_directives[_i]);
    const char *line_end = strrchr(stray_directives[_i], '\n');
    struct document document = document_of(text);
    struct problem problem;
    document_problem(&document, 0, &problem);
    ck_assert_uint_eq(occurrences(story_text(pool, problem.story), "::"), _i < SHOWN_STRAYS);
    ck_assert_str_eq(answers_to(&document), "5");
    ck_assert_uint_eq(document.doubts, 0);
    ck_assert_uint_eq(problem.note_count, 1);
    ck_assert_int_eq(problem.notes->fault.cause, NOTE_DIRECTIVE);
    ck_assert_uint_eq(problem.notes->fault.at,
                      line_end ? (size_t)(line_end + 1 - stray_directives[_i]) : 0);
    problem_finish(&problem);
    document_finish(&document);
}
END_TEST

START_TEST(a_tenth_option_is_left_out) {
    struct document document =
        document_of(pool_format(pool, "::ask 1\n%s::ask 1\n%s3 7", repeated("::option a\n", 9),
                                repeated("::option b\n", 10)));
    struct problem problem;
    document_problem(&document, 0, &problem);
    ASSERT_HAS(story_text(pool, problem.story), "9. b");
    ck_assert_uint_eq(occurrences(story_text(pool, problem.story), " b"), 9);
    ck_assert_uint_eq(problem.note_count, 1);
    problem_finish(&problem);
    document_finish(&document);
}
END_TEST

static const struct {
    const char *text;
    int cause; /* of its one note, or 0 */
} noted_lines[] = {
    {"::ask 2\n::option a\n::hint h\n::option b", 0},
    {"::ask 1\n::option a", 0},
    {"::ask 3\n::option a\n::hint h\n::option b", NOTE_NO_SUCH_OPTION},
    {"::ask 0\n::option a", NOTE_NO_SUCH_OPTION},
    {"::ask 1 mod 2\n::option a", NOTE_NO_SUCH_OPTION},
    {"::ask 2\n::option a\n::ask 1\n::option b", NOTE_NO_SUCH_OPTION},
    {"  ::page", NOTE_DIRECTIVE},
};

START_TEST(a_choice_with_no_right_option_or_an_indented_line_gets_a_note) {
    struct document document = document_of(pool_format(pool, "%s\n3 7", noted_lines[_i].text));
    struct problem problem;
    document_problem(&document, 0, &problem);
    ck_assert_uint_eq(problem.note_count, noted_lines[_i].cause != 0);
    ck_assert(!problem.note_count || (int)problem.notes->fault.cause == noted_lines[_i].cause);
    problem_finish(&problem);
    document_finish(&document);
}
END_TEST

void add_file_tests(TCase *tests) {
    tcase_add_loop_test(tests, a_choice_with_no_right_option_or_an_indented_line_gets_a_note, 0,
                        COUNT_OF(noted_lines));
    tcase_add_test(tests, a_question_takes_its_parts_and_a_story_its_pictures);
    tcase_add_loop_test(tests, a_misplaced_line_gets_a_note_and_gives_nothing_away, 0,
                        COUNT_OF(stray_directives));
    tcase_add_test(tests, a_tenth_option_is_left_out);
    tcase_add_loop_test(tests, a_bad_directive_is_refused_at_its_place, 0,
                        COUNT_OF(bad_directives));
    tcase_add_test(tests, directives_shape_a_story_and_its_ending);
    tcase_add_loop_test(tests, lines_are_grouped_into_problems, 0, COUNT_OF(files));
    tcase_add_loop_test(tests, a_spoilt_line_is_never_story, 0, COUNT_OF(spoilt_files));
    tcase_add_test(tests, faults_come_together_and_in_order);
    tcase_add_test(tests, a_limit_in_a_short_file_hides_no_later_fault);
    tcase_add_test(tests, an_empty_line_of_story_parts_a_question_from_what_follows);
    tcase_add_test(tests, titles_and_stories_are_kept_whole_and_harmless);
}
