/* A list of problems, from a file, a lesson, the arguments or the prompt.
 *
 * Text goes through the folders in turn: fold, scan, classify, group. Scanning uses words,
 * lex and parse.
 * The list keeps the text and parses a problem when asked, since a short line can stand for a huge
 * number: a list never takes more memory than a multiple of its text. */
#ifndef DAYAN_INPUT_LIST_H
#define DAYAN_INPUT_LIST_H

#include "input/classify/lines.h"

enum joining {
    JOIN_AS_WRITTEN,
    JOIN_TOGETHER, /* every congruence under one title is one system */
    JOIN_EACH,     /* every line is a problem */
};

struct entry {
    uint32_t first_line, end_line; /* its title, story and mathematics */
    const struct line *lead;       /* an earlier line that narrows this too, or NULL */
};

struct list {
    struct lines lines; /* also holds the text */
    struct faults faults;
    struct entry *entries;
    size_t count, capacity;
    struct notes notes; /* in order */
    enum joining joining;
    const struct lesson *lesson; /* if it is a built-in one */
};

struct read_options {
    enum joining joining;
    bool has_doubtful_encoding;
};

/* These copy `text`, which is UTF-8 with \n line ends. They return false if there are faults;
 * finish the list either way. */
bool list_read(struct list *list, const char *text, struct read_options options);
bool list_init(struct list *list, const char *text);
void list_finish(struct list *list);
/* Fills `problem`, which the caller finishes. */
void list_problem(const struct list *list, size_t index, struct problem *problem);
/* Of the problem whose lines hold that offset. */
size_t list_index_at(const struct list *list, size_t at);
/* Adds what a formula, a condition, a bound or a question says. */
void apply_span(const struct lines *lines, const struct span *span, struct problem *problem);
/* Its a, c and b, if it is one congruence in small numbers and nothing else. Otherwise NULL. */
const int32_t *list_small_problem(const struct list *list, size_t index);

#endif
