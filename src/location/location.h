/* Where the user is, as a plain value, and the text that links and the kept progress give it. */
#pragma once

#include "practice/stop.h"

/* What a problem shows, in order. Only the working is sure to be there, or else the search. */
enum scene { SCENE_STORY, SCENE_SEARCH, SCENE_WORKING, SCENE_ENDING, SCENE_CLOSE, SCENE_COUNT };

/* As a page, the end of any scene. */
#define LAST_PAGE SIZE_MAX

/* With only a source and a problem, it is that problem's start. */
struct location {
    struct source *source;
    size_t problem;
    enum scene scene;
    size_t page;
    enum practising { PRACTICE_AS_WRITTEN, PRACTICE_ON, PRACTICE_OFF, PRACTICE_BY_HAND } practising;
    unsigned unfolded_steps;
    struct stop stop;
    int screen; /* of those that a front end spreads the stop over; it is not in the text */
};

/* Whether the user chose to practise, in either way. */
static inline bool chose_practice(const struct location *location) {
    return location->practising == PRACTICE_ON || location->practising == PRACTICE_BY_HAND;
}

/* All but the source and the problem: "story-2", or "working-0-0-0-0-0-3-1". */
const char *location_text(struct pool *pool, const struct location *location);
/* False if the text is no location, and then nothing changes. */
bool location_read(struct location *location, const char *text);
