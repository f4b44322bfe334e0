#include "tui/driver.h"

#define TWO_MOVES "1 127 1 1 41 2 "
#define THREE "N = 7 mod 9, N = 13 mod 23, N = 1 mod 2"
#define SUNZI "x = 2 mod 3, x = 3 mod 5, x = 2 mod 7"
#define SUNZI_TERMS "105 35 21 15 2 1 1 1 1 1 1 1 2 2 1 1 "
#define TO_STEP_4 "414 46 18 207 1 18 1 "
#define TO_STEP_5 TO_STEP_4 "1 1 5 1 3 3 4 1 2 5 1 1 9 9 1 "

/* A problem, replies of which all but the last are right, and the feedback on the last. */
static const char *const attempts[][3] = {
    {"168 295", TWO_MOVES "4", "Too many"},
    {"168 295", TWO_MOVES "0", "at least once"},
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
    {"168 295", TWO_MOVES "3 4 7 10 1 72 367", "a solution too"},
    {"168 295", TWO_MOVES "3 4 7 10 1 72 none", "There is an answer"},
    {"168 295", "some", "Type one whole number"},
    {"5 21", "4 1 4 5", "down to 0"},
    {"5 21", "4 1 4 4 0", "down to 0"},
    {"6 21", "3 3 3 1 3 4 4", "greatest common divisor divides 1"},
    {"6 21", "3 3 3 1 3 4 none", "no x can work"},
    {"6x = 9 mod 21", "3 3 3 1 3 4 4", "Scale it"},
    {THREE, "414 414", "whole product"},
    {THREE, "414 46 18 207 5", "quotient"},
    {THREE, TO_STEP_5 "322 234", "left out the multiplier"},
    {THREE, TO_STEP_5 "7", "reduced number"},
    {THREE, TO_STEP_5 "322 2106 207 2635 151", "2635 = 6 × 414 + 151."},
    {"x = 1 mod 4, x = 2 mod 6", "yes", "Look again"},
    {"x = 1 mod 4, x = 2 mod 6", "no", "conflict"},
    {"x = 1 mod 4, x = 3 mod 6", "yes 4 6", "cannot stay whole"},
    {"168 295", TWO_MOVES "3 4 7 10 1 72 9", "168 × 9 = 1512 = 5 × 295 + 37"},
    {"3x = 0 mod 5", "1 2 1 1 1 2 0", "Right. Both 0 and 5"},
    {SUNZI, SUNZI_TERMS "70", "That is not it"},
    {SUNZI, SUNZI_TERMS "140 63 30 233 128", "a solution too"},
    {SUNZI, SUNZI_TERMS "140 63 30 233 233", "a solution too"},
    {"x = 0 mod 2, x = 0 mod 3", "6 3 2 1 2 1 1 1 1 1 1 2 2 0 0 0 6", "Right. Both 0 and 6"},
    {"x = 4 mod 15, x = 13 mod 21, x = 3 mod 29", "yes 5",
     "Right. 5 would do as well. Our rule gives 15"},
    {"x = 4 mod 15, x = 13 mod 21, x = 3 mod 29", "yes 3", "Not quite"},
    {"x = 4 mod 15, x = 13 mod 21, x = 3 mod 29", "yes 15 21", "cannot stay whole"},
    {"x = 1 mod 4, x = 1 mod 12", "yes 2", "Not quite"},
    {"x = 1 mod 4, x = 1 mod 12", "yes 0", "Not quite"},
};

static const char *said_after(const char *problem, const char *keys) {
    struct window window;
    start_app(&window, problem, 80, 24);
    press(&window, keys);
    const char *said = remarks_of(&window);
    stop_app(&window);
    return said;
}

START_TEST(each_mistake_gets_its_own_diagnosis) {
    ASSERT_HAS(
        said_after(attempts[_i][0], pool_format(pool, "e%s⏎", replaced(attempts[_i][1], " ", "⏎"))),
        attempts[_i][2]);
}
END_TEST

/* Replies to the last question of 5x ≡ 1 (mod 21), or of one with no solution. */
static const char *const replies[][3] = {
    {"5 21", "x=17", "Right."},
    {"5 21", "17 hops", "Right."},
    {"5 21", "17 mod 21", "Right."},
    {"5 21", "x ≡ 17 (mod 21).", "Right."},
    {"5 21", "+17", "Right."},
    {"5 21", "１７", "Right."},
    {"5 21", "0x11", "Right."},
    {"5 21", "−4", "solution too"},
    {"5 21", "1,067", "solution too"},
    {"5 21", "17 mod 5", "does not belong"},
    {"5 21", "17 mod 0", "does not belong"},
    {"5 21", "21-4", "Once more. 21-4? Type one"},
    {"5 21", "lots", "Once more. lots? Type one"},
    {"5 21", "十七。", "Right."},
    {"5 21", "17 (", "Once more."},
    {"5 21", "17 mod", "Once more."},
    {"5 21", "x 17", "Once more."},
    {"5 21", "17 (mod 21", "Once more."},
    {"5 21", "yes", "Once more."},
    {"5 21", "", "Once more. Type one"},
    {"5 21", "no", "There is an answer"},
    {"5 21", "一二三四五六七八九十", "一二三四五六七八? Type"},
    {"5 10", "no solution", "Right."},
    {"5 10", "None.", "Right."},
    {"5 10", "无解", "Right."},
    {"5 10", "quit", "quit? Type"},
};

START_TEST(a_reply_is_read_as_a_problem_would_be) {
    const char *keys = pool_format(
        pool, "e%s%s⏎", strcmp(replies[_i][0], "5 21") == 0 ? "⇟⇟⇟⇟⇟⇟" : "⇟⇟⇟", replies[_i][1]);
    ASSERT_HAS(said_after(replies[_i][0], keys), replies[_i][2]);
}
END_TEST

