/* A story on paper. Its questions get a blank, and their answers go at the end of the document. */
#pragma once

#include "export/writers/writer.h"

void write_story(struct handout *handout, struct story story);
/* The answers to all of the job's stories, if they asked anything. */
void write_story_answers(struct handout *handout);
