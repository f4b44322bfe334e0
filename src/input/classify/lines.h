/* Text → its lines, each told apart as title, story or mathematics, and checked. */
#ifndef DAYAN_INPUT_CLASSIFY_LINES_H
#define DAYAN_INPUT_CLASSIFY_LINES_H

#include "input/classify/summary.h"

enum role { ROLE_TITLE, ROLE_STORY, ROLE_MATHEMATICS, ROLE_FAULTY };

/* Blank lines and column headings leave no record. Parts a) and b) of one line leave two. */
struct line {
    uint32_t start, end;
    enum role role : 8;
    bool after_gap : 1;                   /* a blank line comes before it */
    bool is_directive : 1, in_ending : 1; /* for story */
    bool is_marked : 1;                   /* by # or >, so that what it says is not acted on */
    bool is_tied : 1;                     /* by "and" or a brace, to the line before */
    bool may_be_gcd : 1;                  /* textbooks write (a, b) for one */
    bool joins : 1;                       /* the problem before it, as grouping decides */
    bool is_parted : 1;                   /* from a line that it would have joined by default */
    struct summary says;
};

/* Offsets are in the text. Only those spans are kept that must be used or noted. */
struct lines {
    struct buffer text;
    struct line *all;
    size_t count, capacity;
    struct spans spans;
    struct faults faults;
    struct notes notes;
    struct reading *reading; /* how far it has got */
};

void lines_init(struct lines *lines, const char *text);
void lines_finish(struct lines *lines);
/* Reads on until there are `count` lines. False once there is nothing more to read. */
bool lines_scan(struct lines *lines, size_t count);

static inline struct span *spans_of(const struct lines *lines, const struct line *line) {
    return lines->spans.all + line->says.first_span;
}

static inline struct span *end_of_spans(const struct lines *lines, const struct line *line) {
    return lines->spans.all + line->says.end_span;
}

#endif
