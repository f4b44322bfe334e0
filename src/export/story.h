/* A story on paper. Its questions get a blank, and their answers go at the end of the document. */
#ifndef DAYAN_EXPORT_STORY_H
#define DAYAN_EXPORT_STORY_H

#include "export/writer.h"

void write_story(struct sheet *sheet, struct story story);
/* Of all the stories in the job, if they asked anything. */
void write_story_answers(struct sheet *sheet);

#endif
