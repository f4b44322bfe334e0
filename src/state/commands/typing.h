/* What is typed or pasted, and what Enter makes of it. */
#pragma once

#include "state/app.h"

void type_point(struct app *app, int32_t point);
/* If a file is in doubt, its text joins the draft. */
void open_draft(struct app *app);
/* Opens the draft, with the text on a line of its own. */
void add_to_draft(struct app *app, const char *text, enum joining joining);
/* Fills the draft with the problem on screen, and then with earlier ones. */
void recall_problem(struct app *app, dayan_direction direction);
/* Opens the draft if nothing takes typing. */
void type_paste(struct app *app, const char *bytes, size_t length);
/* Replaces all of the field's text. */
void type_afresh(struct app *app, const char *text);
void move_cursor(struct app *app, dayan_direction direction, enum reach reach);
void erase_text(struct app *app, dayan_direction direction, enum reach reach);
/* As if the option's number were typed and submitted. */
void choose_option(struct app *app, int32_t number);
void submit(struct app *app);
