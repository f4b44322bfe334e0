/* Folds the many ways of writing a symbol (Unicode variants, LaTeX) into one, and remembers
 * where each came from. Whatever it is not sure of is left for the lexer to refuse. */
#pragma once

#include "base/buffer.h"

#include <stdbool.h>

/* In folded text, • is a bullet, and — a dash that opens a line and may be either a bullet or a
 * minus sign. Zero it to begin; it can be used again. */
struct folded {
    struct buffer text;
    uint32_t *origins; /* for each byte and for the end, an offset in the source */
    size_t capacity;
    bool opens_system, closes_system; /* \begin{cases} and the like */
    uint64_t dropped_braces; /* a stack of bits: 1 for each open brace that only set a font */
};

void fold(struct folded *folded, const char *source, size_t start, size_t end);
/* Adds another cell of a row. */
void fold_more(struct folded *folded, const char *source, size_t start, size_t end);
/* Adds text that is folded already, and stands for what is at `origin`. */
void folded_add(struct folded *folded, size_t origin, const char *bytes, size_t length);
void folded_finish(struct folded *folded);
/* Whether a dash and a space come first, after any indent. */
bool opens_with_dash(const char *line);
