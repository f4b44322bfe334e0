/* Frames over a link that is slow, or that loses receipts. */
#include "support.h"

#include "tui/frame_limiter.h"

static int frames_allowed(struct pacing *pacing, int64_t now) {
    int frames = 0;
    for (; frames < 100 && pacing_allows_frame(pacing, now); frames++)
        pacing_note_request(pacing, now);
    return frames;
}

START_TEST(each_receipt_lets_one_more_frame_go) {
    struct pacing pacing = {0};
    pacing_note_receipt(&pacing, 50);
    ck_assert(!pacing.has_asked && !pacing.has_heard);
    ck_assert_int_eq(frames_allowed(&pacing, 100), 4);
    ck_assert(pacing.has_asked && !pacing.has_heard);
    pacing_note_receipt(&pacing, 110);
    ck_assert(pacing.has_heard);
    ck_assert_int_eq(frames_allowed(&pacing, 120), 1);
    for (int owed = 4; owed > 0; owed--) {
        ck_assert_int_gt(pacing_time_left(&pacing, 130), 0);
        pacing_note_receipt(&pacing, 130);
    }
    ck_assert_int_eq(pacing_time_left(&pacing, 130), 0);
}
END_TEST

START_TEST(lost_receipts_are_given_up_after_two_seconds) {
    struct pacing pacing = {0};
    frames_allowed(&pacing, 100);
    ck_assert_int_eq(pacing_time_left(&pacing, 600), 1500);
    ck_assert_int_eq(frames_allowed(&pacing, 2099), 0);
    ck_assert_int_eq(pacing_time_left(&pacing, 2100), 0);
    ck_assert_int_eq(frames_allowed(&pacing, 2100), 4);
}
END_TEST

START_TEST(a_slow_link_earns_more_patience_up_to_ten_seconds) {
    struct pacing pacing = {0};
    frames_allowed(&pacing, 100);
    pacing_note_receipt(&pacing, 1400);
    pacing_note_receipt(&pacing, 1500);
    ck_assert_int_eq(pacing_time_left(&pacing, 1500), 4600);
    pacing_note_receipt(&pacing, 6000);
    ck_assert_int_eq(pacing_time_left(&pacing, 6000), 10000);
}
END_TEST

void add_pacing_tests(TCase *tests) {
    tcase_add_test(tests, each_receipt_lets_one_more_frame_go);
    tcase_add_test(tests, lost_receipts_are_given_up_after_two_seconds);
    tcase_add_test(tests, a_slow_link_earns_more_patience_up_to_ten_seconds);
}
