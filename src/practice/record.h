/* What happened at each question of one problem. The first outcome stands: what follows it is
 * added, and changes nothing. Only an attempt writes here. */
#pragma once

#include "explain/ask/feedback.h"
#include "input/document.h"
#include "progress/progress.h"

struct record {
    struct progress *progress;
    const char *source; /* its name */
    size_t problem;
    bool is_of_lesson;
};

enum event {
    EVENT_BY_HAND = 'b', /* and so the board did the sums of this division */
    EVENT_HINT = 'h',
    EVENT_INVERSE = 'i', /* was given, in place of the board that begins here */
    EVENT_MISS = 'm',
    EVENT_RIGHT = 'r',
    EVENT_SHOWN = 's'
};

/* A record as it stood when it was read. */
struct history {
    const char *events;
    uint64_t watched; /* every entry up to this one has been on screen */
};

struct history read_record(struct pool *pool, struct record record);
/* The first problem from the record's own on that has had a reply, or SIZE_MAX - 1. */
size_t next_recorded_problem(struct record record);
/* A question is known by its entry's number, or else by story_question_key. */
enum outcome first_outcome(struct history history, uint64_t question);
bool has_event(struct history history, uint64_t question, enum event event);
/* `passage` is the one that asks, and `scene` tells a problem's stories apart. */
uint64_t story_question_key(struct record record, int scene, struct story story, size_t passage);

void record_event(struct record record, uint64_t question, enum event event);
void record_watched(struct record record, uint64_t entry);
