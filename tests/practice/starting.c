/* Where practice takes up a working, and where it leaves it. */
#include "support.h"

#include "practice/practice.h"

#define TWO_ROWS "x = 2 mod 3, x = 3 mod 5"
#define CONFLICT "x = 1 mod 4, x = 2 mod 6"

START_TEST(practice_begins_after_what_has_been_seen) {
    static const struct {
        const char *problem;
        int stops_seen;
        const char *prompt;
    } starts[] = {
        {TWO_ROWS, 0, "the product of the moduli?"},
        {TWO_ROWS, 1, "What is it for row 1?"},
        {TWO_ROWS, 6, "How many times"}, /* the first board of row 1 */
        {TWO_ROWS, 8, "How many times"}, /* its last, so the first of row 2 */
        {TWO_ROWS, 99, "the product of the moduli?"},
        {CONFLICT, 0, "Do the congruences agree"},
        {CONFLICT, 1, "Do the congruences agree"},
    };
    for (size_t i = 0; i < COUNT_OF(starts); i++) {
        struct working working = working_of(starts[i].problem, DAYAN_PACE_DIVIDE);
        struct practice practice;
        practice_init(&practice);
        for (int stop = 0; stop < starts[i].stops_seen; stop++)
            working_advance(&working, DAYAN_FORWARD, DAYAN_ONE_STOP);
        practice_start(&practice, &working);
        ASSERT_HAS(practice_question(&narration, &practice, &working).prompt, starts[i].prompt);
        practice_finish(&practice);
        working_finish(&working);
    }
}
END_TEST

START_TEST(practice_is_over_at_either_end_of_a_working) {
    struct working working = working_of(TWO_ROWS, DAYAN_PACE_DIVIDE);
    struct practice practice;
    practice_init(&practice);
    practice_start_here(&practice, &working, DAYAN_BACK);
    ck_assert(practice.mode == MODE_SCORE && working_at_end(&working, DAYAN_BACK));
    practice_start_here(&practice, &working, DAYAN_FORWARD);
    ck_assert(practice.mode == MODE_ASKING);
    practice_skip_to_end(&practice, &working);
    ck_assert(practice.mode == MODE_SCORE && working_at_end(&working, DAYAN_FORWARD));
    practice_finish(&practice);
    working_finish(&working);
}
END_TEST

void add_practice_start_tests(TCase *tests) {
    tcase_add_test(tests, practice_begins_after_what_has_been_seen);
    tcase_add_test(tests, practice_is_over_at_either_end_of_a_working);
}
