/* Input → a new state. */
#ifndef DAYAN_UI_ACTIONS_H
#define DAYAN_UI_ACTIONS_H

#include "ui/app.h"

void app_press(struct app *app, int32_t key);
/* Pasted bytes are text, never commands. Outside a prompt they open one. */
void app_paste(struct app *app, const char *bytes, size_t length);

#endif
