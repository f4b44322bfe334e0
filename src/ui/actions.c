#include "ui/actions.h"

#include "input/decode.h"
#include "input/lessons.h"
#include "ui/page.h"
#include "ui/prompts.h"

#include <limits.h>

enum { SLOWEST = -2, FASTEST = 4 };

static int sign_of(dayan_direction direction) {
    return direction == DAYAN_FORWARD ? 1 : -1;
}

static size_t moved_within(size_t place, dayan_direction direction, size_t distance, size_t count) {
    if (direction == DAYAN_BACK)
        return place > distance ? place - distance : 0;
    return count - 1 - place > distance ? place + distance : count - 1;
}

/* False if there is no further to go. */
static bool scroll(struct app *app, dayan_direction direction, int distance) {
    if (app->panel == PANEL_LESSONS) {
        app->picked = moved_within(app->picked, direction, (size_t)distance, lesson_count);
        return true;
    }
    const int last = page_overflow(app);
    const int from = app->scroll < last ? app->scroll : last;
    app->scroll = (int)moved_within((size_t)from, direction, (size_t)distance, (size_t)last + 1);
    return app->scroll != from;
}

static bool turn_page(struct app *app, dayan_direction direction) {
    return scroll(app, direction, page_height(app) > 2 ? page_height(app) - 1 : 1);
}

static bool change_problem(struct app *app, dayan_direction direction) {
    const size_t index = moved_within(app->index, direction, 1, app->list.count);
    if (index == app->index)
        return false;
    app_open_problem(app, index);
    return true;
}

static void travel(struct app *app, dayan_direction direction, dayan_stride stride) {
    app->on_story = false;
    working_step(&app->working, direction, stride);
    app_follow_table(app);
}

/* One key goes through everything: story, working, and on to the next problem. */
static void step(struct app *app, dayan_direction direction) {
    if (app->on_story && turn_page(app, direction))
        return;
    if (app->on_story && direction == DAYAN_FORWARD) {
        app->on_story = false;
    } else if (!app->on_story && !working_at_end(&app->working, direction)) {
        travel(app, direction, DAYAN_ONE_STOP);
    } else if (!app->on_story && direction == DAYAN_BACK && *app->working.problem.story) {
        app->on_story = true;
        app->scroll = 0;
    } else if (change_problem(app, direction) && direction == DAYAN_BACK && !app->practice) {
        travel(app, DAYAN_FORWARD, DAYAN_ALL_THE_WAY);
    }
}

static void go_to_end(struct app *app, dayan_direction direction) {
    if (app->panel != PANEL_NONE)
        scroll(app, direction, INT_MAX);
    else if (!app->on_story || (direction == DAYAN_FORWARD && !app->practice))
        travel(app, direction, DAYAN_ALL_THE_WAY);
}

static void change_pace(struct app *app) {
    dayan_pace *pace = &app->settings.pace;
    *pace = *pace == DAYAN_PACE_DIVIDE ? DAYAN_PACE_MIXED : *pace + 1;
    working_set_pace(&app->working, *pace);
    if (app_context(app) != ON_BOARD)
        app_notify(app, "Pace.", pace_name(*pace));
}

static void play(struct app *app) {
    app->on_story = false;
    if (working_at_end(&app->working, DAYAN_FORWARD) && !app->practice)
        travel(app, DAYAN_BACK, DAYAN_ALL_THE_WAY);
    app->playing = !app->practice;
}

static void change_speed(struct app *app, dayan_direction direction) {
    const int speed = app->speed + sign_of(direction);
    if (speed >= SLOWEST && speed <= FASTEST)
        app->speed = speed;
    struct pool pool = {0};
    app_notify(
        app, "Speed.",
        pool_format(&pool, "Play makes %d moves a minute.", 60000 / app_tick_milliseconds(app)));
    pool_clear(&pool);
}

static void toggle_why(struct app *app) {
    app->why = !app->why;
    if (app_context(app) != ON_BOARD)
        app_notify(app, "Why.",
                   app->why ? "Each board will show why it works." : "Boards will stand alone.");
}

static void save(struct app *app) {
    struct buffer outcome = {0};
    const bool saved = app->settings.save(app, &outcome);
    app_notify(app, saved ? "Saved." : "Not saved.", buffer_text(&outcome));
    buffer_finish(&outcome);
}

static void practise_another(struct app *app, bool harder) {
    if (!harder && change_problem(app, DAYAN_FORWARD))
        return;
    int level =
        app->settings.level ? app->settings.level : worksheet_level_of(&app->working.problem);
    level += harder && level < HARDEST_LEVEL;
    struct list list;
    worksheet_make((struct worksheet){1, level, ++app->settings.seed}, &list);
    app_open_list(app, list, level);
}

static void open_panel(struct app *app, enum panel panel) {
    app->panel = panel;
    app->scroll = 0;
}

static void close_topmost(struct app *app) {
    if (app->panel == PANEL_GO_TO)
        editor_clear(&app->entry);
    if (app->panel != PANEL_NONE)
        open_panel(app, PANEL_NONE);
    else if (app->practice)
        app_set_practice(app, false);
    else
        app->why = false;
}

