/* Shapes and rods in SVG. Colours and strokes come from the classes in SVG_STYLE. */
#ifndef DAYAN_EXPORT_SVG_H
#define DAYAN_EXPORT_SVG_H

#include "export/writer.h"

extern const char SVG_STYLE[];

/* `put_text` writes text so that it stays text. */
void svg_put_drawing(struct sheet *sheet, const struct drawing *drawing,
                     void put_text(struct sheet *, const char *));
void svg_put_rods(FILE *file, const char *digits, size_t places);

#endif
