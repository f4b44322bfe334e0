/* A system in the textbook's letters: M, and for each row aₖ, mₖ, Mₖ and yₖ. */
#pragma once

#include "explain/formula.h"

/* As explain_stage, which it leaves step 0 and the answer to. */
void explain_textbook_stage(struct narration *narration, const dayan_table *table);
/* "a₂ × M₂ × y₂". Rows count from 0. */
const char *term_letters(struct narration *narration, size_t row);
