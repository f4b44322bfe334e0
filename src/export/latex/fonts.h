/* The engine and the fonts that can print a document's characters. */
#pragma once

#include "export/job.h"

/* The line that names the engine, the document class, and the fonts. */
void latex_put_preamble(const struct job *job);
