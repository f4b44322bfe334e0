#include "text/join.h"

#include "base/memory.h"
#include "text/unicode.h"

#include <string.h>

void add_words(struct buffer *text, const char *more) {
    const char *last = buffer_text(text) + previous_point(buffer_text(text), text->length);
    const char *first = more;
    const int32_t before = *last ? next_point(&last) : 0;
    const int32_t after = *first ? next_point(&first) : 0;
    const bool has_own_space =
        (is_unspaced(before) && !is_han(before)) || (is_unspaced(after) && !is_han(after));
    buffer_add_item(text, has_own_space || (is_han(before) && is_han(after)) ? "" : " ", more);
}

const char *text_joined(struct pool *pool, const char *text, const char *more) {
    struct buffer joined = {0};
    buffer_add(&joined, text);
    if (*more)
        add_words(&joined, more);
    return pool_adopt(pool, &joined);
}

/* As the space in "gcd(12, 30)" is. */
static bool is_between_operands(const char *line, const char *space) {
    enum { REACH = 40 };
    const char *at = space;
    while (at > line && space - at < REACH && strchr("0123456789, −", at[-1]))
        at--;
    return at - line >= (ptrdiff_t)strlen("gcd(") && starts_with(at - strlen("gcd("), "gcd(");
}

bool is_before_relation(const char *space) {
    return starts_with(space, " = ") || starts_with(space, " ≡ ");
}

bool is_before_last_symbol(const char *space) {
    const char *end = space + 1 + strspn(space + 1, "0123456789");
    if (end == space + 1 && *end)
        next_point(&end);
    return end > space + 1 && (!end[strspn(end, ".?")] || strcmp(end, "。") == 0);
}

bool is_inside_formula(const char *line, const char *space) {
    static const char *const joints[] = {" = ", " ≡ ", " ≤ ", " ≥ ", " + ",    " − ",  " - ",
                                         " × ", " * ", " ÷ ", " / ", " (mod ", "(mod "};
    for (size_t i = 0; i < COUNT_OF(joints); i++) {
        const ptrdiff_t before = (ptrdiff_t)strlen(joints[i]) - 1;
        if (starts_with(space, joints[i]) ||
            (space - line >= before && starts_with(space - before, joints[i])))
            return true;
    }
    return is_between_operands(line, space);
}
