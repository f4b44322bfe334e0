#include "tui/layout/wrapped_text.h"

#include "text/ascii.h"
#include "text/unicode.h"
#include "text/wrap.h"
#include "tui/layout/layout.h"
#include "view/panels/text.h"

enum {
    WIDE_PAGE = 60,
    WIDE_KEYS = 32,
    NARROW_KEYS = 11,
    TOPIC_INDENT = 13,
    TERM_INDENT = 17,
    VALUE_INDENT = 15
};

static void add_line(struct pool *pool, struct text_page *page, struct text_line line) {
    page->lines = pool_reserve(pool, page->lines, &page->capacity, page->count, sizeof line);
    page->lines[page->count++] = line;
}

static int indent_of(const struct text_page *page, enum entry_type type) {
    if (type == ENTRY_KEY)
        return page->width >= WIDE_PAGE ? WIDE_KEYS : NARROW_KEYS;
    if (type == ENTRY_PROSE)
        return 0;
    return type == ENTRY_TOPIC ? page->topic_indent : VALUE_INDENT;
}

/* The text hangs beside the label, or goes under it if that would be too narrow. */
static void add_entry(struct pool *pool, struct text_page *page, struct text_entry entry,
                      bool ascii) {
    const char *label = ascii ? text_ascii(pool, entry.label) : entry.label;
    const char *text = ascii ? text_ascii(pool, entry.text) : entry.text;
    int indent = indent_of(page, entry.type);
    if ((*label && text_width(label) >= indent) || indent > page->width / 2 + 2 || !*text) {
        while (*label)
            add_line(pool, page,
                     (struct text_line){wrap_next(pool, &label, page->width), 0, "", false});
        indent = 2;
    }
    for (; *text; label = "")
        add_line(pool, page,
                 (struct text_line){label, indent, wrap_next(pool, &text, page->width - indent),
                                    entry.type == ENTRY_READING});
}

struct text_page text_page_of(struct pool *pool, const struct app *app, struct window_size size) {
    const struct text_view view =
        view_text(pool, app, layout_of(view_working(app), size).shows_picture);
    const int room = larger(size.width - 2, 1);
    struct text_page page = {.title = view.title,
                             .width =
                                 view.panel == PANEL_IN_FULL ? room : smaller(room, WIDEST_PROSE)};
    page.topic_indent = view.panel == PANEL_GLOSSARY ? TERM_INDENT : TOPIC_INDENT;
    for (size_t i = 0; i < view.count; i++) {
        const struct text_entry entry = view.entries[i];
        if (entry.type == ENTRY_GAP || entry.type == ENTRY_HEADING)
            add_line(pool, &page, (struct text_line){"", 0, entry.label, true});
        else
            add_entry(pool, &page, entry, size.ascii);
    }
    page.overflow = larger(0, (int)page.count - body_height(size));
    return page;
}
