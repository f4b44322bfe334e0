#include "oracle.h"
#include "tui/driver.h"

#include "explain/ask/question.h"
#include "explain/system/table.h"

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
    {"168 295", "2", "Too many"},
    {"168 295", "some", "Type one whole number"},
    {"5 21", "4 1 4 5", "down to 0"},
    {"5 21", "4 1 4 4 0", "down to 0"},
    {"6 21", "3 3 3 1 3 4 4", "greatest common divisor divides 1"},
    {"6 21", "3 3 3 1 3 4 none", "no x can work"},
    {"6x = 9 mod 21", "3 3 3 1 3 4 4", "Scale it"},
    {THREE, "414 414", "whole product"},
    {THREE, "414 46 18 207 5", "quotient"},
    {THREE, TO_STEP_5 "322 234", "multiplier left out"},
    {THREE, TO_STEP_5 "7", "reduced number"},
    {THREE, TO_STEP_5 "322 2106 207 2635 151", "2635 = 6 × 414 + 151."},
    {"x = 1 mod 4, x = 2 mod 6", "yes", "Look again"},
    {"x = 1 mod 4, x = 2 mod 6", "no", "conflict"},
    {"x = 1 mod 4, x = 3 mod 6", "yes 4 6", "the 4 that row 1 keeps"},
    {"x = 1 mod 12, x = 1 mod 9", "yes 3", "the 9 that row 2 keeps"},
    {"x = 1 mod 12, x = 1 mod 9", "yes 2", "gives up too much"},
    {"x = 1 mod 12, x = 1 mod 9", "yes 5", "must divide its row's modulus, 12"},
    {"x = 1 mod 4, x = 3 mod 6", "yes 4 3 12 3 4 3 1 1 1 1 2 1 3 3 9 0", "0 would do as well"},
    {"7 10", "1 3past", "ends short of 0"},
    {"168 295", TWO_MOVES "3 4 7 10 1 72 9", "168 × 9 = 1512 = 5 × 295 + 37"},
    {"3x = 0 mod 5", "1 2 1 1 1 2 0", "Right. Both 0 and 5"},
    {SUNZI, SUNZI_TERMS "70", "only two of the three"},
    {SUNZI, SUNZI_TERMS "140 63 30 233 128", "a solution too"},
    {SUNZI, SUNZI_TERMS "140 63 30 233 233", "a solution too"},
    {"x = 0 mod 2, x = 0 mod 3", "6 3 2 1 2 1 1 1 1 1 1 2 2 0 0 0 6", "Right. Both 0 and 6"},
    {"x = 4 mod 15, x = 13 mod 21, x = 3 mod 29", "yes 5",
     "Right. 5 would do as well. Our rule gives 15"},
    {"x = 4 mod 15, x = 13 mod 21, x = 3 mod 29", "yes 3", "Not quite"},
    {"x = 4 mod 15, x = 13 mod 21, x = 3 mod 29", "yes 15 21", "the 15 that row 1 keeps"},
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
    {"一共7跳", "7"},
    {"变成3", "3"},
    {"都是0", "0"},
    {"3格的", "3"},
    {"相差105", "105"},
    {"除以7余2", "2 mod 7"},
    {"除以七，余二", "2 mod 7"},
    {"除以7", "?"},
    {"除以余2", "?"},
    {"除以7余2 mod 3", "?"},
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

/* THREE has the product 414, cofactors 46, 18, 207, reduced numbers 1, 18, 1, multipliers 1, 9, 1,
 * and terms 322, 2106, 207. TRIMMED has the fixed moduli 4, 9, 5 and cofactors 45, 20, 36. */
#define TRIMMED "x = 11 mod 12, x = 5 mod 18, x = 3 mod 5"
#define SOLVED "6x = 9 mod 21, x = 2 mod 5"
#define SUM_OF_100 "x = 2 mod 7, x = 4 mod 6"

