/* One line of a lesson that starts with ::, as docs/lessons.md describes it. */
#include "support.h"

#include "input/parse/directive.h"

enum outcome { OBEYED, REFUSED, LEFT_OUT };

static const struct {
    const char *line;
    enum outcome outcome;
} lines[] = {
    {"::rods 0", OBEYED},
    {"::rods -1", REFUSED},
    {"::ring 1", OBEYED},
    {"::ring 0", REFUSED},
    {"::ask", REFUSED},
    {"::ask 0 mod 1", OBEYED},
    {"::ask 0 mod 0", REFUSED},
    {"::dials 23 3 5 7 11", OBEYED},
    {"::dials 23 3 5 7 11 13", LEFT_OUT},
    {"::dials 23", LEFT_OUT},
    {"::board 1 1 0", OBEYED},
    {"::board 0 1", LEFT_OUT},
    {"::option yes", OBEYED},
    {"::option", LEFT_OUT},
    {"::hint  ", LEFT_OUT},
    {"::if four", LEFT_OUT},
    {"::see nowhere", LEFT_OUT},
    {"::open sesame", REFUSED},
};

START_TEST(a_faulty_directive_is_refused_or_left_out) {
    for (size_t i = 0; i < COUNT_OF(lines); i++) {
        const struct directive read = read_directive(pool, lines[i].line, &(struct opening){0});
        const enum outcome outcome = read.fault_at                 ? REFUSED
                                     : read.type == DIRECTIVE_NONE ? LEFT_OUT
                                                                   : OBEYED;
        REQUIRE(outcome == lines[i].outcome, "%s had the outcome %d", lines[i].line, (int)outcome);
    }
}
END_TEST

START_TEST(an_opening_has_a_pace_only_if_one_is_named) {
    struct opening opening = {0};
    read_directive(pool, "::open why", &opening);
    ck_assert(opening.shows_why && !opening.has_pace);
    read_directive(pool, "::open divide", &opening);
    ck_assert(opening.has_pace && opening.pace == DAYAN_PACE_DIVIDE);
}
END_TEST

START_TEST(only_nine_options_can_be_the_answer) {
    const char *options = repeated("\n::option this", 10);
    ck_assert(!wants_no_option(pool_format(pool, "::ask 9%s", options)));
    ck_assert(wants_no_option(pool_format(pool, "::ask 10%s", options)));
}
END_TEST

void add_directive_tests(TCase *tests) {
    tcase_add_test(tests, a_faulty_directive_is_refused_or_left_out);
    tcase_add_test(tests, an_opening_has_a_pace_only_if_one_is_named);
    tcase_add_test(tests, only_nine_options_can_be_the_answer);
}
