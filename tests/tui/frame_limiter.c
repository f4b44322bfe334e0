/* Frames over a link that is slow, or that loses status replies. */
#include "support.h"

#include "tui/frame_limiter.h"

static int frames_allowed(struct frame_limiter *limiter, int64_t now) {
    int frames = 0;
    for (; frames < 100 && limiter_allows_frame(limiter, now); frames++)
        limiter_count_request(limiter, now);
    return frames;
}

START_TEST(each_status_reply_lets_one_more_frame_go) {
    struct frame_limiter limiter = {0};
    limiter_count_reply(&limiter, 50);
    ck_assert(!limiter.has_asked && !limiter.has_heard);
    ck_assert_int_eq(frames_allowed(&limiter, 100), 4);
    ck_assert(limiter.has_asked && !limiter.has_heard);
    limiter_count_reply(&limiter, 110);
    ck_assert(limiter.has_heard);
    ck_assert_int_eq(frames_allowed(&limiter, 120), 1);
    for (int owed = 4; owed > 0; owed--) {
        ck_assert_int_gt(limiter_time_left(&limiter, 130), 0);
        limiter_count_reply(&limiter, 130);
    }
    ck_assert_int_eq(limiter_time_left(&limiter, 130), 0);
}
END_TEST

START_TEST(lost_status_replies_are_given_up_after_two_seconds) {
    struct frame_limiter limiter = {0};
    frames_allowed(&limiter, 100);
    ck_assert_int_eq(limiter_time_left(&limiter, 600), 1500);
    ck_assert_int_eq(frames_allowed(&limiter, 2099), 0);
    ck_assert_int_eq(limiter_time_left(&limiter, 2100), 0);
    ck_assert_int_eq(frames_allowed(&limiter, 2100), 4);
}
END_TEST

START_TEST(a_slow_link_earns_more_patience_up_to_ten_seconds) {
    struct frame_limiter limiter = {0};
    frames_allowed(&limiter, 100);
    limiter_count_reply(&limiter, 1400);
    limiter_count_reply(&limiter, 1500);
    ck_assert_int_eq(limiter_time_left(&limiter, 1500), 4600);
    limiter_count_reply(&limiter, 6000);
    ck_assert_int_eq(limiter_time_left(&limiter, 6000), 10000);
}
END_TEST

void add_frame_limiter_tests(TCase *tests) {
    tcase_add_test(tests, each_status_reply_lets_one_more_frame_go);
    tcase_add_test(tests, lost_status_replies_are_given_up_after_two_seconds);
    tcase_add_test(tests, a_slow_link_earns_more_patience_up_to_ten_seconds);
}
