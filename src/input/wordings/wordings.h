/* The wordings of assets/languages, compiled into graphs, and their matcher. Every language is
 * always read. */
#pragma once

#include "input/wordings/meaning.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

extern const unsigned char wordings_text[];

enum grammar { PHRASES, LABELS, NO_LABELS, SIGNS, REPLIES, COLUMNS, SPELLINGS, GRAMMAR_COUNT };

/* "name: symbols", and the patterns indented under it. */
struct section {
    const char *name, *symbols, *patterns, *end;
    enum meaning meaning;
};

struct node {
    enum node_type {
        NODE_ATOM,     /* a word, a number, a LaTeX command, or any other character */
        NODE_HOLE,     /* {m} */
        NODE_REPEAT,   /* {=m} */
        NODE_VALUE,    /* {m=5} */
        NODE_POSITION, /* @first */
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

enum { HOLE_CHAIN = 1024, MOST_CAPTURES = 101 }; /* a hundred numbers and the unknown */

/* Node 0 stands for none. */
struct graph {
    const struct section *sections;
    struct node *nodes;
    size_t count, capacity;
    uint32_t chains[HOLE_CHAIN + 1]; /* where patterns start, by their first atom */
};

struct match {
    const struct section *section;
    const char *end, *reach; /* without and with what it looked ahead at */
    bool is_too_long;        /* some wording, found or not, had more numbers than it can hold */
    size_t items;            /* in each of its lists; 1 if it has none */
    size_t count;
    /* What filled the holes. One that is filled more than once holds a list. */
    struct capture {
        char name;
        bool is_given; /* by the pattern, and not the text */
        const char *text;
        size_t length;
    } captures[MOST_CAPTURES];
};

/* A hole of any other name takes a whole number. */
enum { UNKNOWN_HOLE = 'x', LETTER_HOLE = 'l', NUMERAL_HOLE = 'd', WORD_HOLE = 'w' };
enum { FIRST_CELL = 'f', SECOND_CELL = 's' };

struct holes {
    const char *(*read)(void *context, char name, const char *at); /* gives its end, or NULL */
    bool (*runs_on)(void *context, const char *at); /* if so, no wording ends in that hole */
    void *context;
    uint32_t positions;
    bool may_come_first; /* patterns that start with a hole or a position are tried too */
};

/* A set of positions has a bit for each that holds, by its first letter. */
static inline uint32_t position(const char *name, bool holds) {
    return (uint32_t)holds << (*name - 'a');
}

/* In folded text, ~ is a narrow or unbreakable space, and $ the edge of a formula. */
static inline bool is_folded_space(char byte) {
    return byte == ' ' || byte == '~' || byte == '$';
}

static inline const char *past_spaces(const char *at) {
    while (is_folded_space(*at))
        at++;
    return at;
}

/* Finds the longest wording that starts at this place in folded text. */
bool match_wording(enum grammar grammar, const char *at, struct holes holes, struct match *match);
/* What filled a hole, for that item of its list or else the last. NULL if nothing did. */
const struct capture *capture_of(const struct match *match, char name, size_t item);

const struct graph *graph_of(enum grammar grammar);
/* The length of the word, number, LaTeX command or other character that starts the text. */
size_t atom_length(const char *text);
size_t chain_of(const char *atom, size_t length);
enum meaning meaning_named(const char *name);
