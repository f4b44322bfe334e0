/* Which lines of mathematics join the problem before them. What the writer says outranks the
 * default. docs/notation.md has the rules as a table. */
#ifndef DAYAN_INPUT_GROUP_JOINING_H
#define DAYAN_INPUT_GROUP_JOINING_H

#include "input/classify/lines.h"

enum joining {
    JOIN_AS_WRITTEN,
    JOIN_TOGETHER, /* every congruence under one title is one system */
    JOIN_EACH,     /* every line is a problem */
};

/* Sets `joins` on every line. */
void join_lines(struct lines *lines, enum joining joining);
/* Whether a label or an instruction in the story before the line sets it as a problem. */
bool is_led_in(const struct lines *lines, size_t at);
/* The first line from `at` on that is not story; and the line after the last such before `at`. */
size_t past_story(const struct lines *lines, size_t at);
size_t story_start(const struct lines *lines, size_t at);
bool are_other_letters(int32_t one, int32_t other);

#endif
