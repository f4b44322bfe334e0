#include "oracle.h"

#include "practice/worksheet.h"

static const char *sheet_text(size_t count, int level, uint64_t seed) {
    struct document document;
    worksheet_make((struct worksheet){count, level, seed}, &document);
    const char *text = pool_format(pool, "%s\n", document.text.bytes);
    document_finish(&document);
    return text;
}

struct work {
    int divisions;
    bool finds_one, holds_back;
};

/* By single subtractions, apart from the core. */
static struct work work_of(long a, long b) {
    struct work work = {0};
    for (int last = 0; a != 1 && a != b;) {
        const int row = a > b ? 1 : 2;
        *(a > b ? &a : &b) = labs(a - b);
        work.divisions += row != last;
        last = row;
    }
    work.finds_one = a == 1;
    work.holds_back = b == 1;
    return work;
}

static void check_level(const struct working *working, int level) {
    const struct congruence *first = working->problem.congruences;
    const struct work work = work_of(mpz_get_si(first->a), mpz_get_si(first->b));
    const bool is_plain = !work.holds_back && mpz_cmp(first->a, first->b) < 0;
    ck_assert_int_eq(worksheet_level_of(&working->problem), level);
    ck_assert_int_eq(working->problem.count > 1, level >= 4);
    if (level == 1)
        ck_assert(is_plain && work.divisions >= 2 && work.divisions <= 3);
    else if (level == 2)
        ck_assert(is_plain && work.divisions == work_of(88, 105).divisions);
    else if (level == 3)
        ck_assert(!is_plain && work.divisions > 4);
    else
        ck_assert_int_eq(mpz_get_si(working_answer(working, DAYAN_PERIOD)) ==
                             mpz_get_si(first[0].b) * mpz_get_si(first[1].b) *
                                 mpz_get_si(first[2].b),
                         level == 4);
}

START_TEST(problems_are_distinct_solvable_and_graded) {
    struct document document = document_of(sheet_text(80, _i, 5));
    const char *seen[80];
    ck_assert_uint_eq(document.count, COUNT_OF(seen));
    for (size_t index = 0; index < document.count; index++) {
        struct working working;
        working_init(&working, &document, index, DAYAN_PACE_DIVIDE);
        ck_assert_ptr_nonnull(working_answer(&working, DAYAN_RESIDUE));
        check_level(&working, _i);
        seen[index] = working.kind->statement(&narration, &working);
        for (size_t earlier = 0; earlier < index; earlier++)
            REQUIRE(strcmp(seen[earlier], seen[index]) != 0, "%s comes twice", seen[index]);
        working_finish(&working);
    }
    document_finish(&document);
}
END_TEST

/* A printed sheet names its seed, so these must hold on every machine and in every release. */
START_TEST(a_seed_always_gives_the_same_sheet) {
    static const char *const released[] = {
        "33x = 1 mod 41\n5x = 1 mod 47\n",
        "217x = 1 mod 239\n47x = 1 mod 136\n",
        "707x = 1 mod 359\n115x = 1 mod 409\n",
        "N = 9 mod 11, N = 9 mod 12, N = 5 mod 19\nN = 11 mod 12, N = 14 mod 17, N = 5 mod 19\n",
        "N = 4 mod 15, N = 13 mod 21, N = 3 mod 29\nN = 9 mod 10, N = 1 mod 23, N = 19 mod 25\n",
        "36x = 42 mod 66\n3N = 3 mod 13, N = 3 mod 14\n",
    };
    ck_assert_str_eq(sheet_text(2, _i, 7), released[_i - 1]);
    ck_assert_str_ne(sheet_text(2, _i, 8), released[_i - 1]);
}
END_TEST

START_TEST(the_mixed_level_has_every_sort_and_a_fifth_with_no_solution) {
    struct document document = document_of(sheet_text(200, HARDEST_LEVEL, 5));
    size_t unsolvable = 0;
    size_t systems = 0;
    size_t with_divisor = 0;
    for (size_t index = 0; index < document.count; index++) {
        struct problem problem;
        struct given rows[2];
        long period = 0;
        document_problem(&document, index, &problem);
        for (size_t i = 0; i < problem.count; i++)
            rows[i] = (struct given){mpz_get_si(problem.congruences[i].a),
                                     mpz_get_si(problem.congruences[i].c),
                                     mpz_get_si(problem.congruences[i].b)};
        unsolvable += search(rows, problem.count, &period) == 0;
        systems += problem.count > 1;
        with_divisor += period && period < mpz_get_si(problem.congruences[0].b);
        ck_assert(mpz_cmp_ui(problem.congruences[0].a, 1) > 0);
        problem_finish(&problem);
    }
    ck_assert(document.count == 200 && unsolvable == 40 && systems == 40 && with_divisor == 40);
    document_finish(&document);
}
END_TEST

struct extent {
    long least, most;
};

static void widen(struct extent *extent, long value) {
    extent->least = extent->least && extent->least < value ? extent->least : value;
    extent->most = extent->most > value ? extent->most : value;
}

static void assert_extent(struct extent extent, long least, long most) {
    ck_assert_int_eq(extent.least, least);
    ck_assert_int_eq(extent.most, most);
}

/* Were a range to change, so would the problems of a released seed. This one has the rare
 * modulus 12. */
