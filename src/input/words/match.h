/* The longest wording that starts at a place in folded text. */
#ifndef DAYAN_INPUT_WORDS_MATCH_H
#define DAYAN_INPUT_WORDS_MATCH_H

#include "input/words/wordings.h"

enum { MOST_CAPTURES = 100 };

/* What filled a hole. A hole that is filled more than once holds a list. */
struct capture {
    char name;
    bool is_given; /* by the pattern, and not the text */
    const char *text;
    size_t length;
};

struct match {
    const struct section *section;
    const char *end, *reach; /* without and with what it looked ahead at */
    size_t items;            /* in each of its lists; 1 if it has none */
    size_t count;
    struct capture captures[MOST_CAPTURES];
};

/* Besides the names of holes, a reader is asked whether any can start at a place, and whether a
 * wording can stop there after one. */
enum { HOLE_START = '^', HOLE_STOP = '$' };

/* Gives the end of what fills that hole at the place, or NULL. */
struct holes {
    const char *(*read)(void *context, char name, const char *at);
    void *context;
    uint32_t places;
};

/* A set of places has a bit for each that holds, by its first letter. */
static inline uint32_t place(const char *name, bool holds) {
    return (uint32_t)holds << (*name - 'a');
}

bool match_wording(enum grammar grammar, const char *at, struct holes holes, struct match *match);
/* For one item of the lists. NULL if the hole was not filled. */
const struct capture *capture_of(const struct match *match, char name, size_t item);

#endif
