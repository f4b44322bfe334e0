/* Why it works: each board is an equation, and each move a substitution. */
#pragma once

#include "explain/board/board.h"

/* "z = 3a + b", or "" on the first board. Part-way through a run it uses the count so far. */
const char *proof_substitution(struct narration *narration, const dayan_board *board);
/* "41b = 1 + 4a". */
const char *proof_equation(struct narration *narration, const dayan_board *board);
/* "2b + 7a", which is x. */
const char *proof_expression(struct narration *narration, const dayan_board *board);
/* "x = 72 + 295c", from a last board that has a solution. */
const char *proof_general_solution(struct narration *narration, const dayan_board *board);

/* The three above as a table's headings, and as its row for this board. */
enum { PROOF_COLUMNS = 3 };
void proof_headings(struct narration *narration, const char *row[PROOF_COLUMNS]);
void proof_row(struct narration *narration, const dayan_board *board,
               const char *row[PROOF_COLUMNS]);
/* How to read that table. */
const char *proof_moral(struct narration *narration);

/* The equation that the first board stands for, or the substitution that led to a later one. */
void explain_substitution(struct narration *narration, const dayan_board *board);
/* From the last board: the general solution, and the slow way for contrast. */
void explain_conclusion(struct narration *narration, const dayan_board *board);
