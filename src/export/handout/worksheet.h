/* A worksheet: the questions with room to work them, and the same again, worked, as its key. */
#pragma once

#include "explain/working.h"
#include "export/writers/writer.h"

/* Ends on a new page, with the start of the key: all the answers. */
void write_exercises(struct handout *handout);
void write_worked_exercise(struct handout *handout, struct working *working);

enum filling { ONLY_CONGRUENCES, LEFT_BLANK /* and without the check */, WITHOUT_CHECK, FILLED_IN };
struct grid system_grid(struct narration *narration, const dayan_table *table,
                        enum filling filling);
