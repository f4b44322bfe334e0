/* A student at a story's question: replies, hints, and the picture that they turn. */
#pragma once

#include "state/app.h"

/* Judges what is typed. True if it is right; the caller then advances. */
bool quiz_reply(struct app *app);
void quiz_hint(struct app *app);
void quiz_turn(struct app *app, int32_t by);
/* Call it before going on from a page. It notes whether the question's lesson needs revisiting. */
void quiz_leave(struct app *app);
