/* A text with problems in it, from a file, a lesson, the arguments or the prompt. It keeps the
 * text, and a problem is parsed when it is wanted, since a short line can stand for a huge number.
 * So a document never takes more memory than a multiple of its text. */
#pragma once

#include "input/scan/span.h"

enum joining {
    JOIN_AS_WRITTEN,
    JOIN_TOGETHER, /* every congruence under one title is one system */
    JOIN_EACH,     /* every line is a problem */
};

enum role { ROLE_TITLE, ROLE_STORY, ROLE_MATHEMATICS, ROLE_FAULTY };

/* Blank lines and column headings leave no record. Parts a) and b) of one line leave two. */
struct line {
    uint32_t start, end;
    uint32_t at; /* where its first formula starts */
    int32_t unknown;
    struct label_place {
        uint16_t at; /* from the start */
        uint8_t length;
    } labels[2]; /* the one that opens it, and a later one before its formula */
    struct span *spans, *end_of_spans; /* only those that must be used or noted */
    enum role role : 8;
    enum form form : 8;
    enum meaning label : 8;  /* MEANS_LABEL, MEANS_FIRST_LABEL or nothing */
    enum meaning system : 8; /* MEANS_SYSTEM, MEANS_SYSTEMS or nothing */
    enum cause doubt : 8;    /* about how it was scanned or joined */
    bool after_gap : 1;      /* a blank line comes before it */
    bool is_marked : 1;      /* by #, > or ::, so that what it says is not acted on */
    bool is_directive : 1, in_ending : 1;
    bool asks : 1; /* it has an instruction before any formula, or a formula and a question */
    bool narrows : 1, has_question : 1, has_prose : 1, has_tag : 1;
    bool leads : 1;       /* it narrows before any label, and so for all the parts that follow */
    bool is_worded : 1;   /* its remainders are in words that a story might use */
    bool is_tied : 1;     /* by "and" or a brace, to the line before */
    bool after_comma : 1; /* the line before ends in a comma */
    bool is_numbered : 1; /* by "Exercise 2" or the like, in it or in the story over it */
    bool has_sign : 1;
    bool may_be_gcd : 1; /* textbooks write (a, b) for one */
    bool joins : 1;      /* it goes on with the problem before it */
    bool is_parted : 1;  /* from a line that it would have joined by default */
};

/* The lines of one problem. */
struct line_group {
    const struct line *first, *end; /* its title, story and mathematics */
    const struct line *lead;        /* an earlier line that narrows this too, or NULL */
    size_t first_note;
};

struct document {
    struct buffer text;
    struct line *lines; /* an empty title stands at each end, so that every other has neighbours */
    size_t line_count, line_capacity;
    struct pool pool; /* owns their spans */
    struct line_group *groups;
    size_t count, capacity;
    struct faults faults, notes; /* in order; the doubts are among the notes */
    size_t doubts;               /* if there are any, the user must accept the reading first */
    enum joining joining;
    const char *encoding;        /* of the file that it came from; NULL for UTF-8 */
    const struct lesson *lesson; /* if it is a built-in one */
};

void document_finish(struct document *document);
/* The index of the problem whose lines hold that offset, or else follow it. */
size_t document_index_at(const struct document *document, size_t at);
/* A problem's a, c and b, if it is only one congruence in small numbers. Otherwise NULL. */
const int32_t *document_small_problem(const struct document *document, size_t index);
