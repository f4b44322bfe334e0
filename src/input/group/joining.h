/* Which lines of mathematics join the problem before them. What the writer says outranks habit. */
#ifndef DAYAN_INPUT_GROUP_JOINING_H
#define DAYAN_INPUT_GROUP_JOINING_H

#include "input/sort/lines.h"

enum joining {
    JOIN_AS_WRITTEN,
    JOIN_TOGETHER, /* every congruence under one title is one system */
    JOIN_EACH,     /* every line is a problem */
};

/* Sets `joins` on every line. */
void join_lines(struct lines *lines, enum joining joining);
/* Whether a label or an instruction, on the line or just before it, makes it a problem. */
bool is_introduced(const struct lines *lines, size_t at);
/* The first line from `at` on that is not story; and the line after the last such before `at`. */
size_t past_story(const struct lines *lines, size_t at);
size_t story_start(const struct lines *lines, size_t at);

static inline bool is_bare(const struct line *line) {
    return line->role == ROLE_MATHEMATICS && line->gist.form <= FORM_BARE;
}

#endif
