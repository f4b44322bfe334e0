/* The lessons' problems are released, and their figures come from the sources. */
#include "explain/claims.h"

#include "explain/system/stages.h"
#include "explain/working.h"
#include "lessons/lessons.h"
#include "text/unicode.h"

/* The fixed moduli and multipliers are Qin's own. A multiplier of 0 stands for no board. */
static const struct {
    const char *name, *answers, *fixed_moduli, *multipliers;
} known[] = {
    {"remainders", "5", NULL, NULL},
    {"rods", "2", NULL, NULL},
    {"searching", "17", NULL, NULL},
    {"first-board", "3 3", NULL, NULL},
    {"example", "72", NULL, NULL},
    {"substitutions", "72", NULL, NULL},
    {"lower-right", "3 37", NULL, NULL},
    {"no-one", "none 5", NULL, NULL},
    {"gcd", "7", NULL, NULL},
    {"right-side", "2 3", NULL, NULL},
    {"equation", "6", NULL, NULL},
    {"exercises", "9 5 29 37 114", NULL, NULL},
    {"sunzi", "23", NULL, NULL},
    {"three", "151", NULL, NULL},
    {"shared-factors", "9", NULL, NULL},
    {"brahmagupta", "59", NULL, NULL},
    {"eggs", "301", NULL, NULL},
    {"bounds", "1073", NULL, NULL},
    {"conflict", "none", NULL, NULL},
    {"yarrow", "9", "1 1 3 4", "0 0 1 3"},
    {"old-calendar", "none 2067172800 1203045840", NULL, NULL},
    {"treasuries", "26950", "1 11 5 9 8 7 1", "0 1 4 5 1 3 0"},
    {"grain", "24600", "83 110 27", "23 51 7"},
    {"bricks", "1230 3710", "13 8 11 1 3 1 25 1", "3 5 1 0 1 0 18 0"},
    {"dyke", "1026", "27 19 25 8", "23 5 19 1"},
    {"rice", "3193", "19 17 12", "15 5 11"},
    {"couriers", "3300", "25 16 9", "4 1 7"},
    {"runners", "3000", NULL, NULL},
    {"calendar", "457999 144", NULL, NULL},
    {"kaixi", "153 402", NULL, NULL},
    {"rsa", "2753 266565…940113", NULL, NULL},
    {"check", "3", NULL, NULL},
    {"textbook", "38 19", NULL, NULL},
};

static struct working working_in(const char *name, size_t index) {
    struct document document;
    struct working working;
    lesson_open(lesson_named(name), &document);
    working_init(&working, &document, index, DAYAN_PACE_DIVIDE);
    document_finish(&document);
    return working;
}

static const char *words_of(const struct working *working) {
    return pool_format(pool, "%s\n%s", story_text(pool, working->problem.story),
                       story_text(pool, working->problem.ending));
}

START_TEST(each_lesson_has_its_source_the_known_figures_and_true_sums) {
    ck_assert_uint_eq(lesson_count, COUNT_OF(known));
    ck_assert_str_eq(lessons[_i].name, known[_i].name);
    struct document document = document_of((const char *)lessons[_i].text);
    ck_assert_uint_eq(document.notes.count, 0);
    struct buffer answers = {0};
    for (size_t index = 0; index < document.count; index++) {
        struct working working = working_in(known[_i].name, index);
        const struct result result = working.kind->result(pool, &working);
        mpz_srcptr answer = result.count ? result.numbers[0] : NULL;
        buffer_add_item(&answers, " ", answer ? number_text(pool, answer, 13) : "none");
        ASSERT_LACKS(words_of(&working), "ress "); /* no key can be pressed on paper */
        struct claims claims = {.problem = known[_i].name, .unknown = 'x', .answer = answer};
        bind_letter(&claims, "x", answer ? answer : z(0));
        bind_letter(&claims, "y", z(working.problem.second_unknown ? 4 : 41)); /* boxes, or turns */
        check_claims(&claims, replaced(replaced(words_of(&working), "sign ≡", ""), "the ≡", ""));
        if (index == 0) {
            ck_assert_str_eq(working.problem.title, lesson_title(pool, &lessons[_i]));
            ASSERT_HAS(words_of(&working), "\nSource: ");
        }
        if (known[_i].fixed_moduli) {
            ck_assert_str_eq(column_text(&narration, working.system, DAYAN_FIXED_MODULUS, " "),
                             known[_i].fixed_moduli);
            ck_assert_str_eq(column_text(&narration, working.system, DAYAN_TERM_MULTIPLIER, " "),
                             known[_i].multipliers);
        }
        working_finish(&working);
    }
    ck_assert_str_eq(pool_adopt(pool, &answers), known[_i].answers);
    document_finish(&document);
}
END_TEST

