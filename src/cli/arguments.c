#include "cli/arguments.h"

#include "cli/locale.h"
#include "cli/message.h"
#include "text/unicode.h"

#include <ctype.h>
#include <getopt.h>
#include <string.h>
#include <strings.h>

/* Says why `given` is no option, and returns false. */
static bool refuse_option(const char *given) {
    const bool is_long = starts_with(given, "--");
    const int length = (int)strcspn(given, is_long ? "=" : "= 0123456789");
    char long_form[32];
    snprintf(long_form, sizeof long_form, "%s%.*s", is_long ? "" : "-", length, given);
    if (flag_named(long_form + strlen("--")) == FLAG_COUNT)
        return complain(tr("unknown option '%.*s'; --help lists the options"), length, given);
    if (is_long)
        return complain(tr("%s takes no value"), long_form);
    return complain(tr("unknown option '%.*s'; options start with two dashes, as in %s"), length,
                    given, long_form);
}

static bool has_mathematical_sign(const char *words) {
    for (; *words; words++) {
        if (strchr("=%[\\", *words) || (unsigned char)*words >= 0x80 ||
            strncasecmp(words, "mod", 3) == 0)
            return true;
    }
    return false;
}

static bool read_flag(struct options *options, int argc, char *argv[]) {
    enum { FIRST_VALUE = 256 }; /* past the values of short options */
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
    return options_apply(options, found == 'h' ? FLAG_HELP : (enum flag)(found - FIRST_VALUE),
                         optarg);
}

/* Goes on past a mistake only if `keeps_going`. */
static bool read_arguments(struct options *options, int argc, char *argv[], bool keeps_going) {
    const char *short_option = NULL; /* the first word that looks like one */
    *options = default_options(language_of_environment());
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
            if (!short_option && argument[0] == '-' && isalpha((unsigned char)argument[1]))
                short_option = argument;
            options_add_words(options, argument);
            optind++;
        }
    }
    if (options->request != REQUEST_SOLVE)
        return true;
    if (short_option && !has_mathematical_sign(buffer_text(&options->words)))
        return refuse_option(short_option);
    return options_agree(options);
}

bool keeps_to_ascii(const struct options *options) {
    return options->ascii || !unicode_is_safe();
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

/* A first, silent pass finds --language and --ascii, which any message must obey. */
bool options_read(struct options *options, int argc, char *argv[]) {
    print_messages(MESSAGES_MUTED);
    read_arguments(options, argc, argv, true);
    buffer_finish(&options->words);
    print_messages(keeps_to_ascii(options) ? MESSAGES_IN_ASCII : MESSAGES_IN_UNICODE);
    if (terminal_shows_any_writing())
        use_language(options->language);
    else if (options->language != languages && !writes_document(options))
        complain(tr("this locale or terminal cannot show --language %s, so this is English; it "
                    "needs UTF-8, as with LC_ALL=C.UTF-8"),
                 options->language->code);
    return read_arguments(options, argc, argv, false);
}
