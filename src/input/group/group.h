/* Lines → a document's problems, with their faults and notes.
 * The first four functions run in the order given. */
#pragma once

#include "input/document.h"

/* A problem in words is story if the lines beside it say the same in symbols. Conditions, such as
 * "a multiple of 7", are a problem if they have none to narrow. The options of a multiple-choice
 * question are left unread. */
void settle_roles(struct document *document);
/* Sets `joins` on every line. docs/notation.md has the rules as a table. */
void join_lines(struct document *document);
void make_groups(struct document *document);
/* Adds the notes that are about the whole text, and gives every note to its problem. */
void finish_notes(struct document *document);

/* What the lines of a group come to. */
struct outline {
    const struct line *first; /* line of mathematics */
    enum form form;
    int32_t unknown; /* 0 if none is named */
    bool asks, names_system;
    bool is_nameless;   /* every formula is like "4 mod 5" */
    bool excludes_zero; /* 0 is no solution */
    bool has_sign, says_positive, says_integer, has_worded_bound;
    bool says_all;         /* anywhere, even in a title */
    bool omits_solutions;  /* it says "all", and the answer will leave some out */
    bool has_least;        /* a bound gave it a least value */
    bool has_worded_least; /* as in "nonnegative", which outranks "positive" */
    int32_t named[2];      /* the first letter that its words name, and another if there is one */
    const struct span *unread_bound; /* the first unread words, if any hide an upper bound */
    const struct span *question;     /* the one that is answered, or NULL */
    size_t asked_at;                 /* its place; if it is in the lead, the problem's own */
    const struct span *left_over;    /* the first span that was not used, or NULL */
    struct fault fault;
};

/* Fills in all of the problem but its notes and its story. */
struct outline build_problem(const struct document *document, const struct line_group *group,
                             struct problem *problem);
/* For build_problem: fills in what the words leave unsaid of the range and the question. */
struct fault settle_question(struct outline *outline, struct problem *problem);
/* For build_problem: quotes the unused spans, as one if nothing between them was used. */
void quote_left_over(const char *text, const struct line_group *group, struct outline *outline,
                     struct problem *problem);
/* The problem's title, label, story and ending. */
void build_story(const struct document *document, const struct line_group *group,
                 struct problem *problem);
/* Adds the doubts about one problem to the document. */
void note_group(struct document *document, const struct line_group *group,
                const struct outline *outline);
/* Whether a label or an instruction in the story before the line sets it as a problem. */
bool is_led_in(const struct line *line);

/* The nearest line that is not story, from this one on, going by `direction`. */
static inline const struct line *past_story(const struct line *line, ptrdiff_t direction) {
    while (line->role == ROLE_STORY)
        line += direction;
    return line;
}
