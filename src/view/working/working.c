#include "view/working/working.h"

#include "explain/board/board.h"
#include "explain/working.h"
#include "state/motion.h"

#include <string.h>

enum { FEWEST_LABEL_DIGITS = 5, MOST_LABEL_DIGITS = 9, LABEL_WORDS = 7, ANSWER_DIGITS = 12 };

static enum demand demand_of(const struct app *app) {
    const int picture = chosen_picture(app);
    if (picture == NO_PICTURE)
        return DEMAND_NONE;
    return picture == picture_named(app->preferences.picture) ? DEMAND_OF_USER : DEMAND_OF_PROBLEM;
}

/* The board has done its part once the signs are shown. In practice it would give the lines away.
 */
static enum stage stage_of(const struct app *app) {
    const struct euclid *lines = working_lines(&app->working);
    if (lines && (lines->part > PART_SIGNS || !revealed(app).move))
        return STAGE_LINES;
    return working_board(&app->working) ? STAGE_BOARD : STAGE_TABLE;
}

static enum words_beside words_beside(const struct app *app) {
    if (stage_of(app) != STAGE_BOARD)
        return BESIDE_NOTHING;
    if (app->working.is_textbook)
        return BESIDE_LINES;
    return shows_why(app) && revealed(app).reasons ? BESIDE_WHY : BESIDE_NOTHING;
}

static bool shows_answer(const struct app *app) {
    return revealed(app).entry && working_at_end(&app->working, DAYAN_FORWARD);
}

struct working_view view_working(const struct app *app) {
    const dayan_board *board = working_board(&app->working);
    struct working_view view = {.stage = stage_of(app),
                                .board_digits = board ? cell_digits(board) : 0,
                                .table_rows = app->working.problem.count,
                                .table_focus = app->table_row,
                                .beside = words_beside(app),
                                .has_what_if = app_base_context(app) & ON_VARIATION,
                                .is_moving = motion_progress(app) < 1,
                                .shows_answer = shows_answer(app),
                                .demand = demand_of(app)};
    while (nth_picture(&app->working, 0, view.picture_count))
        view.picture_count++;
    struct pool pool = {0};
    view.has_short_answer = view_answer(&pool, app).digits != NULL;
    pool_clear(&pool);
    return view;
}

struct drawing view_picture(struct pool *pool, const struct app *app, size_t nth,
                            struct drawing_room room) {
    const int for_digits = room.width / 2 - LABEL_WORDS - (room.cut_width - 1);
    struct narration narration = working_narration(
        pool, (size_t)larger(FEWEST_LABEL_DIGITS, smaller(for_digits, MOST_LABEL_DIGITS)),
        &app->working);
    struct drawing drawing = drawing_of(&narration, room.width, room.height);
    drawing.cut_width = room.cut_width;
    drawing.progress = motion_progress(app);
    drawing.may_tell = revealed(app).entry;
    drawing.divides_whole = !revealed(app).move;
    nth_picture(&app->working, first_picture(app), nth)->draw(&drawing, &app->working);
    drawing.narration = NULL;
    return drawing;
}

/* Any label but a bracket, or one of the numbers round a dial. */
static bool is_worth_reading(const struct shape *shape) {
    const char *unspoken = shape->anchor == ANCHOR_MIDDLE ? "0123456789" : "[]";
    return shape->form == SHAPE_LABEL && shape->text[strspn(shape->text, unspoken)];
}

/* While the picture's sentences would tell too much, its labels are read instead. */
const char *view_picture_words(struct pool *pool, const struct app *app,
                               const struct drawing *drawing) {
    const struct picture *picture = nth_picture(&app->working, first_picture(app), 0);
    struct narration narration = working_narration(pool, MOST_LABEL_DIGITS, &app->working);
    if (picture->say && revealed(app).reasons)
        picture->say(&narration, &app->working);
    if (narration.count)
        return all_said(&narration);
    struct buffer words = {0};
    buffer_add(&words, tr(picture->title));
    for (const struct shape *shape = drawing->shapes; shape < drawing->shapes + drawing->count;
         shape++) {
        if (is_worth_reading(shape))
            buffer_add_item(&words, "; ", shape->text);
    }
    return pool_adopt(pool, &words);
}

static void add_board_sides(struct sides_view *view, const struct app *app) {
    const bool has_why = words_beside(app) == BESIDE_WHY;
    for (size_t i = 0; i < board_pictures.count; i++)
        view->all[view->count++] = (struct side_view){tr(board_pictures.all[i]->title),
                                                      !has_why && i == first_picture(app),
                                                      {ACTION_SHOW_PICTURE, (int32_t)i}};
    if (revealed(app).reasons && has_algebra(&app->working))
        view->all[view->count++] =
            (struct side_view){tr("Algebra"), has_why, {ACTION_WHY, FORWARD}};
}

struct sides_view view_sides(struct pool *pool, const struct app *app) {
    const bool is_textbook = app->working.is_textbook;
    const struct command change = {ACTION_METHOD, FORWARD};
    const struct command stay = {ACTION_PAUSE, FORWARD};
    struct sides_view view = {pool_allocate(pool, board_pictures.count + 2, sizeof *view.all), 0};
    if (is_textbook || !working_board(&app->working))
        view.all[view.count++] =
            (struct side_view){tr("Qin's way"), !is_textbook, is_textbook ? change : stay};
    else
        add_board_sides(&view, app);
    view.all[view.count++] =
        (struct side_view){tr("Textbook"), is_textbook, is_textbook ? stay : change};
    return view;
}

struct answer_view short_answer(struct pool *pool, const struct working *working) {
    const struct result result = working->kind->result(pool, working);
    if (result.count != 1 || mpz_sgn(result.numbers[0]) < 0 ||
        !has_at_most_digits(result.numbers[0], ANSWER_DIGITS))
        return (struct answer_view){0};
    struct narration narration = problem_narration(pool, ANSWER_DIGITS, &working->problem);
    return (struct answer_view){result.name ? result.name : unknown(&narration),
                                num(&narration, result.numbers[0])};
}

struct answer_view view_answer(struct pool *pool, const struct app *app) {
    return shows_answer(app) ? short_answer(pool, &app->working) : (struct answer_view){0};
}
