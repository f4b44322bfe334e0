/* Which pictures a handout has. */
#pragma once

#include "explain/working.h"
#include "export/writers/writer.h"

/* Division by division. Leaves the board at its end. */
void write_board_pictures(struct handout *handout, struct working *working);
/* False if they have nothing to say at this stop. */
bool write_table_pictures(struct handout *handout, const struct working *working);
