#include "cli/options.h"

#include "base/memory.h"
#include "cli/message.h"
#include "text/unicode.h"

#include <errno.h>
#include <getopt.h>
#include <inttypes.h>
#include <string.h>

enum flag {
    FLAG_FILE,
    FLAG_LESSON,
    FLAG_LIST_LESSONS,
    FLAG_PACE,
    FLAG_FORMAT,
    FLAG_PRACTICE,
    FLAG_WORKSHEET,
    FLAG_LEVEL,
    FLAG_SEED,
    FLAG_ASCII,
    FLAG_HELP,
    FLAG_VERSION,
    FLAG_COUNT,
};

static const struct {
    const char *name, *argument, *help;
} flags[FLAG_COUNT] = {
    [FLAG_FILE] = {"file", "FILE", "read a list of problems or a lesson; - is standard input"},
    [FLAG_LESSON] = {"lesson", "NAME", "open a built-in lesson"},
    [FLAG_LIST_LESSONS] = {"list-lessons", NULL, "list the built-in lessons"},
    [FLAG_PACE] = {"pace", "PACE", "which boards to stop at"},
    [FLAG_FORMAT] = {"format", "FORMAT", "print instead of opening the screen"},
    [FLAG_PRACTICE] = {"practice", NULL, "make the moves yourself; with no problem, get one"},
    [FLAG_WORKSHEET] = {"worksheet", "COUNT", "make up this many problems, with a key"},
    [FLAG_LEVEL] = {"level", "LEVEL", "how hard made-up problems are, from 1 to 5"},
    [FLAG_SEED] = {"seed", "N", "make up the same problems again"},
    [FLAG_ASCII] = {"ascii", NULL, "use only ASCII characters"},
    [FLAG_HELP] = {"help", NULL, "show this help"},
    [FLAG_VERSION] = {"version", NULL, "show the version"},
};

static const char *pace_names(struct pool *pool) {
    struct buffer names = {0};
    for (dayan_pace pace = DAYAN_PACE_MIXED; pace <= DAYAN_PACE_DIVIDE; pace++)
        buffer_add_item(&names, ", ", pace_name(pace));
    return pool_adopt(pool, &names);
}

static const char *format_names(struct pool *pool) {
    struct buffer names = {0};
    for (size_t i = 0; i < format_count; i++)
        buffer_add_item(&names, ", ", formats[i].name);
    return pool_adopt(pool, &names);
}

void print_help(void) {
    struct pool pool = {0};
    puts("Usage: dayan [OPTION]... [PROBLEM]\n"
         "Step through Qin Jiushao's method of finding one, on a counting board.\n\n"
         "  dayan                                the worked example; press ? for the keys\n"
         "  dayan 168 295                        solve 168x = 1 (mod 295)\n"
         "  dayan '6x = 9 mod 21'                any linear congruence\n"
         "  dayan 'x = 2 mod 3, x = 3 mod 5'     a system\n\n"
         "Options:");
    for (size_t i = 0; i < FLAG_COUNT; i++)
        printf(
            "  --%-17s %s\n",
            pool_format(&pool, "%s %s", flags[i].name, flags[i].argument ? flags[i].argument : ""),
            flags[i].help);
    printf("\nPACE is one of: %s\nFORMAT is one of: %s\n\n"
           "Exit status: 0 solved, 1 no solution, 2 bad input or failed output.\n",
           pace_names(&pool), format_names(&pool));
    pool_clear(&pool);
}

static bool read_number(enum flag flag, const char *text, uint64_t least, uint64_t most,
                        uint64_t *number) {
    errno = 0;
    *number = strtoumax(text, NULL, 10);
    if (*text && !text[strspn(text, "0123456789")] && !errno && *number >= least && *number <= most)
        return true;
    return complain("--%s takes a whole number from %" PRIu64 " to %" PRIu64 ", not '%s'",
                    flags[flag].name, least, most, text);
}

static bool refuse_choice(enum flag flag, const char *text, const char *names(struct pool *)) {
    struct pool pool = {0};
    complain("--%s takes one of %s, not '%s'", flags[flag].name, names(&pool), text);
    pool_clear(&pool);
    return false;
}

static bool read_pace(struct options *options, const char *text) {
    for (options->pace = DAYAN_PACE_MIXED; options->pace <= DAYAN_PACE_DIVIDE; options->pace++) {
        if (strcmp(pace_name(options->pace), text) == 0)
            return true;
    }
    return refuse_choice(FLAG_PACE, text, pace_names);
}

static bool read_source(const char **source, enum flag flag, const char *text) {
    const bool is_first = *source == NULL;
    *source = text;
    return is_first || complain("--%s can be given only once", flags[flag].name);
}

static bool apply(struct options *options, enum flag flag, const char *text) {
    uint64_t number = 0;
    bool ok = true;
    switch (flag) {
    case FLAG_FILE:
        return read_source(&options->file, flag, text);
    case FLAG_LESSON:
        return read_source(&options->lesson, flag, text);
    case FLAG_PACE:
        options->has_pace = true;
        return read_pace(options, text);
    case FLAG_FORMAT:
        options->format = format_named(text);
        return options->format || refuse_choice(flag, text, format_names);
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

static bool check_together(const struct options *options) {
    const int sources = options->has_words + (options->file != NULL) + (options->lesson != NULL) +
                        (options->worksheet.count > 0);
    const char *words = buffer_text(&options->words);
    if (options->request != REQUEST_SOLVE)
        return true;
    if (words[0] == '-' && words[1] && !strpbrk(words, "0123456789"))
        return complain("unknown option '%s'; --help lists the options", words);
    if (sources > 1)
        return complain("give only one of a problem, --file, --lesson and --worksheet");
    if (options->practice && options->format)
        return complain("--practice needs the screen, so it cannot go with --format");
    if (!makes_problems_up(options) && (options->has_level || options->has_seed))
        return complain("--level and --seed go with --worksheet, or with --practice alone");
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
        return complain("%s needs a value; --help lists the options", given);
    if (found == '?')
        return complain("unknown option '%s'; --help lists the options", given);
    return apply(options, found == 'h' ? FLAG_HELP : (enum flag)(found - FIRST_VALUE), optarg);
}

bool options_read(struct options *options, int argc, char *argv[]) {
    *options = (struct options){.worksheet.level = DEFAULT_LEVEL};
    /* Only long options and -h are options, so that -50 and -x can belong to a problem. */
    for (bool options_ended = false; optind < argc;) {
        const char *argument = argv[optind];
        if (!options_ended && strcmp(argument, "--") == 0) {
            options_ended = true;
            optind++;
        } else if (!options_ended && (starts_with(argument, "--") || strcmp(argument, "-h") == 0)) {
            if (!read_flag(options, argc, argv))
                return false;
        } else {
            buffer_add_item(&options->words, " ", argument);
            options->has_words = true;
            optind++;
        }
    }
    return check_together(options);
}
