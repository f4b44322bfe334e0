/* --check, from the command line. */
#include "driver.h"

START_TEST(the_marks_are_printed_and_the_status_tells_of_a_false_one) {
    const struct run_outcome outcome =
        run_line("--check - 17 43", "43 = 2×17 + 9\r\n\r\nM = 5\r\n17 = 9 + 7\r\n");
    ck_assert_str_eq(outcome.output,
                     "   1  true       43 = 2×17 + 9\n"
                     "   3  unchecked  M = 5\n"
                     "                   dayan cannot tell what your “M” stands for.\n"
                     "   4  false      17 = 9 + 7\n"
                     "                   The left side is 17, and the right is 16.\n"
                     "\nThe first false line is line 4. The slip may be earlier, in a line that "
                     "was not checked.\n");
    ck_assert_int_eq(outcome.status, 1);
    write_file("problem", "17x = 1 mod 43\n");
    write_file("mine", "M = 5 × 1\n");
    const struct run_outcome unchecked = run_line("--check mine --file problem --ascii", "");
    ASSERT_HAS(unchecked.output, "unchecked  M = 5 * 1\n");
    ck_assert_int_eq(unchecked.status, 0);
    ASSERT_HAS(run_line("--check mine 17 43 --language zh", "").output, "   1  未检查  M");
}
END_TEST

START_TEST(json_is_one_object_in_english) {
    ck_assert_str_eq(
        run_line("--check - --format json --language zh 17 43", "\"x\"\033[2J\n1 = 2").output,
        "{\"lines\": [{\"line\": 1, \"verdict\": \"unchecked\", \"text\": \"\\\"x\\\"\", "
        "\"note\": \"It has no = or ≡ to check.\"}, {\"line\": 2, \"verdict\": \"false\", "
        "\"text\": \"1 = 2\", \"note\": \"The left side is 1, and the right is 2.\"}], "
        "\"first_wrong\": 2, \"finished\": false, \"right\": false, "
        "\"summary\": \"The first false line is line 2. The slip may be earlier, in a line that "
        "was not checked.\"}\n");
    ASSERT_HAS(run_line("--check - --format json 17 43", "x = 38").output,
               "\"note\": null}], \"first_wrong\": null, \"finished\": true, \"right\": true, ");
}
END_TEST

static const char *const refusals[][3] = {
    {"--check -", "1 = 1", "needs the problem"},
    {"--check - --lesson sunzi", "1 = 1", "needs the problem"},
    {"--check - --practice 3 7", "1 = 1", "cannot go with --practice"},
    {"--check - --format html 3 7", "1 = 1", "text or json, not html"},
    {"--check - --file -", "3 7", "only one of --check and --file"},
    {"--check mine --file -", "3 7\n4 9", "takes one problem"},
    {"--check - 3 5 7", "1 = 1", "3 5 7"},
    {"--check - 3x = 1 mod 7 banana", "1 = 1", "--yes"},
    {"--check missing 3 7", "", "missing: "},
    {"--check - 3 7", "", "standard input: this file is empty"},
    {"--check - 3 7", " \n\n", "standard input: this file is empty"},
    {"--check - 3 7", "1 = 2\n\n9^9^9^9 = 1\n", "standard input:3: this number is past the limit"},
};

START_TEST(what_cannot_be_read_is_refused_with_its_cause) {
    const struct run_outcome outcome = run_line(refusals[_i][0], refusals[_i][1]);
    ASSERT_HAS(outcome.errors, refusals[_i][2]);
    ck_assert_str_eq(outcome.output, "");
    ck_assert_int_eq(outcome.status, 2);
}
END_TEST

void add_check_option_tests(TCase *tests) {
    add_folder_fixture(tests);
    tcase_add_test(tests, the_marks_are_printed_and_the_status_tells_of_a_false_one);
    tcase_add_test(tests, json_is_one_object_in_english);
    tcase_add_loop_test(tests, what_cannot_be_read_is_refused_with_its_cause, 0,
                        COUNT_OF(refusals));
}
