#include "view/story.h"

#include "explain/story_pictures.h"
#include "state/motion.h"

struct story_view view_story(const struct app *app) {
    const struct scene_story *told = &app->told;
    return (struct story_view){told->title,
                               told->pages.all,
                               told->pages.count,
                               app->story_page,
                               app->scene == SCENE_SEARCH,
                               told->edition};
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

static const char *answer_text(struct pool *pool, const struct app *app, size_t index) {
    const size_t fresh = current_story_page(app)->fresh;
    if (index >= fresh)
        return NULL;
    const long answer = app->told.story.passages[index].numbers[0];
    return pool_format(pool,
                       app->has_answered && index + 1 == fresh ? tr("Right: %s.") : tr("It is %s."),
                       number_text(pool, from_long(pool, answer), ALL_DIGITS));
}

struct block_view view_block(struct pool *pool, const struct app *app, size_t passage) {
    const struct story story = app->told.story;
    const enum passage_type type = story.passages[passage].type;
    switch (type) {
    case PASSAGE_TEXT:
    case PASSAGE_FORMULA:
        return (struct block_view){.type = BLOCK_TEXT,
                                   .words = {story.passages[passage].text,
                                             type == PASSAGE_FORMULA ? STYLE_ACTING : STYLE_PLAIN},
                                   .leads_to_question =
                                       passage + 1 < story.count &&
                                       story.passages[passage + 1].type == PASSAGE_ASK};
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
    const struct story story = app->told.story;
    struct voice words = voice_of(pool, ALL_DIGITS, 0);
    say_rods(&words, &story.passages[passage], rods_show_digits(story, passage));
    return all_said(&words);
}

struct drawing view_story_picture(struct pool *pool, const struct app *app,
                                  struct drawing_room room) {
    struct voice voice = voice_of(pool, ALL_DIGITS, 0);
    struct drawing drawing = drawing_of(&voice, room.width, room.height);
    drawing.progress = motion_progress(app);
    draw_hops(&drawing, current_story_page(app)->picture);
    say_hops(&voice, current_story_page(app)->picture);
    drawing.description = all_said(&voice);
    drawing.voice = NULL;
    return drawing;
}
