/* The command line. */
#pragma once

#include "launch/options.h"

/* Says what is wrong and returns false on bad usage. Free `words` either way. */
bool options_read(struct options *options, int argc, char *argv[]);
const struct language *language_of_output(const struct options *options);
