/* Drives the app without a terminal. */
#pragma once

#include "support.h"

#include "state/commands/clock.h"
#include "state/motion.h"
#include "state/open.h"
#include "tui/controls.h"
#include "tui/draw/screen.h"

void start_app(struct window *window, const char *problem, int width, int height);
void start_document(struct window *window, struct document document, int width, int height);
void stop_app(struct window *window);
void resize(struct window *window, int width, int height);
/* After the app was changed behind its back. */
void catch_up(struct window *window);
/* As next_key reads them. */
void press(struct window *window, const char *keys);
/* All of a new canvas. */
struct pane blank_pane(int width, int height, bool ascii);
/* Gives the text of such a pane, and destroys its canvas. */
const char *finish_pane(struct pane pane);
/* The screen after these keys. */
const char *screen_after_keys(const char *problem, int width, int height, const char *keys);
/* Rows end in \n, with no spaces before it. Fails the test if anything overstepped its pane. */
const char *canvas_text(const struct canvas *canvas);
const char *screen_of(const struct window *window);
/* The same, and beside it a letter for the style of each cell and _ for the cursor. */
const char *styled_screen_of(const struct window *window);
/* All that there is to say under the board or table, however little room there is. */
const char *remarks_of(const struct window *window);
/* Shrinks the window a column or a row at a time, and says what each size loses and gains. */
const char *changes_on_shrinking(struct window *window, int least_width, int least_height);
