#include "state/scenes.h"

#include "explain/story/search.h"
#include "explain/working.h"
#include "state/close.h"
#include "text/language.h"

enum { STATEMENT_DIGITS = 26 };

static struct story story_of(struct narration *narration, const struct working *working) {
    struct story story = {0};
    for (size_t i = 0; i < working->problem.story.count; i++)
        story_add(narration->pool, &story, working->problem.story.passages[i]);
    story_add_formula(narration->pool, &story, working->kind->statement(narration, working));
    return story;
}

static struct story story_of_scene(struct pool *pool, struct app *app, const char **title) {
    const struct working *working = &app->working;
    struct narration narration = narration_of(pool, STATEMENT_DIGITS, working->problem.unknown);
    *title = *working->problem.title ? working->problem.title : tr("The story");
    switch (app->here.scene) {
    case SCENE_SEARCH:
        *title = working->kind->statement(&narration, working);
        return search_story(&narration, working, true);
    case SCENE_ENDING:
        return working->problem.ending;
    case SCENE_CLOSE:
        return make_close(app, title);
    default:
        return story_of(&narration, working);
    }
}

void make_scene_story(struct app *app) {
    struct scene_story *scene_story = &app->scene_story;
    pool_clear(&scene_story->pool);
    *scene_story = (struct scene_story){.edition = scene_story->edition + 1};
    if (app->here.scene == SCENE_WORKING)
        return;
    scene_story->story = story_of_scene(&scene_story->pool, app, &scene_story->title);
    scene_story->pages = pages_of_story(&scene_story->pool, scene_story->story);
}
