#include "driver.h"

#include "page/draw/screen.h"
#include "state/app.h"

void open_page(struct page *page, const char *link) {
    open_page_with(page, link, NULL);
}

void open_page_with(struct page *page, const char *link, progress_store *store) {
    static const unsigned char terms[] = "<terms>";
    static const struct credit credits[] = {{"1", "2", "3", terms}, {0}};
    page_init(page, "en-GB", 4711, credits, store);
    page_prefer_stillness(page, true);
    page_open_link(page, link);
}

static const char *browser_name_of(int32_t key) {
    static const char *const specials[] = {
        "", "ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown", "Home", "End", "PageUp", "PageDown"};
    if (key < 0)
        return specials[-key];
    if (key < ' ')
        return key == PRESS_TAB ? "Tab" : key == PRESS_ENTER ? "Enter" : "Escape";
    struct buffer name = {0};
    buffer_add_point(&name, key);
    return pool_adopt(pool, &name);
}

void press_on_page(struct page *page, const char *keys) {
    while (*keys) {
        const int32_t key = next_key(&keys);
        if (page_press(page, browser_name_of(key)) == KEY_FOR_FIELD && key >= ' ')
            page_set_field(
                page, pool_format(pool, "%s%s", view_field(page->app).text, browser_name_of(key)));
    }
}

static void assert_well_formed(const char *html) {
    enum { DEEPEST = 20 };
    const char *open[DEEPEST];
    size_t depth = 0;
    for (const char *at = html; *(at += strcspn(at, "<>\"")); at++) {
        REQUIRE(*at == '<', "a stray sign: %.60s", at);
        const char *name = at + 1 + (at[1] == '/');
        const size_t length = strcspn(name, " />");
        const bool closes = at[1] == '/';
        at = name + strcspn(name, "<>");
        REQUIRE(*at == '>', "a broken tag: %.60s", name);
        if (closes) {
            REQUIRE(depth > 0 && strncmp(open[depth - 1], name, length) == 0, "not open: %.60s",
                    name);
            depth--;
        } else if (at[-1] != '/' && strncmp(name, "input ", length + 1) != 0) {
            REQUIRE(depth < DEEPEST, "too deep: %.60s", name);
            open[depth++] = name;
        }
    }
    REQUIRE(depth == 0, "left open: %.60s", open[depth - 1]);
}

const char *html_of(const struct page *page) {
    struct buffer html = {0};
    FILE *file = open_memstream(&html.bytes, &html.length);
    draw_page(page, file);
    draw_page_in_motion(page, file);
    fclose(file);
    assert_well_formed(html.bytes);
    return pool_adopt(pool, &html);
}

const char *words_of(const struct page *page) {
    static const char label[] = "aria-label=\"";
    struct buffer words = {0};
    for (const char *at = html_of(page); *at;) {
        const char *tag = pool_copy(pool, at, strcspn(at, ">") + 1);
        const char *named = strstr(tag, label);
        if (named) {
            buffer_add_bytes(&words, named + strlen(label), strcspn(named + strlen(label), "\""));
            buffer_add(&words, "\n");
        }
        at += strlen(tag);
        buffer_add_bytes(&words, at, strcspn(at, "<"));
        buffer_add(&words, tag[1] == '/' && !strstr("</b></span></tspan>", tag) ? "\n" : "");
        at += strcspn(at, "<");
    }
    return pool_adopt(pool, &words);
}

void tap_button(struct page *page, size_t nth) {
    static const char mark[] = "data-job=\"command\" data-value=\"";
    const char *at = html_of(page);
    for (nth = nth % occurrences(at, mark) + 1; nth > 0; nth--)
        at = strstr(at, mark) + strlen(mark);
    char *end;
    const enum action action = (enum action)strtol(at, &end, 10);
    page_set_time(page, page->app->now + 500); /* no double tap */
    page_tap(page, (struct command){action, (int32_t)strtol(end, NULL, 10)});
}
