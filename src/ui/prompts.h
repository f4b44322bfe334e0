/* What Enter does with the text typed, or the lesson picked. */
#ifndef DAYAN_UI_PROMPTS_H
#define DAYAN_UI_PROMPTS_H

#include "ui/app.h"

/* The editor that has the keyboard. */
struct editor *prompt_editor(struct app *app);
/* The same, about to be changed, which makes an old fault out of date. */
struct editor *prompt_edit(struct app *app);
void prompt_confirm(struct app *app);

#endif
