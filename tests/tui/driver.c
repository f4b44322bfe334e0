#include "driver.h"

#include "state/commands/choices.h"
#include "state/driver.h"
#include "text/unicode.h"
#include "tui/layout/layout.h"
#include "view/working/sentences.h"

static bool save_nowhere(const struct app *app, struct buffer *outcome) {
    buffer_add(outcome, repeated("/a-long-folder", app->here.problem + 9));
    return app->preferences.shows_qin_names;
}

void start_app(struct window *window, const char *problem, int width, int height) {
    start_document(window, document_of(problem), width, height);
}

void start_document(struct window *window, struct document document, int width, int height) {
    struct app *app = allocate(1, sizeof *app);
    app_init(app, (struct settings){.save = save_nowhere});
    app_prefer(app, (struct preferences){.motion = CHOICE_OFF});
    open_text(app, document);
    window_init(window, app, (struct window_size){width, height, false});
}

void stop_app(struct window *window) {
    window_finish(window);
    app_finish(window->app);
    free(window->app);
}

void resize(struct window *window, int width, int height) {
    window_resize(window, (struct window_size){width, height, window->size.ascii});
}

void catch_up(struct window *window) {
    window_resize(window, window->size);
}

void press(struct window *window, const char *keys) {
    while (*keys)
        window_press(window, next_key(&keys));
}

const char *canvas_text(const struct canvas *canvas) {
    struct buffer text = {0};
    for (int y = 0; y < canvas->height; y++) {
        int width = canvas->width;
        while (width > 0 && canvas_cell(canvas, width - 1, y)->points[0] == ' ')
            width--;
        for (int x = 0; x < width; x++) {
            const int32_t point = canvas_cell(canvas, x, y)->points[0];
            REQUIRE(point == 0 || (point >= ' ' && point <= '~') ||
                        (point >= 0xA0 && !canvas->ascii) ||
                        (point >= 0xA0 && current_language() != languages &&
                         (point < 0x2190 || point > 0x28FF)),
                    "U+%X reached the screen", (unsigned)point);
            if (point)
                buffer_add_point(&text, point);
        }
        buffer_add(&text, "\n");
    }
    REQUIRE(canvas->oversteps == 0, "%zu characters fell outside their pane at %dx%d:\n%.3500s",
            canvas->oversteps, canvas->width, canvas->height, text.bytes);
    return pool_adopt(pool, &text);
}

struct pane blank_pane(int width, int height, bool ascii) {
    struct canvas *canvas = pool_allocate(pool, 1, sizeof *canvas);
    canvas_init(canvas, width, height, ascii);
    return (struct pane){.canvas = canvas, .width = width, .height = height};
}

const char *finish_pane(struct pane pane) {
    const char *text = canvas_text(pane.canvas);
    canvas_finish(pane.canvas);
    return text;
}

const char *screen_of(const struct window *window) {
    struct canvas canvas;
    draw_screen(&canvas, window);
    const char *text = canvas_text(&canvas);
    canvas_finish(&canvas);
    return text;
}

const char *screen_after_keys(const char *problem, int width, int height, const char *keys) {
    struct window window;
    start_app(&window, problem, width, height);
    press(&window, keys);
    const char *screen = screen_of(&window);
    ck_assert(!window.app->quit);
    stop_app(&window);
    return screen;
}

static const char *styles_of_row(const struct canvas *canvas, int y) {
    static const char letters[STYLE_COUNT] = {
        [STYLE_PLAIN] = '.',   [STYLE_STRONG] = 'S',  [STYLE_QUIET] = '-', [STYLE_ACTING] = 'a',
        [STYLE_CHANGED] = 'C', [STYLE_UPPER] = 'U',   [STYLE_LOWER] = 'L', [STYLE_RESULT] = 'R',
        [STYLE_FAILURE] = 'F', [STYLE_SELECTED] = '#'};
    char *row = pool_allocate(pool, (size_t)canvas->width + 1, 1);
    int end = 0;
    for (int x = 0; x < canvas->width; x++) {
        const struct cell *cell = canvas_cell(canvas, x, y);
        row[x] = letters[cell->style];
        if (cell->points[0] == ' ' && cell->style == STYLE_PLAIN)
            row[x] = ' ';
        if (x == canvas->cursor_x && y == canvas->cursor_y)
            row[x] = '_';
        end = row[x] == ' ' ? end : x + 1;
    }
    row[end] = '\0';
    return row;
}

const char *styled_screen_of(const struct window *window) {
    struct canvas canvas;
    struct buffer both = {0};
    draw_screen(&canvas, window);
    const char *text = canvas_text(&canvas);
    for (int y = 0; y < canvas.height; y++) {
        const char *row = pool_copy(pool, text, strcspn(text, "\n"));
        text += strlen(row) + 1;
        buffer_add(&both, pool_format(pool, "%s%*s┊%s\n", row, canvas.width - text_width(row), "",
                                      styles_of_row(&canvas, y)));
    }
    canvas_finish(&canvas);
    return pool_adopt(pool, &both);
}

const char *remarks_of(const struct window *window) {
    const bool with_picture = layout_of(view_working(window->app), window->size).shows_picture;
    const struct sentences_view sentences =
        view_sentences(pool, window->app, ALL_DIGITS, with_picture);
    struct buffer all = {0};
    for (size_t i = 0; i < sentences.count; i++)
        buffer_add(&all,
                   pool_format(pool, "%s %s\n", sentences.all[i].label, sentences.all[i].text));
    return pool_adopt(pool, &all);
}
