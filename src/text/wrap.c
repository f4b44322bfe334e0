#include "text/wrap.h"

#include "base/memory.h"
#include "text/unicode.h"

#include <limits.h>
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

/* The best space from `line` to `limit`, or NULL. A good joint is not worth a nearly empty line. */
static const char *best_space(const char *line, const char *limit) {
    const char *best = NULL;
    enum joint best_joint = JOINT_COUNT;
    for (const char *at = limit; at > line && best_joint != JOINT_WORDS; at--) {
        if (*at != ' ')
            continue;
        const enum joint joint =
            3 * (at - line) >= limit - line ? joint_at(line, at) : JOINT_FORMULA;
        if (joint < best_joint) {
            best = at;
            best_joint = joint;
        }
    }
    return best;
}

static const char *line_end(const char *line, int width) {
    const char *at = line;
    for (const char *next = at; *at && *at != '\n'; at = next) {
        width -= point_width(next_point(&next));
        if (width < 0) {
            const char *space = best_space(line, at);
            return space ? space : at > line ? at : next;
        }
    }
    return at;
}

static const char *next_line(const char *end) {
    end += strspn(end, " ");
    return end + (*end == '\n');
}

const char *wrap_next(struct pool *pool, const char **text, int width) {
    const char *line = *text;
    const char *end = line_end(line, width);
    *text = next_line(end);
    return pool_copy(pool, line, (size_t)(end - line));
}

const char *next_paragraph(struct pool *pool, const char **text) {
    return wrap_next(pool, text, INT_MAX);
}

int wrap_count(const char *text, int width, int most) {
    int count = 0;
    for (; *text && count < most; count++)
        text = next_line(line_end(text, width));
    return count;
}
