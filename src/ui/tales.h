/* What each scene but the working has to tell. */
#ifndef DAYAN_UI_TALES_H
#define DAYAN_UI_TALES_H

#include "ui/app.h"

struct story story_of_scene(struct pool *pool, const struct app *app, const char **title);

#endif
