/* What the steps of building a problem share. */
#pragma once

#include "input/group/group.h"

/* Goes through the spans of an entry, and then those of its lead that narrow it or say what is
 * sought. */
struct walk {
    const struct line_group *group;
    const struct line *line;
    const struct span *span, *next;
};

static inline struct walk walk_of(const struct line_group *group) {
    return (struct walk){group, group->first, NULL, group->first->spans};
}

bool next_span(struct walk *at);
bool is_applied(const struct outline *outline, struct walk at);

/* "Nonnegative", which unlike other bounds can be asked of an equation. */
static inline bool is_least_in_words(const struct span *span) {
    return span->meaning == MEANS_BOUND && span->is_worded && span->has_least && !span->has_most;
}

/* Fills in what the words leave unsaid of its range and its question, and says if they are unsound.
 */
struct fault settle_question(struct outline *outline, struct problem *problem);
/* Spans with nothing used between them are quoted as one. */
void quote_left_over(const char *text, const struct line_group *group, struct outline *outline,
                     struct problem *problem);
