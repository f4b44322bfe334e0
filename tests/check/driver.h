/* Marks lines without a screen. */
#pragma once

#include "support.h"

#include "check/check.h"

/* It holds until the next call. */
const struct marking *marked(const char *problem, const char *lines);
/* A letter for each line: T, U or F. */
const char *marks_of(const struct marking *marking);
