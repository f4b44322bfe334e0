#include "driver.h"

#include "text/unicode.h"
#include "tui/layout/layout.h"

/* The words and numbers on the screen, and the sizes of its larger parts, each between spaces. */
static const char *contents_of(const struct window *window) {
    struct buffer words = {0};
    buffer_add(&words, " ");
    for (const char *screen = screen_of(window); *screen;) {
        const int32_t point = next_point(&screen);
        const bool is_drawing = point >= 0x2500 && point <= 0x28FF; /* from lines to braille */
        buffer_add_point(&words, is_drawing || point == '\n' || point == U'•' ? ' ' : point);
    }
    const struct layout layout = layout_of(view_working(window->app), window->size);
    if (view_screen(window->app) == SCREEN_WORKING)
        buffer_add(&words, pool_format(pool, "<%d-row-stage> <rods-%d> <digits-%d> <%d-sides> ",
                                       layout.stage.height, (int)layout.board.look.rods,
                                       layout.board.look.digit_scale, layout.side_count));
    buffer_add(&words, strstr(screen_of(window), "◉") ? "<timeline> " : "");
    return pool_adopt(pool, &words);
}

static void add_missing(struct buffer *line, const char *sign, const char *words,
                        const char *from) {
    enum { MOST_LISTED = 6 };
    int count = 0;
    for (const char *at = words; *(at += strspn(at, " ")); at += strcspn(at, " ")) {
        const char *word = pool_format(pool, " %.*s ", (int)strcspn(at, " "), at);
        const bool is_first_use = strstr(words, word) == at - 1;
        if (is_first_use && !strstr(from, word) && count++ < MOST_LISTED)
            buffer_add(line, pool_format(pool, " %s%.*s", sign, (int)strcspn(at, " "), at));
    }
    if (count > MOST_LISTED)
        buffer_add(line, pool_format(pool, " (and %d more)", count - MOST_LISTED));
}

const char *changes_on_shrinking(struct window *window, int least_width, int least_height) {
    struct buffer report = {0};
    const int width = window->size.width;
    const int height = window->size.height;
    for (const char *before = contents_of(window);
         window->size.width > least_width || window->size.height > least_height;) {
        --*(window->size.width > least_width ? &window->size.width : &window->size.height);
        catch_up(window);
        const char *after = contents_of(window);
        struct buffer line = {0};
        add_missing(&line, "−", before, after);
        add_missing(&line, "+", after, before);
        if (line.length)
            buffer_add(&report, pool_format(pool, "%dx%d:%s\n", window->size.width,
                                            window->size.height, pool_adopt(pool, &line)));
        before = after;
    }
    resize(window, width, height);
    return pool_adopt(pool, &report);
}
