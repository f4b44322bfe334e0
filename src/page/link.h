/* What follows the # of an address: options under their usual names, `problem` for the text, and
 * `number` to choose one of its problems. As in lesson=sunzi&language=zh&number=2. */
#pragma once

#include "launch/options.h"

struct link {
    struct options options; /* its language is NULL unless the link names one */
    uint64_t number;        /* from 1 */
    struct pool pool;
};

/* Changes to the link's language first, so as to report in it. Finish the link even on failure. */
bool link_read(struct link *link, const char *text);
void link_finish(struct link *link);
/* A link that leads back to the app's problem or lesson. */
const char *link_to(struct pool *pool, const struct app *app, bool with_language);
