#include "tui/layout/wrapped_text.h"

#include "text/ascii.h"
#include "text/unicode.h"
#include "text/wrap.h"
#include "tui/layout/layout.h"
#include "view/panels/text.h"

enum {
    WIDE_WINDOW = 60,
    WIDE_KEYS = 32,
    NARROW_KEYS = 11,
    TOPIC_INDENT = 13,
    TERM_INDENT = 17,
    VALUE_INDENT = 15
};

static void add_line(struct pool *pool, struct wrapped_text *wrapped, struct text_line line) {
    wrapped->lines =
        pool_reserve(pool, wrapped->lines, &wrapped->capacity, wrapped->count, sizeof line);
    wrapped->lines[wrapped->count++] = line;
}

static int indent_of(const struct wrapped_text *wrapped, enum item_type type) {
    if (type == ITEM_KEY)
        return wrapped->width >= WIDE_WINDOW ? WIDE_KEYS : NARROW_KEYS;
    if (type == ITEM_PROSE)
        return 0;
    return type == ITEM_TOPIC ? wrapped->topic_indent : VALUE_INDENT;
}

/* The text hangs beside the label, or goes under it if that would be too narrow. */
static void add_item(struct pool *pool, struct wrapped_text *wrapped, struct text_item item,
                     bool ascii) {
    const char *label = ascii ? text_ascii(pool, item.label) : item.label;
    const char *text = ascii ? text_ascii(pool, item.text) : item.text;
    int indent = indent_of(wrapped, item.type);
    if ((*label && text_width(label) >= indent) || indent > wrapped->width / 2 + 2 || !*text) {
        while (*label)
            add_line(
                pool, wrapped,
                (struct text_line){.label = wrap_next(pool, &label, wrapped->width), .text = ""});
        indent = 2;
    }
    for (; *text; label = "")
        add_line(pool, wrapped,
                 (struct text_line){label, indent, wrap_next(pool, &text, wrapped->width - indent),
                                    item.type == ITEM_READING});
}

struct wrapped_text wrapped_text_of(struct pool *pool, const struct app *app,
                                    struct window_size size) {
    const struct text_view view =
        view_text(pool, app, layout_of(view_working(app), size).shows_picture);
    const int room = larger(size.width - 2, 1);
    struct wrapped_text wrapped = {
        .title = view.title,
        .width = view.panel == PANEL_IN_FULL ? room : smaller(room, WIDEST_PROSE)};
    wrapped.topic_indent = view.panel == PANEL_GLOSSARY ? TERM_INDENT : TOPIC_INDENT;
    for (size_t i = 0; i < view.count; i++) {
        const struct text_item item = view.items[i];
        if (item.type == ITEM_GAP || item.type == ITEM_HEADING)
            add_line(pool, &wrapped, (struct text_line){"", 0, item.label, true});
        else
            add_item(pool, &wrapped, item, size.ascii);
    }
    wrapped.overflow = larger(0, (int)wrapped.count - body_height(size));
    return wrapped;
}
