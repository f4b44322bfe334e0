/* Gets the problems that the command line asks for. */
#pragma once

#include "launch/options.h"

/* On failure, says what is wrong and returns false. Finish the document either way. */
bool fetch_document(const struct options *options, struct document *document);
/* With no problem named, anything piped in is the file. False if the pipe stays silent. */
bool notice_piped_input(struct options *options);
/* Reads to just past the limit; "-" is standard input. On failure, says why. */
bool read_file(const char *path, struct buffer *bytes);
/* For messages. NULL if the path is. */
const char *file_name(const char *path);
