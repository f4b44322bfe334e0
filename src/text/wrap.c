#include "text/wrap.h"

#include "core/memory.h"
#include "text/unicode.h"

#include <string.h>

static bool is_inside_formula(const char *line, const char *space) {
    static const char *const joints[] = {" = ", " ≡ ", " + ", " − ", " - ",
                                         " × ", " * ", " ÷ ", " / ", " (mod "};
    for (size_t i = 0; i < COUNT_OF(joints); i++) {
        const ptrdiff_t before = (ptrdiff_t)strlen(joints[i]) - 1;
        if (starts_with(space, joints[i]) ||
            (space - line >= before && starts_with(space - before, joints[i])))
            return true;
    }
    return false;
}

static const char *line_end(const char *line, int width) {
    const char *between_words = NULL;
    const char *any_space = NULL;
    int used = 0;
    int used_at_words = 0;
    for (const char *at = line;;) {
        if (!*at || *at == '\n')
            return at;
        if (*at == ' ' && at > line) {
            any_space = at;
            if (!is_inside_formula(line, at)) {
                between_words = at;
                used_at_words = used;
            }
        }
        const char *next = at;
        used += point_width(next_point(&next));
        if (used > width) {
            if (between_words && used_at_words >= width / 3)
                return between_words;
            if (any_space)
                return any_space;
            return at > line ? at : next;
        }
        at = next;
    }
}

const char *wrap_next(struct pool *pool, const char **text, int width) {
    const char *line = *text;
    const char *end = line_end(line, width);
    *text = end + strspn(end, " ");
    *text += **text == '\n';
    return pool_copy(pool, line, (size_t)(end - line));
}

int wrap_count(struct pool *pool, const char *text, int width) {
    int count = 0;
    for (; *text; count++)
        wrap_next(pool, &text, width);
    return count;
}
