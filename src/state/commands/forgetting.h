/* The only way for progress to be lost: a word is typed, which stray keys will not spell. */
#pragma once

#include "state/app.h"

bool can_forget(const struct app *app);
/* In the list of lessons it asks about everything, or straight after that brings it back. At a
 * score it asks about the source. */
void offer_to_forget(struct app *app);
void submit_consent(struct app *app);
const char *word_of_consent(void);