static const struct {
    const char *problem;
    dayan_stage stage;
    size_t row;
    long number;
    const char *said;
} slips[] = {
    {THREE, DAYAN_STAGE_PRODUCT, 0, 34, "adding the moduli"},
    {THREE, DAYAN_STAGE_PRODUCT, 0, 207, "leaves out row 3"},
    {THREE, DAYAN_STAGE_PRODUCT, 0, 91, "from the remainders"},
    {THREE, DAYAN_STAGE_PRODUCT, 0, 405, "the modulus of row 2"},
    {THREE, DAYAN_STAGE_PRODUCT, 0, 828, "too large"},
    {THREE, DAYAN_STAGE_PRODUCT, 0, 0, "cannot give 0"},
    {THREE, DAYAN_STAGE_PRODUCT, 0, -414, "None of the numbers"},
    {TRIMMED, DAYAN_STAGE_PRODUCT, 0, 1080, "before they were trimmed"},
    {TRIMMED, DAYAN_STAGE_PRODUCT, 0, 170, "fixed modulus of row 1"},
    {SOLVED, DAYAN_STAGE_PRODUCT, 0, 105, "as first given"},
    {THREE, DAYAN_STAGE_COFACTOR, 0, 9, "modulus that this row uses"},
    {THREE, DAYAN_STAGE_COFACTOR, 0, 18, "of row 2, not of row 1."},
    {THREE, DAYAN_STAGE_COFACTOR, 0, 405, "away from the product"},
    {THREE, DAYAN_STAGE_COFACTOR, 0, 25, "adding the moduli"},
    {THREE, DAYAN_STAGE_COFACTOR, 0, 23, "leaves out row 3"},
    {THREE, DAYAN_STAGE_COFACTOR, 0, 44, "the modulus of row 2"},
    {TRIMMED, DAYAN_STAGE_COFACTOR, 0, 15, "untrimmed"},
    {TRIMMED, DAYAN_STAGE_COFACTOR, 0, 90, "before they were trimmed"},
    {THREE, DAYAN_STAGE_REDUCED, 0, 46, "before it is reduced"},
    {THREE, DAYAN_STAGE_REDUCED, 0, 9, "what you divide by"},
    {THREE, DAYAN_STAGE_REDUCED, 0, 10, "not fully reduced"},
    {THREE, DAYAN_STAGE_REDUCED, 0, 11, "less than 9"},
    {THREE, DAYAN_STAGE_REDUCED, 0, 8, "next multiple"},
    {THREE, DAYAN_STAGE_REDUCED, 0, -8, "never negative"},
    {THREE, DAYAN_STAGE_REDUCED, 0, 0, "9 does not divide 46"},
    {THREE, DAYAN_STAGE_REDUCED, 0, 7, "in this row's congruence"},
    {THREE, DAYAN_STAGE_REDUCED, 0, 3, "46 − 3 would be a multiple of 9"},
    {TRIMMED, DAYAN_STAGE_REDUCED, 0, 9, "untrimmed"},
    {SUNZI, DAYAN_STAGE_REDUCED, 2, 2, "quotient"},
    {THREE, DAYAN_STAGE_TERM, 1, 162, "is cofactor × multiplier"},
    {THREE, DAYAN_STAGE_TERM, 1, 175, "what adding gives"},
    {THREE, DAYAN_STAGE_TERM, 1, 3726, "modulus as a factor"},
    {THREE, DAYAN_STAGE_TERM, 1, 322, "of row 1, not of row 2"},
    {THREE, DAYAN_STAGE_TERM, 1, 1134, "remainder of row 1."},
    {THREE, DAYAN_STAGE_TERM, 1, 117, "cofactor left out"},
    {THREE, DAYAN_STAGE_TERM, 1, 2100, "multiple of its row's cofactor"},
    {THREE, DAYAN_STAGE_TERM, 1, 180, "by 23, that leaves 19"},
    {THREE, DAYAN_STAGE_TERM, 1, 36, "same remainders"},
    {THREE, DAYAN_STAGE_TERM, 1, 0, "cannot be 0"},
    {THREE, DAYAN_STAGE_TERM, 1, -5, "None of the numbers"},
    {SOLVED, DAYAN_STAGE_TERM, 0, 135, "as first given"},
    {"x = -1 mod 3, x = 2 mod 5", DAYAN_STAGE_TERM, 0, -10, "as first given"},
    {THREE, DAYAN_STAGE_SUM, 0, 2428, "leaves out row 3"},
    {THREE, DAYAN_STAGE_SUM, 0, 2957, "row 1 twice"},
    {THREE, DAYAN_STAGE_SUM, 0, 415, "leaves the remainders out"},
    {THREE, DAYAN_STAGE_SUM, 0, 271, "of the cofactors"},
    {THREE, DAYAN_STAGE_SUM, 0, 21, "of the remainders"},
    {THREE, DAYAN_STAGE_SUM, 0, 11, "another column"},
    {THREE, DAYAN_STAGE_SUM, 0, 140373324, "multiplying"},
    {THREE, DAYAN_STAGE_SUM, 0, 2535, "carrying"},
    {THREE, DAYAN_STAGE_SUM, 0, 2636, "does not fit row 1"},
    {THREE, DAYAN_STAGE_SUM, 0, 2615, "does not fit row 1"},
    {SUM_OF_100, DAYAN_STAGE_SUM, 0, 200, "carrying"},
    {SUM_OF_100, DAYAN_STAGE_SUM, 0, 1100, "does not fit row 1"},
    {THREE, DAYAN_STAGE_SUM, 0, 2644, "by 23, that leaves 22, which does not fit row 2"},
    {THREE, DAYAN_STAGE_SUM, 0, 151, "reduce later"},
    {THREE, DAYAN_STAGE_ANSWER, 0, -1, "never negative"},
    {THREE, DAYAN_STAGE_ANSWER, 0, 6, "quotient"},
    {THREE, DAYAN_STAGE_ANSWER, 0, 414, "what you divide by"},
    {THREE, DAYAN_STAGE_ANSWER, 0, 500, "less than 414"},
    {THREE, DAYAN_STAGE_ANSWER, 0, 263, "next multiple"},
    {THREE, DAYAN_STAGE_ANSWER, 0, 13, "modulus of row 2"},
    {THREE, DAYAN_STAGE_ANSWER, 0, 150, "by 9, that leaves 6, which does not fit row 1"},
};

