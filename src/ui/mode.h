/* Watching or practising, and what may be revealed in each. */
#ifndef DAYAN_UI_MODE_H
#define DAYAN_UI_MODE_H

#include "ui/app.h"

enum mode { MODE_WATCHING, MODE_ASKING, MODE_SCORE };

struct revealed {
    bool entry;   /* what this stop works out */
    bool move;    /* the move that led here, and the stops of the pace before it */
    bool reasons; /* they would point at the next entry */
    bool future;  /* how many moves are left, and any jump to them */
};

enum mode mode_of(const struct app *app);
struct revealed revealed(const struct app *app);
/* The practice, if the student is part-way through a move; otherwise NULL. */
const struct practice *move_under_way(const struct app *app);

#endif
