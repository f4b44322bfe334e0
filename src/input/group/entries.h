/* Joined lines → a list's problems, with their faults and notes. */
#ifndef DAYAN_INPUT_GROUP_ENTRIES_H
#define DAYAN_INPUT_GROUP_ENTRIES_H

#include "input/list.h"

/* Starts again from the lines so far. */
void make_entries(struct list *list, enum joining joining);
/* Makes story of a problem in words that the next one states again in symbols. */
void drop_restated(struct lines *lines);
/* Once the entries are final. */
void make_notes(struct list *list, struct read_options options);
/* Whether the line's bound can be used in a problem that has this gist. */
bool bound_applies(const struct line *line, const struct gist *problem);
/* What all the mathematics of an entry comes to: its first unknown and its strictest form. */
struct gist gist_of_entry(const struct lines *lines, struct entry entry);

#endif
