/* Gets the problems that are asked for. */
#pragma once

#include "launch/options.h"

struct document worked_example(void);

/* These report what is wrong and return false if there are none to be had. Finish the document
 * either way. A file is for the front end to fetch; one byte past the limit is enough of it. */
bool load_document(const struct options *options, struct document *document);
bool load_file(const char *name, const char *bytes, size_t length, enum joining joining,
               struct document *document);
