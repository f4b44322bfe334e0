/* What to type in place of a text that was refused. */
#pragma once

#include "input/document.h"

/* With the user's own numbers, as far as they were understood. "" if there is nothing to add. */
const char *advice_for(struct pool *pool, const struct document *document, struct fault fault);
