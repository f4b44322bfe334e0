/* Which pictures a handout has. */
#pragma once

#include "explain/working.h"
#include "export/writers/writer.h"

/* A board's pictures, division by division. Leaves the board at its end. */
void write_board_pictures(struct handout *handout, struct working *working);
/* False if the pictures have nothing to say at this stop. */
bool write_table_pictures(struct handout *handout, const struct working *working);
