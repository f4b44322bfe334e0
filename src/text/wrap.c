#include "text/wrap.h"

#include "base/memory.h"
#include "text/join.h"
#include "text/unicode.h"

#include <ctype.h>
#include <linebreak.h>
#include <string.h>

/* From the best place to break a line to the worst. */
enum joint { JOINT_WORDS, JOINT_EQUALS, JOINT_EARLY, JOINT_FORMULA, JOINT_COUNT };

/* As in "Sunzi's theorem (孙子定理)". */
static bool is_in_bracketed_word(const char *line, const char *at) {
    while (at > line && at[-1] != ' ')
        at--;
    return *at == '(';
}

static enum joint joint_at(const char *line, const char *space) {
    if (is_before_relation(space))
        return JOINT_EQUALS;
    if (*space != ' ')
        return is_in_bracketed_word(line, space) ? JOINT_EQUALS : JOINT_WORDS;
    const char *next = space + 1;
    if (isdigit((unsigned char)space[-1]) && *next && is_han(next_point(&next)))
        return JOINT_EQUALS; /* a number and what it counts */
    if (is_inside_formula(line, space))
        return JOINT_FORMULA;
    return is_before_last_symbol(space) ? JOINT_EQUALS : JOINT_WORDS;
}

/* Unicode's rules are asked only beside unspaced writing: elsewhere they would part 1/9 and n-1. */
static bool may_break(const char *line, const char *at, const char *breaks) {
    const char *before = line + previous_point(line, (size_t)(at - line));
    const char *after = at + (*at == ' ');
    if (!is_unspaced(next_point(&before)) && !(*after && is_unspaced(next_point(&after))))
        return *at == ' ';
    return breaks[at - line - (*at != ' ')] == LINEBREAK_ALLOWBREAK;
}

/* The best place from `line` to `limit`, or NULL. A line is left nearly empty only to keep
 * a formula whole. */
static const char *best_break(const char *line, const char *limit) {
    enum { LOOK_AHEAD = 8 };
    const size_t reach = (size_t)(limit - line) + strnlen(limit, LOOK_AHEAD);
    const size_t length = previous_point(line, reach + 1);
    init_linebreak();
    char *breaks = allocate(length + 1, 1);
    set_linebreaks_utf8((const utf8_t *)line, length, NULL, breaks);
    const char *best = NULL;
    enum joint best_joint = JOINT_COUNT;
    for (const char *at = limit; at > line && best_joint != JOINT_WORDS;
         at = line + previous_point(line, (size_t)(at - line))) {
        if (!may_break(line, at, breaks) || (at[-1] == ' ' && *at != ' '))
            continue;
        enum joint joint = joint_at(line, at);
        if (joint < JOINT_EARLY && 3 * (at - line) < limit - line)
            joint = JOINT_EARLY;
        if (joint < best_joint) {
            best = at;
            best_joint = joint;
        }
    }
    free(breaks);
    return best;
}

static const char *line_end(const char *line, int width) {
    const char *at = line;
    for (const char *next = at; *at && *at != '\n'; at = next) {
        width -= point_width(next_point(&next));
        if (width < 0) {
            const char *best = best_break(line, at);
            return best ? best : at > line ? at : next;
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

int wrap_count(const char *text, int width, int most) {
    int count = 0;
    for (; *text && count < most; count++)
        text = next_line(line_end(text, width));
    return count;
}
