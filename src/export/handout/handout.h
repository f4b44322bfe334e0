/* The contents of a document for people, whatever its format. */
#pragma once

#include "export/writers/writer.h"

/* A list's title; for a worksheet, also the questions. */
void handout_begin(struct sheet *sheet);
void handout_problem(struct sheet *sheet, struct working *working);
void handout_end(struct sheet *sheet);
