/* Text being typed. */
#ifndef DAYAN_UI_DRAW_FIELD_H
#define DAYAN_UI_DRAW_FIELD_H

#include "ui/draw/frame.h"

enum { FIELD_INDENT = 2 }; /* for the pointer before it */

/* Scrolls to keep the cursor in the pane. If `fault` is set, a caret under the text points at it.
 * Returns the rows used. */
int draw_field(struct pane pane, const struct editor *editor, const struct fault *fault);

#endif
