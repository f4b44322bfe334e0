/* Lines → a list's problems, with their faults and notes. These run in the order given. */
#ifndef DAYAN_INPUT_GROUP_GROUP_H
#define DAYAN_INPUT_GROUP_GROUP_H

#include "input/list.h"

/* A problem in words is story if the lines beside it say the same in symbols. Conditions, such as
 * "a multiple of 7", are a problem if they have none to narrow. The options of a multiple-choice
 * question are left unread. */
void settle_roles(struct lines *lines);
/* Sets `joins` on every line. docs/notation.md has the rules as a table. */
void join_lines(struct lines *lines, enum joining joining);
void make_entries(struct list *list);
void make_notes(struct list *list, struct read_options options);
/* The words and :: lines of an entry → its title, story and ending. */
void tell_story(const struct lines *lines, struct entry entry, struct problem *problem);

/* Whether a label or an instruction in the story before the line sets it as a problem. */
bool is_led_in(const struct lines *lines, size_t at);
/* The first line from `at` on that is not story; and the line after the last such before `at`. */
size_t past_story(const struct lines *lines, size_t at);
size_t story_start(const struct lines *lines, size_t at);

#endif
