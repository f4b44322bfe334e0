/* A list of problems, from a file, a lesson, the arguments or the prompt.
 *
 * It keeps the text and parses a problem when asked, since a short line can stand for a huge
 * number: a list never takes more memory than a multiple of its text. */
#ifndef DAYAN_INPUT_LIST_H
#define DAYAN_INPUT_LIST_H

#include "input/sort/lines.h"

struct entry {
    uint32_t first_line, end_line; /* its title, story and mathematics */
};

struct list {
    struct lines lines; /* also holds the text */
    struct faults faults;
    struct entry *entries;
    size_t count, capacity;
    const struct lesson *lesson; /* if it is a built-in one */
};

/* Copies `text`, which is UTF-8 with \n line ends. Returns false if there are faults; finish the
 * list either way. */
bool list_init(struct list *list, const char *text);
void list_finish(struct list *list);
/* Fills `problem`, which the caller finishes. */
void list_problem(const struct list *list, size_t index, struct problem *problem);

#endif