static long answer_of(const char *name, size_t index, dayan_answer part) {
    struct working working = working_in(name, index);
    const long answer = mpz_get_si(working_answer(&working, part));
    working_finish(&working);
    return answer;
}

static void require_words(const char *name, size_t index, const char *format, ...)
    PRINTF_LIKE(3, 4);
static void require_words(const char *name, size_t index, const char *format, ...) {
    struct working working = working_in(name, index);
    va_list arguments;
    va_start(arguments, format);
    ASSERT_HAS(words_of(&working), pool_vformat(pool, format, arguments));
    va_end(arguments);
    working_finish(&working);
}

START_TEST(each_ending_follows_from_the_computed_answer) {
    static const char *const plain[] = {"sunzi", "three",  "shared-factors", "brahmagupta",
                                        "eggs",  "yarrow", "runners",        "calendar"};
    for (size_t i = 0; i < COUNT_OF(plain); i++)
        require_words(plain[i], 0, " %ld", answer_of(plain[i], 0, DAYAN_SMALLEST_POSITIVE));
    require_words("treasuries", 0, "%ld wen a day", answer_of("treasuries", 0, DAYAN_RESIDUE));
    long n = answer_of("grain", 0, DAYAN_RESIDUE);
    require_words("grain", 0, "%ld sheng. The farmers sold %ld, %ld and %ld", n, n / 83, n / 110,
                  n / 135);
    require_words("grain", 0, "%ld shi each", n / 100);
    for (size_t side = 0; side < 2; side++) {
        n = answer_of("bricks", side, DAYAN_RESIDUE);
        require_words("bricks", side, "%ld zhang %ld chi %ld cun", n / 1000, n / 100 % 10,
                      n / 10 % 10);
    }
    require_words("dyke", 0, "= %ld zhang", 4 * answer_of("dyke", 0, DAYAN_RESIDUE));
    require_words("rice", 0, "= %ld ge", 3 * answer_of("rice", 0, DAYAN_RESIDUE) - 1 - 14 - 1);
    n = answer_of("couriers", 0, DAYAN_RESIDUE);
    require_words("couriers", 0,
                  "took %ld days and three quarters, and the third %ld days and a third", n / 240,
                  n / 180);
    require_words("old-calendar", 0, "multiples of %s ticks",
                  decimal(common_divisor(pool, z(1373340), z(111036))));
    require_words("old-calendar", 1, "answer, %ld,", answer_of("old-calendar", 1, DAYAN_RESIDUE));
    n = answer_of("old-calendar", 2, DAYAN_PERIOD) / 1373340;
    require_words("old-calendar", 1, "every %ld years. That is twelve times the true %ld,", 12 * n,
                  n);
    require_words("old-calendar", 2, "that is %ld years",
                  answer_of("old-calendar", 2, DAYAN_RESIDUE) / 1373340);
    require_words("kaixi", 0, "every %ld rounds", answer_of("kaixi", 0, DAYAN_PERIOD));
    require_words("kaixi", 1, "= %ld years",
                  answer_of("kaixi", 1, DAYAN_RESIDUE) * 19500 +
                      answer_of("kaixi", 0, DAYAN_RESIDUE) * 60);
    const long long year = 365 * 16900LL + 4108;
    require_words("calendar", 0, "whole months and %lld parts more", 19500 * year % 499067);
    require_words("kaixi", 0, "fall %lld parts into", 7848180 * year % (60 * 16900LL));
    require_words("kaixi", 1, "%lld parts past a new moon", 7848180 * year % 499067);
    require_words("kaixi", 1, "it falls %lld parts past one", 9180 * year % 499067);
    require_words("kaixi", 1, "= %lld parts", (7848180 - 9180) * year % 499067);
}
END_TEST

