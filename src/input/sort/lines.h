/* Text → its lines, each told apart as title, story or mathematics, and checked. */
#ifndef DAYAN_INPUT_SORT_LINES_H
#define DAYAN_INPUT_SORT_LINES_H

#include "input/sort/gist.h"

enum role { ROLE_TITLE, ROLE_STORY, ROLE_MATHEMATICS, ROLE_FAULTY };

/* Blank lines and column headings leave no record. Parts a) and b) of one line leave two. */
struct line {
    uint32_t start, end;
    enum role role : 8;
    bool after_gap : 1;                   /* a blank line comes before it */
    bool is_directive : 1, in_ending : 1; /* for story */
    bool is_question : 1;                 /* ::ask, or a line that goes on from it */
    bool is_marked : 1;                   /* by # or >, so that its gist is not acted on */
    bool is_tied : 1;                     /* by "and" or a brace, to the line before */
    bool joins : 1;                       /* the problem before it, as grouping decides */
    bool is_parted : 1;                   /* from a line that habit would have joined it to */
    struct gist gist;                     /* its offsets are in the text */
};

struct lines {
    struct buffer text;
    struct buffer folded; /* the lines that have claims, each with its terminator */
    struct line *all;
    size_t count, capacity;
    const struct claim *claims;
    bool has_worded; /* any line */
    struct faults faults;
    struct notes notes;
    struct fault miss;       /* the best reason to give if there is no problem at all */
    struct sorting *sorting; /* how far it has got */
};

void lines_init(struct lines *lines, const char *text);
void lines_finish(struct lines *lines);
/* Reads on until there are `count` lines. False once there is nothing more to read. */
bool lines_scan(struct lines *lines, size_t count);

#endif
