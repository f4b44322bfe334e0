/* A system's table and a board's squares: filled in, or with room to fill them in. */
#pragma once

#include "explain/working.h"
#include "export/writers/writer.h"

enum filling { ONLY_CONGRUENCES, LEFT_BLANK /* and without the check */, WITHOUT_CHECK, FILLED_IN };

struct grid system_grid(struct narration *narration, const dayan_table *table,
                        enum filling filling);
/* A square for each stop of the open board, which it leaves at its end. */
struct squares squares_of(struct narration *narration, const struct working *working,
                          bool is_worked);