static long power_of(long number, int copies, long modulus) {
    long power = 1;
    while (copies-- > 0)
        power = power * number % modulus;
    return power;
}

START_TEST(the_powers_are_as_the_story_lists_them) {
    struct buffer powers = {0};
    for (int copies = 1; copies < 10; copies++)
        buffer_add_item(&powers, ", ", pool_format(pool, "%ld", power_of(2, copies, 11)));
    require_words("rsa", 0, "%s and %ld.", pool_adopt(pool, &powers), power_of(2, 10, 11));
    require_words("rsa", 0, "%d, which leaves %ld. For three, take 16 × 26, which leaves %ld.",
                  26 * 26, power_of(26, 2, 33), power_of(26, 3, 33));
    require_words("rsa", 0, "Four leave %ld, five leave %ld, and six leave %ld.",
                  power_of(26, 4, 33), power_of(26, 5, 33), power_of(26, 6, 33));
    require_words("rsa", 0, "leave %ld, nine leave %ld, and ten leave %ld.", power_of(26, 8, 33),
                  power_of(26, 9, 33), power_of(26, 10, 33));
}
END_TEST

/* Those that want one number, and no choice. */
START_TEST(each_question_wants_the_true_number) {
    /* clang-format off */
    const long wanted[] = {
        23 % 5, 31 % 5, 5 - 3,                            /* remainders */
        8, 372,                                           /* rods */
        9 % 7, 17 + 21,                                   /* searching */
        10 - 7, 7 - 3, 10 - 7, 1 + 2 * 3,                 /* first-board */
        127 / 41, 4 - 1, 168 * 72 / 295,                  /* example, substitutions */
        3 - 1, 40 - 3,                                    /* lower-right */
        4 * 6 % 21, 3L * 4, 21 / 7, 20 / 5, 0, 84 % 35,   /* no-one, gcd */
        4L * 3, 100 % 7, 7 * 12 / 7,                      /* right-side, equation */
        3L * 5, 3L * 7, 70 / 35, (70 + 21) % 105, 0, 3L * 5 * 7,   /* sunzi */
        3 % 2, 3 + 1, 12 / 4, 6 / 2, 11 % 6, 23 % 6,      /* shared-factors */
        60 % 6, 60 - 2, 301 + 420, 3L * 5 * 7,            /* brahmagupta to bounds */
        23 + 4 * 105, 23 + 5 * 105, 1073 - 105, (968 - 23) / 105 + 1,
        10 * 23 + 45 * 105, 2 % 2,                        /* bounds, conflict */
        26950 / 770, 3 * 24600 / 100, 70L * 19800, 0, 4L * 1026,          /* treasuries to dyke */
        3 * 3193 - 1 - 14 - 1, 3300 / 300,                /* rice, couriers */
        144 * 4108 % 16900,                               /* calendar */
        60L * 4108, 193440 / 60, 3224 / 52, 325L * 60, 7848180 + 1207 - 1204,         /* kaixi */
        power_of(5, 3, 33), power_of(26, 7, 33), power_of(26, 11, 33),    /* rsa */
        2L * 2, 10 * 4 / 10, 60L * 52, sizeof "65537" - 1,
        9 - 2, 17 % 9, 1 + 1, 2 * 2 + 1, -5 + 43};        /* check, textbook */
    /* clang-format on */
    size_t count = 0;
    for (size_t i = 0; i < lesson_count; i++) {
        for (const char *at = (const char *)lessons[i].text; (at = strstr(at, "::ask ")); at++) {
            char *end;
            const long number = strtol(at + strlen("::ask "), &end, 10);
            if (starts_with(end, " mod") || starts_with(end, "\n::option"))
                continue;
            ck_assert_uint_lt(count, COUNT_OF(wanted));
            REQUIRE(number == wanted[count++], "%s wants %ld", lessons[i].name, number);
        }
    }
    ck_assert_uint_eq(count, COUNT_OF(wanted));
}
END_TEST

