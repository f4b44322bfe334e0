#include "tui/terminal/paint.h"

#include <curses.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

enum { OWN_COLOUR = -1 };

/* The 256-colour shades are middle tones, which read on black and on white. Of the eight
 * basic colours, only red and magenta do. */
static const struct look {
    short colours[2]; /* of 256, and of 8 */
    attr_t attributes;
} looks[STYLE_COUNT] = {
    [STYLE_PLAIN] = {{OWN_COLOUR, OWN_COLOUR}, A_NORMAL},
    [STYLE_STRONG] = {{OWN_COLOUR, OWN_COLOUR}, A_BOLD},
    [STYLE_QUIET] = {{244, OWN_COLOUR}, A_NORMAL},
    [STYLE_ACTING] = {{32, OWN_COLOUR}, A_NORMAL},
    [STYLE_CHANGED] = {{166, COLOR_MAGENTA}, A_BOLD},
    [STYLE_UPPER] = {{32, OWN_COLOUR}, A_BOLD},
    [STYLE_LOWER] = {{166, COLOR_MAGENTA}, A_BOLD},
    [STYLE_RESULT] = {{28, OWN_COLOUR}, A_BOLD},
    [STYLE_FAILURE] = {{161, COLOR_RED}, A_BOLD},
    [STYLE_SELECTED] = {{OWN_COLOUR, OWN_COLOUR}, A_REVERSE},
};

void paint_set_up(void) {
    const char *no_colour = getenv("NO_COLOR");
    if ((no_colour && *no_colour) || !has_colors() || start_color() == ERR)
        return;
    use_default_colors();
    for (int style = 1; style < STYLE_COUNT; style++)
        init_pair((short)style, looks[style].colours[COLORS != 256], OWN_COLOUR);
}

static void paint_cell(const struct cell *cell, int x, int y) {
    wchar_t points[MOST_POINTS + 1] = {0};
    for (int i = 0; i < MOST_POINTS; i++)
        points[i] = cell->points[i];
    if (wcwidth(points[0]) < 0) /* curses would spell it out, and the whole line would slip */
        wcscpy(points, L"?");
    cchar_t character;
    setcchar(&character, points, looks[cell->style].attributes,
             (short)(COLORS > 0 ? cell->style : STYLE_PLAIN), NULL);
    mvadd_wch(y, x, &character);
}

void paint(struct canvas canvas, struct canvas *shown) {
    const bool is_fresh = shown->width != canvas.width || shown->height != canvas.height;
    const size_t row_size = (size_t)canvas.width * sizeof(struct cell);
    for (int y = 0; y < canvas.height; y++) {
        if (!is_fresh &&
            memcmp(canvas_cell(&canvas, 0, y), canvas_cell(shown, 0, y), row_size) == 0)
            continue;
        move(y, 0);
        clrtoeol();
        for (int x = 0; x < canvas.width; x++) {
            const struct cell *cell = canvas_cell(&canvas, x, y);
            if (cell->points[0] && (cell->points[0] != ' ' || cell->style == STYLE_SELECTED))
                paint_cell(cell, x, y);
        }
    }
    const bool has_cursor = canvas.cursor_x >= 0;
    curs_set(has_cursor);
    move(has_cursor ? canvas.cursor_y : canvas.height - 1, has_cursor ? canvas.cursor_x : 0);
    refresh();
    canvas_finish(shown);
    *shown = canvas;
}
