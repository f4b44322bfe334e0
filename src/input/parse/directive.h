/* The lines of a lesson that start with ::. */
#pragma once

#include "problem/story.h"

struct directive {
    enum directive_type {
        DIRECTIVE_NONE, /* any other line */
        DIRECTIVE_PASSAGE,
        DIRECTIVE_ENDING,
        DIRECTIVE_OPEN,
        /* These go on from a question: */
        DIRECTIVE_OPTION,
        DIRECTIVE_AID,
        DIRECTIVE_SEE,
    } type;
    struct passage passage;
    struct aid aid;       /* also holds the text of an ::option, and the name after ::see */
    const char *fault_at; /* NULL if it is sound */
};

/* Reads one line, and adds what it says of the opening. */
struct directive read_directive(struct pool *pool, const char *line, struct opening *opening);
/* Whether the ::ask on this line has options under it, and its answer is none of them. */
bool wants_no_option(const char *line);

static inline bool is_part_of_question(struct directive directive) {
    return directive.type == DIRECTIVE_OPTION || directive.type == DIRECTIVE_AID ||
           directive.type == DIRECTIVE_SEE;
}
