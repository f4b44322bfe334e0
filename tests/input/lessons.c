#include "support.h"

#include "explain/system.h"
#include "input/lessons.h"

/* The fixed moduli and multipliers are Qin's own. A multiplier of 0 stands for no board. */
static const struct {
    const char *name, *answers, *fixed_moduli, *multipliers;
} known[] = {
    {"example", "72", NULL, NULL},
    {"searching", "17", NULL, NULL},
    {"lower-right", "3 37", NULL, NULL},
    {"no-one", "none 5", NULL, NULL},
    {"exercises", "9 5 29 37 114", NULL, NULL},
    {"three", "151", NULL, NULL},
    {"sunzi", "23", NULL, NULL},
    {"brahmagupta", "59", NULL, NULL},
    {"eggs", "301", NULL, NULL},
    {"yarrow", "9", "1 1 3 4", "0 0 1 3"},
    {"dyke", "1026", "27 19 25 8", "23 5 19 1"},
    {"treasuries", "26950", "1 11 5 9 8 7 1", "0 1 4 5 1 3 0"},
    {"grain", "24600", "83 110 27", "23 51 7"},
    {"couriers", "3300", "25 16 9", "4 1 7"},
    {"bricks", "1230 3710", "13 8 11 1 3 1 25 1", "3 5 1 0 1 0 18 0"},
    {"rice", "3193", "19 17 12", "15 5 11"},
    {"calendar", "457999 144", NULL, NULL},
    {"rsa", "2753 266565…940113", NULL, NULL},
};

START_TEST(each_lesson_has_its_source_and_the_known_figures) {
    ck_assert_uint_eq(lesson_count, COUNT_OF(known));
    ck_assert_str_eq(lessons[_i].name, known[_i].name);
    struct list list = list_of((const char *)lessons[_i].text);
    struct buffer answers = {0};
    for (size_t index = 0; index < list.count; index++) {
        struct working working;
        working_init(&working, &list, index, DAYAN_PACE_MIXED);
        mpz_srcptr answer = working_answer(&working, DAYAN_SMALLEST_POSITIVE);
        buffer_add_item(&answers, " ", answer ? number_text(pool, answer, 13) : "none");
        ASSERT_LACKS(working.problem.story, "ress "); /* no key can be pressed on paper */
        if (index == 0) {
            ck_assert_str_eq(working.problem.title, lesson_title(pool, &lessons[_i]));
            ASSERT_HAS(working.problem.story, "\nSource: ");
        }
        if (known[_i].fixed_moduli) {
            ck_assert_str_eq(column_text(&voice, working.system, DAYAN_FIXED_MODULUS, " "),
                             known[_i].fixed_moduli);
            ck_assert_str_eq(column_text(&voice, working.system, DAYAN_TERM_MULTIPLIER, " "),
                             known[_i].multipliers);
        }
        working_finish(&working);
    }
    ck_assert_str_eq(pool_adopt(pool, &answers), known[_i].answers);
    list_finish(&list);
}
END_TEST

START_TEST(the_large_key_takes_the_divisions_that_its_story_says) {
    struct list list = list_of((const char *)lesson_named("rsa")->text);
    struct working working;
    working_init(&working, &list, 1, DAYAN_PACE_DIVIDE);
    ASSERT_HAS(working.problem.story, "twelve divisions");
    ck_assert_uint_eq(dayan_congruence_divisions(working.given[0]), 12);
    working_finish(&working);
    list_finish(&list);
}
END_TEST

void add_lesson_tests(TCase *tests) {
    tcase_add_test(tests, the_large_key_takes_the_divisions_that_its_story_says);
    tcase_add_loop_test(tests, each_lesson_has_its_source_and_the_known_figures, 0,
                        COUNT_OF(known));
}
