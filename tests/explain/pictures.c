/* The shapes are measured, and held against plain arithmetic. */
#include "explain/shapes.h"
#include "oracle.h"

#include "explain/board/animation.h"
#include "explain/pictures/picture.h"

#include <math.h>

enum { LARGEST_PAIR = 26, WIDTH = 90, HEIGHT = 80 };

extern const struct picture ring_picture, squares_picture, dials_picture;

static const double SLACK = 1e-6;

static struct drawing drawing_at(const struct picture *picture, const struct working *working,
                                 double progress) {
    struct drawing drawing = drawing_of(&narration, WIDTH, HEIGHT);
    drawing.progress = progress;
    picture->draw(&drawing, working);
    return drawing;
}

static bool is_at_place(const struct shape *circle, struct point point, long place, long places) {
    const double angle = 2 * M_PI * (double)place / (double)places;
    return hypot(circle->at.x + circle->radius * sin(angle) - point.x,
                 circle->at.y - circle->radius * cos(angle) - point.y) < 1e-4;
}

static long cell(const struct working *working, dayan_row row, dayan_column column) {
    return mpz_get_si(dayan_board_cell(working_board(working), row, column));
}

static void for_every_board(void check(const struct working *working, long a, long b),
                            dayan_pace pace) {
    for (long a = 1; a <= LARGEST_PAIR; a++) {
        for (long b = 1; b <= LARGEST_PAIR; b++) {
            struct working working = working_of(pool_format(pool, "%ldx = 3 mod %ld", a, b), pace);
            do
                check(&working, a, b);
            while (working_advance(&working, DAYAN_FORWARD, DAYAN_ONE_STOP));
            working_finish(&working);
            pool_clear(pool);
        }
    }
}

static void check_ring(const struct working *working, long a, long b) {
    const struct drawing drawing = drawing_at(&ring_picture, working, 1);
    const struct shape *ring = nth(&drawing, SHAPE_ARC, INK_FAINT, 0);
    const long upper = cell(working, DAYAN_UPPER, DAYAN_LEFT);
    const long lower = cell(working, DAYAN_LOWER, DAYAN_LEFT);
    REQUIRE(is_at_place(ring, nth(&drawing, SHAPE_MARK, INK_UPPER, 0)->at, upper * a, b),
            "upper mark of %ld, %ld", a, b);
    REQUIRE(is_at_place(ring, nth(&drawing, SHAPE_MARK, INK_LOWER, 0)->at, lower * a, b),
            "lower mark of %ld, %ld", a, b);
    REQUIRE(is_at_place(ring, nth(&drawing, SHAPE_MARK, INK_GOAL, 0)->at, 3, b), "aim of %ld, %ld",
            a, b);
    for (long hop = 1; hop < upper + lower; hop++)
        REQUIRE(is_at_place(ring, nth(&drawing, SHAPE_MARK, INK_PLAIN, (size_t)hop - 1)->at,
                            hop * a, b),
                "landing %ld of %ld, %ld", hop, a, b);
    REQUIRE(!nth(&drawing, SHAPE_MARK, INK_PLAIN, (size_t)(upper + lower - 1)),
            "one landing too many");

    const struct shape *past = nth(&drawing, SHAPE_BAR, INK_UPPER, 0);
    const struct shape *short_of = nth(&drawing, SHAPE_BAR, INK_LOWER, 0);
    const long upper_miss = cell(working, DAYAN_UPPER, DAYAN_RIGHT);
    const long lower_miss = cell(working, DAYAN_LOWER, DAYAN_RIGHT);
    REQUIRE(fabs((past->to.x - past->at.x) * (double)lower_miss -
                 (short_of->at.x - short_of->to.x) * (double)upper_miss) < SLACK,
            "the line of %ld, %ld is out of scale", a, b);
    REQUIRE(has_label(&drawing, INK_UPPER, pool_format(pool, "%ld past", upper_miss)) &&
                has_label(&drawing, INK_LOWER, pool_format(pool, "%ld short", lower_miss)) &&
                has_label(&drawing, INK_LOWER,
                          pool_format(pool, "%ld hop%s", lower, lower == 1 ? "" : "s")),
            "labels of %ld, %ld", a, b);
}

START_TEST(the_marks_lie_where_the_hops_land) {
    for_every_board(check_ring, (dayan_pace)_i);
}
END_TEST

