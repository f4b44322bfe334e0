/* What all the lines of an entry come to, and so which of their spans are used. */
#ifndef DAYAN_INPUT_GROUP_OUTLINE_H
#define DAYAN_INPUT_GROUP_OUTLINE_H

#include "input/group/group.h"

/* Goes through the spans of an entry, and then those of its lead that narrow it. */
struct span_walk {
    const struct lines *lines;
    struct entry entry;
    const struct line *line;
    const struct span *span;
};

struct span_walk walk_spans(const struct lines *lines, struct entry entry);
/* False after the last. */
bool next_span(struct span_walk *walk);

struct outline {
    const struct line *first; /* of its mathematics */
    enum form form;
    int32_t unknown; /* 0 if none is named */
    size_t formulas;
    bool asks, names_system, is_nameless, finds_one, takes_zero;
    bool has_least, has_most, is_negative;
    bool has_sign, says_positive;
    bool words_least; /* as "nonnegative" does, beside which "positive" is about something else */
    const struct span *question; /* the one that is answered, or NULL */
    bool has_sequel;             /* another problem comes straight after it */
};

/* One pair and no more, which can have no fault or note. Long lists are made of these. */
bool is_lone_pair(const struct lines *lines, struct entry entry);
struct outline outline_of(const struct lines *lines, struct entry entry);
/* Whether the span is a part of the problem. */
bool is_applied(const struct outline *outline, const struct span_walk *at);
/* Whether it is neither that, nor in keeping with the problem. */
bool is_left_over(const struct outline *outline, const struct span_walk *at);

#endif
