/* What to say at each stop of the general method. */
#pragma once

#include "explain/formula.h"

/* At a board, this says only what the board is for. */
void explain_stage(struct narration *narration, const dayan_table *table);
void say_final_division(struct narration *narration, const dayan_system *system);
/* Why a system has no solution. */
const char *conflict_text(struct narration *narration, const dayan_system *system);
/* "9 × 23 × 2" or "322 + 2106 + 207", cut short if long. */
const char *column_text(struct narration *narration, const dayan_system *system, dayan_term which,
                        const char *sign);

/* "Step 2: cofactors", and if wanted Qin's name for it. Step −1 is the statement. */
const char *step_title(struct narration *narration, int step, bool with_qin_name);
/* "cofactors". */
const char *step_name(const struct narration *narration, int step);
