#include "launch/options.h"

#include "launch/report.h"

#include <errno.h>
#include <inttypes.h>
#include <string.h>

struct options default_options(const struct language *language) {
    return (struct options){.worksheet.level = DEFAULT_LEVEL, .language = language};
}

bool read_option_number(const char *name, const char *text, uint64_t least, uint64_t most,
                        uint64_t *number) {
    errno = 0;
    *number = strtoumax(text, NULL, 10);
    if (*text && !text[strspn(text, "0123456789")] && !errno && *number >= least && *number <= most)
        return true;
    return complain(tr("--%s takes a whole number from %llu to %llu, not '%s'"), name,
                    (unsigned long long)least, (unsigned long long)most, text);
}

static bool read_choice(enum flag flag, const char *text, size_t *index) {
    for (*index = 0; choice(flag, *index); ++*index) {
        if (strcmp(choice(flag, *index), text) == 0)
            return true;
    }
    struct pool pool = {0};
    complain(tr("--%s takes one of %s, not '%s'"), flags[flag].name, choices_text(&pool, flag),
             text);
    pool_clear(&pool);
    return false;
}

static bool read_source(const char **source, enum flag flag, const char *text) {
    const bool is_first = *source == NULL;
    *source = text;
    return is_first || complain(tr("--%s can be given only once"), flags[flag].name);
}

static bool read_joining(struct options *options, enum joining joining) {
    const bool agrees = options->joining == JOIN_AS_WRITTEN || options->joining == joining;
    options->joining = joining;
    return agrees || complain(tr("give only one of --together and --each"));
}

bool options_apply(struct options *options, enum flag flag, const char *text) {
    uint64_t number = 0;
    size_t index = 0;
    if (choice(flag, 0) && !read_choice(flag, text, &index))
        return false;
    bool ok = true;
    switch (flag) {
    case FLAG_FILE:
        return read_source(&options->file, flag, text);
    case FLAG_LESSON:
        return read_source(&options->lesson, flag, text);
    case FLAG_CHECK:
        return read_source(&options->checked_file, flag, text);
    case FLAG_TOGETHER:
    case FLAG_EACH:
        return read_joining(options, flag == FLAG_EACH ? JOIN_EACH : JOIN_TOGETHER);
    case FLAG_YES:
        options->accepts_doubts = true;
        break;
    case FLAG_METHOD:
        options->preferences.method = index > 0 ? METHOD_TEXTBOOK : METHOD_QIN;
        break;
    case FLAG_PACE:
        options->preferences.has_pace = true;
        options->preferences.pace = (dayan_pace)index;
        break;
    case FLAG_PICTURE:
        options->preferences.picture = picture_names[index];
        break;
    case FLAG_MOTION:
        options->preferences.motion = index > 0 ? CHOICE_OFF : CHOICE_ON;
        break;
    case FLAG_MOUSE:
        options->preferences.takes_taps = true;
        break;
    case FLAG_FORMAT:
        options->format = &formats[index];
        break;
    case FLAG_WORKSHEET:
        ok = read_option_number(flags[flag].name, text, 1, LONGEST_WORKSHEET, &number);
        options->worksheet.count = (size_t)number;
        break;
    case FLAG_LEVEL:
        options->has_level = true;
        ok = read_option_number(flags[flag].name, text, EASIEST_LEVEL, HARDEST_LEVEL, &number);
        options->worksheet.level = (int)number;
        break;
    case FLAG_SEED:
        options->has_seed = true;
        return read_option_number(flags[flag].name, text, 0, UINT64_MAX, &options->worksheet.seed);
    case FLAG_KEY:
        options->omits_key = index > 0;
        break;
    case FLAG_CONTINUE:
        options->continues = true;
        break;
    case FLAG_PRACTICE:
        options->practice = true;
        break;
    case FLAG_LANGUAGE:
        options->language = &languages[index];
        break;
    case FLAG_ASCII:
        options->ascii = true;
        break;
    case FLAG_LIST_LESSONS:
        options->request = REQUEST_LIST_LESSONS;
        break;
    case FLAG_VERSION:
        options->request = REQUEST_VERSION;
        break;
    default:
        options->request = REQUEST_HELP;
        break;
    }
    return ok;
}

void options_add_words(struct options *options, const char *words) {
    buffer_add_item(&options->words, " ", words);
    options->has_words = true;
}

static bool names_problem(const struct options *options) {
    return options->has_words || options->file || options->lesson;
}

bool makes_problems_up(const struct options *options) {
    return options->worksheet.count > 0 || (options->practice && !names_problem(options));
}

bool opens_example(const struct options *options) {
    return !names_problem(options) && !makes_problems_up(options);
}

static bool suits_check(const struct options *options) {
    if (!options->has_words && !options->file)
        return complain(
            tr("--check needs the problem too, as in: dayan --check work.txt '7x = 1 mod 26'"));
    if (options->practice || options->continues)
        return complain(
            tr("--check prints its marks, so it cannot go with --practice or --continue"));
    if (options->format && options->format != format_named("text") &&
        options->format != format_named("json"))
        return complain(tr("--check prints text or json, not %s"), options->format->name);
    if (options->file && strcmp(options->file, "-") == 0 && strcmp(options->checked_file, "-") == 0)
        return complain(tr("only one of --check and --file can read standard input"));
    return true;
}

bool options_agree(const struct options *options) {
    const int sources = options->has_words + (options->file != NULL) + (options->lesson != NULL) +
                        (options->worksheet.count > 0);
    if (sources > 1)
        return complain(tr("give only one of a problem, --file, --lesson and --worksheet"));
    if (options->continues && sources == 0 && options->practice)
        return complain(tr("--continue alone opens the course, so it cannot go with --practice"));
    if (options->continues && options->format)
        return complain(tr("--continue needs the screen, so it cannot go with --format"));
    if (options->joining != JOIN_AS_WRITTEN && !options->has_words && !options->file)
        return complain(tr("--together and --each go with a problem or --file"));
    if (options->practice && options->format)
        return complain(tr("--practice needs the screen, so it cannot go with --format"));
    if (options->omits_key && options->format && !options->format->writer)
        return complain(tr("--key without is for a handout, so it cannot go with --format %s"),
                        options->format->name);
    if (!makes_problems_up(options) && (options->has_level || options->has_seed))
        return complain(tr("--level and --seed go with --worksheet, or with --practice alone"));
    return !options->checked_file || suits_check(options);
}
