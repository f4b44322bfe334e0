/* A scan's state within one line, which scan.c, parts.c and prose.c share. */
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

/* What follows may be another problem. */
void open_part(struct walk *walk);
/* It was not, so its words go to the part before. */
void put_back(struct walk *walk);
/* Any doubt becomes its fault or its note. */
void close_part(struct walk *walk);
/* These move past what has been parsed. */
void add_claim(struct walk *walk, struct claim claim, const struct lexer *after);
void add_formula(struct walk *walk, enum claim_type type);

void walk_advance(struct walk *walk);
/* Turns any doubt so far into a note. */
void soften_doubt(struct walk *walk);
/* Each takes one token or more. `failure` is why no formula starts here. */
void take_word(struct walk *walk);
void take_run(struct walk *walk, struct fault failure);

#endif
