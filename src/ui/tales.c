#include "ui/tales.h"

#include "explain/kind.h"
#include "explain/search.h"
#include "input/lessons.h"
#include "text/language.h"
#include "ui/view.h"

#include <string.h>

enum { STATEMENT_DIGITS = 26 };

static void add_formula(struct pool *pool, struct tale *tale, const char *text) {
    tale_add(pool, tale, (struct passage){.type = PASSAGE_FORMULA, .text = text});
}

static struct tale story_of(struct voice *voice, const struct working *working) {
    struct tale tale = {0};
    for (size_t i = 0; i < working->problem.story.count; i++)
        tale_add(voice->pool, &tale, working->problem.story.passages[i]);
    add_formula(voice->pool, &tale, working->kind->statement(voice, working));
    return tale;
}

static struct tale notes_of(struct voice *voice, const struct working *working) {
    struct tale tale = {0};
    for (size_t i = 0; i < working->problem.note_count; i++)
        tale_add_text(voice->pool, &tale, note_text(voice, working->problem.notes[i]));
    tale_add_text(voice->pool, &tale, tr("This is the problem as it was read:"));
    add_formula(voice->pool, &tale, working->kind->statement(voice, working));
    return tale;
}

static struct tale finale_of(struct voice *voice, const struct lesson *lesson) {
    struct pool *pool = voice->pool;
    const struct lesson *next = lesson_beside(lesson, DAYAN_FORWARD);
    struct tale tale = {0};
    if (!next) {
        tale_add_text(pool, &tale, tr("That is the end of the course."));
        tale_add_text(
            pool, &tale,
            phrase(voice,
                   tr("Press %s to open a lesson again, or %s to try a problem of your own."),
                   key_for_view(pool, &lessons_view), key_for_view(pool, &new_problem_view)));
        return tale;
    }
    tale_add_text(pool, &tale,
                  phrase(voice, tr("That is the end of lesson %zu of %zu."),
                         (size_t)(next - lessons), lesson_count));
    if (strcmp(lesson_part(next), lesson_part(lesson)) != 0)
        tale_add_text(pool, &tale, phrase(voice, tr("A new part begins: %s."), lesson_part(next)));
    add_formula(pool, &tale, phrase(voice, tr("Next: %s"), lesson_title(pool, next)));
    return tale;
}

struct tale tale_of_scene(struct pool *pool, const struct app *app, const char **title) {
    const struct working *working = &app->working;
    struct voice voice = voice_of(pool, STATEMENT_DIGITS, working->problem.unknown);
    *title = *working->problem.title ? working->problem.title : tr("The story");
    switch (app->scene) {
    case SCENE_NOTES:
        *title = tr("Before we begin");
        return notes_of(&voice, working);
    case SCENE_SEARCH:
        *title = working->kind->statement(&voice, working);
        return search_tale(&voice, working, true);
    case SCENE_ENDING:
        return working->problem.ending;
    case SCENE_FINALE:
        *title = lesson_title(pool, app->list.lesson);
        return finale_of(&voice, app->list.lesson);
    default:
        return story_of(&voice, working);
    }
}
