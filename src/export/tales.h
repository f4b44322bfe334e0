/* A story, a search or an ending on paper. */
#ifndef DAYAN_EXPORT_TALES_H
#define DAYAN_EXPORT_TALES_H

#include "export/writer.h"

void write_tale(struct sheet *sheet, struct tale tale);

#endif
