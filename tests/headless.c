/* The suites of the state and the views again, linked with no front end. */
#include "support.h"

int main(void) {
    static const struct suite suites[] = {
        {"state", add_state_tests},       {"view", add_view_tests},
        {"header", add_header_tests},     {"typing", add_typing_tests},
        {"quiz", add_quiz_tests},         {"route", add_route_tests},
        {"progress", add_progress_tests}, {"trail", add_trail_tests},
        {"method", add_method_tests},     {"notebook", add_notebook_tests},
        {"hand", add_hand_tests},         {"what if", add_what_if_tests},
        {"record", add_record_tests}};
    return run_suites("headless", suites, COUNT_OF(suites));
}
