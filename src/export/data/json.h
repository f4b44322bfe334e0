/* One JSON object a problem, on one line. */
#pragma once

#include "check/check.h"
#include "export/job.h"

void json_print(struct job *job, struct working *working, struct result result);
/* Whether some problem has too many boards; if so, it is left as the current one. */
bool json_is_too_long(struct job *job);
/* A student's lines, as they were marked. */
void json_print_marking(struct job *job, const struct marking *marking);
