/* The textbook's lines, on paper. */
#pragma once

#include "explain/working.h"
#include "export/writers/writer.h"

/* All but the answer. Leaves the board at its end. */
void write_lines(struct handout *handout, struct working *working);
/* Room to write them in. */
struct grid blank_lines(struct pool *pool, const struct euclid *euclid);
