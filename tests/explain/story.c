/* What a lesson's directives give: pictures, rods, questions and searches. */
#include "explain/shapes.h"

#include "explain/story/pictures.h"
#include "explain/story/question.h"
#include "explain/story/rods.h"
#include "explain/story/search.h"

/* A problem that has these directives after a line of story. The caller finishes it. */
static struct working lesson_with(const char *directives) {
    return working_of(pool_format(pool, "> Look.\n%s\n3 7", directives), DAYAN_PACE_DIVIDE);
}

static const struct passage *last_passage(const struct working *working) {
    return &working->problem.story.passages[working->problem.story.count - 1];
}

static struct drawing drawn(const char *directive, int width, int height) {
    struct working working = lesson_with(directive);
    struct drawing drawing = drawing_of(&narration, width, height);
    if (is_picture(last_passage(&working)))
        draw_passage(&drawing, last_passage(&working));
    else
        draw_rod_numbers(&drawing, last_passage(&working), true);
    working_finish(&working);
    return drawing;
}

START_TEST(a_ring_shows_as_much_as_its_directive_gives) {
    static const struct {
        const char *directive, *words, *middle;
        bool has_mark;
    } rings[] = {
        {"::ring 10", "numbered from 0 to 9.", "", false},
        {"::ring 10 7", "a mark on 7 after 1 hop.", "", true},
        {"::ring 90 7", "a mark on 7 after 1 hop.", "", true},
        {"::ring 10 7 0", "numbered from 0 to 9.", "0 hops", true},
        {"::ring 10 7 2", "a mark on 4 after 2 hops.", "2 hops", true},
        {"::ring 90 7 2", "a mark on 14 after 2 hops.", "2 hops\non 14", true},
        {"::ring 10 -7 2", "a mark on 6 after 2 hops back.", "2 hops back", true},
        {"::ring 10 -7 -2", "a mark on 4 after 2 hops.", "2 hops", true},
        {"::ring 10 0 2", "a mark on 0 after 2 hops.", "2 hops", true},
    };
    for (size_t i = 0; i < COUNT_OF(rings); i++) {
        struct working working = lesson_with(rings[i].directive);
        say_passage(&narration, last_passage(&working));
        ASSERT_HAS(remarks(&narration), rings[i].words);
        working_finish(&working);
        const struct drawing drawing = drawn(rings[i].directive, 40, 30);
        ck_assert_str_eq(labels_of(&drawing, INK_UPPER), rings[i].middle);
        REQUIRE((nth(&drawing, SHAPE_MARK, INK_UPPER, 0) != NULL) == rings[i].has_mark, "%s",
                rings[i].directive);
    }
}
END_TEST

START_TEST(a_crowded_dial_numbers_every_fifth_place) {
    const struct drawing drawing = drawn("::dials 0 23", 40, 26);
    ck_assert_str_eq(labels_of(&drawing, INK_FAINT), "5\n10\n15\n20");
}
END_TEST

START_TEST(dials_take_two_rows_only_to_be_larger) {
    const struct drawing tall = drawn("::dials 8 3 5", 30, 60);
    const struct drawing lone = drawn("::dials 8 3", 20, 62);
    ck_assert_str_eq(labels_of(&tall, INK_UPPER), "mod 3: at 2\nmod 5: at 3");
    ck_assert(nth(&lone, SHAPE_ARC, INK_FAINT, 0)->at.y == 31);
}
END_TEST

START_TEST(dials_with_no_room_give_their_readings_in_a_list) {
    const struct drawing drawing = drawn("::dials 23 3 5 7", 20, 4 * LINE_HEIGHT);
    ck_assert_str_eq(labels_of(&drawing, INK_COUNT),
                     "the number 23\nmod 3: at 2\nmod 5: at 3\nmod 7: at 2");
    ck_assert_uint_eq(drawing.count, 4);
}
END_TEST

START_TEST(a_board_stays_in_view_or_gives_way_to_the_picture_named) {
    for (int height = 10; height <= 24; height += LINE_HEIGHT) {
        const struct drawing drawing = drawn("::board 7 10 1", 30, height);
        REQUIRE(nth(&drawing, SHAPE_BOX, INK_FAINT, 0)->at.y > 0 &&
                    nth(&drawing, SHAPE_BOX, INK_FAINT, 3)->to.y < height,
                "at a height of %d", height);
    }
    const struct drawing ring = drawn("::board 7 10 1 ring", 40, 40);
    ck_assert(has_label(&ring, INK_FAINT, "10 places"));
}
END_TEST

