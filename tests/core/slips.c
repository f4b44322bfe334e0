/* What a caller might get wrong. The sanitizers see any read that goes astray. */
#include "support.h"

enum { NOT_IN_ENUM = 99 };

START_TEST(a_missing_congruence_is_passed_along) {
    dayan_congruence *both[] = {dayan_congruence_create(z(1), z(2), z(3)),
                                dayan_congruence_create(z(1), z(2), z(0))};
    ck_assert_ptr_null(both[1]);
    ck_assert_ptr_null(dayan_congruence_create(NULL, z(1), z(5)));
    ck_assert_ptr_null(dayan_congruence_create(z(1), NULL, z(5)));
    ck_assert_ptr_null(dayan_congruence_create(z(1), z(1), NULL));
    ck_assert_ptr_null(dayan_system_create(both, 2));
    ck_assert_ptr_null(dayan_system_create(NULL, 2));
    ck_assert_ptr_null(dayan_board_create(NULL, DAYAN_PACE_MIXED));
    ck_assert_ptr_null(dayan_table_create(NULL, DAYAN_PACE_MIXED));
    ck_assert_ptr_null(dayan_congruence_answer(NULL, DAYAN_RESIDUE));
    ck_assert_ptr_null(dayan_congruence_figure(NULL, DAYAN_GCD));
    ck_assert_uint_eq(dayan_congruence_divisions(NULL), 0);
    dayan_congruence_destroy(both[0]);
}
END_TEST

START_TEST(no_board_answers_with_nothing) {
    dayan_board_set_pace(NULL, DAYAN_PACE_DIVIDE);
    ck_assert(dayan_board_at_end(NULL, DAYAN_FORWARD));
    ck_assert(!dayan_board_copy(NULL) && !dayan_board_congruence(NULL));
    ck_assert(!dayan_board_cell(NULL, DAYAN_UPPER, DAYAN_LEFT) &&
              !dayan_board_before(NULL, DAYAN_LEFT));
    ck_assert(!dayan_board_step(NULL, DAYAN_FORWARD, DAYAN_ONE_STOP));
    ck_assert(!dayan_board_go_to(NULL, z(0)) && !dayan_board_subtract(NULL, z(1)));
    ck_assert(!dayan_board_next_run(NULL, NULL) && !dayan_board_changed_row(NULL));
    ck_assert(!dayan_board_pace(NULL) && !dayan_board_part_way(NULL) && !dayan_board_move(NULL));
    ck_assert(!dayan_board_index(NULL) && !dayan_board_last_index(NULL));
    ck_assert(!dayan_board_take(NULL, DAYAN_LOWER, z(1)));
    ck_assert(!dayan_board_times(NULL) && !dayan_board_subtractions(NULL));
    ck_assert(!dayan_board_division(NULL) && !dayan_board_variable(NULL, DAYAN_LOWER));
    ck_assert(!dayan_board_replaced_variable(NULL));
}
END_TEST

START_TEST(no_system_answers_with_nothing) {
    dayan_table_set_pace(NULL, DAYAN_PACE_DIVIDE);
    ck_assert(dayan_table_at_end(NULL, DAYAN_FORWARD));
    ck_assert(!dayan_system_count(NULL) && !dayan_system_sum(NULL));
    ck_assert(!dayan_system_given(NULL, 0) && !dayan_system_finding(NULL, 0));
    ck_assert(!dayan_system_term(NULL, 0, DAYAN_MODULUS));
    ck_assert(!dayan_system_answer(NULL, DAYAN_PERIOD) && !dayan_system_conflict(NULL, NULL, NULL));
    ck_assert(!dayan_table_system(NULL) && !dayan_table_board(NULL));
    ck_assert(!dayan_table_stage(NULL) && !dayan_table_row(NULL));
    ck_assert(!dayan_table_visits(NULL, DAYAN_STAGE_SUM, 0));
    ck_assert(!dayan_table_reached(NULL, DAYAN_STAGE_SUM, 0));
    ck_assert(!dayan_table_step(NULL, DAYAN_FORWARD, DAYAN_ONE_STOP) &&
              !dayan_table_go_to(NULL, 1));
}
END_TEST

