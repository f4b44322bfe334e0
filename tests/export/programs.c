/* What a program relies on: sound JSON, and knowing whether all went well. */
#include "support.h"

#include "export/data/json.h"

static struct job job_for(const struct document *document, const char *format) {
    return (struct job){.document = document,
                        .end = document->count,
                        .format = format_named(format),
                        .pace = DAYAN_PACE_SUBTRACT};
}

START_TEST(a_job_tells_whether_every_problem_was_solved) {
    static const struct {
        const char *problems;
        bool all_solved;
    } jobs[] = {
        {"3 7\n4 9", true}, {"6 21\n4 9", false}, {"3 10^20", true}, {"2 10^20\n4 9", false}};
    for (size_t i = 0; i < COUNT_OF(jobs); i++) {
        struct document document = document_of(jobs[i].problems);
        struct job job = job_for(&document, "answer");
        char text[64];
        job.file = fmemopen(text, sizeof text, "w");
        ck_assert_int_eq(export_run(&job), 0);
        REQUIRE(job.all_solved == jobs[i].all_solved, "%s", jobs[i].problems);
        fclose(job.file);
        document_finish(&document);
    }
}
END_TEST

START_TEST(a_job_that_could_not_be_written_fails) {
    struct document document = document_of("3 7");
    struct job job = job_for(&document, "json");
    char text[8];
    job.file = fmemopen(text, sizeof text, "w");
    setvbuf(job.file, NULL, _IONBF, 0); /* so that the last flush has nothing to fail at */
    ck_assert_int_ne(export_run(&job), 0);
    fclose(job.file);
    document_finish(&document);
}
END_TEST

START_TEST(json_counts_the_boards_of_just_the_problems_that_it_prints) {
    static const struct {
        const char *problems;
        size_t end;
        dayan_pace pace;
        bool is_too_long;
    } jobs[] = {{"3 7\n2 10^9+1", 1, DAYAN_PACE_SUBTRACT, false},
                {"3 7\n2 10^9+1", 2, DAYAN_PACE_MIXED, false},
                {"x = 1 mod 2, x = 2 mod 3", 1, DAYAN_PACE_SUBTRACT, false},
                {"x = 1 mod 2, x = 2 mod 10^9+1", 1, DAYAN_PACE_SUBTRACT, true}};
    for (size_t i = 0; i < COUNT_OF(jobs); i++) {
        struct document document = document_of(jobs[i].problems);
        struct job job = job_for(&document, "json");
        job.end = jobs[i].end;
        job.pace = jobs[i].pace;
        REQUIRE(export_is_too_long(&job) == jobs[i].is_too_long, "row %zu", i);
        document_finish(&document);
    }
}
END_TEST

START_TEST(json_gives_equations_for_numbers_of_up_to_332_bits) {
    static const char left_out[] = "\"equation\": null";
    ASSERT_LACKS(printed("2^332-2 2^332-1", "json", DAYAN_PACE_DIVIDE), left_out);
    ASSERT_HAS(printed("2^332-1 2^332", "json", DAYAN_PACE_DIVIDE), left_out);
}
END_TEST

START_TEST(json_lists_its_notes_in_one_array) {
    const char *text = printed("> 2x = 1 mod 5\n>\n> 4x = 1 mod 9\n3 7", "json", DAYAN_PACE_MIXED);
    ASSERT_HAS(text, "\"notes\": [{\"line\": 1, ");
    ASSERT_HAS(text, "not solved\"}, {\"line\": 3, ");
    ASSERT_HAS(text, "not solved\"}], \"solvable\"");
}
END_TEST

/* The reader lets none of these through, but the writer does not count on that. */
START_TEST(json_in_ascii_escapes_all_but_printable_ascii) {
    struct buffer text = {0};
    struct working working = working_of("3 7", DAYAN_PACE_MIXED);
    struct job job = {.ascii = true, .file = open_memstream(&text.bytes, &text.length)};
    working.problem.title = "\x1F ~\x7F\uFFFF\U00010000";
    json_print(&job, &working, working.kind->result(pool, &working));
    fclose(job.file);
    ASSERT_HAS(pool_adopt(pool, &text), "\"\\u001f ~\\u007f\\uffff\\ud800\\udc00\"");
    working_finish(&working);
}
END_TEST

void add_output_for_programs_tests(TCase *tests) {
    tcase_add_test(tests, a_job_tells_whether_every_problem_was_solved);
    tcase_add_test(tests, a_job_that_could_not_be_written_fails);
    tcase_add_test(tests, json_counts_the_boards_of_just_the_problems_that_it_prints);
    tcase_add_test(tests, json_gives_equations_for_numbers_of_up_to_332_bits);
    tcase_add_test(tests, json_in_ascii_escapes_all_but_printable_ascii);
    tcase_add_test(tests, json_lists_its_notes_in_one_array);
}
