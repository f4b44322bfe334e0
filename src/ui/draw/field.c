#include "ui/draw/field.h"

#include "text/unicode.h"

struct spot {
    int x, y;
};

/* One character as it is shown. Control codes are kept in the text but never sent. */
static const char *face_of(struct pane pane, const char *start, const char *end) {
    struct pool *pool = &pane.canvas->pool;
    return pane_text(pane, text_harmless(pool, start, (size_t)(end - start)));
}

/* Moves past a character, and returns where it stands. The end of the text takes a cell too. */
static struct spot place(struct pane pane, struct spot *next, const char **text) {
    const char *start = *text;
    const int32_t point = **text ? next_point(text) : ' ';
    const int width = point >= ' ' && point <= '~' ? 1 : text_width(face_of(pane, start, *text));
    if (next->x + larger(width, 1) > pane.width)
        *next = (struct spot){0, next->y + 1};
    const struct spot spot = *next;
    *next = point == '\n' ? (struct spot){0, spot.y + 1} : (struct spot){spot.x + width, spot.y};
    return spot;
}

static struct spot spot_of(struct pane pane, const char *text, size_t offset) {
    struct spot next = {0, 0};
    for (const char *target = text + offset; text < target;)
        place(pane, &next, &text);
    return place(pane, &next, &text);
}

int draw_field(struct pane pane, const struct editor *editor, const struct fault *fault) {
    if (pane.height < 1)
        return 0;
    pane_put(pane, 0, 0, STYLE_ACTING, pane_glyph(pane, GLYPH_POINTER));
    pane = pane_part(pane, FIELD_INDENT, 0, pane.width, pane.height);
    const char *text = buffer_text(&editor->text);
    const struct spot cursor = spot_of(pane, text, editor->cursor);
    const struct spot caret = fault ? spot_of(pane, text, fault->at) : (struct spot){0, -1};
    const int rows = larger(1, pane.height - (fault != NULL));
    const int top = larger(0, cursor.y - rows + 1);
    const bool has_caret = caret.y >= top && caret.y < top + rows && pane.height > rows;

    struct spot next = {0, 0};
    int used = 1;
    for (bool more = true; more;) {
        const char *start = text;
        more = *text != '\0';
        const struct spot spot = place(pane, &next, &text);
        if (spot.y >= top + rows)
            break;
        if (spot.y < top)
            continue;
        const int y = spot.y - top + (has_caret && spot.y > caret.y);
        pane_put(pane, spot.x, y, STYLE_STRONG, face_of(pane, start, text));
        used = spot.y - top + 1;
    }
    if (has_caret)
        pane_put(pane, caret.x, caret.y - top + 1, STYLE_FAILURE, "^");
    pane_cursor(pane, cursor.x, cursor.y - top + (has_caret && cursor.y > caret.y));
    return used + has_caret;
}
