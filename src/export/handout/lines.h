/* The textbook's lines, on paper. */
#pragma once

#include "explain/working.h"
#include "export/writers/writer.h"

/* All but the answer, with or without Qin's rows beside the divisions. Leaves the board at its end.
 */
void write_lines(struct handout *handout, struct working *working, bool has_rows);
/* Room to write them in. */
struct grid blank_lines(struct pool *pool, const struct euclid *euclid);