static double overlap(const struct shape *one, const struct shape *other) {
    return fmax(0, fmin(one->to.x, other->to.x) - fmax(one->at.x, other->at.x)) *
           fmax(0, fmin(one->to.y, other->to.y) - fmax(one->at.y, other->at.y));
}

/* Pieces that lie within a rectangle, do not overlap, and have its area, tile it. */
static void check_squares(const struct working *working, long a, long b) {
    const struct drawing drawing = drawing_at(&squares_picture, working, 1);
    const struct shape *left = nth(&drawing, SHAPE_SLAB, INK_COUNT, 0);
    const double scale =
        (left->to.x - left->at.x) / (double)cell(working, DAYAN_LOWER, DAYAN_RIGHT);
    const struct shape whole = {
        .at = {left->to.x - (double)b * scale, left->to.y - (double)a * scale}, .to = left->to};
    REQUIRE(fabs(left->to.y - left->at.y -
                 scale * (double)cell(working, DAYAN_UPPER, DAYAN_RIGHT)) < SLACK,
            "what is left of %ld, %ld", a, b);
    REQUIRE(whole.at.x > 0 && whole.at.y > 0 && whole.to.x < WIDTH && whole.to.y < HEIGHT,
            "%ld, %ld is out of view", a, b);
    double area = overlap(left, &whole);
    const struct shape *square;
    for (size_t i = 0; (square = nth(&drawing, SHAPE_BOX, INK_COUNT, i)); i++) {
        const double side = square->to.x - square->at.x;
        REQUIRE(fabs(side - (square->to.y - square->at.y)) < SLACK &&
                    fabs(overlap(square, &whole) - side * side) < SLACK,
                "a square of %ld, %ld", a, b);
        double shared = overlap(square, left);
        for (size_t earlier = 0; earlier < i; earlier++)
            shared += overlap(square, nth(&drawing, SHAPE_BOX, INK_COUNT, earlier));
        REQUIRE(shared < SLACK, "squares of %ld, %ld overlap", a, b);
        area += side * side;
    }
    REQUIRE(fabs(area / scale / scale - (double)(a * b)) < SLACK, "%ld, %ld is not covered", a, b);
}

START_TEST(the_squares_and_what_is_left_tile_the_rectangle) {
    for_every_board(check_squares, (dayan_pace)_i);
}
END_TEST

/* Or a number that leaves the same. */
static long number_on_dials(const struct puzzle *puzzle, dayan_stage stage, size_t row) {
    long period;
    long sum = 0;
    const long cofactor = fixed_product(puzzle) / fixed_modulus(puzzle, row);
    const struct given finding = finding_of(puzzle, row);
    for (size_t i = 0; i < puzzle->count; i++)
        sum += term_of(puzzle, i);
    const long numbers[DAYAN_STAGE_CHECK + 1] = {
        [DAYAN_STAGE_COFACTOR] = cofactor,
        [DAYAN_STAGE_REDUCED] = cofactor,
        [DAYAN_STAGE_MULTIPLIER] = finding.b == 1 ? 0 : cofactor * search(&finding, 1, &period),
        [DAYAN_STAGE_TERM] = term_of(puzzle, row),
        [DAYAN_STAGE_SUM] = sum,
        [DAYAN_STAGE_ANSWER] = sum,
        [DAYAN_STAGE_CHECK] = sum};
    return numbers[stage];
}

static void check_dials(const struct puzzle *puzzle, const struct working *working, long answer) {
    const long number =
        number_on_dials(puzzle, dayan_table_stage(working->table), dayan_table_row(working->table));
    const struct drawing drawing = drawing_at(&dials_picture, working, 1);
    size_t index = 0;
    for (size_t row = 0; row < puzzle->count; row++) {
        const long modulus = fixed_modulus(puzzle, row);
        if (modulus == 1)
            continue;
        const struct shape *dial = nth(&drawing, SHAPE_ARC, INK_FAINT, index);
        const struct shape *hand = drawing.shapes;
        while (hand->form != SHAPE_LINE || hand->at.x != dial->at.x || hand->at.y != dial->at.y)
            hand++;
        REQUIRE(is_at_place(&(struct shape){.at = dial->at, .radius = dial->radius - 1}, hand->to,
                            number, modulus),
                "%s: hand %zu", puzzle->text, index);
        REQUIRE(
            is_at_place(dial, nth(&drawing, SHAPE_MARK, INK_GOAL, index++)->at, answer, modulus),
            "%s: mark", puzzle->text);
        REQUIRE(has_label(&drawing, hand->ink,
                          pool_format(pool, "mod %ld: at %ld", modulus, number % modulus)),
                "%s: label", puzzle->text);
        REQUIRE((hand->ink == INK_GOAL) == (number % modulus == answer % modulus), "%s: colour",
                puzzle->text);
    }
    ck_assert_ptr_null(nth(&drawing, SHAPE_ARC, INK_FAINT, index));
}

