#include "state/commands/what_if.h"

#include "explain/board/board.h"
#include "input/reader.h"
#include "state/go.h"
#include "state/open.h"

static struct givens givens_of(struct pool *pool, const struct app *app) {
    struct narration narration = problem_narration(pool, ALL_DIGITS, &app->working.problem);
    return app->working.kind->givens(&narration, &app->working);
}

static const char *text_of(struct pool *pool, const struct app *app, struct givens givens) {
    struct buffer text = {0};
    if (app->working.problem.opening.method == METHOD_TEXTBOOK)
        buffer_add(&text, "::open textbook\n");
    for (const struct given_number *one = givens.all; one < givens.all + givens.count; one++) {
        buffer_add(&text, one->before);
        if (!one->is_unwritten)
            buffer_add(&text, number_text(pool, one->number, ALL_DIGITS));
    }
    buffer_add(&text, givens.after);
    return pool_adopt(pool, &text);
}

bool has_just_varied(const struct app *app) {
    return app->here.source->varied && app->variation.arrival == app->arrival.count;
}

/* The last stop stays the last, and a whole division whole, however long either becomes. */
static struct location aim_from_here(const struct app *app) {
    const struct working *working = &app->working;
    struct location aim = {.scene = SCENE_WORKING};
    if (!(app_context(app) & (ON_BOARD | ON_TABLE)))
        return aim;
    aim.page = working_at_end(working, DAYAN_FORWARD) ? LAST_PAGE : 0;
    aim.stop = app->here.stop;
    if (!is_within_run(working_board(working)))
        aim.stop.subtractions = 0;
    return aim;
}

size_t picked_number(const struct app *app, struct givens givens) {
    return (app->here.source->varied - 1) % givens.count;
}

static void open_variation(struct pool *pool, struct app *app, struct givens givens,
                           size_t picked) {
    struct document document;
    if (!document_init(&document, text_of(pool, app, givens))) {
        app_notify(app, tr("Not changed."), tr("That would be past one of dayan's limits."));
        document_finish(&document);
        return;
    }
    struct location to = has_just_varied(app) ? app->variation.aim : aim_from_here(app);
    app->variation.aim = to;
    app->variation.has_changed = app->here.source->varied;
    to.source = source_create(document, (struct worksheet){0});
    to.source->varied = picked + 1;
    open_location(app, to, app->here.source->varied && can_go_back(&app->trail));
    app->variation.arrival = app->arrival.count;
    app->table_row = givens.all[picked].row;
}

void pick_number(struct app *app, size_t index) {
    struct pool pool = {0};
    const struct givens givens = givens_of(&pool, app);
    while (givens.all[index % givens.count].is_unwritten)
        index++;
    index %= givens.count;
    if (app->here.source->varied) {
        app->here.source->varied = index + 1;
        app->table_row = givens.all[index].row;
    } else {
        open_variation(&pool, app, givens, index);
    }
    pool_clear(&pool);
}

void ask_what_if(struct app *app) {
    pick_number(app, app->here.source->varied);
}

void step_number(struct app *app, int by) {
    if (!(app_context(app) & ON_VARIATION))
        return;
    struct pool pool = {0};
    const struct givens givens = givens_of(&pool, app);
    const size_t picked = picked_number(app, givens);
    struct given_number *given = &givens.all[picked];
    given->number = plus(&pool, given->number, from_long(&pool, by));
    given->is_unwritten = false;
    if (given->is_never_zero && mpz_sgn(given->number) == 0)
        app_notify(app, tr("Not changed."), tr("This number cannot be 0."));
    else
        open_variation(&pool, app, givens, picked);
    pool_clear(&pool);
}
