#include "location/trail.h"

static struct location take(struct trail *trail, size_t depth) {
    const struct location taken = trail->left[depth % LONGEST_TRAIL];
    trail->left[depth % LONGEST_TRAIL].source = NULL;
    return taken;
}

void trail_finish(struct trail *trail) {
    for (size_t i = 0; i < LONGEST_TRAIL; i++)
        source_destroy(take(trail, i).source);
}

void trail_push(struct trail *trail, struct location location) {
    trail_move(trail, trail->depth + 1);
    trail->left[(trail->depth - 1) % LONGEST_TRAIL] = location;
}

struct location trail_move(struct trail *trail, size_t depth) {
    const bool is_on_trail = depth >= trail->floor && depth < trail->depth;
    const struct location found = is_on_trail ? take(trail, depth) : (struct location){0};
    const size_t lower = fewer(depth, trail->depth);
    const size_t passed = depth + trail->depth - 2 * lower;
    for (size_t i = 0; i < fewer(passed, LONGEST_TRAIL); i++)
        source_destroy(take(trail, lower + i).source);
    trail->depth = depth;
    trail->floor =
        depth > trail->floor + LONGEST_TRAIL ? depth - LONGEST_TRAIL : fewer(trail->floor, depth);
    return found;
}

bool can_go_back(const struct trail *trail) {
    return trail->depth > trail->floor;
}

const struct lesson *lesson_left(const struct trail *trail, size_t *depth) {
    for (*depth = trail->depth; *depth > trail->floor;) {
        const struct source *source = trail->left[--*depth % LONGEST_TRAIL].source;
        if (source && source->document.lesson)
            return source->document.lesson;
    }
    return NULL;
}
