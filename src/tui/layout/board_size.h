/* How large the counting board is drawn. */
#pragma once

#include "tui/canvas/numerals.h"

enum { FRAME_LINES = 3 };

struct board_look {
    enum rod_size rods;
    int digit_scale;
    bool digits_beside; /* whether the digits stand beside the rods, and not under them */
};

struct board_size {
    struct board_look look;
    int width, height; /* with the frame */
    int digits;        /* the most that any cell will ever hold */
    bool is_whole;     /* whether that many fit */
};

/* The largest board that fits. It is the same for every board of a problem, so nothing jumps. */
struct board_size board_fitting(int digits, int width, int height, bool ascii);
/* The rows that a cell's rods and digits take, and the columns kept clear at its sides. */
int look_height(struct board_look look);
int look_padding(struct board_look look);