static void act(struct app *app, enum action action, dayan_direction direction) {
    switch (action) {
    case ACTION_STEP:
        step(app, direction);
        break;
    case ACTION_WHOLE_STEP:
        travel(app, direction, DAYAN_WHOLE_STEP);
        break;
    case ACTION_ENDS:
        go_to_end(app, direction);
        break;
    case ACTION_GO_TO:
        open_panel(app, PANEL_GO_TO);
        break;
    case ACTION_PACE:
        change_pace(app);
        break;
    case ACTION_PLAY:
        if (app->playing)
            app->playing = false;
        else
            play(app);
        break;
    case ACTION_SPEED:
        change_speed(app, direction);
        break;
    case ACTION_WHY:
        toggle_why(app);
        break;
    case ACTION_QIN_NAMES:
        app->shows_qin_names = !app->shows_qin_names;
        break;
    case ACTION_VIEW_WHOLE:
        open_panel(app, PANEL_WHOLE);
        break;
    case ACTION_SCROLL_TABLE:
        app->table_row =
            moved_within(app->table_row, direction, app->height > 18 ? (size_t)app->height - 16 : 2,
                         app->working.problem.count);
        break;
    case ACTION_PRACTISE:
        app->on_story = false;
        app_set_practice(app, true);
        break;
    case ACTION_SAVE:
        save(app);
        break;
    case ACTION_NEW:
        open_panel(app, PANEL_NEW);
        break;
    case ACTION_LESSONS:
        open_panel(app, PANEL_LESSONS);
        break;
    case ACTION_PROBLEM:
        change_problem(app, direction);
        break;
    case ACTION_HINT:
        practice_hint(app->practice);
        break;
    case ACTION_ANOTHER:
    case ACTION_HARDER:
        practise_another(app, action == ACTION_HARDER);
        break;
    case ACTION_LINE:
        scroll(app, direction, 1);
        break;
    case ACTION_PAGE: /* a remote can always leave a page by going on */
        if (!turn_page(app, direction) && direction == DAYAN_FORWARD)
            close_topmost(app);
        break;
    case ACTION_CONFIRM:
        prompt_confirm(app);
        break;
    case ACTION_CURSOR:
    case ACTION_CURSOR_ENDS:
        editor_move(prompt_editor(app), direction,
                    action == ACTION_CURSOR ? REACH_CHARACTER : REACH_END);
        break;
    case ACTION_ERASE:
    case ACTION_ERASE_TO_END:
        editor_erase(prompt_edit(app), direction,
                     action == ACTION_ERASE ? REACH_CHARACTER : REACH_END);
        break;
    case ACTION_ERASE_WORD:
        editor_erase(prompt_edit(app), DAYAN_BACK, REACH_WORD);
        break;
    case ACTION_CLOSE:
        close_topmost(app);
        break;
    case ACTION_HELP:
        open_panel(app, PANEL_HELP);
        break;
    case ACTION_QUIT:
        app->quit = true;
        break;
    }
}

static bool is_typing(const struct app *app) {
    return app_context(app) & (ON_PROMPT | ON_QUESTION);
}

static bool lets_play_go_on(enum action action) {
    return action == ACTION_PLAY || action == ACTION_SPEED || action == ACTION_PACE ||
           action == ACTION_WHY || action == ACTION_QIN_NAMES;
}

void app_press(struct app *app, int32_t key) {
    dayan_direction direction = DAYAN_FORWARD;
    const struct binding *binding = binding_for(app_context(app), key, &direction);
    buffer_clear(&app->notice);
    if (binding) {
        app->playing &= lets_play_go_on(binding->action);
        act(app, binding->action, direction);
    } else if (key >= ' ' && is_typing(app)) {
        struct buffer typed = {0};
        buffer_add_point(&typed, key);
        editor_insert(prompt_edit(app), typed.bytes);
        buffer_finish(&typed);
    }
}

void app_paste(struct app *app, const char *bytes, size_t length) {
    struct decoded pasted;
    buffer_clear(&app->notice);
    app->playing = false;
    if (!is_typing(app)) {
        open_panel(app, PANEL_NEW);
        if (app->draft.text.length) { /* keep what was there, on a line of its own */
            editor_move(&app->draft, DAYAN_FORWARD, REACH_END);
            editor_insert(&app->draft, "\n");
        }
    }
    if (prompt_editor(app)->text.length + length > LARGEST_FILE) {
        app_notify(app, "Not pasted.", "That is past the limit of 16 MiB.");
    } else if (decode(&pasted, bytes, length)) {
        if (pasted.text.length && pasted.text.bytes[pasted.text.length - 1] == '\n')
            buffer_splice(&pasted.text, pasted.text.length - 1, 1, "", 0);
        editor_insert(prompt_edit(app), buffer_text(&pasted.text));
        buffer_finish(&pasted.text);
    } else {
        app_notify(app, "Not pasted.", "That is not text.");
    }
}

int app_tick_milliseconds(const struct app *app) {
    static const int delays[FASTEST - SLOWEST + 1] = {6000, 3000, 1500, 1000, 500, 200, 50};
    return delays[app->speed - SLOWEST];
}

void app_tick(struct app *app) {
    buffer_clear(&app->notice);
    travel(app, DAYAN_FORWARD, DAYAN_ONE_STOP);
    app->playing = !working_at_end(&app->working, DAYAN_FORWARD);
}
