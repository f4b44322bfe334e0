#include "support.h"

#include "practice/practice.h"

#define TWO_MOVES "1 127 1 1 41 2 "
#define THREE "N = 7 mod 9, N = 13 mod 23, N = 1 mod 2"
#define TO_STEP_4 "414 46 18 207 1 18 1 "
#define TO_STEP_5 TO_STEP_4 "1 1 5 1 3 3 4 1 2 5 1 1 9 9 1 "

/* A problem, replies of which all but the last are right, and the feedback on the last. */
static const char *const attempts[][3] = {
    {"168 295", TWO_MOVES "4", "Too many"},
    {"168 295", TWO_MOVES "0", "wrong row"},
    {"168 295", TWO_MOVES "-1", "negative"},
    {"168 295", TWO_MOVES "2", "is allowed"},
    {"168 295", TWO_MOVES "2 45 5 1 4 7", "5 + 1 × 2 = 7."},
    {"168 295", TWO_MOVES "2 4", "took too many"},
    {"168 295", TWO_MOVES "3 86", "forgot to multiply"},
    {"168 295", TWO_MOVES "3 250", "You added"},
    {"168 295", TWO_MOVES "3 41", "wrong row"},
    {"168 295", TWO_MOVES "3 4 -5", "You subtracted"},
    {"168 295", TWO_MOVES "3 4 3", "forgot to multiply"},
    {"168 295", TWO_MOVES "3 4 6", "did not add"},
    {"168 295", TWO_MOVES "3 4 7 10 1 27", "wrong row"},
    {"168 295", TWO_MOVES "3 4 7 10 1 68", "You subtracted"},
    {"168 295", TWO_MOVES "3 4 7 10 1 72 7", "That is the lower left"},
    {"168 295", TWO_MOVES "3 4 7 10 1 72 367", "not the smallest"},
    {"168 295", TWO_MOVES "3 4 7 10 1 72 none", "There is an answer"},
    {"168 295", "one", "Type a whole number"},
    {"5 21", "4 1 4 5", "down to 0"},
    {"5 21", "4 1 4 4 0", "down to 0"},
    {"6 21", "3 3 3 1 3 4 4", "Did the board find 1?"},
    {"6 21", "3 3 3 1 3 4 none", "no x can work"},
    {"6x = 9 mod 21", "3 3 3 1 3 4 4", "Scale it"},
    {THREE, "414 414", "whole product"},
    {THREE, "414 46 18 207 5", "quotient"},
    {THREE, TO_STEP_5 "322 234", "left out the multiplier"},
    {THREE, TO_STEP_5 "7", "reduced number"},
    {THREE, TO_STEP_5 "322 2106 207 2635 151", "2635 mod 414 = 151."},
    {"x = 1 mod 4, x = 2 mod 6", "yes", "Look again"},
    {"x = 1 mod 4, x = 2 mod 6", "no", "conflict"},
    {"x = 1 mod 4, x = 3 mod 6", "yes 4 6", "cannot stay whole"},
};

START_TEST(each_mistake_gets_its_own_diagnosis) {
    struct working working = working_of(attempts[_i][0], DAYAN_PACE_MIXED);
    struct practice *practice = practice_create(&working);
    for (const char *replies = attempts[_i][1]; *replies;) {
        const char *reply = pool_copy(pool, replies, strcspn(replies, " "));
        replies += strlen(reply) + (replies[strlen(reply)] == ' ');
        REQUIRE(practice_reply(practice, &working, reply) || !*replies, "%s: %s", reply,
                practice->feedback.bytes);
    }
    ASSERT_HAS(practice->feedback.bytes, attempts[_i][2]);
    practice_destroy(practice);
    working_finish(&working);
}
END_TEST

START_TEST(hints_go_from_nudge_to_value_and_count_against_the_score) {
    struct working working = working_of("17 60", DAYAN_PACE_MIXED);
    struct practice *practice = practice_create(&working);
    practice_reply(practice, &working, "3");
    static const char *const hints[] = {"from the larger 3 times.", "Work out 60 − 3 × 17.",
                                        "60 − 3 × 17 = 9."};
    for (size_t i = 0; i < COUNT_OF(hints); i++) {
        practice_hint(practice);
        explain_practice(&voice, practice, &working);
        const char *said = remarks(&voice);
        ASSERT_HAS(said, hints[i]);
        ck_assert_int_eq(strchr(said, '9') != NULL, i == 2);
    }
    static const char *const rest[] = {"9", "oops", "3", "1", "8", "4",  "1",
                                       "1", "7",    "8", "7", "1", "53", "53"};
    for (size_t i = 0; i < COUNT_OF(rest); i++)
        practice_reply(practice, &working, rest[i]);
    explain_practice(&voice, practice, &working);
    const char *score = remarks(&voice);
    ASSERT_HAS(score, "11 of 13 right at the first try");
    practice_destroy(practice);
    working_finish(&working);
}
END_TEST

void add_question_tests(TCase *tests) {
    tcase_add_loop_test(tests, each_mistake_gets_its_own_diagnosis, 0, COUNT_OF(attempts));
    tcase_add_test(tests, hints_go_from_nudge_to_value_and_count_against_the_score);
}
