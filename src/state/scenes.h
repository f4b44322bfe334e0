/* What each scene but the working has to tell: a story, or the close of a lesson or a list. */
#pragma once

#include "state/app.h"

/* Makes `scene_story` afresh, for the app's scene and the current language. */
void make_scene_story(struct app *app);
/* Counts whatever score is showing from the record again. */
void count_score(struct app *app);
struct list_row row_of_lesson(struct pool *pool, const struct lesson *lesson);
