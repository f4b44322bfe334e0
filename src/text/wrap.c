#include "text/wrap.h"

#include "core/memory.h"
#include "text/unicode.h"

#include <string.h>

bool is_inside_formula(const char *line, const char *space) {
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

/* From the best place to break a line to the worst. */
enum joint { JOINT_WORDS, JOINT_EQUALS, JOINT_FORMULA, JOINT_COUNT };

static enum joint joint_at(const char *line, const char *space) {
    if (starts_with(space, " = "))
        return JOINT_EQUALS;
    return is_inside_formula(line, space) ? JOINT_FORMULA : JOINT_WORDS;
}

static const char *line_end(const char *line, int width) {
    const char *latest[JOINT_COUNT] = {NULL};
    const char *at = line;
    for (int used = 0; *at && *at != '\n';) {
        /* A good joint is not worth a line that is nearly empty. */
        if (*at == ' ' && at > line)
            latest[used >= width / 3 ? joint_at(line, at) : JOINT_FORMULA] = at;
        const char *next = at;
        used += point_width(next_point(&next));
        if (used > width) {
            for (enum joint joint = JOINT_WORDS; joint < JOINT_COUNT; joint++) {
                if (latest[joint])
                    return latest[joint];
            }
            return at > line ? at : next;
        }
        at = next;
    }
    return at;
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