static bool is_posed(const struct problem *problem, long remainder, long modulus) {
    for (size_t row = 0; row < problem->count; row++) {
        if (equal(problem->congruences[row].c, z(remainder)) &&
            equal(problem->congruences[row].b, z(modulus)))
            return true;
    }
    return false;
}

static bool has_aid(const struct story_question *question, enum aid_type type, long number) {
    for (size_t i = 0; i < question->aid_count; i++) {
        if (question->aids[i].type == type && question->aids[i].number == number)
            return true;
    }
    return false;
}

/* Returns whether the student poses anything. */
static bool check_questions(const struct problem *problem, struct story story) {
    bool poses = false;
    for (const struct passage *ask = story.passages; ask < story.passages + story.count; ask++) {
        if (ask->type != PASSAGE_ASK)
            continue;
        const struct story_question *question = ask->question;
        REQUIRE(has_aid(question, AID_HINT, 0), "%s: no hint", problem->title);
        ck_assert(!has_aid(question, AID_IF, question->numbers[0]));
        ck_assert(!question->option_count ||
                  (size_t)question->numbers[0] <= question->option_count);
        for (long option = 1; (size_t)option <= question->option_count; option++)
            ck_assert(option == question->numbers[0] || has_aid(question, AID_IF, option));
        for (size_t at = 0; wants_congruences(question) && at < question->count; at += 2)
            ck_assert(is_posed(problem, question->numbers[at], question->numbers[at + 1]));
        poses |= wants_congruences(question);
    }
    return poses;
}

START_TEST(each_question_has_a_hint_and_each_wrong_option_a_reply) {
    struct document document;
    bool poses = false;
    lesson_open(&lessons[_i], &document);
    for (size_t index = 0; index < document.count; index++) {
        struct problem problem;
        document_problem(&document, index, &problem);
        poses |= check_questions(&problem, problem.story);
        check_questions(&problem, problem.ending);
        problem_finish(&problem);
    }
    ck_assert(poses || !strstr((const char *)lessons[_i].text, "chapter 1, page "));
    document_finish(&document);
}
END_TEST

/* Each question counts for its share of a guess among the options that tie. */
static void guess_by_length(struct story story, int sign, double *right, double *all) {
    for (const struct passage *ask = story.passages; ask < story.passages + story.count; ask++) {
        if (ask->type != PASSAGE_ASK || !ask->question->option_count)
            continue;
        const struct passage *options = ask - ask->question->option_count;
        const int own = sign * text_width(options[ask->question->numbers[0] - 1].text);
        int ties = 0;
        bool is_beaten = false;
        for (const struct passage *option = options; option < ask; option++) {
            ties += sign * text_width(option->text) == own;
            is_beaten |= sign * text_width(option->text) > own;
        }
        *right += is_beaten ? 0 : 1.0 / ties;
        ++*all;
    }
}