START_TEST(the_mixed_level_uses_all_of_its_ranges_and_nothing_trivial) {
    struct document document = document_of(sheet_text(1500, HARDEST_LEVEL, 45));
    enum { LONE, FIRST, SECOND };
    struct {
        struct extent a, c, b;
    } rows[SECOND + 1] = {0};
    for (size_t index = 0; index < document.count; index++) {
        struct problem problem;
        document_problem(&document, index, &problem);
        for (size_t i = 0; i < problem.count; i++) {
            const long a = mpz_get_si(problem.congruences[i].a);
            const long c = mpz_get_si(problem.congruences[i].c);
            const long b = mpz_get_si(problem.congruences[i].b);
            REQUIRE(a < b && c > 0 && c < b, "%ldx = %ld mod %ld", a, c, b);
            const size_t sort = problem.count == 1 ? LONE : FIRST + i;
            widen(&rows[sort].a, a);
            widen(&rows[sort].c, c);
            widen(&rows[sort].b, b);
        }
        problem_finish(&problem);
    }
    ck_assert(rows[LONE].a.least == 2 && rows[LONE].c.least == 2);
    assert_extent(rows[LONE].b, 12, 127);
    assert_extent(rows[FIRST].a, 2, 14);
    assert_extent(rows[FIRST].b, 5, 15);
    assert_extent(rows[SECOND].b, 3, 15);
    document_finish(&document);
}
END_TEST

START_TEST(the_third_level_reaches_999) {
    ck_assert_str_eq(sheet_text(1, 3, 141), "999x = 1 mod 284\n");
}
END_TEST

/* With seed 37 the very first number tried makes a problem, which must not come round again. */
START_TEST(a_level_runs_out_only_when_all_is_used) {
    size_t possible = 0;
    for (long b = 5; b <= 50; b++) {
        for (long a = 2; a < b; a++) {
            const struct work work = work_of(a, b);
            possible += work.finds_one && !work.holds_back && work.divisions <= 3;
        }
    }
    struct document document = document_of(sheet_text(LONGEST_WORKSHEET, 1, 37));
    ck_assert_uint_eq(document.count, possible);
    document_finish(&document);
}
END_TEST

static const char *printed_sheet(int level, const char *format) {
    const struct worksheet sheet = {5, level, 4711};
    struct document document;
    worksheet_make(sheet, &document);
    const char *text =
        printed_document((struct job){.document = &document, .worksheet = &sheet}, format);
    document_finish(&document);
    return text;
}

static const char *before(const char *text, const char *end) {
    ASSERT_HAS(text, end);
    return pool_copy(pool, text, (size_t)(strstr(text, end) - text));
}

/* The headings of the first table in the text. */
static const char *headings_of(const char *text) {
    ASSERT_HAS(text, "| row |");
    return before(strstr(text, "| row |"), "\n");
}

START_TEST(the_reminder_works_a_table_like_those_to_fill_in) {
    static const char *const totals[] = {[4] = "Product: 70   Sum: 403   Answer: 53",
                                         [5] = "Product: 60   Sum: 467   Answer: 47",
                                         [6] = "Product: 51   Sum: 248   Answer: 44"};
    const char *text = printed_sheet(_i, "markdown");
    const char *reminder = before(text, "**1\\.**");
    if (!totals[_i]) {
        ASSERT_LACKS(reminder, "cofactor");
        return;
    }
    ASSERT_HAS(reminder, totals[_i]);
    ASSERT_LACKS(strstr(reminder, "Reminder."), "\\_");
    ck_assert_str_eq(headings_of(reminder), headings_of(text + strlen(reminder)));
}
END_TEST

START_TEST(a_sheet_opens_with_name_and_class_and_ends_with_its_seed) {
    static const char *const formats_for_people[] = {"text", "markdown", "latex", "html"};
    const char *text = printed_sheet(4, formats_for_people[_i]);
    const char *questions = before(text, "Key: level 4");
    ASSERT_HAS(before(strstr(questions, "Name:"), "\n"), "Class:");
    ck_assert_uint_eq(occurrences(questions, "4711"), 1);
    ck_assert_uint_eq(occurrences(before(questions, "seed 4711"), "Answer:"), 2 + 5);
    const char *key = text + strlen(questions);
    ck_assert_uint_eq(occurrences(before(key, "seed 4711"), "Answer:"), 5);
}
END_TEST

void add_worksheet_tests(TCase *tests) {
    tcase_add_loop_test(tests, problems_are_distinct_solvable_and_graded, 1, HARDEST_LEVEL);
    tcase_add_loop_test(tests, a_seed_always_gives_the_same_sheet, 1, HARDEST_LEVEL + 1);
    tcase_add_test(tests, the_mixed_level_has_every_sort_and_a_fifth_with_no_solution);
    tcase_add_loop_test(tests, the_reminder_works_a_table_like_those_to_fill_in, 1,
                        HARDEST_LEVEL + 1);
    tcase_add_loop_test(tests, a_sheet_opens_with_name_and_class_and_ends_with_its_seed, 0, 4);
    tcase_add_test(tests, the_mixed_level_uses_all_of_its_ranges_and_nothing_trivial);
    tcase_add_test(tests, the_third_level_reaches_999);
    tcase_add_test(tests, a_level_runs_out_only_when_all_is_used);
}