static void go_to_stage(struct working *working, dayan_stage stage, size_t row) {
    while (!table_is_at(working->table, stage, row))
        ck_assert(dayan_table_step(working->table, DAYAN_FORWARD, DAYAN_ONE_STOP));
}

static struct judgement judged(const struct working *working, mpz_srcptr number) {
    struct narration brief = narration_of(pool, 24, 'x');
    const struct question question = ask_table(&brief, working->table);
    return judge(&brief, &question, (struct reply){REPLY_NUMBER, .number = number});
}

START_TEST(a_slip_in_a_table_is_named) {
    struct working working = working_of(slips[_i].problem, DAYAN_PACE_DIVIDE);
    go_to_stage(&working, slips[_i].stage, slips[_i].row);
    const struct judgement judgement = judged(&working, z(slips[_i].number));
    ck_assert_int_eq(judgement.verdict, VERDICT_WRONG);
    ASSERT_HAS(judgement.feedback, slips[_i].said);
    working_finish(&working);
}
END_TEST

/* The row, from 0, whose number follows these words; false if they are not said. */
static bool names_row(const char *said, const char *words, size_t *row) {
    const char *at = strstr(said, words);
    if (at)
        *row = (size_t)(at[strlen(words)] - '1');
    return at != NULL;
}

/* Whatever it says of a row is worked out again. */
static void check_diagnosis(const struct puzzle *puzzle, long number, long wanted,
                            const char *said) {
    size_t row = 0;
    bool is_true = said && !strstr(said, "not it");
    if (is_true && names_row(said, "the cofactor of row ", &row))
        is_true = number * fixed_modulus(puzzle, row) == fixed_product(puzzle);
    else if (is_true && names_row(said, "is the term of row ", &row))
        is_true = number == term_of(puzzle, row);
    else if (is_true && names_row(said, "counts the term of row ", &row))
        is_true = number == wanted + term_of(puzzle, row);
    else if (is_true && names_row(said, "leaves out row ", &row))
        is_true = number * fixed_modulus(puzzle, row) == wanted ||
                  number + term_of(puzzle, row) == wanted;
    else if (is_true && names_row(said, "by the modulus of row ", &row))
        is_true = number == row_remainder(puzzle, row);
    else if (is_true && names_row(said, "modulus of row ", &row))
        is_true = number % fixed_modulus(puzzle, row) != 0;
    else if (is_true && names_row(said, "does not fit row ", &row))
        is_true = (puzzle->rows[row].a * number - puzzle->rows[row].c) % puzzle->rows[row].b != 0;
    REQUIRE(is_true, "%s: %ld for %ld: %s", puzzle->text, number, wanted, said ? said : "nothing");
}

