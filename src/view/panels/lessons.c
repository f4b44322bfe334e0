#include "view/panels/lessons.h"

#include "lessons/lessons.h"
#include "state/app.h"

#include <string.h>

static const char *remark_on(struct pool *pool, const struct course *course) {
    if (course->is_newer)
        return tr(
            "A newer dayan kept the progress here. It is left alone, and today's is not saved.");
    if (course->is_unsaved && (has_any(course->progress) || has_any(course->forgotten)))
        return tr("Progress cannot be saved here, so what you do now will not be remembered.");
    if (has_any(course->forgotten))
        return pool_format(pool,
                           tr("Your place and ticks are forgotten. To undo that, press %s now."),
                           key_for(pool, ACTION_FORGET));
    return NULL;
}

struct lessons_view view_lessons(struct pool *pool, const struct app *app) {
    const struct course *course = &app->course;
    const struct lesson *kept = course->progress.place.lesson;
    struct lessons_view view = {.title = tr("Lessons"),
                                .remark = app->notice.length ? app->notice.bytes
                                                             : remark_on(pool, course),
                                .all = pool_allocate(pool, lesson_count + 1, sizeof *view.all),
                                .picked = app->picked_row,
                                .has_progress = has_any(course->progress),
                                .has_forgotten = has_any(course->forgotten)};
    if (kept)
        view.all[view.count++] =
            (struct lesson_row){.number = "",
                                .title = pool_format(pool, tr("Continue lesson %zu: %s"),
                                                     lesson_number(kept), lesson_title(pool, kept)),
                                .name = "",
                                .command = {ACTION_CONTINUE, FORWARD}};
    size_t done = 0;
    for (const struct lesson *lesson = lessons; lesson < lessons + lesson_count; lesson++) {
        const bool begins_part =
            lesson == lessons || strcmp(lesson_part(lesson), lesson_part(lesson - 1)) != 0;
        const bool is_done = course->progress.done & lesson_bit(lesson);
        view.all[view.count++] =
            (struct lesson_row){begins_part ? lesson_part(lesson) : NULL,
                                pool_format(pool, "%zu", lesson_number(lesson)),
                                lesson_title(pool, lesson),
                                lesson->name,
                                is_done,
                                {ACTION_OPEN_LESSON, (int32_t)(lesson - lessons)}};
        done += is_done;
    }
    view.status = pool_format(pool, tr("%zu of %zu done"), done, lesson_count);
    return view;
}
