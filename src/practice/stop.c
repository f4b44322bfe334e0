#include "practice/stop.h"

#include "explain/board/board.h"

#include <string.h>

static unsigned small_count(mpz_srcptr count) {
    return count && mpz_fits_uint_p(count) ? (unsigned)mpz_get_ui(count) : 0;
}

struct stop stop_of(const struct practice *practice, const struct working *working) {
    const dayan_board *board = working_board(working);
    const struct euclid *lines = working_lines(working);
    const bool is_asking = practice->mode == MODE_ASKING;
    const bool has_times = is_asking && is_within_move(practice, working);
    const bool hides_move = is_asking && lines && euclid_moves_board(lines);
    return (struct stop){dayan_table_stage(working->table),
                         (unsigned)dayan_table_row(working->table),
                         (unsigned)dayan_board_division(board) - hides_move,
                         lines ? 0 : small_count(dayan_board_subtractions(board)),
                         practice->mode,
                         has_times ? practice->topic : TOPIC_TIMES,
                         has_times && !lines ? small_count(practice->times) : 0,
                         lines ? (unsigned)euclid_stop(lines) + 1 : working->is_textbook};
}

bool is_first_stop(struct stop stop) {
    return !stop.stage && !stop.division && !stop.topic && stop.mode != MODE_SCORE &&
           stop.line <= 1U + (stop.mode == MODE_ASKING);
}

static void go_to_row(struct working *working, struct stop stop) {
    const dayan_stage stage = (dayan_stage)fewer(stop.stage, DAYAN_STAGE_CHECK + 1);
    working_go_to_end(working, DAYAN_BACK);
    const size_t row = dayan_table_visits(working->table, stage, stop.row) ? stop.row : 0;
    while (working->table && !dayan_table_reached(working->table, stage, row) &&
           working_pass_stop(working, DAYAN_FORWARD))
        continue;
}

static void go_to_board(struct pool *pool, dayan_board *board, struct stop stop) {
    const dayan_pace pace = dayan_board_pace(board);
    mpz_ptr number = pool_number(pool);
    dayan_board_set_pace(board, DAYAN_PACE_DIVIDE);
    mpz_set_ui(number, stop.division - 1);
    if (!dayan_board_go_to(board, number))
        dayan_board_step(board, DAYAN_FORWARD, DAYAN_ALL_THE_WAY);
    mpz_set_ui(number, stop.subtractions);
    if (!dayan_board_subtract(board, number))
        dayan_board_step(board, DAYAN_FORWARD, DAYAN_WHOLE_STEP);
    dayan_board_set_pace(board, pace);
}

/* From Qin's way, to the division that the board has made, or the next if that is being asked. */
static void go_to_line(struct pool *pool, struct working *working, struct stop stop) {
    const struct euclid *lines = working_lines(working);
    const size_t line =
        stop.line ? stop.line - 1
                  : fewer(stop.division, lines->stops[PART_DIVISION]) + (stop.mode == MODE_ASKING);
    board_go_to(working, from_long(pool, (long)fewer(line, euclid_last_stop(lines))));
}

static void go_into_move(struct pool *pool, struct practice *practice, struct working *working,
                         struct stop stop) {
    mpz_ptr times = pool_number(pool);
    dayan_board_next_run(working_board(working), times);
    if (stop.times > 0 && mpz_cmp_ui(times, stop.times) > 0)
        mpz_set_ui(times, stop.times);
    practice_pass(practice, working, times);
    if (!working->is_textbook)
        practice->topic = stop.topic;
}

void go_to_stop(struct practice *practice, struct working *working, struct stop stop) {
    const struct stop present = stop_of(practice, working);
    if (memcmp(&present, &stop, sizeof stop) == 0)
        return;
    struct pool pool = {0};
    go_to_row(working, stop);
    if (working_lines(working))
        go_to_line(&pool, working, stop);
    else if (stop.division > 0)
        go_to_board(&pool, working_board(working), stop);
    practice->mode = MODE_WATCHING;
    if (stop.mode == MODE_SCORE)
        practice_skip_to_end(practice, working);
    else if (stop.mode == MODE_ASKING)
        practice_start_here(practice, working, DAYAN_FORWARD);
    if (practice->mode == MODE_ASKING && practice->topic == TOPIC_TIMES &&
        stop.topic != TOPIC_TIMES)
        go_into_move(&pool, practice, working, stop);
    pool_clear(&pool);
}

/* An entry's number has, from the left: the stage, three digits for the row, five for the division
 * and one for the topic. A board takes the stage of its result, and comes before it. The textbook's
 * stops count as divisions, so the two ways share their quotients and remainders. */
static uint64_t entry_number(const struct working *working, size_t division, enum topic topic) {
    const bool has_board = working_board(working) != NULL;
    const uint64_t stage = dayan_table_stage(working->table) + (working->table && has_board);
    return stage * 1000000000 + dayan_table_row(working->table) * 1000000 +
           (has_board ? division : 99999) * 10 + topic;
}

static size_t divisions_shown(const struct working *working) {
    const dayan_board *board = working_board(working);
    return working_lines(working) ? euclid_stop(working_lines(working))
                                  : dayan_board_division(board) - is_within_run(board);
}

uint64_t open_entry(const struct practice *practice, const struct working *working) {
    const bool is_ahead = !working->is_textbook && practice->topic <= TOPIC_LEFT;
    return entry_number(working, divisions_shown(working) + is_ahead, practice->topic);
}

uint64_t last_entry_shown(const struct practice *practice, const struct working *working) {
    if (practice->mode == MODE_ASKING)
        return open_entry(practice, working) - 1;
    const bool shows_answer = working->is_textbook || board_at_end(working, DAYAN_FORWARD);
    return entry_number(working, divisions_shown(working),
                        shows_answer ? TOPIC_ANSWER : TOPIC_LEFT);
}
