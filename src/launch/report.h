/* What is wrong with options or with a file, told to whichever front end is listening. */
#pragma once

#include "input/document.h"

/* Every string is harmless, and "" if there is none. */
struct message {
    const char *text;
    struct excerpt excerpt;
    const char *advice;
};

struct listener {
    void (*hear)(void *context, struct message message);
    void *context;
};

/* Choose a listener before anything is reported. */
void report_to(struct listener chosen);
/* Reports one line, and returns false. */
bool complain(const char *format, ...) PRINTF_LIKE(1, 2);
/* For these, `file` is NULL if the text came from none. */
void report_faults(const struct document *document, const char *file);
void report_notes(const struct document *document, const char *file);
/* Gives each doubt with its problem in symbols. */
void report_doubts(const struct document *document, const char *file, bool are_accepted);
