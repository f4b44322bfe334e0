/* What follows the # of an address: options under their usual names, `problem` for the text, and
 * `number` and `at` for the location in it. As in lesson=sunzi&language=zh&at=story-2. */
#pragma once

#include "launch/options.h"

/* A longer text would not survive being sent. The browser's own history can hold more. */
enum { LONGEST_LINKED_TEXT = 8000, LONGEST_TEXT_IN_HISTORY = 200000 };

struct link {
    struct options options; /* its language is NULL unless the link names one */
    uint64_t number;        /* from 1; 0 if the link gives none */
    uint64_t varied;        /* likewise; as a source has it */
    /* Each may be NULL. Only the history has what was being typed. */
    const char *at, *reply, *draft, *open_draft;
    bool opens_notebook;
    struct pool pool;
};

/* Changes to the link's language first, so as to report in it. Finish the link even on failure. */
bool link_read(struct link *link, const char *text);
void link_finish(struct link *link);
/* A link to the app's location. If its text is too long, it has only the problem in hand. */
const char *link_to(struct pool *pool, const struct app *app, bool with_language, bool for_history);
bool fits_in_link(const struct app *app);
