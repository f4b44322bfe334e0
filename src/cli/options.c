#include "cli/options.h"

#include "base/memory.h"
#include "cli/locale.h"
#include "cli/message.h"
#include "text/language.h"
#include "text/unicode.h"
#include "ui/view.h"

#include <ctype.h>
#include <errno.h>
#include <getopt.h>
#include <inttypes.h>
#include <string.h>
#include <strings.h>

enum flag {
    FLAG_FILE,
    FLAG_TOGETHER,
    FLAG_EACH,
    FLAG_LESSON,
    FLAG_LIST_LESSONS,
    FLAG_PACE,
    FLAG_PICTURE,
    FLAG_MOTION,
    FLAG_MOUSE,
    FLAG_FORMAT,
    FLAG_PRACTICE,
    FLAG_WORKSHEET,
    FLAG_LEVEL,
    FLAG_SEED,
    FLAG_LANGUAGE,
    FLAG_ASCII,
    FLAG_HELP,
    FLAG_VERSION,
    FLAG_COUNT,
};

static const struct {
    const char *name, *argument, *help;
} flags[FLAG_COUNT] = {
    [FLAG_FILE] = {"file", "FILE",
                   LATER("read a list of problems or a lesson; - is standard input")},
    [FLAG_TOGETHER] = {"together", NULL,
                       LATER("read all congruences under one title as one system")},
    [FLAG_EACH] = {"each", NULL, LATER("read each line as a problem of its own")},
    [FLAG_LESSON] = {"lesson", "NAME", LATER("open a built-in lesson")},
    [FLAG_LIST_LESSONS] = {"list-lessons", NULL, LATER("list the built-in lessons")},
    [FLAG_PACE] = {"pace", "PACE", LATER("which boards to stop at")},
    [FLAG_PICTURE] = {"picture", "PICTURE", LATER("what stands beside the board at first")},
    [FLAG_MOTION] = {"motion", "MOTION", LATER("whether moves are shown in motion")},
    [FLAG_MOUSE] = {"mouse", NULL, LATER("step by tapping, as on a whiteboard")},
    [FLAG_FORMAT] = {"format", "FORMAT", LATER("print instead of opening the screen")},
    [FLAG_PRACTICE] = {"practice", NULL,
                       LATER("make the moves yourself; with no problem, get one")},
    [FLAG_WORKSHEET] = {"worksheet", "COUNT", LATER("make up this many problems, with a key")},
    [FLAG_LEVEL] = {"level", "LEVEL", LATER("how hard made-up problems are, from 1 to 6")},
    [FLAG_SEED] = {"seed", "N", LATER("make up the same problems again")},
    [FLAG_LANGUAGE] = {"language", "LANGUAGE",
                       LATER("the language for people; programs see no difference")},
    [FLAG_ASCII] = {"ascii", NULL, LATER("use only ASCII for lines and signs")},
    [FLAG_HELP] = {"help", NULL, LATER("show this help")},
    [FLAG_VERSION] = {"version", NULL, LATER("show the version")},
};

/* The values that a flag takes, by index; NULL past the last, or if it takes anything. */
static const char *choice(enum flag flag, size_t index) {
    static const char *const switches[] = {"on", "off"};
    switch (flag) {
    case FLAG_PACE:
        return index <= DAYAN_PACE_DIVIDE ? pace_name((dayan_pace)index) : NULL;
    case FLAG_PICTURE:
        return index < PICTURE_COUNT ? pictures[index]->name : NULL;
    case FLAG_MOTION:
        return index < COUNT_OF(switches) ? switches[index] : NULL;
    case FLAG_LANGUAGE:
        return index < language_count ? languages[index].code : NULL;
    case FLAG_FORMAT:
        return index < format_count ? formats[index].name : NULL;
    default:
        return NULL;
    }
}

static const char *choices_text(struct pool *pool, enum flag flag) {
    struct buffer names = {0};
    for (size_t index = 0; choice(flag, index); index++)
        buffer_add_item(&names, ", ", choice(flag, index));
    return pool_adopt(pool, &names);
}

void print_help(void) {
    struct pool pool = {0};
    puts(tr("Usage: dayan [OPTION]... [PROBLEM]\n"
            "Step through Qin Jiushao's method of finding one, on a counting board.\n\n"
            "  dayan                                the worked example; press ? for the keys\n"
            "  dayan 168 295                        solve 168x = 1 (mod 295)\n"
            "  dayan '6x = 9 mod 21'                any linear congruence\n"
            "  dayan 'x = 2 mod 3, x = 3 mod 5'     a system\n\n"
            "Options:"));
    for (size_t i = 0; i < FLAG_COUNT; i++)
        printf(
            "  --%-18s %s\n",
            pool_format(&pool, "%s %s", flags[i].name, flags[i].argument ? flags[i].argument : ""),
            tr(flags[i].help));
    putchar('\n');
    for (enum flag flag = 0; flag < FLAG_COUNT; flag++) {
        if (choice(flag, 0))
            printf(tr("%s is one of: %s\n"), flags[flag].argument, choices_text(&pool, flag));
    }
    puts(tr("\nExit status: 0 solved, 1 no solution, 2 bad input or failed output."));
    pool_clear(&pool);
}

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
        options->picture = pictures[index];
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

/* Says why `given` is no option, and returns false. */
static bool refuse_option(const char *given) {
    const bool is_long = starts_with(given, "--");
    const char *name = given + 1 + is_long;
    const size_t length = strcspn(name, is_long ? "=" : "= 0123456789");
    const int shown = (int)length + 1 + is_long;
    struct buffer meant = {0};
    size_t count = 0;
    for (size_t i = 0; length && i < FLAG_COUNT; i++) {
        if (strncmp(flags[i].name, name, length) != 0)
            continue;
        buffer_add(&meant, count++ ? ", --" : "--");
        buffer_add(&meant, flags[i].name);
    }
    if (count == 0)
        complain(tr("unknown option '%.*s'; --help lists the options"), shown, given);
    else if (!is_long)
        complain(tr("unknown option '%.*s'; options start with two dashes, as in %s"), shown, given,
                 meant.bytes);
    else if (count > 1)
        complain(tr("'%.*s' could be any of %s"), shown, given, meant.bytes);
    else
        complain(tr("%s takes no value"), meant.bytes);
    buffer_finish(&meant);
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

/* Goes on past a mistake only if `is_glance`. */
static bool read_arguments(struct options *options, int argc, char *argv[], bool is_glance) {
    *options =
        (struct options){.worksheet.level = DEFAULT_LEVEL, .language = language_of_environment()};
    optind = 1;
    /* Only long options and -h are options, so that -50 and -x can belong to a problem. */
    for (bool options_ended = false; optind < argc;) {
        const char *argument = argv[optind];
        if (!options_ended && strcmp(argument, "--") == 0) {
            options_ended = true;
            optind++;
        } else if (!options_ended && (starts_with(argument, "--") || strcmp(argument, "-h") == 0)) {
            if (!read_flag(options, argc, argv) && !is_glance)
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
    if (options->format && !options->format->writer)
        return languages;
    return writes_document(options) ? options->language : current_language();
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
