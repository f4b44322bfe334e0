/* The format that is only the answers. */
#pragma once

#include "explain/working.h"
#include "export/job.h"

void answer_print(struct job *job, struct working *working, struct result result);
/* Prints the current problem's answer if that needs no working, as most in a long document do not.
 */
bool answer_print_small(struct job *job);
