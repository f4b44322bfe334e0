/* Every suite. */
#include "support.h"

int main(void) {
    static const struct suite suites[] = {
        {"board", add_core_board_tests},   {"system", add_core_system_tests},
        {"text", add_text_tests},          {"notation", add_notation_tests},
        {"encodings", add_encoding_tests}, {"files", add_file_tests},
        {"lessons", add_lesson_tests},     {"worksheet", add_worksheet_tests},
        {"proof", add_proof_tests},        {"questions", add_question_tests},
        {"export", add_export_tests},      {"state", add_state_tests},
        {"view", add_view_tests},          {"quiz", add_quiz_tests},
        {"route", add_route_tests},        {"progress", add_progress_tests},
        {"rods", add_rod_tests},           {"screens", add_screen_tests},
        {"monkey", add_monkey_tests},      {"transcripts", add_transcript_tests},
        {"slips", add_slip_tests},         {"truth", add_truth_tests},
        {"pictures", add_picture_tests},   {"motion", add_motion_tests},
        {"decoder", add_decoder_tests},    {"pacing", add_pacing_tests},
        {"taps", add_tap_tests},           {"course", add_course_tests},
        {"documents", add_document_tests}, {"rules", add_rule_tests},
        {"wordings", add_wording_tests},   {"kinds", add_kind_tests},
        {"language", add_language_tests},  {"options", add_option_tests},
        {"links", add_link_tests},         {"page", add_page_tests},
    };
    return run_suites(suites, COUNT_OF(suites));
}