/* A reply, and how it is read: "?" if it is not. */
static const char *const readings[][2] = {
    {"十七", "17"},
    {"两", "2"},
    {"零", "0"},
    {"负二", "-2"},
    {"负2", "-2"},
    {"一百零五", "105"},
    {"两千三百", "2300"},
    {"余3", "3"},
    {"剩3", "3"},
    {"余数是3", "3"},
    {"余数为三。", "3"},
    {"还剩两个", "2"},
    {"3个", "3"},
    {"3格", "3"},
    {"3跳", "3"},
    {"第十七跳", "17"},
    {"少 4 格", "4"},
    {"一次", "1"},
    {"x等于17", "17"},
    {"答案：17", "17"},
    {"１７。", "17"},
    {"seventeen", "17"},
    {"Seventy", "70"},
    {"twenty-one", "21"},
    {"ninety nine", "99"},
    {"zero", "0"},
    {"Twice.", "2"},
    {"minus two", "-2"},
    {"remainder 3", "3"},
    {"3 left over", "3"},
    {"x is six", "6"},
    {"32 mod 83", "32 mod 83"},
    {"N ≡ 32 (mod 83)", "32 mod 83"},
    {"32mod83", "32 mod 83"},
    {"对", "yes"},
    {"对的。", "yes"},
    {"是", "yes"},
    {"一致", "yes"},
    {"不矛盾", "yes"},
    {"没有矛盾！", "yes"},
    {"Agree", "yes"},
    {"no conflict", "yes"},
    {"不", "no"},
    {"不对", "no"},
    {"矛盾", "no"},
    {"有矛盾", "no"},
    {"不存在", "no"},
    {"没有解。", "no"},
    {"无整数解", "no"},
    {"conflict", "no"},
    {"n", "no"},
    {"一百五", "?"},
    {"一七", "?"},
    {"三万", "?"},
    {"余", "?"},
    {"负", "?"},
    {"3余2", "?"},
    {"十几", "?"},
    {"二十多", "?"},
    {"不是3", "?"},
    {"对不对", "?"},
    {"twenty - one", "?"},
    {"twenty-", "?"},
    {"twenty twelve", "?"},
    {"one hundred", "?"},
    {"tense", "?"},
    {"3 times 4", "?"},
    {"17!", "?"},
};

static const char *reading_of(struct reply reply) {
    static const char *const words[] = {
        [REPLY_UNREAD] = "?", [REPLY_YES] = "yes", [REPLY_NO] = "no"};
    if (reply.form != REPLY_NUMBER)
        return words[reply.form];
    return reply.modulus
               ? pool_format(pool, "%s mod %s", decimal(reply.number), decimal(reply.modulus))
               : decimal(reply.number);
}

START_TEST(a_reply_may_be_in_words) {
    ck_assert_str_eq(reading_of(read_reply(pool, readings[_i][0])), readings[_i][1]);
}
END_TEST

/* To a question with a negative in it, 不 would mean the opposite of no. */
START_TEST(agreement_is_asked_positively_in_chinese) {
    const char *asked = said_after("x = 1 mod 4, x = 2 mod 6", "ze");
    ASSERT_HAS(asked, "一致吗");
    ASSERT_LACKS(asked, "不");
    use_language(languages);
    ASSERT_HAS(said_after("x = 1 mod 4, x = 2 mod 6", "ze不⏎"), "对了");
}
END_TEST

#define ALL_OF_3_5 "1⏎2⏎1⏎1⏎1⏎2⏎2⏎"

static const char *const scores[][2] = {
    {"e" ALL_OF_3_5, "7 of 7 right at the first try, with no hint.\n"},
    {"eoops⏎7⌫" ALL_OF_3_5, "7 of 7 right"},
    {"e9⏎" ALL_OF_3_5, "6 of 7 right"},
    {"e⇥" ALL_OF_3_5, "6 of 7 right"},
    {"e⇟→ 1⇟1⏎2⏎2⏎", "4 of 7 right"},
    {"e1⏎2⏎1⏎1⏎1⏎2⏎7⏎2⏎", "7 of 7 right"},
    {"e9⏎⎋e" ALL_OF_3_5, "7 of 8 right at the first try, with no hint.\n"},
    {"e9⏎⎋⇲e" ALL_OF_3_5, "7 of 8 right at the first try, with no hint. Some had been on screen"},
    {"e⇟←" ALL_OF_3_5, "7 of 8 right at the first try, with no hint. Some had been on screen"},
    {"e←" ALL_OF_3_5, "7 of 7 right at the first try, with no hint.\n"},
};

START_TEST(the_score_is_honest) {
    ASSERT_HAS(said_after("3 5", scores[_i][0]), scores[_i][1]);
}
END_TEST

START_TEST(only_the_last_hint_has_the_value) {
    const char *said = said_after("17 60", pool_format(pool, "e3⏎%s", repeated("⇥", (size_t)_i)));
    ck_assert_int_eq(strchr(said, '9') != NULL, _i >= HINT_COUNT);
}
END_TEST

void add_question_tests(TCase *tests) {
    tcase_add_loop_test(tests, each_mistake_gets_its_own_diagnosis, 0, COUNT_OF(attempts));
    tcase_add_loop_test(tests, a_reply_is_read_as_a_problem_would_be, 0, COUNT_OF(replies));
    tcase_add_loop_test(tests, a_reply_may_be_in_words, 0, COUNT_OF(readings));
    tcase_add_test(tests, agreement_is_asked_positively_in_chinese);
    tcase_add_loop_test(tests, the_score_is_honest, 0, COUNT_OF(scores));
    tcase_add_loop_test(tests, only_the_last_hint_has_the_value, 1, HINT_COUNT + 2);
}