START_TEST(neither_the_longest_option_nor_the_shortest_is_usually_right) {
    double right = 0;
    double all = 0;
    use_language(&languages[_i / 2]);
    for (const struct lesson *lesson = lessons; lesson < lessons + lesson_count; lesson++) {
        struct document document;
        lesson_open(lesson, &document);
        for (size_t index = 0; index < document.count; index++) {
            struct problem problem;
            document_problem(&document, index, &problem);
            guess_by_length(problem.story, _i % 2 ? -1 : 1, &right, &all);
            guess_by_length(problem.ending, _i % 2 ? -1 : 1, &right, &all);
            problem_finish(&problem);
        }
        document_finish(&document);
    }
    REQUIRE(all > 10 && right <= 0.45 * all, "%.1f of %.0f", right, all);
}
END_TEST

START_TEST(a_lesson_is_found_by_its_name_number_or_title) {
    static const char *const found[][2] = {{"Sunzi", "sunzi"},
                                           {"13", "sunzi"},
                                           {"1", "remainders"},
                                           {"32", "check"},
                                           {"物不知数", "sunzi"},
                                           {"韩信点兵", "bounds"},
                                           {"例题", "example"},
                                           {"治历演纪", "calendar"},
                                           {"the stolen rice", "rice"},
                                           {"The dyke (推计土功)", "dyke"},
                                           {"Three congruences", "three"}};
    static const char *const unknown[] = {
        "", "0", "34", "-1", "99999999999999999999", "物不", "stolen rice", "The", ")"};
    for (size_t i = 0; i < COUNT_OF(found); i++)
        ck_assert_ptr_eq(find_lesson(found[i][0]), lesson_named(found[i][1]));
    for (size_t i = 0; i < COUNT_OF(unknown); i++)
        ck_assert_ptr_null(find_lesson(unknown[i]));
    ck_assert_uint_le(lesson_count, 64); /* a set of them has a bit for each */
}
END_TEST

static void require_divisions(const char *name, size_t index, size_t count, const char *word) {
    struct working working = working_in(name, index);
    require_words(name, index, "%s divisions", word);
    ck_assert_uint_eq(dayan_congruence_divisions(working.given[0]), count);
    working_finish(&working);
}

START_TEST(boards_are_as_long_as_their_stories_say) {
    require_divisions("rsa", 1, 12, "twelve");
    require_divisions("calendar", 0, 10, "ten");
}
END_TEST

START_TEST(each_key_unlocks_what_it_locked) {
    mpz_srcptr power = z(1);
    for (int i = 0; i < 1024; i++)
        power = plus(pool, power, power);
    mpz_srcptr product =
        _i ? multiplied(pool, minus(pool, power, z(105)), minus(pool, power, z(179))) : z(61L * 53);
    struct working working = working_in("rsa", (size_t)_i);
    mpz_ptr message = pool_number(pool);
    mpz_powm(message, z(1247), working.problem.congruences[0].a, product);
    if (_i)
        require_words("rsa", 1, "%zu digits, which begins %.6s.", digit_count(message),
                      decimal(message));
    else
        require_words("rsa", 0, "That gives %s.", decimal(message));
    mpz_powm(message, message, working_answer(&working, DAYAN_RESIDUE), product);
    ASSERT_NUMBER(message, "1247");
    working_finish(&working);
}
END_TEST

void add_lesson_tests(TCase *tests) {
    tcase_add_loop_test(tests, each_lesson_has_its_source_the_known_figures_and_true_sums, 0,
                        COUNT_OF(known));
    tcase_add_test(tests, each_ending_follows_from_the_computed_answer);
    tcase_add_test(tests, the_powers_are_as_the_story_lists_them);
    tcase_add_loop_test(tests, each_question_has_a_hint_and_each_wrong_option_a_reply, 0,
                        COUNT_OF(known));
    tcase_add_loop_test(tests, neither_the_longest_option_nor_the_shortest_is_usually_right, 0,
                        2 * (int)language_count);
    tcase_add_test(tests, a_lesson_is_found_by_its_name_number_or_title);
    tcase_add_test(tests, each_question_wants_the_true_number);
    tcase_add_test(tests, boards_are_as_long_as_their_stories_say);
    tcase_add_loop_test(tests, each_key_unlocks_what_it_locked, 0, 2);
}
