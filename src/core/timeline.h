/* The whole working of one board, kept as its quotients and a sparse set of checkpoints. */
#pragma once

#include "core/dayan.h"

#pragma GCC visibility push(hidden)

enum { PACE_COUNT = DAYAN_PACE_DIVIDE + 1 };

/* The board at the end of a division, and how many moves each pace takes to get there. */
struct snapshot {
    size_t division;
    mpz_t cell[2][2];
    mpz_t moves[PACE_COUNT];
};

struct timeline {
    dayan_row first_row; /* changed by division 1; after that the rows take turns */
    mpz_t *quotients;    /* [d] is the length of division d's run, and [0] is 0 */
    struct snapshot *checkpoints;
    struct snapshot last;
};

/* Whether a caller's value is one of an enum's, which all count from 0. */
static inline bool is_within(unsigned value, unsigned last) {
    return value <= last;
}

static inline bool is_step(dayan_direction direction, dayan_stride stride) {
    return is_within(direction, DAYAN_FORWARD) && is_within(stride, DAYAN_ALL_THE_WAY);
}

static inline dayan_row other_row(dayan_row row) {
    return row == DAYAN_UPPER ? DAYAN_LOWER : DAYAN_UPPER;
}

void dayan_snapshot_init(struct snapshot *snapshot);
void dayan_snapshot_finish(struct snapshot *snapshot);
void dayan_snapshot_set(struct snapshot *snapshot, const struct snapshot *from);

/* Both numbers must be positive. */
void dayan_timeline_init(struct timeline *timeline, mpz_srcptr a, mpz_srcptr b);
void dayan_timeline_finish(struct timeline *timeline);
dayan_row dayan_timeline_row(const struct timeline *timeline, size_t division);
bool dayan_timeline_one_by_one(const struct timeline *timeline, size_t division, dayan_pace pace);

/* Move a snapshot to the end of a division: by number, or the one that holds move `index`. */
void dayan_timeline_seek(const struct timeline *timeline, struct snapshot *at, size_t division);
void dayan_timeline_seek_move(const struct timeline *timeline, struct snapshot *at, dayan_pace pace,
                              mpz_srcptr index);

/* The one rule of the board: `acting` works on `changed` so many times, or that is undone. */
void dayan_row_apply(mpz_t changed[2], mpz_t acting[2], mpz_srcptr times,
                     dayan_direction direction);

#pragma GCC visibility pop
