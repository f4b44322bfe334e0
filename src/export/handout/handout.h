/* The contents of a document for people, whatever its format. */
#pragma once

#include "explain/working.h"
#include "export/writers/writer.h"

/* A document's title; for a worksheet, also the questions. */
void handout_begin(struct handout *handout);
void handout_problem(struct handout *handout, struct working *working);
void handout_end(struct handout *handout);
