/* Forward and back: one key goes through everything, page by page. */
#ifndef DAYAN_UI_STEPPING_H
#define DAYAN_UI_STEPPING_H

#include "ui/app.h"

/* These return false if there is no further to go. */
bool scroll(struct app *app, dayan_direction direction, int distance);
bool turn_page(struct app *app, dayan_direction direction);
bool change_problem(struct app *app, dayan_direction direction);
/* To the next page of sentences, or else the next stop, of this working. */
bool step_working(struct app *app, dayan_direction direction);
bool is_at_last_page(const struct app *app);

/* Through every scene, and on to the next problem or lesson. */
void step(struct app *app, dayan_direction direction);
void practise_another(struct app *app, bool harder);
void step_whole(struct app *app, dayan_direction direction);
void go_to_end(struct app *app, dayan_direction direction);

#endif
