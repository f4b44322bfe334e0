/* The places and ticks in a student's progress. Each source has a place, which follows a student
 * who moves on from it or past it. The kept lesson is the last one worked in, not only looked at.
 */
#pragma once

#include "location/source.h"

/* A lesson is done once its questions were answered, and seen if some were only shown. */
enum tick { TICK_NONE, TICK_SEEN, TICK_DONE };

enum tick tick_of(const struct progress *progress, const struct lesson *lesson);
/* NULL if there is none. */
const struct lesson *kept_lesson(const struct progress *progress);
bool has_place(const struct progress *progress, const struct source *source);
/* The source's start, if it has no place. */
struct location kept_place(const struct progress *progress, struct source *source);
/* In the kept lesson, or else the first. The caller owns its source. */
struct location place_in_course(const struct progress *progress);
/* Gives the sheet the seed of the latest one of its size and level. False if there was none. */
bool take_latest_seed(const struct progress *progress, struct worksheet *sheet);

/* A move within a source. The last argument matters only at the close of a lesson. */
void note_move(struct progress *progress, const struct location *from, const struct location *here,
               bool is_all_answered);
/* The student has done something here, and so this is their place. */
void note_work(struct progress *progress, const struct location *here);
