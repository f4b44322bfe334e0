#include "view/working/timeline.h"

#include "explain/system/stages.h"
#include "state/app.h"

#include <limits.h>

static struct moves_view moves_of(struct pool *pool, const struct working *working) {
    mpz_srcptr last = board_last_stop(pool, working);
    if (mpz_sgn(last) == 0)
        return (struct moves_view){0};
    return (struct moves_view){mpz_fits_sint_p(last) ? (int)mpz_get_si(last) : INT_MAX,
                               ratio(board_stop(pool, working), last)};
}

static const struct step_view *steps_of(struct pool *pool, const struct working *working) {
    const struct narration narration = working_narration(pool, 0, working);
    const int current = dayan_stage_step(dayan_table_stage(working->table));
    struct step_view *steps = pool_allocate(pool, LAST_STEP, sizeof *steps);
    for (int step = 1; step <= LAST_STEP; step++) {
        const enum tense if_not_past = step == current ? TENSE_PRESENT : TENSE_FUTURE;
        steps[step - 1] =
            (struct step_view){{pool_format(pool, "%d %s", step, step_name(&narration, step)),
                                pool_format(pool, "%d", step)},
                               step < current ? TENSE_PAST : if_not_past,
                               {ACTION_GO_TO_STEP, step}};
    }
    return steps;
}

struct timeline_view view_timeline(struct pool *pool, const struct app *app) {
    const dayan_board *board = working_board(&app->working);
    if (!board)
        return (struct timeline_view){.steps = steps_of(pool, &app->working),
                                      .step_count = LAST_STEP};
    return (struct timeline_view){.moves = revealed(app).future ? moves_of(pool, &app->working)
                                                                : (struct moves_view){0}};
}
