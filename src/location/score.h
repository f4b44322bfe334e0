/* Scores, counted from the record. Every question counts, whether or not it was tried. */
#pragma once

#include "location/source.h"

/* Up to the end of the problem's working. The method is the user's, and may be unset. */
struct score score_of_working(struct progress *progress, const struct location *here,
                              enum method method);
/* A lesson counts only the steps that it asks for. A problem that was answered more in the other
 * method is scored in that. */
struct score score_for_close(struct progress *progress, const struct source *source, size_t problem,
                             enum method method);
void score_add(struct score *score, struct score more);
