/* A screenful of styled characters, drawn through panes that cannot be overstepped. */
#pragma once

#include "base/arithmetic.h"
#include "state/command.h"
#include "tui/canvas/glyphs.h"
#include "view/view.h"

enum { MOST_POINTS = 4 };

struct cell {
    int32_t points[MOST_POINTS]; /* a character and its accents; all 0 after a wide character */
    enum style style;
};

struct area {
    int x, y, width, height;
};

/* What a tap on an area does. */
struct target {
    struct area area;
    struct command command;
};

struct canvas {
    int width, height;
    struct cell *cells;
    bool ascii;
    int cursor_x, cursor_y; /* −1 if hidden */
    size_t oversteps;       /* characters refused for lying outside their pane: a layout's bug */
    struct target *targets; /* the later lie on top */
    size_t target_count, target_capacity;
    struct pool pool;
};

struct pane {
    struct canvas *canvas;
    int x, y, width, height;
    bool clips; /* whether things may pass out of it, as they do in motion */
};

void canvas_init(struct canvas *canvas, int width, int height, bool ascii);
void canvas_finish(struct canvas *canvas);
struct cell *canvas_cell(const struct canvas *canvas, int x, int y);

void canvas_restyle(struct canvas *canvas, struct area area, enum style style);
/* The command of the topmost target there, or else ACTION_NONE. */
struct command canvas_command_at(const struct canvas *canvas, int x, int y);

/* The part of the rectangle that lies inside `pane`. */
struct pane pane_part(struct pane pane, int x, int y, int width, int height);
struct pane pane_area(struct pane pane, struct area area);
/* Text as this canvas will show it, and its width. */
const char *pane_text(struct pane pane, const char *text);
int pane_measure(struct pane pane, const char *text);
const char *pane_glyph(struct pane pane, enum glyph role);
void pane_clear(struct pane pane);
/* Whether nothing has been drawn in a row, from `x` on. */
bool pane_is_blank(struct pane pane, int x, int y);

/* These return the column after the text. pane_fit cuts it short to fit. */
int pane_put(struct pane pane, int x, int y, enum style style, const char *text);
int pane_fit(struct pane pane, int x, int y, enum style style, const char *text);
/* Returns the row after the text, which is cut short at the pane's foot. */
int pane_wrap(struct pane pane, int y, enum style style, const char *text);
int pane_count_lines(struct pane pane, const char *text);
/* A pixel is half a cell high, and so about square. */
void pane_pixel(struct pane pane, int x, int pixel_y, enum style style);
/* A dot is half a cell wide and a quarter high. In ASCII the whole cell shows `ascii`. */
void pane_dot(struct pane pane, int dot_x, int dot_y, enum style style, char ascii);
void pane_target(struct pane pane, struct command command);
void pane_cursor(struct pane pane, int x, int y);
