/* Progress that an earlier release kept. */
#pragma once

#include "base/pool.h"

/* The lines under the heading, as the current version has them. */
const char *from_version_1(struct pool *pool, const char *lines);
