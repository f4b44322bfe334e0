/* A step of the general method all at once, for someone who knows the reasons. */
#pragma once

#include "explain/narration.h"

#include "core/dayan.h"

/* The table is at the step's last stop. */
void explain_whole_step(struct narration *narration, const dayan_table *table);
