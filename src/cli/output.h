/* Sends an export to standard output, or a handout to a new file. */
#pragma once

#include "launch/options.h"

enum status {
    STATUS_SOLVED = 0,
    STATUS_NO_SOLUTION = 1,
    STATUS_FALSE_LINE = 1,
    STATUS_TROUBLE = 2
};

enum status print_document(const struct options *options, const struct document *document);
/* Reports the errno of a failed write to standard output, if it is not 0. */
enum status status_after_writing(int error, enum status otherwise);
saver save_handout;
