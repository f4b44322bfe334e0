#include "core/timeline.h"

#include "base/memory.h"

enum {
    CHECKPOINT_SPACING = 128, /* divisions: about 1 MiB of checkpoints at 10,000 digits */
    LONGEST_SHORT_RUN = 3,
};

void dayan_row_apply(mpz_t changed[2], mpz_t acting[2], mpz_srcptr times,
                     dayan_direction direction) {
    const dayan_column grows = direction == DAYAN_FORWARD ? DAYAN_LEFT : DAYAN_RIGHT;
    const dayan_column shrinks = direction == DAYAN_FORWARD ? DAYAN_RIGHT : DAYAN_LEFT;
    mpz_addmul(changed[grows], acting[grows], times);
    mpz_submul(changed[shrinks], acting[shrinks], times);
}

void dayan_snapshot_init(struct snapshot *snapshot) {
    snapshot->division = 0;
    for (int i = 0; i < 4; i++)
        mpz_init(snapshot->cell[i / 2][i % 2]);
    for (int pace = 0; pace < PACE_COUNT; pace++)
        mpz_init(snapshot->moves[pace]);
}

void dayan_snapshot_finish(struct snapshot *snapshot) {
    for (int i = 0; i < 4; i++)
        mpz_clear(snapshot->cell[i / 2][i % 2]);
    for (int pace = 0; pace < PACE_COUNT; pace++)
        mpz_clear(snapshot->moves[pace]);
}

void dayan_snapshot_set(struct snapshot *snapshot, const struct snapshot *from) {
    snapshot->division = from->division;
    for (int i = 0; i < 4; i++)
        mpz_set(snapshot->cell[i / 2][i % 2], from->cell[i / 2][i % 2]);
    for (int pace = 0; pace < PACE_COUNT; pace++)
        mpz_set(snapshot->moves[pace], from->moves[pace]);
}

dayan_row dayan_timeline_row(const struct timeline *timeline, size_t division) {
    return division % 2 ? timeline->first_row : other_row(timeline->first_row);
}

bool dayan_timeline_one_by_one(const struct timeline *timeline, size_t division, dayan_pace pace) {
    return pace == DAYAN_PACE_SUBTRACT ||
           (pace == DAYAN_PACE_MIXED &&
            mpz_cmp_ui(timeline->quotients[division], LONGEST_SHORT_RUN) <= 0);
}

/* Makes the next division, or undoes the latest. */
static void cross(const struct timeline *timeline, struct snapshot *at, dayan_direction direction) {
    const bool forward = direction == DAYAN_FORWARD;
    const size_t division = forward ? ++at->division : at->division--;
    const dayan_row row = dayan_timeline_row(timeline, division);
    mpz_srcptr quotient = timeline->quotients[division];

    dayan_row_apply(at->cell[row], at->cell[other_row(row)], quotient, direction);
    for (dayan_pace pace = DAYAN_PACE_MIXED; pace <= DAYAN_PACE_DIVIDE; pace++) {
        if (dayan_timeline_one_by_one(timeline, division, pace))
            (forward ? mpz_add : mpz_sub)(at->moves[pace], at->moves[pace], quotient);
        else
            (forward ? mpz_add_ui : mpz_sub_ui)(at->moves[pace], at->moves[pace], 1);
    }
}

static bool is_finished(const struct snapshot *at) {
    mpz_srcptr upper = at->cell[DAYAN_UPPER][DAYAN_RIGHT];
    return mpz_cmp_ui(upper, 1) == 0 || mpz_cmp(upper, at->cell[DAYAN_LOWER][DAYAN_RIGHT]) == 0;
}

void dayan_timeline_init(struct timeline *timeline, mpz_srcptr a, mpz_srcptr b) {
    *timeline = (struct timeline){.first_row = mpz_cmp(a, b) > 0 ? DAYAN_UPPER : DAYAN_LOWER};
    struct snapshot *at = &timeline->last;
    dayan_snapshot_init(at);
    mpz_set_ui(at->cell[DAYAN_UPPER][DAYAN_LEFT], 1);
    mpz_set(at->cell[DAYAN_UPPER][DAYAN_RIGHT], a);
    mpz_set(at->cell[DAYAN_LOWER][DAYAN_RIGHT], b);

    size_t quotient_room = 0;
    size_t checkpoint_room = 0;
    mpz_t spare;
    mpz_init(spare);
    timeline->quotients = reserve(NULL, &quotient_room, 1, sizeof(mpz_t));
    mpz_init(timeline->quotients[0]);
    for (;;) {
        if (at->division % CHECKPOINT_SPACING == 0) {
            const size_t slot = at->division / CHECKPOINT_SPACING;
            timeline->checkpoints =
                reserve(timeline->checkpoints, &checkpoint_room, slot + 1, sizeof(struct snapshot));
            dayan_snapshot_init(&timeline->checkpoints[slot]);
            dayan_snapshot_set(&timeline->checkpoints[slot], at);
        }
        if (is_finished(at))
            break;

        /* Dividing larger − 1 keeps a right cell from ever reaching 0. */
        const size_t next = at->division + 1;
        const dayan_row row = dayan_timeline_row(timeline, next);
        timeline->quotients = reserve(timeline->quotients, &quotient_room, next + 1, sizeof(mpz_t));
        mpz_init(timeline->quotients[next]);
        mpz_sub_ui(spare, at->cell[row][DAYAN_RIGHT], 1);
        mpz_tdiv_q(timeline->quotients[next], spare, at->cell[other_row(row)][DAYAN_RIGHT]);
        cross(timeline, at, DAYAN_FORWARD);
    }
    mpz_clear(spare);
}

void dayan_timeline_finish(struct timeline *timeline) {
    for (size_t division = 0; division <= timeline->last.division; division++)
        mpz_clear(timeline->quotients[division]);
    for (size_t slot = 0; slot <= timeline->last.division / CHECKPOINT_SPACING; slot++)
        dayan_snapshot_finish(&timeline->checkpoints[slot]);
    dayan_snapshot_finish(&timeline->last);
    free(timeline->quotients);
    free(timeline->checkpoints);
}

void dayan_timeline_seek(const struct timeline *timeline, struct snapshot *at, size_t division) {
    if (division > at->division + CHECKPOINT_SPACING ||
        at->division > division + CHECKPOINT_SPACING)
        dayan_snapshot_set(at, &timeline->checkpoints[division / CHECKPOINT_SPACING]);
    while (at->division != division)
        cross(timeline, at, at->division < division ? DAYAN_FORWARD : DAYAN_BACK);
}

void dayan_timeline_seek_move(const struct timeline *timeline, struct snapshot *at, dayan_pace pace,
                              mpz_srcptr index) {
    size_t slot = timeline->last.division / CHECKPOINT_SPACING;
    while (slot > 0 && mpz_cmp(timeline->checkpoints[slot].moves[pace], index) > 0)
        slot--;
    dayan_snapshot_set(at, &timeline->checkpoints[slot]);
    while (mpz_cmp(at->moves[pace], index) < 0)
        cross(timeline, at, DAYAN_FORWARD);
}
