/* One JSON object a problem, on one line. */
#ifndef DAYAN_EXPORT_JSON_H
#define DAYAN_EXPORT_JSON_H

#include "explain/working.h"
#include "export/job.h"

void json_print(struct job *job, struct working *working);
bool json_has_more_boards_than(const struct working *working, dayan_pace pace, unsigned long most);

#endif
