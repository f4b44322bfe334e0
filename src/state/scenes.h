/* What each scene but the working has to tell. */
#ifndef DAYAN_STATE_SCENES_H
#define DAYAN_STATE_SCENES_H

#include "state/app.h"

/* Makes `told` afresh, for the app's scene and the current language. */
void tell_scene(struct app *app);

#endif
