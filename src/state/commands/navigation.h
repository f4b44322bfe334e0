/* Forward and back: one key goes through everything. */
#pragma once

#include "state/app.h"

/* To the next stop: through every scene, and on to the next problem or lesson. */
void advance(struct app *app, dayan_direction direction);
void advance_whole(struct app *app, dayan_direction direction);
void go_to_end(struct app *app, dayan_direction direction);
/* To the board that is nearest to so many parts of SEEK_RANGE. */
void seek(struct app *app, int32_t parts);
void go_to_step(struct app *app, int number);
/* False if there is no further to go. */
bool change_problem(struct app *app, dayan_direction direction);
void practise_another(struct app *app, bool harder);

/* An index among `count`, moved as far as the distance or the end. */
size_t moved_within(size_t index, dayan_direction direction, size_t distance, size_t count);
