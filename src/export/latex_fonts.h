/* The engine and the fonts that can print a document's characters. */
#ifndef DAYAN_EXPORT_LATEX_FONTS_H
#define DAYAN_EXPORT_LATEX_FONTS_H

#include "export/job.h"

/* The line that names the engine, the document class, and the fonts. */
void latex_put_opening(const struct job *job);

#endif
