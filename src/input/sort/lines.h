/* Text → its lines, each told apart as title, story or mathematics, and checked. */
#ifndef DAYAN_INPUT_SORT_LINES_H
#define DAYAN_INPUT_SORT_LINES_H

#include "input/parse/statement.h"

enum role { ROLE_TITLE, ROLE_STORY, ROLE_MATHEMATICS, ROLE_FAULTY };

/* Blank lines and column headings leave no record. */
struct line {
    uint32_t start, end;
    enum role role;
    bool after_gap;               /* a blank line comes before it */
    bool is_directive, in_ending; /* for story */

    /* For mathematics: */
    bool bound;   /* "and" or a brace ties it to the line before */
    bool swapped; /* its columns are b, a */
    enum line_kind kind;
    enum form form;
    int32_t unknown;
    uint32_t unknown_at, last_label, congruences, modulus_digits;
};

struct lines {
    struct buffer text;
    struct line *all;
    size_t count, capacity;
    bool dashes_are_bullets;
    struct faults faults;
    struct scan *scan; /* how far it has got */
};

void lines_init(struct lines *lines, const char *text);
void lines_finish(struct lines *lines);
/* Reads on until there are `count` lines. False once there is nothing more to read. */
bool lines_scan(struct lines *lines, size_t count);
/* Adds the congruences of a line of mathematics to `problem`. */
void line_read(const struct lines *lines, const struct line *line, struct problem *problem);

#endif
