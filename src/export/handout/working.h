/* A problem's working, on paper. Each of these leaves it at its end. */
#pragma once

#include "explain/working.h"
#include "export/writers/writer.h"

/* In full where it has something to explain that the document has not explained yet. */
void write_working(struct handout *handout, struct working *working);
/* Just what a student would write. */
void write_short_working(struct handout *handout, struct working *working);
/* For a lone board of Qin's, unless the document has said why already. */
void write_why(struct handout *handout, struct working *working);
