/* Drives the app without a terminal. */
#ifndef DAYAN_TESTS_UI_DRIVER_H
#define DAYAN_TESTS_UI_DRIVER_H

#include "support.h"

#include "ui/actions.h"
#include "ui/draw/screen.h"

void start_app(struct app *app, const char *problem, int width, int height);
/* Each character is a key; arrows are themselves, and ⇱ ⇲ are Home and End. */
void press(struct app *app, const char *keys);
/* Rows end in \n, with no spaces before it. Fails the test if anything overstepped its pane. */
const char *canvas_text(const struct canvas *canvas);
const char *screen_of(const struct app *app);

#endif
