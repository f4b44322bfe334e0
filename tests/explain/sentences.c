/* Sentences that only some problems call for, and how lists and counts are written. */
#include "support.h"

#include "explain/pictures/picture.h"

#define TRIMMED "x = 1 mod 4, x = 5 mod 6"

/* All that is said of the table, its dials and the last boards, from the first stop to the last. */
static const char *said_throughout(const char *problem, unsigned folded_steps) {
    struct working working = working_of(problem, DAYAN_PACE_DIVIDE);
    struct buffer all = {0};
    working.folded_steps = folded_steps;
    do {
        const dayan_board *board = working_board(&working);
        if (!board)
            working.kind->introduce(&narration, &working);
        else if (dayan_board_at_end(board, DAYAN_FORWARD))
            working.kind->conclude(&narration, &working);
        if (!board && nth_picture(&working, 0, 0))
            nth_picture(&working, 0, 0)->say(&narration, &working);
        buffer_add(&all, remarks(&narration));
    } while (working_advance(&working, DAYAN_FORWARD, DAYAN_ONE_STOP));
    working_finish(&working);
    return pool_adopt(pool, &all);
}

START_TEST(a_sentence_is_said_as_often_as_it_is_called_for) {
    static const struct {
        const char *problem, *sentence;
        size_t times;
        unsigned folded_steps;
    } rows[] = {
        {"2x = 0 mod 6, x = 1 mod 5", "Answers repeat every 6 ÷ 2 = 3.", 1, 0},
        {"2x = 2 mod 6, x = 1 mod 5", "Answers repeat every 6 ÷ 2 = 3.", 1, 0},
        {"2x = 4 mod 6, x = 1 mod 5", "Answers repeat every 6 ÷ 2 = 3.", 1, 0},
        {TRIMMED, "The moduli of rows 1 and 2 are multiples of 2", 1, 0},
        {"x = 5 mod 6, x = 1 mod 5, x = 1 mod 4", "The moduli of rows 1 and 3 are", 1, 0},
        /* Once as the row is trimmed, and once with its term. */
        {TRIMMED, "Row 2 keeps its remainder, 5. On a dial of 3, that is the same place as 2.", 2,
         0},
        {TRIMMED, "Each hand will show", 1, 0},
        {TRIMMED, "Each hand will show", 0, ALL_STEPS},
        {"1x = 1 mod 3, x < 9, the largest integer solution", "7 is the largest integer solution.",
         1, 0},
        {"1x = 1 mod 3, x <= 0, the largest solution", "−2 is the largest solution.", 1, 0},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        const char *said = said_throughout(rows[i].problem, rows[i].folded_steps);
        REQUIRE(occurrences(said, rows[i].sentence) == rows[i].times, "%s: %s\n%.3000s",
                rows[i].problem, rows[i].sentence, said);
    }
}
END_TEST

static enum purpose purpose_of_positive_pairs(const char *problem) {
    struct working working = working_of(problem, DAYAN_PACE_DIVIDE);
    working_advance(&working, DAYAN_FORWARD, DAYAN_ALL_THE_WAY);
    narration.count = 0;
    working.kind->conclude(&narration, &working);
    working_finish(&working);
    for (size_t i = 0; i < narration.count; i++) {
        if (strcmp(narration.remarks[i].label, "Both positive.") == 0)
            return narration.remarks[i].purpose;
    }
    return PURPOSE_COUNT;
}

START_TEST(positive_pairs_stay_with_the_answer_only_if_they_are_asked_for) {
    ck_assert(purpose_of_positive_pairs("3x + 5y = 60") == PURPOSE_DETAIL);
    ck_assert(purpose_of_positive_pairs("3x + 5y = 60 in positive integers") == PURPOSE_LAST_WORK);
}
END_TEST

START_TEST(a_long_list_keeps_its_first_few_and_its_last) {
    ck_assert_str_eq(progression(&narration, z(5), z(5), z(5), 5), "5, 10, 15, 20, 25");
    ck_assert_str_eq(progression(&narration, z(5), z(5), z(6), 5), "5, 10, 15, …, 30");
    ck_assert_str_eq(progression(&narration, z(5), z(5), z(1000), 5), "5, 10, 15, …, 5000");
    struct buffer list = {0};
    for (size_t i = 0; i < 9; i++) {
        if (list_shows(&list, " + ", i, 9, 4))
            buffer_add(&list, pool_format(pool, "%zu", i + 1));
    }
    ck_assert_str_eq(pool_adopt(pool, &list), "1 + 2 + … + 9");
}
END_TEST

static unsigned long count_for_rule;

static unsigned long note_count(unsigned long count) {
    count_for_rule = count;
    return 0;
}

/* Rules look at the last digits, as in Russian, and at whether it is 0 or 1, as in French. */
START_TEST(a_plural_rule_sees_the_last_six_digits_of_a_count_and_whether_it_has_more) {
    static const long counts[][2] = {
        {0, 0}, {999999, 999999}, {1000000, 1000000}, {70000021, 1000021}};
    struct language noting = *language_of("zh");
    noting.plural_form = note_count;
    const struct language *before = use_language(&noting);
    for (size_t i = 0; i < COUNT_OF(counts); i++) {
        plural(z(counts[i][0]), "%s hop", "%s hops");
        ck_assert_uint_eq(count_for_rule, (unsigned long)counts[i][1]);
    }
    use_language(before);
}
END_TEST

void add_rare_sentence_tests(TCase *tests) {
    tcase_add_test(tests, a_sentence_is_said_as_often_as_it_is_called_for);
    tcase_add_test(tests, positive_pairs_stay_with_the_answer_only_if_they_are_asked_for);
    tcase_add_test(tests, a_long_list_keeps_its_first_few_and_its_last);
    tcase_add_test(tests,
                   a_plural_rule_sees_the_last_six_digits_of_a_count_and_whether_it_has_more);
}
