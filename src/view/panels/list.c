#include "view/panels/list.h"

#include "lessons/lessons.h"
#include "location/kept.h"
#include "state/commands/forgetting.h"
#include "state/directions.h"
#include "state/scenes.h"
#include "text/join.h"

#include <string.h>

static struct list_view view_lessons(struct pool *pool, const struct app *app) {
    const struct lesson *kept = kept_lesson(&app->progress);
    struct list_row *rows = pool_allocate(pool, lesson_count + 1, sizeof *rows);
    struct list_view view = {.title = tr("Lessons"),
                             .remark =
                                 app->progress.trouble.length ? app->progress.trouble.bytes : NULL,
                             .rows = rows,
                             .is_of_lessons = true,
                             .can_forget = can_forget(app),
                             .can_undo = !can_forget(app) && app->forgotten.length};
    if (view.can_undo && !view.remark)
        view.remark = pool_format(pool, tr("Your progress is forgotten. %s now to bring it back."),
                                  direction_for(pool, app, command_to(ACTION_FORGET)));
    if (kept)
        rows[view.count++] =
            (struct list_row){.title = pool_format(pool, tr("Continue lesson %zu: %s"),
                                                   lesson_number(kept), lesson_title(pool, kept)),
                              .command = {ACTION_CONTINUE, FORWARD}};
    size_t done = 0;
    for (const struct lesson *lesson = lessons; lesson < lessons + lesson_count; lesson++) {
        struct list_row *row = &rows[view.count++];
        *row = row_of_lesson(pool, lesson);
        if (lesson == lessons || strcmp(lesson_part(lesson), lesson_part(lesson - 1)) != 0)
            row->part = lesson_part(lesson);
        const enum tick tick = tick_of(&app->progress, lesson);
        row->is_done = tick == TICK_DONE;
        row->result = tick == TICK_SEEN ? tr("seen") : NULL;
        done += row->is_done;
    }
    view.status = pool_format(pool, tr("%zu of %zu done"), done, lesson_count);
    return view;
}

static struct list_view view_results(struct pool *pool, const struct scene_story *close) {
    struct list_view view = {close->title, "", "", .rows = close->rows, .count = close->row_count};
    for (size_t i = 0; i < close->story.count; i++)
        view.introduction = text_joined(pool, view.introduction, close->story.passages[i].text);
    return view;
}

struct list_view view_list(struct pool *pool, const struct app *app) {
    struct list_view view =
        app->panel ? view_lessons(pool, app) : view_results(pool, &app->scene_story);
    view.picked = fewer(app->picked_row, view.count - 1);
    if (app->notice.length)
        view.remark = text_joined(pool, app->notice_label, app->notice.bytes);
    return view;
}
