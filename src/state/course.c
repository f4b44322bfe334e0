#include "state/course.h"

#include "lessons/lessons.h"
#include "state/bookmark.h"
#include "state/open.h"

#include <string.h>
#include <strings.h>

struct revision {
    struct course *course;
    enum change { CHANGE_NOTHING, CHANGE_ADD, CHANGE_REPLACE } change;
    struct progress found;
    struct pool pool;
};

static const char *revise(void *context, const char *kept) {
    struct revision *revision = context;
    struct course *course = revision->course;
    course->is_newer = !progress_read(&revision->found, kept);
    if (course->is_newer)
        return NULL;
    if (revision->change != CHANGE_REPLACE)
        course->progress.done = revision->found.done | course->unwritten;
    return revision->change ? progress_text(&revision->pool, &course->progress) : NULL;
}

/* Returns the place that was kept before. */
static struct bookmark sync_with_store(struct app *app, enum change change) {
    struct course *course = &app->course;
    struct revision revision = {course, change, .pool = {0}};
    const bool has_worked =
        app->settings.store && app->settings.store(revise, &revision) && !course->is_newer;
    if (change || !has_worked)
        course->is_unsaved = !has_worked;
    if (change && has_worked)
        course->unwritten = 0;
    pool_clear(&revision.pool);
    return revision.found.place;
}

void recall_progress(struct app *app) {
    struct course *course = &app->course;
    const struct bookmark kept = sync_with_store(app, CHANGE_NOTHING);
    if (kept.lesson)
        course->progress.place = kept;
    if (app->settings.continues)
        continue_course(app);
    /* Merely opening the kept lesson must not overwrite the place in it. */
    if (app->document.lesson == course->progress.place.lesson)
        course->last_seen = bookmark_of(app);
}

void refresh_progress(struct app *app) {
    sync_with_store(app, CHANGE_NOTHING);
}

void keep_progress(struct app *app) {
    struct course *course = &app->course;
    const struct bookmark here = bookmark_of(app);
    if (!here.lesson || is_same_bookmark(&here, &course->last_seen))
        return;
    if (here.scene == SCENE_LESSON_END && here.lesson == course->last_seen.lesson)
        course->unwritten |= lesson_bit(here.lesson);
    course->progress.done |= course->unwritten;
    course->progress.place = course->last_seen = here;
    course->forgotten = (struct progress){0};
    sync_with_store(app, CHANGE_ADD);
}

void continue_course(struct app *app) {
    if (app->course.progress.place.lesson)
        open_bookmark(app, app->course.progress.place);
    else
        open_lesson(app, lessons);
}

static void swap_with_forgotten(struct app *app) {
    struct course *course = &app->course;
    const struct progress had = course->progress;
    course->progress = has_any(had) ? (struct progress){0} : course->forgotten;
    course->forgotten = had;
    course->unwritten = course->progress.done;
    sync_with_store(app, CHANGE_REPLACE);
    app->picked_row = 0;
}

void offer_to_forget(struct app *app) {
    editor_clear(&app->consent);
    if (has_any(app->course.progress))
        app->panel = PANEL_FORGET;
    else if (has_any(app->course.forgotten))
        swap_with_forgotten(app);
}

const char *word_of_consent(void) {
    return tr_in("the word to type", "forget");
}

void submit_consent(struct app *app) {
    const char *typed = buffer_text(&app->consent.text);
    char word[16] = "";
    char more;
    const bool is_one_word = sscanf(typed, "%15s %c", word, &more) == 1;
    app->panel = PANEL_LESSONS;
    if (is_one_word && (strcasecmp(word, "forget") == 0 || strcmp(word, word_of_consent()) == 0))
        swap_with_forgotten(app);
    else
        app_notify(app, "", tr("Nothing was forgotten."));
}