/* A line has room for 95: each digit takes 6, and each gap 4. */
START_TEST(rods_on_paper_go_on_below_once_a_line_is_full) {
    static const char *const lines[][2] = {
        {"::rods 123456789 123456", "123456789|123456"},
        {"::rods 123456789 1234567 8", "123456789\n1234567|8"},
    };
    for (size_t i = 0; i < COUNT_OF(lines); i++) {
        const struct drawing drawing = drawn(lines[i][0], 0, 0);
        ck_assert_str_eq(labels_of(&drawing, INK_PLAIN), lines[i][1]);
    }
}
END_TEST

#define TWO_CONGRUENCES "::ask 2 mod 3, 3 mod 5"
#define TWO_OPTIONS "::ask 1\n::option Yes.\n::option No."

START_TEST(a_reply_that_misses_is_told_how) {
    static const struct {
        const char *question, *reply;
        enum verdict verdict;
        const char *feedback;
    } replies[] = {
        {TWO_CONGRUENCES, "3 mod 2", VERDICT_WRONG, "The remainder comes first"},
        {TWO_CONGRUENCES, "3 mod 7", VERDICT_WRONG, "Nothing here is counted off by 7."},
        {TWO_CONGRUENCES, "1 mod 2", VERDICT_WRONG, "Nothing here is counted off by 2."},
        {TWO_OPTIONS, "0", VERDICT_AGAIN, "from 1 to 2."},
        {TWO_OPTIONS, "2", VERDICT_WRONG, NULL},
        {TWO_OPTIONS, "3", VERDICT_AGAIN, "from 1 to 2."},
    };
    for (size_t i = 0; i < COUNT_OF(replies); i++) {
        struct working working = lesson_with(replies[i].question);
        const struct judgement judgement =
            judge_story_reply(&narration, last_passage(&working)->question, NULL, replies[i].reply);
        REQUIRE(judgement.verdict == replies[i].verdict, "%s", replies[i].reply);
        if (replies[i].feedback)
            ASSERT_HAS(judgement.feedback, replies[i].feedback);
        working_finish(&working);
    }
}
END_TEST

START_TEST(a_made_up_hint_rules_out_only_an_option_that_is_there) {
    struct working two = lesson_with(TWO_OPTIONS);
    struct working one = lesson_with("::ask 1\n::option Yes.");
    ck_assert_str_eq(story_hint(&narration, last_passage(&two)->question, 0), "It is not 2.");
    ASSERT_LACKS(story_hint(&narration, last_passage(&one)->question, 0), "not 2");
    working_finish(&two);
    working_finish(&one);
}
END_TEST

static const char *search_text(const char *problem, bool in_pages) {
    struct working working = working_of(problem, DAYAN_PACE_DIVIDE);
    const char *text = story_text(pool, search_story(&narration, &working, in_pages));
    working_finish(&working);
    return text;
}

START_TEST(a_search_of_over_thirty_hops_skips_from_the_fifth_to_the_last) {
    ck_assert_uint_eq(occurrences(search_text("2x = 1 mod 59", false), " ends on "), 30);
    ck_assert_uint_eq(occurrences(search_text("2x = 1 mod 61", false), " ends on "), 5 + 1);
    ASSERT_HAS(search_text("2x = 1 mod 61", false), "Many hops later:\nHop 31 ends on 1");
}
END_TEST

START_TEST(a_page_of_a_search_has_the_latest_three_hops) {
    const char *pages = search_text("3x = 1 mod 7", true);
    ck_assert_uint_eq(occurrences(pages, " ends on "), 1 + 2 + 3 + 3 + 3);
    ck_assert_uint_eq(occurrences(pages, "Hop 1 "), 3);
}
END_TEST

START_TEST(a_search_hops_back_only_for_a_negative_coefficient) {
    ASSERT_HAS(search_text("-3x = 1 mod 7", false), "hop back 3 at a time");
    ASSERT_HAS(search_text("0x = 0 mod 7", false), "hop 0 at a time");
}
END_TEST

void add_story_figure_tests(TCase *tests) {
    tcase_add_test(tests, a_ring_shows_as_much_as_its_directive_gives);
    tcase_add_test(tests, a_crowded_dial_numbers_every_fifth_place);
    tcase_add_test(tests, dials_take_two_rows_only_to_be_larger);
    tcase_add_test(tests, dials_with_no_room_give_their_readings_in_a_list);
    tcase_add_test(tests, a_board_stays_in_view_or_gives_way_to_the_picture_named);
    tcase_add_test(tests, rods_on_paper_go_on_below_once_a_line_is_full);
    tcase_add_test(tests, a_reply_that_misses_is_told_how);
    tcase_add_test(tests, a_made_up_hint_rules_out_only_an_option_that_is_there);
    tcase_add_test(tests, a_search_of_over_thirty_hops_skips_from_the_fifth_to_the_last);
    tcase_add_test(tests, a_page_of_a_search_has_the_latest_three_hops);
    tcase_add_test(tests, a_search_hops_back_only_for_a_negative_coefficient);
}