START_TEST(a_row_past_the_count_is_nowhere) {
    static const size_t rows[] = {2, 3, SIZE_MAX};
    struct working working = working_of("x = 1 mod 3, x = 2 mod 5", DAYAN_PACE_MIXED);
    working_advance(&working, DAYAN_FORWARD, DAYAN_ALL_THE_WAY);
    ck_assert_ptr_null(dayan_system_term(working.system, rows[_i], DAYAN_COFACTOR));
    ck_assert_ptr_null(dayan_system_given(working.system, rows[_i]));
    ck_assert_ptr_null(dayan_system_finding(working.system, rows[_i]));
    ck_assert(!dayan_table_visits(working.table, DAYAN_STAGE_COFACTOR, rows[_i]));
    ck_assert(!dayan_table_reached(working.table, DAYAN_STAGE_COFACTOR, rows[_i]));
    working_finish(&working);
}
END_TEST

START_TEST(outputs_may_be_left_out) {
    struct working working = working_of("x = 1 mod 5, x = 1 mod 4, x = 2 mod 6", DAYAN_PACE_MIXED);
    size_t row = 0;
    ck_assert(dayan_system_conflict(working.system, &row, NULL) && row == 1);
    ck_assert(dayan_system_conflict(working.system, NULL, &row) && row == 2);
    working_finish(&working);
    working = working_of("3 7", DAYAN_PACE_MIXED);
    ck_assert_int_eq(dayan_board_next_run(working_board(&working), NULL), DAYAN_LOWER);
    ck_assert(!dayan_board_go_to(working_board(&working), NULL));
    ck_assert(!dayan_board_subtract(working_board(&working), NULL));
    ck_assert(!dayan_board_take(working_board(&working), DAYAN_UPPER, NULL));
    ck_assert(!dayan_board_take(working_board(&working), DAYAN_LOWER, z(1)));
    working_finish(&working);
}
END_TEST

START_TEST(a_value_outside_its_enum_changes_nothing) {
    struct working working = working_of("3x = 1 mod 7, x = 2 mod 5", DAYAN_PACE_DIVIDE);
    const unsigned stray = NOT_IN_ENUM;
    working_advance(&working, DAYAN_FORWARD, DAYAN_ONE_STOP);
    dayan_board *board = working_board(&working);
    dayan_table_set_pace(working.table, stray);
    dayan_board_set_pace(board, stray);
    ck_assert_int_eq(dayan_board_pace(board), DAYAN_PACE_DIVIDE);
    ck_assert(!dayan_table_step(working.table, stray, DAYAN_ONE_STOP));
    ck_assert(!dayan_table_step(working.table, DAYAN_FORWARD, stray));
    ck_assert(!dayan_board_step(board, stray, DAYAN_ONE_STOP));
    ck_assert(dayan_board_at_end(board, DAYAN_BACK));
    ck_assert(!dayan_board_cell(board, stray, DAYAN_LEFT) &&
              !dayan_board_cell(board, DAYAN_UPPER, stray));
    ck_assert(!dayan_board_before(board, stray) && !dayan_board_variable(board, stray));
    ck_assert(!dayan_board_create(working.given[0], stray) &&
              !dayan_table_create(working.system, stray));
    ck_assert(!dayan_congruence_answer(working.given[0], stray));
    ck_assert(!dayan_congruence_figure(working.given[0], stray));
    ck_assert(!dayan_system_term(working.system, 0, stray));
    ck_assert(!dayan_table_visits(working.table, stray, 0));
    ck_assert_int_eq(dayan_stage_step(stray), -1);
    working_finish(&working);
}
END_TEST

void add_slip_tests(TCase *tests) {
    tcase_add_test(tests, a_missing_congruence_is_passed_along);
    tcase_add_test(tests, no_board_answers_with_nothing);
    tcase_add_test(tests, no_system_answers_with_nothing);
    tcase_add_loop_test(tests, a_row_past_the_count_is_nowhere, 0, 3);
    tcase_add_test(tests, outputs_may_be_left_out);
    tcase_add_test(tests, a_value_outside_its_enum_changes_nothing);
}
