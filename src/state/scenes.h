/* What each scene but the working has to tell. */
#pragma once

#include "state/app.h"

/* Makes `scene_story` afresh, for the app's scene and the current language. */
void make_scene_story(struct app *app);
