/* Forward and back: one key goes through everything. */
#pragma once

#include "state/app.h"

/* To the next stop: through every scene, and on to the next problem or lesson. At a question,
 * forward shows the answer. At the first stop, back takes the trail. */
void advance(struct app *app, dayan_direction direction);
void advance_whole(struct app *app, dayan_direction direction);
void go_to_end(struct app *app, dayan_direction direction);
/* To the board that is nearest to so many parts of SEEK_RANGE. */
void seek(struct app *app, int32_t parts);
void go_to_step(struct app *app, int number);
/* To where it was left, or else its start. One past the last is the close of a practised list. */
void go_to_problem(struct app *app, size_t index);
void go_to_start_of(struct app *app, size_t index);
void go_back(struct app *app);
void continue_course(struct app *app);

/* Whether the end of this source leads on to the course, and where: NULL is its beginning. */
bool leads_to_course(const struct app *app);
const struct lesson *lesson_to_resume(const struct app *app);
/* How the next problem is to open: in practice, if the user has chosen that. */
enum practising practising_to_come(const struct app *app);
void choose_practice(struct app *app, enum practising practising);
void practise_another(struct app *app, bool harder);

/* An index among `count`, moved as far as the distance or the end. */
size_t moved_within(size_t index, dayan_direction direction, size_t distance, size_t count);
