/* Marks the lines of a student's own working. A false mark is the worst fault, so whatever is in
 * doubt is left unchecked. docs/checking.md has the rules. */
#pragma once

#include "explain/working.h"

enum { MOST_CHECKED_LINES = 1000, MOST_SIGNS_IN_LINE = 1000 };

/* From best to worst. A line has the worst mark of its claims. */
enum line_mark { LINE_TRUE, LINE_UNCHECKED, LINE_FALSE, LINE_MARKS };

struct marked_line {
    size_t number; /* from 1; a blank line is counted, but not marked */
    const char *text;
    enum line_mark mark;
    const char *note;  /* the evidence or the reason; "" for a true line */
    const char *limit; /* that it is past, and so unchecked; or NULL */
    const struct kept_reading *reading;
};

/* It may not be moved, and its working must last as long as it is used. */
struct marking {
    struct marked_line *lines;
    size_t count, tally[LINE_MARKS];
    size_t first_wrong; /* a line's number, or 0 */
    bool is_finished;   /* all of the answer is there, and no line is false */
    bool is_right;      /* and every line was checked */
    const char *summary;
    const struct facts *facts;
    struct pool pool;
};

void marking_init(struct marking *marking, const struct working *working);
void marking_finish(struct marking *marking);
/* Replaces the lines. Those before the first change are not read again. */
void mark_lines(struct marking *marking, const char *text);
/* "true", "unchecked" or "false", in English; translate it for people. */
const char *mark_name(enum line_mark mark);
