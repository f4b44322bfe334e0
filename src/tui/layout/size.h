/* The room that a terminal has. */
#pragma once

#include "base/arithmetic.h"

enum { LEAST_WIDTH = 24, LEAST_HEIGHT = 9, WIDEST_PROSE = 78 };

struct window_size {
    int width, height;
    bool ascii; /* which spells some signs out */
};

/* The rows under the title of a story or a panel. */
static inline int body_height(struct window_size size) {
    enum { ROOMY_HEIGHT = 16 };
    return larger(1, size.height - (size.height >= ROOMY_HEIGHT ? 4 : 2));
}
