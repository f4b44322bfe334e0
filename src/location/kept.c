#include "location/kept.h"

#include "lessons/lessons.h"

#include <stdlib.h>
#include <string.h>

static const char *fact_about(struct pool *pool, const struct progress *progress, const char *verb,
                              const char *name) {
    return fact_value(pool, &progress->facts, pool_format(pool, "%s %s", verb, name));
}

static bool has_fact(const struct progress *progress, const char *verb, const char *name) {
    struct pool pool = {0};
    const bool has = fact_about(&pool, progress, verb, name) != NULL;
    pool_clear(&pool);
    return has;
}

bool has_place(const struct progress *progress, const struct source *source) {
    return has_fact(progress, "place", source->name);
}

struct location kept_place(const struct progress *progress, struct source *source) {
    struct pool pool = {0};
    struct location place = {.source = source};
    const char *value = fact_about(&pool, progress, "place", source->name);
    if (value && location_read(&place, strchr(value, ' ') + 1))
        place.problem = strtoul(value, NULL, 10) - 1;
    pool_clear(&pool);
    return place.problem < source->document.count ? place : (struct location){.source = source};
}

const struct lesson *kept_lesson(const struct progress *progress) {
    struct pool pool = {0};
    const struct lesson *lesson = lesson_named(fact_value(&pool, &progress->facts, "continue"));
    pool_clear(&pool);
    return lesson;
}

enum tick tick_of(const struct progress *progress, const struct lesson *lesson) {
    if (has_fact(progress, "done", lesson->name))
        return TICK_DONE;
    return has_fact(progress, "seen", lesson->name) ? TICK_SEEN : TICK_NONE;
}

static void note_place(struct progress *progress, const struct location *here) {
    struct pool pool = {0};
    progress_note(progress, "place %s %zu %s", here->source->name, here->problem + 1,
                  location_text(&pool, here));
    pool_clear(&pool);
}

void note_work(struct progress *progress, const struct location *here) {
    note_place(progress, here);
    if (here->source->document.lesson)
        progress_note(progress, "continue %s", here->source->name);
}

/* Negative if the first comes before the second. A working counts as one page. */
static int compare_pages(const struct location *one, const struct location *other) {
    if (one->problem != other->problem)
        return one->problem < other->problem ? -1 : 1;
    if (one->scene != other->scene)
        return one->scene < other->scene ? -1 : 1;
    return (one->page > other->page) - (one->page < other->page);
}

void note_move(struct progress *progress, const struct location *from, const struct location *here,
               bool is_all_answered) {
    const struct lesson *lesson = here->source->document.lesson;
    const struct location kept = kept_place(progress, here->source);
    const bool ends_lesson = lesson && here->scene == SCENE_CLOSE && from->scene != SCENE_CLOSE;
    if (ends_lesson)
        progress_note(progress, "%s %s", is_all_answered ? "done" : "seen", lesson->name);
    if (ends_lesson || (lesson && !kept_lesson(progress)))
        note_work(progress, here);
    else if (compare_pages(from, &kept) == 0 || compare_pages(here, &kept) >= 0)
        note_place(progress, here);
}

struct location place_in_course(const struct progress *progress) {
    return kept_place(progress,
                      source_of_lesson(kept_lesson(progress) ? kept_lesson(progress) : lessons));
}

bool take_latest_seed(const struct progress *progress, struct worksheet *sheet) {
    struct pool pool = {0};
    const char *seed =
        newest_fact(&pool, &progress->facts,
                    pool_format(&pool, "place worksheet-%zu-%d-", sheet->count, sheet->level));
    if (seed)
        sheet->seed = strtoull(seed, NULL, 10);
    pool_clear(&pool);
    return seed != NULL;
}
