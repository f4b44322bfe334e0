/* Gets the problems that are asked for. */
#pragma once

#include "launch/options.h"

struct document worked_example(void);

/* On failure, these report what is wrong and return false. Finish the document either way.
 * The front end fetches a file's bytes, and may stop one byte past the limit. */
bool load_document(const struct options *options, struct document *document);
bool load_file(const char *name, const char *bytes, size_t length, enum joining joining,
               struct document *document);
