#include "state/scenes.h"

#include "explain/story/search.h"
#include "lessons/lessons.h"
#include "location/score.h"
#include "state/directions.h"

#include <string.h>

enum { STORY_DIGITS = 26, ROW_DIGITS = 9, LONGEST_WHOLE_LIST = 100 };

struct list_row row_of_lesson(struct pool *pool, const struct lesson *lesson) {
    return (struct list_row){.number = pool_format(pool, "%zu", lesson_number(lesson)),
                             .title = lesson_title(pool, lesson),
                             .name = lesson->name,
                             .command = {ACTION_OPEN_LESSON, (int32_t)(lesson - lessons)}};
}

static void add_row(struct scene_story *scene, struct list_row row) {
    scene->rows =
        pool_reserve(&scene->pool, scene->rows, &scene->row_capacity, scene->row_count, sizeof row);
    scene->rows[scene->row_count++] = row;
}

static void add_problem(struct pool *pool, struct app *app, size_t index) {
    const struct score score =
        score_for_close(&app->progress, app->here.source, index, app->preferences.method);
    struct working working;
    working_init(&working, app->document, index, DAYAN_PACE_DIVIDE);
    struct narration narration = narration_of(pool, ROW_DIGITS, working.problem.unknown);
    add_row(&app->scene_story,
            (struct list_row){.number = *working.problem.label
                                            ? pool_format(pool, "%s", working.problem.label)
                                            : pool_format(pool, "%zu", index + 1),
                              .title = working.kind->statement(&narration, &working),
                              .result = brief_score_text(pool, &score),
                              .is_done = score.outcomes[OUTCOME_RIGHT] == score.total,
                              .command = {ACTION_GO_TO_PROBLEM, (int32_t)index}});
    score_add(&app->score, score);
    working_finish(&working);
}

static struct story close_of_list(struct pool *pool, struct app *app) {
    const size_t count = app->document->count;
    for (size_t index = 0; index < count; index++) {
        if (index >= LONGEST_WHOLE_LIST)
            index = next_recorded_problem(record_of(&app->progress, app->here.source, index));
        if (index < count)
            add_problem(pool, app, index);
    }
    struct story story = {0};
    story_add_text(pool, &story, score_text(pool, &app->score));
    if (app->scene_story.row_count < count)
        story_add_text(pool, &story,
                       pool_format(pool, tr("Problems not tried, and not listed or counted: %zu."),
                                   count - app->scene_story.row_count));
    return story;
}

static void add_what_follows(struct pool *pool, struct story *story, const struct app *app) {
    const struct lesson *lesson = app->document->lesson;
    const struct lesson *next = lesson_beside(lesson, DAYAN_FORWARD);
    if (!next) {
        story_add_text(
            pool, story,
            pool_format(pool, tr("%s to open a lesson again. %s to try a problem of your own."),
                        direction_for(pool, app, command_to_open(PANEL_LESSONS)),
                        direction_for(pool, app, command_to_open(PANEL_DRAFT))));
        return;
    }
    if (strcmp(lesson_part(next), lesson_part(lesson)) != 0)
        story_add_text(pool, story,
                       pool_format(pool, tr("A new part begins: %s."), lesson_part(next)));
    story_add_formula(pool, story, pool_format(pool, tr("Next: %s"), lesson_title(pool, next)));
}

static struct story close_of_lesson(struct pool *pool, struct app *app) {
    const struct lesson *lesson = app->document->lesson;
    for (size_t index = 0; index < app->document->count; index++)
        score_add(&app->score, score_for_close(&app->progress, app->here.source, index,
                                               app->preferences.method));
    for (const struct lesson *one = lessons; one < lessons + lesson_count; one++) {
        if (app->score.lessons_to_revisit & lesson_bit(one))
            add_row(&app->scene_story, row_of_lesson(pool, one));
    }
    struct story story = {0};
    story_add_text(pool, &story,
                   lesson_beside(lesson, DAYAN_FORWARD)
                       ? pool_format(pool, tr("That is the end of lesson %zu of %zu."),
                                     lesson_number(lesson), lesson_count)
                       : tr("That is the end of the course."));
    if (app->score.total)
        story_add_text(pool, &story, score_text(pool, &app->score));
    if (app->score.unanswered)
        story_add_text(pool, &story,
                       tr("A lesson is ticked once you have answered all its questions yourself."));
    if (app->scene_story.row_count)
        story_add_text(pool, &story,
                       tr("These lessons go over what you did not get at the first try:"));
    else
        add_what_follows(pool, &story, app);
    return story;
}

static struct story close_of_source(struct app *app, const char **title) {
    struct pool *pool = &app->scene_story.pool;
    const struct worksheet sheet = app->here.source->worksheet;
    app->score = (struct score){0};
    if (app->document->lesson) {
        *title = lesson_title(pool, app->document->lesson);
        return close_of_lesson(pool, app);
    }
    *title = sheet.count ? pool_format(pool, tr("Results: level %d, seed %llu"), sheet.level,
                                       (unsigned long long)sheet.seed)
                         : tr("Results");
    return close_of_list(pool, app);
}

/* The statement comes after the problem's own words, and a sheet's other questions are marked. */
static struct story story_of(struct narration *narration, const struct working *working) {
    const struct problem *problem = &working->problem;
    struct story story = {0};
    for (size_t i = 0, next = 0; i <= problem->story.count; i++) {
        if (next < problem->unsolved_count && problem->unsolved[next].end == i) {
            story_add_text(narration->pool, &story,
                           tr("(dayan does not do this kind of question.)"));
            next++;
        }
        if (i == end_of_own_story(problem))
            story_add_formula(narration->pool, &story,
                              working->kind->statement(narration, working));
        if (i < problem->story.count)
            story_add(narration->pool, &story, problem->story.passages[i]);
    }
    return story;
}

static struct story story_of_scene(struct pool *pool, struct app *app, const char **title) {
    const struct working *working = &app->working;
    struct narration narration = narration_of(pool, STORY_DIGITS, working->problem.unknown);
    *title = *working->problem.title ? working->problem.title : tr("The story");
    switch (app->here.scene) {
    case SCENE_SEARCH:
        *title = working->kind->statement(&narration, working);
        return search_story(&narration, working, true);
    case SCENE_ENDING:
        return working->problem.ending;
    case SCENE_CLOSE:
        return close_of_source(app, title);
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

void count_score(struct app *app) {
    if (app->here.scene == SCENE_CLOSE)
        make_scene_story(app);
    else if (mode_of(app) == MODE_SCORE)
        app->score = score_of_working(&app->progress, &app->here, app->preferences.method);
}
