/* The spans of a problem, in order. This alone says which of them it uses. */
#pragma once

#include "input/group/group.h"

/* A walk goes through the spans of a group, and then those of its lead that narrow it or say what
 * is sought. */
struct walk {
    const struct line_group *group;
    const struct line *line;
    const struct span *span, *next;
};

static inline struct walk walk_of(const struct line_group *group) {
    return (struct walk){group, group->first, NULL, group->first->spans};
}

bool next_span(struct walk *at);
bool may_narrow(const struct outline *outline, struct walk at);
bool is_applied(const struct outline *outline, struct walk at);

/* "Nonnegative", which unlike other bounds can be asked of an equation. */
static inline bool is_least_in_words(const struct span *span) {
    return span->meaning == MEANS_BOUND && span->is_worded && span->has_least && !span->has_most;
}
