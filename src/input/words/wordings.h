/* The wordings of assets/languages, compiled into graphs. Every language is always read. */
#ifndef DAYAN_INPUT_WORDS_WORDINGS_H
#define DAYAN_INPUT_WORDS_WORDINGS_H

#include "input/words/meaning.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

extern const unsigned char wordings_text[];

enum grammar {
    GRAMMAR_PHRASES,
    GRAMMAR_LABELS,
    GRAMMAR_NO_LABELS,
    GRAMMAR_SIGNS,
    GRAMMAR_REPLIES,
    GRAMMAR_COLUMNS,
    GRAMMAR_COUNT
};

/* "name: symbols", and the patterns indented under it. */
struct section {
    const char *name, *symbols, *patterns, *end;
    enum meaning meaning; /* MEANS_NOTHING for a <part> of other patterns */
};

struct node {
    enum node_type {
        NODE_ATOM,   /* a word, or any other character */
        NODE_HOLE,   /* {m} */
        NODE_REPEAT, /* {=m} */
        NODE_VALUE,  /* {m=5} */
        NODE_PLACE,  /* @first */
        NODE_CHOICE,
        NODE_CUT, /* & */
        NODE_END,
    } type;
    uint32_t next, other; /* a choice has both. At an end, `other` is the section */
    uint32_t chain;       /* the next node that a pattern may start at */
    const char *text;
    uint8_t length;
    char name; /* of a hole */
};

enum { HOLE_CHAIN = 1024 };

/* Node 0 stands for none. */
struct graph {
    const struct section *sections;
    struct node *nodes;
    size_t count, capacity;
    uint32_t chains[HOLE_CHAIN + 1]; /* where patterns start, by their first atom */
};

const struct graph *graph_of(enum grammar grammar);
size_t atom_length(const char *text);
size_t chain_of(const char *atom, size_t length);
/* By the word that `name` starts with. */
enum meaning meaning_named(const char *name);

#endif
