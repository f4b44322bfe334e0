#include "input/list.h"

#include "input/group/entries.h"

#include <stdlib.h>
#include <string.h>

/* In the lines so far, but for the last, whose place is not yet sure. Forgets any later faults. */
static bool stop_at_limit(struct list *list) {
    const size_t sure = list->lines.all[list->lines.count - 1].start;
    for (size_t i = 0; i < list->faults.count && list->faults.all[i].at < sure; i++) {
        if (fault_is_limit(list->faults.all[i])) {
            list->faults.count = i + 1;
            return true;
        }
    }
    return false;
}

bool list_read(struct list *list, const char *text, struct read_options options) {
    *list = (struct list){.joining = options.joining};
    lines_init(&list->lines, text);
    /* In ever longer stretches, so that a limit refuses without reading all that follows it. */
    bool has_more = true;
    for (size_t count = (size_t)2 * MOST_CONGRUENCES; has_more; count *= 8) {
        has_more = lines_scan(&list->lines, count);
        make_entries(list, options.joining);
        has_more = has_more && !stop_at_limit(list);
    }
    if (list->count == 0 && list->faults.count == 0)
        faults_add(&list->faults, list->lines.miss.cause
                                      ? list->lines.miss
                                      : (struct fault){FAULT_NO_PROBLEM, strspn(text, " \t\n")});
    if (list->faults.count == 0)
        make_notes(list, options);
    return list->faults.count == 0;
}

bool list_init(struct list *list, const char *text) {
    return list_read(list, text, (struct read_options){0});
}

void list_finish(struct list *list) {
    lines_finish(&list->lines);
    free(list->entries);
    free(list->notes.all);
    *list = (struct list){0};
}
