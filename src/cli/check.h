/* --check: marks a file of the student's own lines. */
#pragma once

#include "cli/output.h"

enum status check_file(const struct options *options, const struct document *document);
