/* The lines that a student has written about a problem, as their progress keeps them. They go by
 * the problem's numbers, so that they are found however it is typed, and in whatever list. */
#pragma once

#include "problem/problem.h"
#include "progress/progress.h"

uint64_t problem_key(const struct problem *problem);
/* "" if there are none. */
const char *kept_lines(struct pool *pool, const struct progress *progress, uint64_t key);
void keep_lines(struct progress *progress, uint64_t key, const char *lines);
