/* The words around a problem, and the lines that start with :: among them. */
#ifndef DAYAN_INPUT_STORY_H
#define DAYAN_INPUT_STORY_H

#include "base/pool.h"
#include "core/dayan.h"

enum { MOST_PASSAGE_NUMBERS = 9, LONGEST_PASSAGE_NUMBER = 9 };

enum { RING_PLACES, RING_HOP, RING_HOPS, RING_AIM };

struct passage {
    enum passage_type {
        PASSAGE_TEXT,
        PASSAGE_FORMULA, /* text that stands out */
        PASSAGE_PAGE,
        PASSAGE_RODS, /* the numbers */
        PASSAGE_RING, /* the first few of RING_PLACES to RING_AIM */
        PASSAGE_ASK,  /* the right reply */
    } type;
    bool explains_answer; /* the picture and the paragraph straight under a question do */
    uint8_t count;        /* of the numbers */
    union {
        const char *text;
        const long *numbers;
    };
};

/* Zero it to begin. It lives in a pool. */
struct story {
    struct passage *passages;
    size_t count, capacity;
};

/* Those that may stand beside a board, and then NULL. The build makes the list. */
extern const char *const picture_names[];

/* How a problem opens on screen. */
struct opening {
    const char *picture; /* its name, or NULL */
    bool has_pace;
    dayan_pace pace;
    bool shows_why, searches, only_searches, practises;
};

struct directive {
    enum { DIRECTIVE_NONE, DIRECTIVE_PASSAGE, DIRECTIVE_ENDING, DIRECTIVE_OPEN } type;
    struct passage passage;
    const char *fault_at; /* NULL if it is sound */
};

/* Reads one line, and adds what it says of the opening. Any other line is DIRECTIVE_NONE. */
struct directive read_directive(struct pool *pool, const char *line, struct opening *opening);
void story_add(struct pool *pool, struct story *story, struct passage passage);
void story_add_text(struct pool *pool, struct story *story, const char *text);
/* Its paragraphs alone, a line each. */
const char *story_text(struct pool *pool, struct story story);
const char *pace_name(dayan_pace pace);

#endif
