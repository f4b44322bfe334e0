#include "cli/options.h"

#include "cli/flags.h"
#include "cli/locale.h"
#include "cli/message.h"
#include "explain/picture.h"
#include "text/language.h"
#include "text/unicode.h"

#include <ctype.h>
#include <errno.h>
#include <getopt.h>
#include <inttypes.h>
#include <string.h>
#include <strings.h>

static bool read_number(enum flag flag, const char *text, uint64_t least, uint64_t most,
                        uint64_t *number) {
    errno = 0;
    *number = strtoumax(text, NULL, 10);
    if (*text && !text[strspn(text, "0123456789")] && !errno && *number >= least && *number <= most)
        return true;
    return complain(tr("--%s takes a whole number from %llu to %llu, not '%s'"), flags[flag].name,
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

static bool apply(struct options *options, enum flag flag, const char *text) {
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
    case FLAG_TOGETHER:
    case FLAG_EACH:
        return read_joining(options, flag == FLAG_EACH ? JOIN_EACH : JOIN_TOGETHER);
    case FLAG_PACE:
        options->has_pace = true;
        options->pace = (dayan_pace)index;
        break;
    case FLAG_PICTURE:
        options->picture = (int)index;
        break;
    case FLAG_MOTION:
        options->is_still = index > 0;
        break;
    case FLAG_MOUSE:
        options->takes_taps = true;
        break;
    case FLAG_FORMAT:
        options->format = &formats[index];
        break;
    case FLAG_WORKSHEET:
        ok = read_number(flag, text, 1, LONGEST_WORKSHEET, &number);
        options->worksheet.count = (size_t)number;
        break;
    case FLAG_LEVEL:
        options->has_level = true;
        ok = read_number(flag, text, EASIEST_LEVEL, HARDEST_LEVEL, &number);
        options->worksheet.level = (int)number;
        break;
    case FLAG_SEED:
        options->has_seed = true;
        return read_number(flag, text, 0, UINT64_MAX, &options->worksheet.seed);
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

bool makes_problems_up(const struct options *options) {
    return options->worksheet.count > 0 ||
           (options->practice && !options->has_words && !options->file && !options->lesson);
}

static bool has_mathematical_sign(const char *words) {
    for (; *words; words++) {
        if (strchr("=%[\\", *words) || (unsigned char)*words >= 0x80 ||
            strncasecmp(words, "mod", 3) == 0)
            return true;
    }
    return false;
}

static bool check_together(const struct options *options) {
    const int sources = options->has_words + (options->file != NULL) + (options->lesson != NULL) +
                        (options->worksheet.count > 0);
    const char *words = buffer_text(&options->words);
    if (options->request != REQUEST_SOLVE)
        return true;
    if (options->dashed && !has_mathematical_sign(words))
        return refuse_option(options->dashed);
    if (sources > 1)
        return complain(tr("give only one of a problem, --file, --lesson and --worksheet"));
    if (options->joining != JOIN_AS_WRITTEN && !options->has_words && !options->file)
        return complain(tr("--together and --each go with a problem or --file"));
    if (options->practice && options->format)
        return complain(tr("--practice needs the screen, so it cannot go with --format"));
    if (!makes_problems_up(options) && (options->has_level || options->has_seed))
        return complain(tr("--level and --seed go with --worksheet, or with --practice alone"));
    return true;
}

static bool read_flag(struct options *options, int argc, char *argv[]) {
    /* getopt_long tells abbreviations apart only if their values differ. */
    enum { FIRST_VALUE = 256 };
    struct option table[FLAG_COUNT + 1] = {{0}};
    for (int i = 0; i < FLAG_COUNT; i++)
        table[i] =
            (struct option){flags[i].name, flags[i].argument ? required_argument : no_argument,
                            NULL, FIRST_VALUE + i};
    const char *given = argv[optind];
    const int found = getopt_long(argc, argv, "+:h", table, NULL);
    if (found == ':')
        return complain(tr("%s needs a value; --help lists the options"), given);
    if (found == '?')
        return refuse_option(given);
    return apply(options, found == 'h' ? FLAG_HELP : (enum flag)(found - FIRST_VALUE), optarg);
}

/* Goes on past a mistake only if `keeps_going`. */
static bool read_arguments(struct options *options, int argc, char *argv[], bool keeps_going) {
    *options = (struct options){.picture = NO_PICTURE,
                                .worksheet.level = DEFAULT_LEVEL,
                                .language = language_of_environment()};
    optind = 1;
    /* Only long options and -h are options, so that -50 and -x can belong to a problem. */
    for (bool options_ended = false; optind < argc;) {
        const char *argument = argv[optind];
        if (!options_ended && strcmp(argument, "--") == 0) {
            options_ended = true;
            optind++;
        } else if (!options_ended && (starts_with(argument, "--") || strcmp(argument, "-h") == 0)) {
            if (!read_flag(options, argc, argv) && !keeps_going)
                return false;
        } else {
            if (!options->dashed && argument[0] == '-' && isalpha((unsigned char)argument[1]))
                options->dashed = argument;
            buffer_add_item(&options->words, " ", argument);
            options->has_words = true;
            optind++;
        }
    }
    return true;
}

/* Whether the output is for a file or a program, whatever the terminal can show. */
static bool writes_document(const struct options *options) {
    return options->format && options->format != format_named("text");
}

const struct language *language_of_output(const struct options *options) {
    const struct language *wanted =
        writes_document(options) ? options->language : current_language();
    return options->format ? format_language(options->format, wanted) : wanted;
}

/* A first, silent pass learns how any message is to be written. */
bool options_read(struct options *options, int argc, char *argv[]) {
    set_message_manner(MESSAGES_MUTED);
    read_arguments(options, argc, argv, true);
    buffer_finish(&options->words);
    set_message_manner(options->ascii || !unicode_is_safe() ? MESSAGES_IN_ASCII
                                                            : MESSAGES_IN_UNICODE);
    if (terminal_shows_any_writing())
        use_language(options->language);
    else if (options->language != languages && !writes_document(options))
        complain(tr("this locale or terminal cannot show --language %s, so this is English; it "
                    "needs UTF-8, as with LC_ALL=C.UTF-8"),
                 options->language->code);
    return read_arguments(options, argc, argv, false) && check_together(options);
}
