#include "driver.h"

#include "text/unicode.h"

static bool save_nowhere(const struct app *app, struct buffer *outcome) {
    buffer_add(outcome, repeated("/a-long-folder", app->index + 9));
    return app->why;
}

void start_app(struct app *app, const char *problem, int width, int height) {
    app_init(app, list_of(problem), (struct settings){.save = save_nowhere});
    app->width = width;
    app->height = height;
}

void press(struct app *app, const char *keys) {
    static const int32_t special[][2] = {{U'←', PRESS_LEFT}, {U'→', PRESS_RIGHT},
                                         {U'↑', PRESS_UP},   {U'↓', PRESS_DOWN},
                                         {U'⇱', PRESS_HOME}, {U'⇲', PRESS_END}};
    while (*keys) {
        int32_t key = next_point(&keys);
        for (size_t i = 0; i < COUNT_OF(special); i++)
            key = special[i][0] == key ? special[i][1] : key;
        app_press(app, key);
    }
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
                        (point >= 0xA0 && !canvas->ascii),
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

const char *screen_of(const struct app *app) {
    struct canvas canvas;
    draw_screen(&canvas, app);
    const char *text = canvas_text(&canvas);
    canvas_finish(&canvas);
    return text;
}
