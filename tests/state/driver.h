/* Drives the app as a front end with endless room would. */
#pragma once

#include "support.h"

#include "state/commands/actions.h"
#include "state/commands/clock.h"
#include "state/open.h"

void open_app(struct app *app, const char *problem);
void open_text(struct app *app, struct document document);
/* As next_key reads them. */
void send_keys(struct app *app, const char *keys);

/* A store in memory, which every app that is started shares. */
extern struct memory_store {
    const char *text;
    bool is_read_only;
} kept;
progress_store revise_kept;
void keep(const char *text);
/* With that store, on the worked example. */
void start(struct app *app);
void open_named_lesson(struct app *app, const char *name);
void open_worksheet(struct app *app, size_t count, int level);

/* Types the right reply to the open question, if there is one, and otherwise goes on. */
void answer_or_go_on(struct app *app);
void answer_up_to(struct app *app, unsigned context);
void answer_to_close(struct app *app);
/* The source, the problem from 1, and the stop. */
const char *where_is(const struct app *app);
/* All the words of the stop, or of a list a row to a line. */
const char *words_shown(const struct app *app);
