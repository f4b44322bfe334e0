/* A worksheet: the questions with room to work them, and the same again, worked, as its key. */
#pragma once

#include "export/writers/writer.h"

/* Ends on a new page, with the start of the key: all the answers. */
void write_questions(struct sheet *sheet);
void write_key_entry(struct sheet *sheet, struct working *working);

enum filling { ONLY_CONGRUENCES, LEFT_BLANK /* and without the check */, WITHOUT_CHECK, FILLED_IN };
struct grid system_grid(struct voice *voice, const dayan_table *table, enum filling filling);
