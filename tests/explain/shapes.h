/* Finds the shapes of a drawing. */
#pragma once

#include "support.h"

#include "explain/shapes/drawing.h"

/* NULL if there are too few. INK_COUNT stands for any ink. */
const struct shape *nth(const struct drawing *drawing, enum shape_form form, enum ink ink,
                        size_t skipped);
bool has_label(const struct drawing *drawing, enum ink ink, const char *text);
/* In the order drawn, with | between those on one line. Fails the test if one is out of view. */
const char *labels_of(const struct drawing *drawing, enum ink ink);
