#include "ui/language.h"

#include "input/lessons.h"
#include "text/language.h"
#include "ui/booklet.h"

/* A translation has the same problems, so the working stays and only its words are replaced. */
static void reopen_lesson(struct app *app) {
    const struct lesson *lesson = app->list.lesson;
    list_finish(&app->list);
    lesson_open(lesson, &app->list);
    problem_finish(&app->working.problem);
    list_problem(&app->list, app->index, &app->working.problem);
}

void change_language(struct app *app) {
    if (app->settings.keeps_to_english) {
        app_notify(app, tr("Language."), tr("This locale or terminal can show only English."));
        return;
    }
    const bool is_told = app->scene != SCENE_WORKING;
    const size_t passage = is_told ? booklet_place(app) : 0;
    const bool was_asking = is_told && booklet_page(app)->question;
    use_language(&languages[(size_t)(current_language() - languages + 1) % language_count]);
    booklet_forget(app->booklet);
    buffer_clear(&app->practice.feedback);
    if (app->list.lesson)
        reopen_lesson(app);
    if (is_told)
        app->page = booklet_page_of(app, passage, was_asking);
}
