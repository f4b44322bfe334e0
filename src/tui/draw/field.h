/* Text being typed. */
#pragma once

#include "tui/canvas/canvas.h"

enum { FIELD_INDENT = 2 }; /* for the pointer before it */

/* Scrolls to keep the cursor in the pane. A caret under the text points at any fault.
 * Returns the rows used. */
int draw_field(struct pane pane, struct field_view field);
