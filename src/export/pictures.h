/* Which pictures a handout has. */
#ifndef DAYAN_EXPORT_PICTURES_H
#define DAYAN_EXPORT_PICTURES_H

#include "export/writer.h"

/* The ring and the squares, division by division. Leaves the board at its end. */
void write_board_pictures(struct sheet *sheet, struct working *working);
/* False if the dials have nothing to say at this stop. */
bool write_dials(struct sheet *sheet, const struct working *working);

#endif
