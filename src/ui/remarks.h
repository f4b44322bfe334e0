/* Everything that the screen has to say about where it is. */
#ifndef DAYAN_UI_REMARKS_H
#define DAYAN_UI_REMARKS_H

#include "ui/app.h"

void gather_remarks(struct voice *voice, const struct app *app);

#endif
