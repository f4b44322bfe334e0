/* The command line. */
#pragma once

#include "launch/options.h"

/* Says what is wrong and returns false on bad usage. Free `words` either way. */
bool options_read(struct options *options, int argc, char *argv[]);
/* Whether lines and signs for the terminal must be ASCII, by choice or by need. */
bool keeps_to_ascii(const struct options *options);
const struct language *language_of_output(const struct options *options);
