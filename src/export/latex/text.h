/* Text that LaTeX prints and never obeys. */
#pragma once

#include "export/job.h"

bool suits_pdflatex(int32_t point);
/* The built-in lessons give up their Chinese glosses, so that they compile anywhere. */
const char *latex_printable(const struct job *job, struct pool *pool, const char *text);
void latex_put(const struct job *job, struct pool *pool, const char *text);
