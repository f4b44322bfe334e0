/* What a last board means, or the textbook's last line. */
#pragma once

#include "explain/board/board.h"

/* For a whole problem: the answer, its check and the other solutions, or why there is none. */
void explain_result(struct narration *narration, const dayan_board *board);
/* For one row of a system, whose solutions are not yet the answer. */
void explain_row_result(struct narration *narration, const dayan_board *board);
/* For a problem that asks for more than the board gives. */
void explain_partial_result(struct narration *narration, const dayan_board *board);
/* For a board in step 4. */
void explain_multiplier(struct narration *narration, const dayan_board *board);
void say_check(struct narration *narration, const dayan_board *board);
/* Adds what the inverse is, or that there is none, if that is the question. */
void say_also_inverse(struct narration *narration, const dayan_congruence *congruence);
