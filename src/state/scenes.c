#include "state/scenes.h"

#include "explain/story/search.h"
#include "explain/working.h"
#include "lessons/lessons.h"
#include "text/language.h"

#include <string.h>

enum { STATEMENT_DIGITS = 26 };

static void add_formula(struct pool *pool, struct story *story, const char *text) {
    story_add(pool, story, (struct passage){.type = PASSAGE_FORMULA, .text = text});
}

static struct story story_of(struct narration *narration, const struct working *working) {
    struct story story = {0};
    for (size_t i = 0; i < working->problem.story.count; i++)
        story_add(narration->pool, &story, working->problem.story.passages[i]);
    add_formula(narration->pool, &story, working->kind->statement(narration, working));
    return story;
}

static void add_lessons_to_revisit(struct narration *narration, struct story *story, uint64_t set) {
    if (set)
        story_add_text(narration->pool, story,
                       tr("These lessons go over the questions that you missed:"));
    for (const struct lesson *lesson = lessons; lesson < lessons + lesson_count; lesson++) {
        if (set & lesson_bit(lesson))
            add_formula(narration->pool, story,
                        phrase(narration, tr("Lesson %zu: %s"), lesson_number(lesson),
                               lesson_title(narration->pool, lesson)));
    }
}

static struct story lesson_end_of(struct narration *narration, const struct app *app) {
    struct pool *pool = narration->pool;
    const struct lesson *lesson = app->document.lesson;
    const struct lesson *next = lesson_beside(lesson, DAYAN_FORWARD);
    struct story story = {0};
    add_lessons_to_revisit(narration, &story, app->lessons_to_revisit);
    if (!next) {
        story_add_text(pool, &story, tr("That is the end of the course."));
        story_add_text(
            pool, &story,
            phrase(narration,
                   tr("Press %s to open a lesson again, or %s to try a problem of your own."),
                   key_for_panel(pool, PANEL_LESSONS), key_for_panel(pool, PANEL_DRAFT)));
        return story;
    }
    story_add_text(pool, &story,
                   phrase(narration, tr("That is the end of lesson %zu of %zu."),
                          lesson_number(lesson), lesson_count));
    if (strcmp(lesson_part(next), lesson_part(lesson)) != 0)
        story_add_text(pool, &story,
                       phrase(narration, tr("A new part begins: %s."), lesson_part(next)));
    add_formula(pool, &story, phrase(narration, tr("Next: %s"), lesson_title(pool, next)));
    return story;
}

static struct story story_of_scene(struct pool *pool, const struct app *app, const char **title) {
    const struct working *working = &app->working;
    struct narration narration = narration_of(pool, STATEMENT_DIGITS, working->problem.unknown);
    *title = *working->problem.title ? working->problem.title : tr("The story");
    switch (app->scene) {
    case SCENE_SEARCH:
        *title = working->kind->statement(&narration, working);
        return search_story(&narration, working, true);
    case SCENE_ENDING:
        return working->problem.ending;
    case SCENE_LESSON_END:
        *title = lesson_title(pool, app->document.lesson);
        return lesson_end_of(&narration, app);
    default:
        return story_of(&narration, working);
    }
}

void make_scene_story(struct app *app) {
    struct scene_story *scene_story = &app->scene_story;
    pool_clear(&scene_story->pool);
    *scene_story = (struct scene_story){.edition = scene_story->edition + 1};
    if (app->scene == SCENE_WORKING)
        return;
    scene_story->story = story_of_scene(&scene_story->pool, app, &scene_story->title);
    scene_story->pages = pages_of_story(&scene_story->pool, scene_story->story);
}
