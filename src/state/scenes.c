#include "state/scenes.h"

#include "explain/kind.h"
#include "explain/story/search.h"
#include "lessons/lessons.h"
#include "text/language.h"

#include <string.h>

enum { STATEMENT_DIGITS = 26 };

static void add_formula(struct pool *pool, struct story *story, const char *text) {
    story_add(pool, story, (struct passage){.type = PASSAGE_FORMULA, .text = text});
}

static struct story story_of(struct voice *voice, const struct working *working) {
    struct story story = {0};
    for (size_t i = 0; i < working->problem.story.count; i++)
        story_add(voice->pool, &story, working->problem.story.passages[i]);
    add_formula(voice->pool, &story, working->kind->statement(voice, working));
    return story;
}

static void add_lessons_to_revisit(struct voice *voice, struct story *story, uint64_t set) {
    if (set)
        story_add_text(voice->pool, story,
                       tr("These lessons go over the questions that you missed:"));
    for (const struct lesson *lesson = lessons; lesson < lessons + lesson_count; lesson++) {
        if (set & lesson_bit(lesson))
            add_formula(voice->pool, story,
                        phrase(voice, tr("Lesson %zu: %s"), lesson_number(lesson),
                               lesson_title(voice->pool, lesson)));
    }
}

static struct story lesson_end_of(struct voice *voice, const struct app *app) {
    struct pool *pool = voice->pool;
    const struct lesson *lesson = app->list.lesson;
    const struct lesson *next = lesson_beside(lesson, DAYAN_FORWARD);
    struct story story = {0};
    add_lessons_to_revisit(voice, &story, app->lessons_to_revisit);
    if (!next) {
        story_add_text(pool, &story, tr("That is the end of the course."));
        story_add_text(
            pool, &story,
            phrase(voice,
                   tr("Press %s to open a lesson again, or %s to try a problem of your own."),
                   key_for_panel(pool, PANEL_LESSONS), key_for_panel(pool, PANEL_DRAFT)));
        return story;
    }
    story_add_text(pool, &story,
                   phrase(voice, tr("That is the end of lesson %zu of %zu."), lesson_number(lesson),
                          lesson_count));
    if (strcmp(lesson_part(next), lesson_part(lesson)) != 0)
        story_add_text(pool, &story,
                       phrase(voice, tr("A new part begins: %s."), lesson_part(next)));
    add_formula(pool, &story, phrase(voice, tr("Next: %s"), lesson_title(pool, next)));
    return story;
}

static struct story story_of_scene(struct pool *pool, const struct app *app, const char **title) {
    const struct working *working = &app->working;
    struct voice voice = voice_of(pool, STATEMENT_DIGITS, working->problem.unknown);
    *title = *working->problem.title ? working->problem.title : tr("The story");
    switch (app->scene) {
    case SCENE_SEARCH:
        *title = working->kind->statement(&voice, working);
        return search_story(&voice, working, true);
    case SCENE_ENDING:
        return working->problem.ending;
    case SCENE_LESSON_END:
        *title = lesson_title(pool, app->list.lesson);
        return lesson_end_of(&voice, app);
    default:
        return story_of(&voice, working);
    }
}

void tell_scene(struct app *app) {
    struct scene_story *told = &app->told;
    pool_clear(&told->pool);
    *told = (struct scene_story){.edition = told->edition + 1};
    if (app->scene == SCENE_WORKING)
        return;
    told->story = story_of_scene(&told->pool, app, &told->title);
    told->pages = pages_of_story(&told->pool, told->story);
}
