/* "Another like it": a made-up problem of the same kind as the one in hand. */
#pragma once

#include "explain/working.h"
#include "practice/worksheet.h"

/* A worksheet of one problem, if a level has such problems; otherwise its count is 0. `own` is the
 * sheet that the problem is from, if any. Fills `document` either way. */
struct worksheet make_another(const struct working *working, struct worksheet own, uint64_t seed,
                              bool harder, struct document *document);
