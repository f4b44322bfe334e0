/* Gets the problems that are asked for. */
#pragma once

#include "input/decode/decode.h"
#include "launch/options.h"

/* On failure, these report what is wrong and return false. Finish the document either way.
 * The front end fetches a file's bytes, and may stop one byte past the limit. */
bool load_document(const struct options *options, struct document *document);
bool load_file(const char *name, const char *bytes, size_t length, enum joining joining,
               struct document *document);
/* The same for any file of text. On failure there is nothing to free. */
bool decode_file(const char *name, const char *bytes, size_t length, struct decoded *decoded);

/* Takes over the document, and gives where the options would have it open. */
struct location location_asked(const struct app *app, const struct options *options,
                               struct document document);
/* Doubts that the options do not accept are asked about, over the worked example. */
void open_asked(struct app *app, const struct options *options, struct location location,
                bool replaces);
/* What a handout of the problem on screen has, but for its format and file. */
struct job job_for_problem(const struct app *app);
