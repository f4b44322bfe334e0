#include "view/story.h"

#include "explain/story/question.h"
#include "explain/story/rods.h"
#include "lessons/lessons.h"
#include "state/motion.h"

struct story_view view_story(const struct app *app) {
    const struct scene_story *scene_story = &app->scene_story;
    return (struct story_view){
        scene_story->title,  scene_story->pages.all,          scene_story->pages.count,
        app->here.page,      app->here.scene == SCENE_SEARCH, app->attempt.turned_last,
        scene_story->edition};
}

static struct block_view rods_block(struct pool *pool, struct story story, size_t index) {
    const struct passage *rods = &story.passages[index];
    const struct block_view block = {.type = BLOCK_RODS,
                                     .numbers =
                                         pool_allocate(pool, rods->count, sizeof *block.numbers),
                                     .number_count = rods->count,
                                     .with_digits = rods_show_digits(story, index)};
    for (size_t i = 0; i < rods->count; i++)
        block.numbers[i] = still_number(pool_format(pool, "%ld", rods->numbers[i]));
    return block;
}

/* NULL while the question is open. */
static const char *answer_text(struct pool *pool, const struct app *app, size_t index) {
    const size_t fresh = current_story_page(app)->fresh;
    if (index >= fresh)
        return NULL;
    const struct story_question *question = app->scene_story.story.passages[index].question;
    struct narration narration = narration_of(pool, ALL_DIGITS, 0);
    const char *answer = story_answer_text(&narration, question);
    if (app->attempt.verdict == VERDICT_RIGHT && index + 1 == fresh)
        return phrase(&narration, tr("Right: %s."), answer);
    return with_lesson_to_see(pool, phrase(&narration, tr("It is %s."), answer), question);
}

/* Once the question is answered, the right option stands out. */
static struct block_view option_block(const struct app *app, size_t index) {
    const struct passage *option = &app->scene_story.story.passages[index];
    const struct passage *ask = option;
    while (ask->type != PASSAGE_ASK)
        ask++;
    struct block_view block = {BLOCK_OPTION,
                               {option->text, STYLE_PLAIN},
                               .leads_to_question = true,
                               .option = option->count};
    if (index < current_story_page(app)->fresh)
        block.words.style = ask->question->numbers[0] == option->count ? STYLE_RESULT : STYLE_QUIET;
    else
        block.command = (struct command){ACTION_CHOOSE, option->count};
    return block;
}

static bool leads_to_question(struct story story, size_t index) {
    return index + 1 < story.count && (story.passages[index + 1].type == PASSAGE_ASK ||
                                       story.passages[index + 1].type == PASSAGE_OPTION);
}

struct block_view view_block(struct pool *pool, const struct app *app, size_t passage) {
    const struct story story = app->scene_story.story;
    const enum passage_type type = story.passages[passage].type;
    switch (type) {
    case PASSAGE_TEXT:
    case PASSAGE_FORMULA:
        return (struct block_view){.type = BLOCK_TEXT,
                                   .words = {story.passages[passage].text,
                                             type == PASSAGE_FORMULA ? STYLE_ACTING : STYLE_PLAIN},
                                   .leads_to_question = leads_to_question(story, passage)};
    case PASSAGE_OPTION:
        return option_block(app, passage);
    case PASSAGE_RODS:
        return rods_block(pool, story, passage);
    case PASSAGE_ASK:
        return (struct block_view){.type = BLOCK_QUESTION,
                                   .words = {answer_text(pool, app, passage), STYLE_RESULT}};
    default:
        return (struct block_view){.type = BLOCK_NONE};
    }
}

const char *view_rods_words(struct pool *pool, const struct app *app, size_t passage) {
    const struct story story = app->scene_story.story;
    struct narration words = narration_of(pool, ALL_DIGITS, 0);
    say_rods(&words, &story.passages[passage], rods_show_digits(story, passage));
    return all_said(&words);
}

/* Beside an open question, the picture is as the student has turned it. */
static struct passage picture_showing(struct pool *pool, const struct app *app) {
    const struct passage *picture = current_story_page(app)->picture;
    return app_base_context(app) & ON_TURNABLE ? turned(pool, picture, app->attempt.turned)
                                               : *picture;
}

struct story_picture_view view_story_picture(struct pool *pool, const struct app *app,
                                             struct drawing_room room) {
    const struct passage picture = picture_showing(pool, app);
    struct narration narration = narration_of(pool, ALL_DIGITS, 0);
    struct story_picture_view view = {.drawing = drawing_of(&narration, room.width, room.height)};
    view.drawing.progress = motion_progress(app);
    view.drawing.cut_width = room.cut_width;
    draw_passage(&view.drawing, &picture);
    if (app_base_context(app) & ON_TURNABLE)
        view.handles = handles_of(&view.drawing, &picture, &view.handle_count);
    view.drawing.narration = NULL;
    return view;
}

const char *view_story_picture_words(struct pool *pool, const struct app *app) {
    const struct passage picture = picture_showing(pool, app);
    struct narration narration = narration_of(pool, ALL_DIGITS, 0);
    say_passage(&narration, &picture);
    return all_said(&narration);
}
