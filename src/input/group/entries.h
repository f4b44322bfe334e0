/* Lines → a list's problems, with their faults and notes. */
#ifndef DAYAN_INPUT_GROUP_ENTRIES_H
#define DAYAN_INPUT_GROUP_ENTRIES_H

#include "input/list.h"

/* Starts again from the lines so far. */
void make_entries(struct list *list);
/* Once the entries are final. */
void make_notes(struct list *list, struct read_options options);

#endif
