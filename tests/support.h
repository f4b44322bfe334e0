/* What the Check suites share. */
#pragma once

#include "base/memory.h"
#include "explain/working.h"
#include "export/export.h"
#include "input/reader.h"
#include "input/reply.h"

#include <check.h>
#include <string.h>

/* Like ck_assert_msg, but quick enough for a loop of millions. */
#define REQUIRE(condition, ...)                                                                    \
    do {                                                                                           \
        if (!(condition))                                                                          \
            ck_abort_msg(__VA_ARGS__);                                                             \
    } while (0)

#define ASSERT_NUMBER(number, digits) ck_assert_str_eq(decimal(number), digits)
#define ASSERT_HAS(text, part) assert_contains(text, part, true, __FILE__, __LINE__)
#define ASSERT_LACKS(text, part) assert_contains(text, part, false, __FILE__, __LINE__)
void assert_contains(const char *text, const char *part, bool wanted, const char *file, int line);

/* Cleared after each test. */
extern struct pool *const pool;
/* Gives every digit, and calls the unknown x. */
extern struct narration narration;
/* The same with another unknown. It lives in the pool. */
struct narration *narration_for(int32_t unknown);

mpz_srcptr z(long value);
const char *decimal(mpz_srcptr number);
const char *repeated(const char *text, size_t count);
const char *replaced(const char *text, const char *old, const char *by);
size_t occurrences(const char *text, const char *part);
/* Each character is a key. Arrows are themselves; ⇱ ⇲ are Home and End, ⇞ ⇟ Page Up and Down,
 * ⇥ Tab, ⏎ Enter, ⎋ Esc, ⌫ Backspace, ⌦ Delete, and ⌃ holds Ctrl for the next. */
int32_t next_key(const char **keys);
const char *file_text(const char *path);
/* Seeded afresh for each test. */
long random_below(long bound);
mpz_srcptr random_bits(unsigned long bits);

/* Fails the test if the text has faults. */
struct document document_of(const char *text);
struct working working_of(const char *text, dayan_pace pace);
const char *printed_document(struct job job, const char *format);
/* All of the text's problems, in the format of that name. */
const char *printed(const char *problem, const char *format, dayan_pace pace);
/* "label sentence" for each remark made so far, a line each. */
const char *remarks(struct narration *said);

struct suite {
    const char *name;
    void (*add)(TCase *tests);
};

/* The fixture gives each test an empty pool, English and the same random numbers. */
void add_fixture(TCase *tests);
/* Returns the exit status. To run no test is to fail. */
int run_suites(const char *title, const struct suite *suites, size_t count);

void add_state_tests(TCase *tests);
void add_doubt_tests(TCase *tests);
void add_view_tests(TCase *tests);
void add_header_tests(TCase *tests);
void add_typing_tests(TCase *tests);
void add_quiz_tests(TCase *tests);
void add_route_tests(TCase *tests);
void add_progress_tests(TCase *tests);
void add_record_tests(TCase *tests);
void add_trail_tests(TCase *tests);
void add_hand_tests(TCase *tests);
void add_what_if_tests(TCase *tests);
void add_method_tests(TCase *tests);
void add_notebook_tests(TCase *tests);
void add_mark_tests(TCase *tests);
void add_printed_line_tests(TCase *tests);
void add_check_option_tests(TCase *tests);
void add_core_board_tests(TCase *tests);
void add_core_system_tests(TCase *tests);
void add_text_tests(TCase *tests);
void add_notation_tests(TCase *tests);
void add_encoding_tests(TCase *tests);
void add_folding_tests(TCase *tests);
void add_token_tests(TCase *tests);
void add_directive_tests(TCase *tests);
void add_file_tests(TCase *tests);
void add_message_tests(TCase *tests);
void add_lesson_tests(TCase *tests);
void add_worksheet_tests(TCase *tests);
void add_proof_tests(TCase *tests);
void add_question_tests(TCase *tests);
void add_export_tests(TCase *tests);
void add_handout_limit_tests(TCase *tests);
void add_output_for_programs_tests(TCase *tests);
void add_rod_tests(TCase *tests);
void add_screen_tests(TCase *tests);
void add_monkey_tests(TCase *tests);
void add_transcript_tests(TCase *tests);
void add_slip_tests(TCase *tests);
void add_truth_tests(TCase *tests);
void add_textbook_tests(TCase *tests);
void add_sheet_tests(TCase *tests);
void add_picture_tests(TCase *tests);
void add_picture_room_tests(TCase *tests);
void add_story_figure_tests(TCase *tests);
void add_rare_sentence_tests(TCase *tests);
void add_practice_start_tests(TCase *tests);
void add_motion_tests(TCase *tests);
void add_decoder_tests(TCase *tests);
void add_frame_limiter_tests(TCase *tests);
void add_tap_tests(TCase *tests);
void add_sequence_tests(TCase *tests);
void add_canvas_tests(TCase *tests);
void add_layout_tests(TCase *tests);
void add_paging_tests(TCase *tests);
void add_part_tests(TCase *tests);
void add_course_tests(TCase *tests);
void add_document_tests(TCase *tests);
void add_rule_tests(TCase *tests);
void add_scanning_tests(TCase *tests);
void add_classifying_tests(TCase *tests);
void add_wording_tests(TCase *tests);
void add_kind_tests(TCase *tests);
void add_language_tests(TCase *tests);
void add_option_tests(TCase *tests);
void add_program_tests(TCase *tests);
void add_terminal_tests(TCase *tests);
void add_ticker_tests(TCase *tests);
void add_progress_file_tests(TCase *tests);
void add_link_tests(TCase *tests);
void add_page_tests(TCase *tests);
void add_page_board_tests(TCase *tests);
void add_page_control_tests(TCase *tests);
void add_page_loading_tests(TCase *tests);
