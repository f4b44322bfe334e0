#include "support.h"

#include "explain/board.h"
#include "explain/system.h"

/* Everything said from the first stop to the last. */
static const char *account_of(const char *problem, dayan_pace pace) {
    struct working working = working_of(problem, pace);
    struct buffer said = {0};
    do {
        const dayan_board *board = working_board(&working);
        struct voice *named = voice_for(working_unknown(&working));
        if (board)
            explain_move(named, board);
        if (board && dayan_board_at_end(board, DAYAN_FORWARD))
            explain_result(named, board);
        if (!board)
            explain_stage(named, working.table);
        buffer_add(&said, remarks(named));
    } while (working_step(&working, DAYAN_FORWARD, DAYAN_ONE_STOP));
    working_finish(&working);
    return pool_adopt(pool, &said);
}

static const char *const sayings[][2] = {
    {"168 295", "Divide. 41 goes into 127 three times and leaves 4.\n"
                "Multiply-add. Add the upper left to the lower three times: 1 + 3 × 2 = 7.\n"},
    {"168 295", "Answer. x = 72. The upper right is 1, so read the upper left.\nCheck. 168 × 72 = "
                "12096 = 41 × 295 + 1.\nAll answers. x = 72 + 295k,"},
    {"17 3120", "17 goes 183 times into 3120 and leaves 9."},
    {"5 21", "Hold one back: take 1 from 5 only four times, to leave 1."},
    {"5 21", "−4 ≡ 17 (mod 21)"},
    {"-8 35", "use 27 for −8"},
    {"8 -35", "A modulus of −35 means the same as 35."},
    {"6x = 8 mod 21", "3 divides both 6 and 21 but not 8"},
    {"6x = 9 mod 21", "3 solutions mod 21: 5, 12, 19."},
    {"100x = 200 mod 300", "100 solutions mod 300: 2, 5, 8, 11, 14, 17, …, 299."},
    {"3k = -2 mod 7", "Check. 3 × 4 = 12 = 2 × 7 + (−2).\nAll answers. k = 4 + 7j,"},
    {"3x = 0 mod 7", "so x = 0.\n The smallest positive answer is x = 7."},
    {"x = 0 mod 4, x = 0 mod 6", "x = 0.\n The smallest positive answer is x = 12."},
    {"x = 1 mod 4, 3x = 2 mod 7", "3x ≡ 2 (mod 7) says the same as x ≡ 3 (mod 7)."},
    {"x = 1 mod 4, x = 3 mod 6", "6 = 3 × 2. The 2 is covered by row 1; keep 3."},
    {"x = 1 mod 5, x = 1 mod 4, x = 2 mod 6",
     "x ≡ 1 (mod 4) and x ≡ 2 (mod 6) conflict. Both moduli are multiples of 2,"},
    {"x = 1 mod 5, 2x = 1 mod 4", "2x ≡ 1 (mod 4) fails by itself"},
    {"N = 7 mod 9, N = 13 mod 23, N = 1 mod 2", "322 + 2106 + 207 = 2635."},
    {"N = 7 mod 9, N = 13 mod 23, N = 1 mod 2", "2635 = 6 × 414 + 151."},
};

START_TEST(each_case_gets_its_sentence) {
    ASSERT_HAS(account_of(sayings[_i][0], DAYAN_PACE_DIVIDE), sayings[_i][1]);
}
END_TEST

START_TEST(holding_back_is_said_at_every_pace) {
    const char *account = account_of("3 4", (dayan_pace)_i);
    ASSERT_HAS(account, "This 1 is in the lower right.");
    ASSERT_HAS(account, _i == DAYAN_PACE_DIVIDE ? "Hold one back" : "hold the last one back");
}
END_TEST

void add_sentence_tests(TCase *tests) {
    tcase_add_loop_test(tests, each_case_gets_its_sentence, 0, COUNT_OF(sayings));
    tcase_add_loop_test(tests, holding_back_is_said_at_every_pace, 0, DAYAN_PACE_DIVIDE + 1);
}