START_TEST(the_dials_show_the_true_remainders) {
    for (int solved = 0; solved < 40;) {
        const struct puzzle puzzle = random_puzzle(3);
        long period;
        const long answer = search(puzzle.rows, puzzle.count, &period);
        struct working working = working_of(puzzle.text, DAYAN_PACE_DIVIDE);
        for (bool more = dayan_table_go_to(working.table, 1); more;
             more = working_advance(&working, DAYAN_FORWARD, DAYAN_ONE_STOP)) {
            if (nth_picture(&working, 0, 0) == &dials_picture)
                check_dials(&puzzle, &working, answer);
        }
        solved += answer > 0;
        working_finish(&working);
        pool_clear(pool);
    }
}
END_TEST

enum { FRAMES = 12 };

/* The number that starts the nth label of an ink. */
static long labelled(const struct drawing *drawing, enum ink ink, size_t skipped) {
    return strtol(nth(drawing, SHAPE_LABEL, ink, skipped)->text, NULL, 10);
}

static long last_labelled(const struct drawing *drawing, enum ink ink) {
    size_t last = 0;
    while (nth(drawing, SHAPE_LABEL, ink, last + 1))
        last++;
    return labelled(drawing, ink, last);
}

static void check_frames(const struct working *working, long a, long b) {
    for (int frame = 0; frame <= FRAMES && dayan_board_move(working_board(working)); frame++) {
        const struct drawing ring = drawing_at(&ring_picture, working, (double)frame / FRAMES);
        REQUIRE((labelled(&ring, INK_UPPER, 0) * a - labelled(&ring, INK_UPPER, 1)) % b == 0 &&
                    (labelled(&ring, INK_LOWER, 0) * a + labelled(&ring, INK_LOWER, 1)) % b == 0,
                "a trip of %ld, %ld is false in frame %d", a, b, frame);
        const struct drawing squares =
            drawing_at(&squares_picture, working, (double)frame / FRAMES);
        const struct shape *left = nth(&squares, SHAPE_SLAB, INK_COUNT, 0);
        REQUIRE(fabs((left->to.x - left->at.x) * (double)last_labelled(&squares, INK_UPPER) -
                     (left->to.y - left->at.y) * (double)last_labelled(&squares, INK_LOWER)) <
                    SLACK,
                "a side of %ld, %ld is false in frame %d", a, b, frame);
    }
}

START_TEST(every_frame_of_a_move_is_true) {
    for_every_board(check_frames, (dayan_pace)_i);
}
END_TEST

static double zero_on_ruler(const struct working *working, double progress) {
    const struct drawing drawing = drawing_at(&ring_picture, working, progress);
    return nth(&drawing, SHAPE_BAR, INK_UPPER, 0)->at.x;
}

/* One right number goes from 2^300 to 1, which no double could scale by. */
START_TEST(the_ruler_moves_from_where_it_stood_however_lopsided_it_becomes) {
    static const char *const problems[] = {"2^300x = 1 mod (3*2^300+1)",
                                           "(3*2^300+1)x = 1 mod 2^300"};
    for (size_t i = 0; i < COUNT_OF(problems); i++) {
        struct working working = working_of(problems[i], DAYAN_PACE_DIVIDE);
        const double stood = zero_on_ruler(&working, 1);
        working_advance(&working, DAYAN_FORWARD, DAYAN_ONE_STOP);
        REQUIRE(fabs(zero_on_ruler(&working, 0) - stood) < SLACK, "%s", problems[i]);
        working_finish(&working);
    }
}
END_TEST

