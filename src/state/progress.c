#include "state/progress.h"

#include "lessons/lessons.h"
#include "text/unicode.h"

#include <stdlib.h>
#include <string.h>

enum { VERSION = 1 };

static const char HEADING[] = "dayan progress ";
static const char *const scene_names[SCENE_COUNT] = {"story", "search", "working", "ending", "end"};

/* "" at the end of the line. */
static const char *next_word(struct pool *pool, const char **at) {
    *at += strspn(*at, " \r");
    const size_t length = strcspn(*at, " \r\n");
    *at += length;
    return pool_copy(pool, *at - length, length);
}

static size_t next_number(struct pool *pool, const char **at) {
    return strtoul(next_word(pool, at), NULL, 10);
}

static struct bookmark read_place(struct pool *pool, const char **at) {
    struct bookmark place = {.lesson = lesson_named(next_word(pool, at))};
    place.problem = next_number(pool, at) - 1;
    const char *scene = next_word(pool, at);
    for (enum scene named = 0; named < SCENE_COUNT; named++)
        place.scene = strcmp(scene, scene_names[named]) == 0 ? named : place.scene;
    for (size_t i = 0; i < AT_COUNT; i++)
        place.at[i] = next_number(pool, at);
    return place;
}

bool progress_read(struct progress *progress, const char *text) {
    *progress = (struct progress){0};
    if (!starts_with(text, HEADING))
        return true;
    if (strtoul(text + strlen(HEADING), NULL, 10) > VERSION)
        return false;
    struct pool pool = {0};
    for (const char *at = text; (at = strchr(at, '\n'));) {
        at++;
        const char *key = next_word(&pool, &at);
        const struct lesson *done =
            strcmp(key, "done") == 0 ? lesson_named(next_word(&pool, &at)) : NULL;
        if (done)
            progress->done |= lesson_bit(done);
        if (strcmp(key, "place") == 0)
            progress->place = read_place(&pool, &at);
    }
    pool_clear(&pool);
    return true;
}

const char *progress_text(struct pool *pool, const struct progress *progress) {
    const struct bookmark *place = &progress->place;
    struct buffer text = {0};
    buffer_add(&text, pool_format(pool, "%s%d\n", HEADING, VERSION));
    if (place->lesson) {
        buffer_add(&text, pool_format(pool, "place %s %zu %s", place->lesson->name,
                                      place->problem + 1, scene_names[place->scene]));
        for (size_t i = 0; i < AT_COUNT; i++)
            buffer_add(&text, pool_format(pool, " %zu", place->at[i]));
        buffer_add(&text, "\n");
    }
    for (const struct lesson *lesson = lessons; lesson < lessons + lesson_count; lesson++) {
        if (progress->done & lesson_bit(lesson))
            buffer_add(&text, pool_format(pool, "done %s\n", lesson->name));
    }
    return pool_adopt(pool, &text);
}
