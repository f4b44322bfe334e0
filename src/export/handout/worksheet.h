/* A worksheet: the questions with room to work them, and the same again, worked, as its key. */
#pragma once

#include "explain/working.h"
#include "export/writers/writer.h"

/* Ends on a new page, with the start of the key: all the answers. */
void write_exercises(struct handout *handout);
void write_worked_exercise(struct handout *handout, struct working *working);