START_TEST(a_picture_has_the_new_row_as_soon_as_the_right_column_does) {
    struct working working = working_of("7 10", DAYAN_PACE_DIVIDE);
    working_advance(&working, DAYAN_FORWARD, DAYAN_ONE_STOP);
    const struct drawing before = drawing_at(&ring_picture, &working, RIGHT_COLUMN_DONE / 2);
    const struct drawing after = drawing_at(&ring_picture, &working, RIGHT_COLUMN_DONE);
    ck_assert_str_eq(labels_of(&before, INK_LOWER), "0 hops\n10 short");
    ck_assert_str_eq(labels_of(&after, INK_LOWER), "1 hop\n3 short");
    ck_assert(
        column_in_motion(pool, working.lone_board, DAYAN_RIGHT, RIGHT_COLUMN_DONE).shows_result);
    working_finish(&working);
}
END_TEST

START_TEST(a_dial_gives_its_reading_only_once_its_hand_is_there) {
    struct working working = working_of("x = 2 mod 3, x = 3 mod 5", DAYAN_PACE_DIVIDE);
    dayan_table_go_to(working.table, 2);
    const struct drawing turning = drawing_at(&dials_picture, &working, 0.5);
    const struct drawing still = drawing_at(&dials_picture, &working, 1);
    ck_assert(has_label(&turning, INK_PLAIN, "mod 3: at ?") &&
              has_label(&turning, INK_PLAIN, "mod 5: at 0"));
    ck_assert(has_label(&still, INK_GOAL, "mod 3: at 2"));
    working_finish(&working);
}
END_TEST

static const char *const extremes[] = {"3 10^9999", "10^9999 3", "3^20000 2^33000", "1 1",
                                       "x = 1 mod 3^900, x = 2 mod 2^900"};

static bool is_in_view(struct point point) {
    return point.x >= 0 && point.x <= WIDTH && point.y >= 0 && point.y <= HEIGHT;
}

static void check_in_view(const struct picture *picture, const struct working *working,
                          double progress) {
    enum { FEWEST_SHAPES = 3 };
    struct narration brief = narration_of(pool, 7, 'x');
    struct drawing drawing = drawing_of(&brief, WIDTH, HEIGHT);
    drawing.progress = progress;
    picture->draw(&drawing, working);
    ck_assert_uint_ge(drawing.count, FEWEST_SHAPES);
    for (const struct shape *shape = drawing.shapes; shape < drawing.shapes + drawing.count;
         shape++) {
        const struct point at = shape->at;
        REQUIRE(is_in_view((struct point){at.x - shape->radius, at.y - shape->radius}) &&
                    is_in_view((struct point){at.x + shape->radius, at.y + shape->radius}) &&
                    is_in_view(shape->to) && fabs(shape->sweep) <= 1,
                "a shape of form %d is at %g, %g", (int)shape->form, at.x, at.y);
    }
}

START_TEST(every_shape_stays_in_view_at_any_size_of_number) {
    struct working working = working_of(extremes[_i], DAYAN_PACE_DIVIDE);
    for (int stop = 0; stop < 7; stop++) {
        const size_t count = (working_board(&working) ? board_pictures : table_pictures).count;
        for (size_t i = 0; i < count; i++) {
            const struct picture *picture = nth_picture(&working, 0, i);
            REQUIRE(picture, "picture %zu is missing at stop %d", i, stop);
            for (int quarter = 0; quarter <= 4; quarter++)
                check_in_view(picture, &working, quarter / 4.0);
        }
        working_advance(&working, DAYAN_FORWARD, stop == 5 ? DAYAN_ALL_THE_WAY : DAYAN_ONE_STOP);
    }
    working_finish(&working);
}
END_TEST

void add_picture_tests(TCase *tests) {
    tcase_add_loop_test(tests, the_marks_lie_where_the_hops_land, DAYAN_PACE_SUBTRACT,
                        DAYAN_PACE_DIVIDE + 1);
    tcase_add_loop_test(tests, the_squares_and_what_is_left_tile_the_rectangle, DAYAN_PACE_SUBTRACT,
                        DAYAN_PACE_DIVIDE + 1);
    tcase_add_loop_test(tests, every_frame_of_a_move_is_true, DAYAN_PACE_SUBTRACT,
                        DAYAN_PACE_DIVIDE + 1);
    tcase_add_test(tests, the_ruler_moves_from_where_it_stood_however_lopsided_it_becomes);
    tcase_add_test(tests, a_picture_has_the_new_row_as_soon_as_the_right_column_does);
    tcase_add_test(tests, a_dial_gives_its_reading_only_once_its_hand_is_there);
    tcase_add_test(tests, the_dials_show_the_true_remainders);
    tcase_add_loop_test(tests, every_shape_stays_in_view_at_any_size_of_number, 0,
                        COUNT_OF(extremes));
}
