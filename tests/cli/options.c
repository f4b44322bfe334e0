/* The command line and the environment, as the man page gives them. */
#include "driver.h"

#include "cli/arguments.h"
#include "cli/locale.h"
#include "cli/source.h"

#include <stdlib.h>
#include <unistd.h>

static bool read_line(struct options *options, const char *line) {
    char *words[MOST_WORDS];
    const int count = split_words(pool_format(pool, "dayan %s", line), words);
    return options_read(options, count, words);
}

/* The answers that a command line leads to, or else what it says on standard error. */
static const char *outcome_of(const char *line) {
    FILE *errors = tmpfile();
    ck_assert_ptr_nonnull(errors);
    const int real_errors = dup(STDERR_FILENO);
    dup2(fileno(errors), STDERR_FILENO);
    setenv("LC_ALL", "C", 1);
    struct options options;
    struct document document = {0};
    const bool ok = read_line(&options, line) && fetch_document(&options, &document);
    dup2(real_errors, STDERR_FILENO);
    close(real_errors);

    char said[200] = "";
    ck_assert_int_ge(pread(fileno(errors), said, sizeof said - 1, 0), 0);
    fclose(errors);
    ck_assert_msg(ok == (*said == '\0'), "%s: said \"%s\"", line, said);
    const char *outcome = ok ? printed_document((struct job){.document = &document}, "answer")
                             : pool_format(pool, "%s", said);
    document_finish(&document);
    buffer_finish(&options.words);
    return outcome;
}

static const char *const answered[][2] = {
    {"", "72\n"},
    {"3 7", "5\n"},
    {"-3 7", "2\n"},
    {"-x = 3 mod 7", "4\n"},
    {"-- -x = 3 mod 7", "4\n"},
    {"3 --ascii 7 --format=json", "5\n"},
    {"--lesson sunzi", "23\n"},
    {"--each --each x=2mod3\nx=3mod5", "2\n3\n"},
    {"--together 2x=1mod3\n3x=4mod5", "8\n"},
    {"--file " PROJECT_ROOT "/assets/lessons/sunzi.txt", "23\n"},
};

START_TEST(a_command_line_leads_to_its_problem) {
    ck_assert_str_eq(outcome_of(answered[_i][0]), answered[_i][1]);
}
END_TEST

static const char *const refused[][2] = {
    {"--key without --format json", "--key without is for a handout"},
    {"--colour", "unknown option '--colour'; --help"},
    {"-seed7", "unknown option '-seed'; options start with two dashes, as in --seed"},
    {"--ascii=yes", "--ascii takes no value"},
    {"--pace", "--pace needs a value"},
    {"--motion slow", "--motion takes one of on, off, not 'slow'"},
    {"--worksheet 0", "--worksheet takes a whole number from 1 to"},
    {"--worksheet 3 --level 7", "--level takes a whole number from 1 to 6, not '7'"},
    {"--worksheet 3 --seed 1x", "--seed takes a whole number"},
    {"--worksheet 3 --seed 18446744073709551616", "--seed takes a whole number"},
    {"--lesson rice --lesson rsa", "--lesson can be given only once"},
    {"--lesson rice 3 7", "give only one of a problem"},
    {"--file a --worksheet 3", "give only one of a problem"},
    {"--each --together 3 7", "give only one of --together and --each"},
    {"--each --lesson rice", "go with a problem or --file"},
    {"--practice --format text", "--practice needs the screen"},
    {"--level 2", "--level and --seed go with"},
    {"--practice --seed 2 3 7", "--level and --seed go with"},
    {"--lesson wheat", "there is no lesson named 'wheat'"},
    {"--file " PROJECT_ROOT "/no-such-file", "No such file or directory"},
    {"--file /dev/null", "/dev/null: this file is empty"},
};

START_TEST(a_bad_command_line_is_told_why) {
    ASSERT_HAS(outcome_of(refused[_i][0]), refused[_i][1]);
}
END_TEST

START_TEST(each_option_sets_what_it_names) {
    struct options options;
    ck_assert(read_line(&options, "--pace divide --motion off --mouse --ascii --practice "
                                  "--level 6 --seed 18446744073709551615"));
    ck_assert(options.preferences.has_pace && options.preferences.pace == DAYAN_PACE_DIVIDE);
    ck_assert(options.preferences.motion == CHOICE_OFF && options.preferences.takes_taps);
    ck_assert(options.ascii && options.practice);
    ck_assert(options.has_level && options.worksheet.level == 6);
    ck_assert(options.has_seed && options.worksheet.seed == UINT64_MAX);
    ck_assert(makes_problems_up(&options));
    ck_assert(read_line(&options, "--motion on --worksheet 1 -h"));
    ck_assert(options.preferences.motion == CHOICE_ON && options.worksheet.count == 1 &&
              options.request == REQUEST_HELP);
}
END_TEST

/* An empty variable counts as unset. */
static const struct {
    const char *language, *all, *messages, *lang, *chosen;
} environments[] = {
    {"", "", "", "", "en"},
    {"", "", "", "zh_CN.UTF-8", "zh"},
    {"", "", "en_GB", "zh_CN", "en"},
    {"", "zh_SG", "en_GB", "en_GB", "zh"},
    {"fr:zh_CN:en", "", "", "en_GB", "zh"},
    {"en", "zh_CN", "", "", "en"},
    {"fr", "", "", "zh_CN", "zh"},
    {"zh", "C", "", "zh_CN", "en"},
    {"zh", "", "POSIX", "zh_CN", "en"},
};

START_TEST(the_environment_chooses_the_language_as_in_gettext) {
    setenv("LANGUAGE", environments[_i].language, 1);
    setenv("LC_ALL", environments[_i].all, 1);
    setenv("LC_MESSAGES", environments[_i].messages, 1);
    setenv("LANG", environments[_i].lang, 1);
    ck_assert_str_eq(language_of_environment()->code, environments[_i].chosen);
}
END_TEST

void add_option_tests(TCase *tests) {
    tcase_add_loop_test(tests, a_command_line_leads_to_its_problem, 0, COUNT_OF(answered));
    tcase_add_loop_test(tests, a_bad_command_line_is_told_why, 0, COUNT_OF(refused));
    tcase_add_test(tests, each_option_sets_what_it_names);
    tcase_add_loop_test(tests, the_environment_chooses_the_language_as_in_gettext, 0,
                        COUNT_OF(environments));
}
