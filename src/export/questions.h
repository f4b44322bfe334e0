/* The first part of a worksheet: the questions, with room to work them. */
#ifndef DAYAN_EXPORT_QUESTIONS_H
#define DAYAN_EXPORT_QUESTIONS_H

#include "export/writer.h"

/* Ends on a new page, under the heading of the key. */
void write_questions(struct sheet *sheet);

enum filling { ONLY_CONGRUENCES, LEFT_BLANK /* and without the check */, FILLED_IN };
struct grid system_grid(struct voice *voice, const dayan_table *table, enum filling filling);

#endif
