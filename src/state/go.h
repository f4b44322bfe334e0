/* The only way to move. All else that the app shows of a place is made here, from its location. */
#pragma once

#include "state/app.h"

/* Goes as near as it can. The caller keeps the source that is left, if it is another. */
void go(struct app *app, struct location to, enum landing landing);
/* A command may move the working and the practice to find a stop. It then goes there. */
struct location working_location(const struct app *app);
void go_to_working(struct app *app, enum landing landing);
/* To that page of a scene, in the problem at hand. */
void go_to_page(struct app *app, enum scene scene, size_t page, enum landing landing);
/* To the next page of the story, or the one before. False if there is none. */
bool turn_page(struct app *app, dayan_direction direction);
/* Shows the stop afresh, when its sentences have changed. */
void arrive(struct app *app, enum landing landing);
/* Replaces the words by those of the current language, and keeps all else. */
void translate(struct app *app);