START_TEST(any_wrong_number_in_a_table_is_told_something_true) {
    for (int round = 0; round < 60; round++) {
        const struct puzzle puzzle = random_puzzle((size_t)_i);
        struct working working = working_of(puzzle.text, DAYAN_PACE_DIVIDE);
        while (dayan_table_step(working.table, DAYAN_FORWARD, DAYAN_ONE_STOP)) {
            mpz_srcptr wanted = ask_table(&narration, working.table).value;
            if (!wanted || dayan_table_stage(working.table) < DAYAN_STAGE_PRODUCT)
                continue;
            for (long number = -2; number < 150; number++) {
                const struct judgement judgement = judged(&working, z(number));
                if (judgement.verdict == VERDICT_WRONG)
                    check_diagnosis(&puzzle, number, mpz_get_si(wanted), judgement.feedback);
            }
        }
        working_finish(&working);
        pool_clear(pool);
    }
}
END_TEST

START_TEST(a_slip_is_found_among_a_thousand_long_rows) {
    struct buffer text = {0};
    mpz_ptr prime = pool_number(pool);
    mpz_ui_pow_ui(prime, 10, 18);
    for (int row = 0; row < 1000; row++) {
        mpz_nextprime(prime, prime);
        buffer_add_item(&text, ", ", pool_format(pool, "x = %d mod %s", row + 1, decimal(prime)));
    }
    struct working working = working_of(pool_adopt(pool, &text), DAYAN_PACE_DIVIDE);
    mpz_srcptr product = working_answer(&working, DAYAN_PERIOD);
    go_to_stage(&working, DAYAN_STAGE_PRODUCT, 0);
    ASSERT_HAS(judged(&working, divided(pool, product, prime)).feedback, "leaves out row 1000");
    ASSERT_HAS(judged(&working, multiplied(pool, product, z(2))).feedback, "too large");
    go_to_stage(&working, DAYAN_STAGE_SUM, 0);
    ASSERT_HAS(judged(&working, z(500500)).feedback, "sum of the remainders");
    ASSERT_HAS(judged(&working, plus(pool, dayan_system_sum(working.system), product)).feedback,
               "fits every row");
    working_finish(&working);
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
    {"e9⏎⎋e" ALL_OF_3_5, "6 of 7 right at the first try, with no hint. The rest: 1 wrong.\n"},
    {"e9⏎⎋⇲e" ALL_OF_3_5, "The rest: 1 wrong, 6 shown."},
    {"e⇟←" ALL_OF_3_5, "The rest: 1 shown."},
    {"e1⏎9⏎2⏎1⏎1⏎1⏎2⏎2⏎", "You got 2 of 2 for how many times, 1 of 2 for subtracting, 2 of 2 for "
                          "adding, 1 of 1 for giving the answer."},
    {"⇲e" ALL_OF_3_5, "7 shown. An answer that you saw first counts as shown.\nNext."},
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
    tcase_add_loop_test(tests, a_slip_in_a_table_is_named, 0, COUNT_OF(slips));
    tcase_add_loop_test(tests, any_wrong_number_in_a_table_is_told_something_true, 2, 4);
    tcase_add_test(tests, a_slip_is_found_among_a_thousand_long_rows);
    tcase_add_loop_test(tests, the_score_is_honest, 0, COUNT_OF(scores));
    tcase_add_loop_test(tests, only_the_last_hint_has_the_value, 1, HINT_COUNT + 2);
}
