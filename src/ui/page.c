#include "ui/page.h"

#include "base/memory.h"
#include "text/ascii.h"
#include "text/unicode.h"
#include "text/wrap.h"
#include "ui/view.h"

enum { ROOMY_HEIGHT = 16 };

static void add_line(struct page *page, struct page_line line) {
    page->lines = reserve(page->lines, &page->capacity, page->count + 1, sizeof *page->lines);
    page->lines[page->count++] = line;
}

void page_add_gap(struct page *page) {
    add_line(page, (struct page_line){"", 0, ""});
}

void page_add(struct page *page, const char *lead, int indent, const char *text) {
    struct pool *pool = &page->pool;
    if (page->ascii) {
        lead = text_ascii(pool, lead);
        text = text_ascii(pool, text);
    }
    if (text_width(lead) >= indent || indent > page->width / 2 + 2 || !*text) {
        while (*lead)
            add_line(page, (struct page_line){wrap_next(pool, &lead, page->width), 0, ""});
        indent = indent > 2 ? 2 : indent;
    }
    for (; *text; lead = "")
        add_line(page,
                 (struct page_line){lead, indent, wrap_next(pool, &text, page->width - indent)});
}

void page_init(struct page *page, const struct app *app) {
    const int room = larger(app->width - 2, 1);
    *page = (struct page){
        .room = room, .width = smaller(room, WIDEST_PROSE), .ascii = app->settings.ascii};
    app_view(app)->write(page, app);
}

void page_finish(struct page *page) {
    pool_clear(&page->pool);
    free(page->lines);
}

int page_height(const struct app *app) {
    const int margins = app->height >= ROOMY_HEIGHT ? 4 : 2;
    return app->height > margins ? app->height - margins : 1;
}

int page_overflow(const struct app *app) {
    struct page page;
    page_init(&page, app);
    const int overflow = (int)page.count - page_height(app);
    page_finish(&page);
    return overflow > 0 ? overflow : 0;
}
