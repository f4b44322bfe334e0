/* The student's progress, kept as they go. Only changes are written, over whatever is kept by then,
 * so that two windows do not undo each other. */
#pragma once

#include "state/app.h"

/* Reads what is kept, and goes there if the settings say so. Call it once a document is open. */
void recall_progress(struct app *app);
/* Takes in the ticks that other windows have earned. */
void refresh_progress(struct app *app);
/* Call it after each change. It writes only if there is news. */
void keep_progress(struct app *app);
/* Goes to the kept place, or else to the first lesson. */
void continue_course(struct app *app);
/* Asks for a word to be typed, which stray keys will not spell. Straight after forgetting, it
 * brings all back instead. */
void offer_to_forget(struct app *app);
/* Forgets if that word was typed, and returns to the lessons either way. */
void submit_consent(struct app *app);
const char *word_of_consent(void);
