/* The words of the course, and Qin's own, in the order in which they are met. */
#pragma once

#include <stddef.h>

/* The caller translates both, the word in the context "glossary". A heading has no meaning. */
struct term {
    const char *word, *meaning;
};

extern const struct term glossary[];
extern const size_t glossary_size;
