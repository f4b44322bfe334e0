/* Text that LaTeX prints and never obeys, and the engine and fonts that can print it. */
#ifndef DAYAN_EXPORT_LATEX_TEXT_H
#define DAYAN_EXPORT_LATEX_TEXT_H

#include "export/job.h"

/* The line that names the engine, the document class, and the fonts. */
void latex_put_opening(const struct job *job);
void latex_put(const struct job *job, struct pool *pool, const char *text);

#endif
