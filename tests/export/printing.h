/* What the suites of the formats share. */
#pragma once

#include "support.h"

/* All of the text's problems, in the format of that name. */
const char *printed(const char *problem, const char *format, dayan_pace pace);
