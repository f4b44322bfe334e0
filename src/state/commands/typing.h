/* What is typed or pasted, and what Enter makes of it. */
#pragma once

#include "state/app.h"

void type_point(struct app *app, int32_t point);
/* With the text of a document that is being asked about. */
void open_draft(struct app *app);
/* Outside a prompt, it opens one. */
void type_paste(struct app *app, const char *bytes, size_t length);
/* In place of all that is there. */
void type_afresh(struct app *app, const char *text);
void move_cursor(struct app *app, dayan_direction direction, enum reach reach);
void erase_text(struct app *app, dayan_direction direction, enum reach reach);
/* As if its number were typed and submitted. */
void choose_option(struct app *app, int32_t number);
void submit(struct app *app);
