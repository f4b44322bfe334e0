/* A scan's state within one line, which scan.c and prose.c share. */
#ifndef DAYAN_INPUT_SORT_WALK_H
#define DAYAN_INPUT_SORT_WALK_H

#include "input/sort/scan.h"

struct walk {
    struct scanner *scanner;
    struct lexer lexer;
    struct token before;         /* a formula or a bound counts as a number */
    size_t words, strange_words; /* in the line; since its last label */
    bool is_near_subject, is_in_heading, is_in_formula_sentence, has_compound_dividend;
    bool hints_at_system, says_each;
    struct fault doubt;   /* in the current part */
    struct fault caution; /* matters only in the sentence of a formula, as "not" does */
    struct fault joint;   /* the first strange word since a formula */
};

static inline struct part *current_part(const struct walk *walk) {
    return &walk->scanner->parts[walk->scanner->count - 1];
}

static inline struct gist *current_gist(const struct walk *walk) {
    return &current_part(walk)->gist;
}

static inline void keep_first(struct fault *kept, enum cause cause, size_t at) {
    if (kept->cause == FAULT_NONE)
        *kept = (struct fault){cause, at};
}

void walk_advance(struct walk *walk);
/* Turns any doubt so far into a note. */
void soften_doubt(struct walk *walk);
/* What follows may be another problem. If it is not, it is put back. */
void open_part(struct walk *walk);
/* Each takes one token or more. `failure` is why no formula starts here. */
void take_word(struct walk *walk);
void take_run(struct walk *walk, struct fault failure);

#endif
