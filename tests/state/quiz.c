/* A student at a story's questions. */
#include "driver.h"

#include "view/story.h"

#define PLAIN "> q\n::ask 13\n> a\n3 7"
#define AIDED "> q\n::ask 3\n::hint One.\n::if 4 Four.\n::hint Two.\n> a\n3 7"
#define RING "::ring 5\n> q\n::ask 3\n::if 8 Eight.\n> a\n3 7"
#define SIDED "> q\n::ask 3 short\n> a\n3 7"
#define CHOICE                                                                                     \
    "> q\n::ask 2\n::option a\n::option b\n::option c\n::if 3 Not c.\n::see gcd\n> a\n3 7"
#define POSING "> q\n::ask 2 mod 3, 3 mod 5, 2 mod 7\n::hint Count.\n> a\n3 7"

/* A lesson, keys, and what is then said; "" for a reply that is taken. */
static const char *const replies[][3] = {
    {PLAIN, "13⏎", ""},
    {PLAIN, "9⏎", "Not quite. It is not 9. It is a number from 10 to 19."},
    {PLAIN, "lots⏎", "Once more. lots? Type one whole number, in digits."},
    {AIDED, "⇥", "Hint. One."},
    {AIDED, "⇥5", "Hint. One."},
    {AIDED, "⇥⇥⇥", "Hint. Two."},
    {AIDED, "⇥9⏎", "Not quite. It is not 9. Two."},
    {AIDED, "4⏎", "Not quite. Four."},
    {RING, "-2⏎",
     "Once more. -2? That comes to the right place. Which number from 0 to 4 does too?"},
    {RING, "8⏎", "Not quite. Eight."},
    {RING, "2⏎", "Not quite. It is not 2. It is a number from 0 to 9."},
    {RING, "↑↑↑⏎", "Once more. Read your answer off the picture, and type it."},
    {SIDED, "3 short⏎", ""},
    {SIDED, "少3格⏎", ""},
    {SIDED, "3 places past⏎", "Not quite. This trip ends short of 0, not past it."},
    {SIDED, "多三格⏎", "Not quite. This trip ends short of 0, not past it."},
    {PLAIN, "十三天⏎", ""},
    {CHOICE, "选2⏎", ""},
    {CHOICE, "2⏎", ""},
    {CHOICE, "3⏎", "Not quite. Not c. Lesson 9 goes over it."},
    {CHOICE, "⇥", "Hint. It is not 1."},
    {CHOICE, "4⏎", "Once more. 4? Type the number of your choice, from 1 to 3."},
    {CHOICE, "0⏎", "Once more. 0? Type the number of your choice, from 1 to 3."},
    {POSING, "2 mod 3, 3 mod 5, 2 mod 7⏎", ""},
    {POSING, "N ≡ 2 (mod 7); x = -2 mod 5 and 5 mod 3⏎", ""},
    {POSING, "２ mod ３，3 mod 5、2 mod 7⏎", ""},
    {POSING, "除以3余2，除以5余3和2 mod 7⏎", ""},
    {POSING, "2 mod 3,3 mod 5⏎,2 mod 7⏎", ""},
    {POSING, "2 mod 3, 2 mod 3⏎", "Once more. Right so far. Add 2 more, each after a comma."},
    {POSING, "5 mod 3⏎", "Once more. Right so far. Add 2 more, each after a comma."},
    {POSING, "7 mod 2⏎", "Not quite. The remainder comes first, and the modulus after mod. Count."},
    {POSING, "2 mod 3, 1 mod 5⏎",
     "Not quite. The modulus 5 is right, but not its remainder. Count."},
    {POSING, "1 mod 0⏎", "Not quite. Nothing here is counted off by 0. Count."},
    {POSING, "23⏎",
     "Once more. Type a remainder, mod, and a modulus, with a comma before any more: 2 mod 3, 3 "
     "mod 5"},
    {POSING, "⏎",
     "Once more. Type a remainder, mod, and a modulus, with a comma before any more: 2 mod 3, 3 "
     "mod 5"},
};

START_TEST(each_reply_gets_its_own_words) {
    struct app app;
    open_app(&app, replies[_i][0]);
    send_keys(&app, replies[_i][1]);
    const struct notice_view notice = view_notice(&app);
    ck_assert_str_eq(notice.text ? pool_format(pool, "%s %s", notice.label, notice.text) : "",
                     replies[_i][2]);
    ck_assert_uint_eq(app.here.page, !*replies[_i][2]);
    app_finish(&app);
}
END_TEST

static const char *const turnings[][3] = {
    {"::ring 5", "↑↑↑↑↑↑↑", "mark on 2 after 7 hops."},
    {"::ring 5", "↓↓", "mark on 3 after 2 hops back."},
    {"::ring 5 -1 3", "", "mark on 2 after 3 hops back."},
    {"::ring 7 -2 -1", "", "mark on 2 after 1 hop."},
    {"::ring 7 3 2", "1↑", "mark on 2 after 3 hops."},
    {"::ring 7 3 2", "↑↑→", "mark on 6 after 2 hops."},
    {"::ring 7 3 2", "↑↑→←", "mark on 6 after 2 hops."},
    {"::dials 7 3 5", "↑", "show 8 (mod 3: at 2, mod 5: at 3)"},
    {"::dials 0 3 5", "↓", "show −1 (mod 3: at 2, mod 5: at 4)"},
    {"::board 7 10 2", "↑", "with 2 and 4 in its upper row, and 1 and 3 in its lower"},
    {"::board 7 10 99", "", "with 3 and 1 in its upper row"},
    {"::board 6 21 2 squares", "", "What is left is 6 by 9."},
};

START_TEST(a_ring_or_dials_turn_while_their_question_is_open) {
    struct app app;
    open_app(&app, pool_format(pool, "%s\n> q\n::ask 1\n> a\n3 7", turnings[_i][0]));
    send_keys(&app, turnings[_i][1]);
    ASSERT_HAS(view_story_picture_words(pool, &app), turnings[_i][2]);
    app_finish(&app);
}
END_TEST

START_TEST(a_search_may_be_left_to_the_student) {
    struct app app;
    open_app(&app, "::open search-yourself\n5x = 1 mod 21");
    send_keys(&app, "16⏎");
    ck_assert_uint_eq(app.here.page, 0);
    send_keys(&app, "17⏎");
    ck_assert(app.here.page == 1 && app.scene_story.pages.count == 2 &&
              !has_scene(&app, SCENE_WORKING));
    app_finish(&app);

    open_app(&app, "::open search-yourself\n6x = 1 mod 9");
    ck_assert(app_context(&app) == ON_STORY && app.scene_story.pages.count == 3);
    app_finish(&app);
}
END_TEST

void add_quiz_tests(TCase *tests) {
    tcase_add_loop_test(tests, each_reply_gets_its_own_words, 0, COUNT_OF(replies));
    tcase_add_loop_test(tests, a_ring_or_dials_turn_while_their_question_is_open, 0,
                        COUNT_OF(turnings));
    tcase_add_test(tests, a_search_may_be_left_to_the_student);
}
