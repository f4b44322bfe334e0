/* Lines → a document's problems, with their faults and notes. The first four run in this order. */
#pragma once

#include "input/document.h"

/* A problem in words is story if the lines beside it say the same in symbols. Conditions, such as
 * "a multiple of 7", are a problem if they have none to narrow. The options of a multiple-choice
 * question are left unread. */
void settle_roles(struct document *document);
/* Sets `joins` on every line. docs/notation.md has the rules as a table. */
void join_lines(struct document *document);
void make_groups(struct document *document);
/* Adds those that are about the whole text, and gives each to its problem. */
void finish_notes(struct document *document);

/* What the lines of a group come to. */
struct outline {
    const struct line *first; /* of its mathematics */
    enum form form;
    int32_t unknown; /* 0 if none is named */
    bool asks, names_system, is_nameless, excludes_zero;
    bool has_sign, says_positive, says_integer, has_worded_bound;
    bool says_all;        /* anywhere, even in a title */
    bool omits_solutions; /* it says all, and the smallest and the modulus do not tell them all */
    bool has_least;       /* that a bound gave it */
    bool words_least; /* as "nonnegative" does, beside which "positive" is about something else */
    int32_t named[2]; /* the first two letters that its words name */
    const struct span
        *unread_bound;            /* the first unread words, if some of them hide an upper bound */
    const struct span *question;  /* the one that is answered, or NULL */
    const struct span *left_over; /* the first that was not used, or NULL */
    struct fault fault;
};

/* All of the problem but its notes and its story. */
struct outline build_problem(const struct document *document, const struct line_group *group,
                             struct problem *problem);
/* These two are parts of that. The first fills in what the words leave unsaid of the range and the
 * question. The second quotes spans as one if nothing between them was used. */
struct fault settle_question(struct outline *outline, struct problem *problem);
void quote_left_over(const char *text, const struct line_group *group, struct outline *outline,
                     struct problem *problem);
/* The problem's title, story and ending. */
void build_story(const struct document *document, const struct line_group *group,
                 struct problem *problem);
void note_group(struct document *document, const struct line_group *group,
                const struct outline *outline);
/* Whether a label or an instruction in the story before the line sets it as a problem. */
bool is_led_in(const struct line *line);
/* The nearest line that is not story, from this one on, going by `direction`. */
const struct line *past_story(const struct line *line, ptrdiff_t direction);
