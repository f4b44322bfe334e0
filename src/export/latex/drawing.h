/* Shapes and rods in LaTeX's own picture environment, which needs no drawing package. */
#pragma once

#include "export/writers/writer.h"

/* For the preamble. */
extern const char LATEX_INKS[];

void latex_put_drawing(struct handout *handout, const struct drawing *drawing);
/* Set to the right, in room for `length` digits. */
void latex_put_rods(FILE *file, const char *digits, size_t length);
