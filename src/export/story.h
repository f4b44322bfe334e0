/* A story, a search or an ending on paper. */
#ifndef DAYAN_EXPORT_STORY_H
#define DAYAN_EXPORT_STORY_H

#include "export/writer.h"

void write_story(struct sheet *sheet, struct story story);

#endif
