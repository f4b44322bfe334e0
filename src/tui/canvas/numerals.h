/* Numbers as pictures: in rods, and in digits large enough for the back of a room. */
#pragma once

#include "tui/canvas/canvas.h"
#include "view/number.h"

enum rod_size {
    RODS_NONE,
    RODS_LOW,
    RODS_NARROW,
    RODS_STANDARD,
    RODS_LARGE,
    RODS_TALL,
    RODS_HUGE,
    RODS_GIANT
};

int rods_width(enum rod_size size, int digits);
int rods_height(enum rod_size size);
/* Whether they can be drawn without half blocks. */
bool rods_suit_ascii(enum rod_size size);

/* Rods and digits stand against the pane's right edge, from row `y`. */
void draw_rods(struct pane pane, int y, enum rod_size size, enum style style,
               struct number_view number);

/* A scale of 0 is ordinary text; otherwise it is the thickness of a stroke in pixels. */
int digits_width(int scale, int digits);
int digits_height(int scale);
void draw_digits(struct pane pane, int y, int scale, enum style style, const char *digits);
