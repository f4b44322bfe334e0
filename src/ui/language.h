/* Changing language without losing the place. */
#ifndef DAYAN_UI_LANGUAGE_H
#define DAYAN_UI_LANGUAGE_H

#include "ui/app.h"

void change_language(struct app *app);

#endif
