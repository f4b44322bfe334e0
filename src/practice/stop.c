#include "practice/stop.h"

#include <string.h>

static unsigned small_count(mpz_srcptr count) {
    return count && mpz_fits_uint_p(count) ? (unsigned)mpz_get_ui(count) : 0;
}

static bool is_in_move(enum topic topic) {
    return topic == TOPIC_RIGHT || topic == TOPIC_LEFT;
}

struct stop stop_of(const struct practice *practice, const struct working *working) {
    const dayan_board *board = working_board(working);
    const bool has_times = practice->mode == MODE_ASKING && is_in_move(practice->topic);
    return (struct stop){dayan_table_stage(working->table),
                         (unsigned)dayan_table_row(working->table),
                         (unsigned)dayan_board_division(board),
                         small_count(dayan_board_subtractions(board)),
                         practice->mode,
                         has_times ? practice->topic : TOPIC_TIMES,
                         has_times ? small_count(practice->times) : 0};
}

static void go_to_row(struct working *working, struct stop stop) {
    const dayan_stage stage = (dayan_stage)fewer(stop.stage, DAYAN_STAGE_CHECK + 1);
    working_go_to_end(working, DAYAN_BACK);
    while (dayan_table_visits(working->table, stage, stop.row) &&
           !dayan_table_reached(working->table, stage, stop.row))
        working_pass_stop(working, DAYAN_FORWARD);
}

static void go_to_board(struct pool *pool, dayan_board *board, struct stop stop) {
    const dayan_pace pace = dayan_board_pace(board);
    mpz_ptr number = pool_number(pool);
    dayan_board_set_pace(board, DAYAN_PACE_DIVIDE);
    mpz_set_ui(number, stop.division - 1);
    dayan_board_go_to(board, number);
    mpz_set_ui(number, stop.subtractions);
    if (!dayan_board_subtract(board, number))
        dayan_board_step(board, DAYAN_FORWARD, DAYAN_WHOLE_STEP);
    dayan_board_set_pace(board, pace);
}

static void go_into_move(struct pool *pool, struct practice *practice, struct working *working,
                         struct stop stop) {
    mpz_ptr times = pool_number(pool);
    dayan_board_next_run(working_board(working), times);
    if (stop.times > 0 && mpz_cmp_ui(times, stop.times) > 0)
        mpz_set_ui(times, stop.times);
    practice_pass(practice, working, times);
    practice->topic = stop.topic;
}

void go_to_stop(struct practice *practice, struct working *working, struct stop stop) {
    const struct stop present = stop_of(practice, working);
    if (memcmp(&present, &stop, sizeof stop) == 0)
        return;
    struct pool pool = {0};
    go_to_row(working, stop);
    if (stop.division > 0)
        go_to_board(&pool, working_board(working), stop);
    practice->mode = MODE_WATCHING;
    if (stop.mode == MODE_SCORE)
        practice_skip_to_end(practice, working);
    else if (stop.mode == MODE_ASKING)
        practice_start_here(practice, working, DAYAN_FORWARD);
    if (practice->mode == MODE_ASKING && practice->topic == TOPIC_TIMES && is_in_move(stop.topic))
        go_into_move(&pool, practice, working, stop);
    pool_clear(&pool);
}

/* An entry's number has, from the left: the stage, three digits for the row, five for the division
 * and one for the topic. A board takes the stage of its result, and comes before it. */
static uint64_t entry_number(const struct working *working, size_t division, enum topic topic) {
    const bool has_board = working_board(working) != NULL;
    const uint64_t stage = dayan_table_stage(working->table) + (working->table && has_board);
    return stage * 1000000000 + dayan_table_row(working->table) * 1000000 +
           (has_board ? division : 99999) * 10 + topic;
}

static size_t whole_divisions(const dayan_board *board) {
    const bool is_part_way = !dayan_board_at_end(board, DAYAN_FORWARD) &&
                             !dayan_board_at_end(board, DAYAN_BACK) &&
                             dayan_board_next_run(board, NULL) == dayan_board_changed_row(board);
    return dayan_board_division(board) - is_part_way;
}

uint64_t open_entry(const struct practice *practice, const struct working *working) {
    return entry_number(working,
                        whole_divisions(working_board(working)) + (practice->topic <= TOPIC_LEFT),
                        practice->topic);
}

uint64_t last_entry_shown(const struct practice *practice, const struct working *working) {
    const dayan_board *board = working_board(working);
    if (practice->mode == MODE_ASKING)
        return open_entry(practice, working) - 1;
    return entry_number(working, whole_divisions(board),
                        dayan_board_at_end(board, DAYAN_FORWARD) ? TOPIC_ANSWER : TOPIC_LEFT);
}
