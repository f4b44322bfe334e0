/* The words and :: lines of an entry → its title, story and ending. */
#ifndef DAYAN_INPUT_GROUP_TELLING_H
#define DAYAN_INPUT_GROUP_TELLING_H

#include "input/list.h"

void tell_story(const struct lines *lines, struct entry entry, struct problem *problem);

#endif
