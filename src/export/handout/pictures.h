/* Which pictures a handout has. */
#pragma once

#include "explain/working.h"
#include "export/writers/writer.h"

/* Division by division. Leaves the board at its end. */
void write_board_pictures(struct sheet *sheet, struct working *working);
/* False if they have nothing to say at this stop. */
bool write_table_pictures(struct sheet *sheet, const struct working *working);
