/* A position in a working, with its open question, as a plain value. */
#pragma once

#include "practice/practice.h"

/* All zeros is the start. A count that is 0 stands for the whole run, and so does one that would
 * not fit. */
struct stop {
    unsigned stage, row, division, subtractions;
    enum mode mode;
    enum topic topic;
    unsigned times;
    unsigned line; /* the textbook's stop, from 1; 0 in Qin's way. Either way reads the other's */
};

struct stop stop_of(const struct practice *practice, const struct working *working);
/* Whether a working, or its practice, opens at this stop. */
bool is_first_stop(struct stop stop);
/* Goes as near as it can, since a stop may come from a link or an older lesson. */
void go_to_stop(struct practice *practice, struct working *working, struct stop stop);

/* Entries are numbered in the order of working, and the same whichever subtractions are chosen. */
uint64_t open_entry(const struct practice *practice, const struct working *working);
/* The last entry that the screen shows, or leads up to. */
uint64_t last_entry_shown(const struct practice *practice, const struct working *working);
