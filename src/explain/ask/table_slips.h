/* What to say of a wrong number in a system's table. */
#pragma once

#include "explain/formula.h"

/* For the stages from the product to the answer, and any number but the right one. It names the
 * slip that gives the number, or else a test that the number fails. */
const char *diagnose_table(struct narration *narration, const dayan_table *table,
                           mpz_srcptr number);
