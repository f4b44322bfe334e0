/* Scores, counted from the record. Every question counts, whether or not it was tried. */
#pragma once

#include "location/source.h"

/* Up to the end of its working; or for the close of its source, which in a lesson counts only the
 * steps that the lesson asks for. */
struct score score_of(struct progress *progress, const struct source *source, size_t problem,
                      bool is_for_close);
void score_add(struct score *score, struct score more);
