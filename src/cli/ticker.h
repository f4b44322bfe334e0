/* The line on standard error that says how far a long export has got. */
#pragma once

#include "export/job.h"

#include <time.h>

struct ticker {
    clock_t due;
    unsigned calls;
    bool is_shown;
};

/* It follows the job only if that writes to a plain file, and standard error is a terminal. */
void ticker_init(struct ticker *ticker, struct job *job);
void ticker_finish(const struct ticker *ticker);
