/* Gets the problems that the command line asks for. */
#pragma once

#include "launch/options.h"

/* On failure, says what is wrong and returns false. Finish the document either way. */
bool fetch_document(const struct options *options, struct document *document);
/* With no problem named, anything piped in is the file. False if the pipe stays silent. */
bool notice_piped_input(struct options *options);
/* For messages. NULL if the problems are from no file. */
const char *source_name(const struct options *options);
