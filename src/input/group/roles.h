/* Lines whose role only their neighbours can tell. */
#ifndef DAYAN_INPUT_GROUP_ROLES_H
#define DAYAN_INPUT_GROUP_ROLES_H

#include "input/classify/lines.h"

/* A problem in words is story if the lines beside it say the same in symbols. Conditions, such as
 * "a multiple of 7", are a problem if they have none to narrow. The options of a multiple-choice
 * question are left unread. */
void settle_roles(struct lines *lines);

#endif
