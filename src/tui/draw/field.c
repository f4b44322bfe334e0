/* Text being typed. */
#include "tui/draw/draw.h"

#include "text/unicode.h"

#include <ctype.h>

struct spot {
    int x, y;
};

struct excerpt {
    const char *text;
    size_t start, end;
};

/* One character as it is shown. Control codes are kept in the text but never sent. */
static const char *shown_as(struct pane pane, const char *start, const char *end) {
    struct pool *pool = &pane.canvas->pool;
    return pane_text(pane, text_harmless(pool, start, (size_t)(end - start)));
}

/* Moves past a character, and returns where it stands. The end of the text takes a cell too. */
static struct spot lay_character(struct pane pane, struct spot *next, const char **text) {
    const char *start = *text;
    const char first = *start;
    *text += next_character(start, 0);
    const bool is_plain = *text == start + 1 && isprint((unsigned char)first); /* for speed */
    const int width = is_plain ? 1 : text_width(shown_as(pane, start, *text));
    if (next->x + larger(width, 1) > pane.width)
        *next = (struct spot){0, next->y + 1};
    const struct spot spot = *next;
    *next = first == '\n' ? (struct spot){0, spot.y + 1} : (struct spot){spot.x + width, spot.y};
    return spot;
}

static struct spot spot_of(struct pane pane, const char *text, size_t offset) {
    struct spot next = {0, 0};
    for (const char *target = text + offset; text < target;)
        lay_character(pane, &next, &text);
    return lay_character(pane, &next, &text);
}

/* Of a long text, only what could be on screen with the cursor. Its start moves in strides, so that
 * the lines hold still while typing. */
static struct excerpt excerpt_of(struct pane pane, struct field_view field) {
    enum { MOST_BYTES_A_CELL = 4 };
    const char *text = field.text;
    const size_t stride = (size_t)MOST_BYTES_A_CELL * (size_t)larger(1, pane.width * pane.height);
    const size_t strides = field.cursor / stride;
    const size_t start = strides > 1 ? previous_point(text, (strides - 1) * stride) : 0;
    const size_t end = field.cursor + stride < field.length
                           ? previous_point(text, field.cursor + stride + 1)
                           : field.length;
    return (struct excerpt){pool_copy(&pane.canvas->pool, text + start, end - start), start, end};
}

int draw_field(struct pane pane, struct field_view field) {
    if (pane.height < 1)
        return 0;
    pane_put(pane, 0, 0, STYLE_ACTING, pane_glyph(pane, GLYPH_POINTER));
    pane = pane_part(pane, FIELD_INDENT, 0, pane.width, pane.height);
    const struct excerpt excerpt = excerpt_of(pane, field);
    const char *text = excerpt.text;
    const bool is_fault_near =
        field.has_fault && field.fault_at >= excerpt.start && field.fault_at <= excerpt.end;
    const struct spot cursor = spot_of(pane, text, field.cursor - excerpt.start);
    const struct spot caret =
        is_fault_near ? spot_of(pane, text, field.fault_at - excerpt.start) : (struct spot){0, -1};
    const int rows = larger(1, pane.height - field.has_fault);
    const int top = larger(0, cursor.y - rows + 1);
    const bool has_caret = caret.y >= top && caret.y < top + rows && pane.height > rows;

    struct spot next = {0, 0};
    int used = 1;
    for (bool more = true; more;) {
        const char *start = text;
        more = *text != '\0';
        const struct spot spot = lay_character(pane, &next, &text);
        if (spot.y >= top + rows)
            break;
        if (spot.y < top)
            continue;
        const int y = spot.y - top + (has_caret && spot.y > caret.y);
        pane_put(pane, spot.x, y, STYLE_STRONG, shown_as(pane, start, text));
        used = spot.y - top + 1;
    }
    if (has_caret)
        pane_put(pane, caret.x, caret.y - top + 1, STYLE_FAILURE, "^");
    pane_cursor(pane, cursor.x, cursor.y - top + (has_caret && cursor.y > caret.y));
    return used + has_caret;
}
