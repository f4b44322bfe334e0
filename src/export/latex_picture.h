/* Shapes and rods in LaTeX's own picture environment, which needs no drawing package. */
#ifndef DAYAN_EXPORT_LATEX_PICTURE_H
#define DAYAN_EXPORT_LATEX_PICTURE_H

#include "export/writer.h"

/* For the preamble. */
extern const char LATEX_INKS[];

void latex_put_picture(struct sheet *sheet, const struct picture *picture);
void latex_put_rods(FILE *file, const char *digits, size_t places);

#endif
