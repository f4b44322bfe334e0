/* What each picture of a working keeps, and gives up, in the room that it has. */
#include "explain/shapes.h"

#include "explain/pictures/picture.h"
#include "explain/shapes/dial.h"
#include "explain/system/table.h"

#define SUNZI "x = 2 mod 3, x = 3 mod 5, x = 2 mod 7"
#define SIX_ROWS "x = 1 mod 2, x = 1 mod 3, x = 1 mod 5, x = 1 mod 7, x = 1 mod 11, x = 1 mod 13"

extern const struct picture ring_picture, boards_picture, dials_picture;

/* Of the first board; or of a system, at the cofactor of `row`. A cut takes "...", as in ASCII. */
static struct drawing drawn(const struct picture *picture, const char *problem, size_t row,
                            int width, int height) {
    struct narration brief = narration_of(pool, 7, 'x');
    struct drawing drawing = drawing_of(&brief, width, height);
    struct working working = working_of(problem, DAYAN_PACE_DIVIDE);
    while (working.table && !table_is_at(working.table, DAYAN_STAGE_COFACTOR, row))
        ck_assert(working_advance(&working, DAYAN_FORWARD, DAYAN_ONE_STOP));
    drawing.cut_width = 3;
    picture->draw(&drawing, &working);
    drawing.narration = NULL;
    working_finish(&working);
    return drawing;
}

/* The ruler takes 6 of the height and the 0 takes 3. Numbers all round take 3 on every side. */
START_TEST(the_ring_is_as_large_as_its_room_allows) {
    static const struct {
        const char *problem;
        int width, height;
        double radius;
    } rings[] = {{"7 100", 40, 15, 0},  {"7 100", 40, 16, 3}, {"7 25", 40, 28, 9},
                 {"7 25", 40, 29, 8.5}, {"7 100", 20, 60, 9}, {"7 10", 20, 60, 6}};
    for (size_t i = 0; i < COUNT_OF(rings); i++) {
        const struct drawing drawing =
            drawn(&ring_picture, rings[i].problem, 0, rings[i].width, rings[i].height);
        const struct shape *ring = nth(&drawing, SHAPE_ARC, INK_FAINT, 0);
        REQUIRE((ring ? ring->radius : 0) == rings[i].radius, "ring %zu", i);
    }
}
END_TEST

START_TEST(whole_turns_are_drawn_inside_the_ring) {
    const struct drawing drawing = drawn(&ring_picture, "20 9", 0, 40, 40);
    const struct shape *turns = nth(&drawing, SHAPE_ARC, INK_UPPER, 1);
    ck_assert(turns->sweep == 1 && turns->radius < nth(&drawing, SHAPE_ARC, INK_FAINT, 0)->radius);
}
END_TEST

START_TEST(a_dial_has_ticks_and_numbers_only_where_they_fit) {
    static const struct {
        long modulus;
        double radius;
        bool has_ticks, has_numbers;
    } dials[] = {{10, 2, false, false},    {10, 3, true, false}, {10, 4, true, true},
                 {11, 5, true, false},     {11, 6, true, true},  {1000, 300, true, false},
                 {1001, 300, false, false}};
    for (size_t i = 0; i < COUNT_OF(dials); i++) {
        const struct dial dial = {.radius = dials[i].radius, .modulus = z(dials[i].modulus)};
        REQUIRE(dial_has_ticks(dial) == dials[i].has_ticks &&
                    dial_has_numbers(dial) == dials[i].has_numbers,
                "%ld places at a radius of %g", dials[i].modulus, dials[i].radius);
    }
}
END_TEST

/* A dial needs 15 by 16, or more width for a caption such as "mod 13: want 12" and a space. */
START_TEST(the_dials_are_round_only_if_all_of_them_fit) {
    static const struct {
        const char *problem;
        int width, height;
    } least[] = {{SUNZI, 45, 16}, {SUNZI, 30, 32}, {"x = 1 mod 11, x = 12 mod 13", 32, 16}};
    for (size_t i = 0; i < COUNT_OF(least); i++) {
        for (int lack = 0; lack < 3; lack++) {
            const struct drawing drawing =
                drawn(&dials_picture, least[i].problem, 0, least[i].width - (lack == 1),
                      least[i].height - (lack == 2));
            REQUIRE(has_label(&drawing, INK_FAINT, "divided by") == (lack > 0), "%s in %d by %d",
                    least[i].problem, drawing.width, drawing.height);
        }
    }
}
END_TEST

START_TEST(the_grid_keeps_the_latest_numbers_and_the_dials_about_this_row) {
    static const struct {
        const char *problem;
        size_t row;
        int lines, first_line;
        const char *labels;
    } grids[] = {
        {SUNZI, 2, 3, 0, "divided by|3|5|7\nwant|2|3|2\n15|0|0|1"},
        {SUNZI, 2, 4, 1, "divided by|3|5|7\nwant|2|3|2\n15|0|0|1"},
        {SUNZI, 2, 5, 1, "divided by|3|5|7\nwant|2|3|2\n21|0|1|0\n15|0|0|1"},
        {SUNZI, 2, 9, 1, "divided by|3|5|7\nwant|2|3|2\n35|2|0|0\n21|0|1|0\n15|0|0|1"},
        {SIX_ROWS, 0, 3, 0, "divided by|2|3|5\nwant|1|1|1\n15015|1|0|0"},
        {SIX_ROWS, 2, 3, 0, "divided by|3|5|7\nwant|1|1|1\n6006|0|1|0"},
        {SIX_ROWS, 5, 3, 0, "divided by|7|11|13\nwant|1|1|1\n2310|0|0|9"},
    };
    for (size_t i = 0; i < COUNT_OF(grids); i++) {
        const struct drawing drawing =
            drawn(&dials_picture, grids[i].problem, grids[i].row, 22, grids[i].lines * LINE_HEIGHT);
        ck_assert_str_eq(labels_of(&drawing, INK_COUNT), grids[i].labels);
        REQUIRE((int)drawing.shapes->at.y / LINE_HEIGHT == grids[i].first_line, "grid %zu", i);
    }
}
END_TEST

START_TEST(room_for_just_one_board_shows_it_whole) {
    const struct drawing drawing = drawn(&boards_picture, "16807 29524", 0, 13, 4 * LINE_HEIGHT);
    ck_assert_str_eq(labels_of(&drawing, INK_COUNT), "Boards so far\n1|16807|[|]\n0|29524|[|]");
    ck_assert_uint_eq(drawn(&boards_picture, "16807 29524", 0, 13, 3 * LINE_HEIGHT).count, 0);
}
END_TEST

void add_picture_room_tests(TCase *tests) {
    tcase_add_test(tests, the_ring_is_as_large_as_its_room_allows);
    tcase_add_test(tests, whole_turns_are_drawn_inside_the_ring);
    tcase_add_test(tests, a_dial_has_ticks_and_numbers_only_where_they_fit);
    tcase_add_test(tests, the_dials_are_round_only_if_all_of_them_fit);
    tcase_add_test(tests, the_grid_keeps_the_latest_numbers_and_the_dials_about_this_row);
    tcase_add_test(tests, room_for_just_one_board_shows_it_whole);
}
