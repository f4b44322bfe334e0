/* What to type in place of a text that was refused. */
#pragma once

#include "input/document.h"

/* The advice has the user's own numbers if they were understood. It is "" if there is none. */
const char *advice_for(struct pool *pool, const struct document *document, struct fault fault);
