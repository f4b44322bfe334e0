#include "cli/flags.h"

#include "base/memory.h"
#include "cli/message.h"
#include "export/export.h"
#include "text/unicode.h"

#include <string.h>

const struct flag_row flags[FLAG_COUNT] = {
    [FLAG_FILE] = {"file", "FILE", N_("read a list of problems or a lesson; - is standard input")},
    [FLAG_TOGETHER] = {"together", NULL, N_("read all congruences under one title as one system")},
    [FLAG_EACH] = {"each", NULL, N_("read each line as a problem of its own")},
    [FLAG_LESSON] = {"lesson", "NAME", N_("open a built-in lesson")},
    [FLAG_LIST_LESSONS] = {"list-lessons", NULL, N_("list the built-in lessons")},
    [FLAG_PACE] = {"pace", "PACE", N_("which boards to stop at")},
    [FLAG_PICTURE] = {"picture", "PICTURE", N_("what stands beside the board at first")},
    [FLAG_MOTION] = {"motion", "MOTION", N_("whether moves are shown in motion")},
    [FLAG_MOUSE] = {"mouse", NULL, N_("step by tapping, as on a whiteboard")},
    [FLAG_FORMAT] = {"format", "FORMAT", N_("print instead of opening the screen")},
    [FLAG_PRACTICE] = {"practice", NULL, N_("make the moves yourself; with no problem, get one")},
    [FLAG_WORKSHEET] = {"worksheet", "COUNT", N_("make up this many problems, with a key")},
    [FLAG_LEVEL] = {"level", "LEVEL", N_("how hard made-up problems are, from 1 to 6")},
    [FLAG_SEED] = {"seed", "N", N_("make up the same problems again")},
    [FLAG_LANGUAGE] = {"language", "LANGUAGE",
                       N_("the language for people; programs see no difference")},
    [FLAG_ASCII] = {"ascii", NULL, N_("use only ASCII for lines and signs")},
    [FLAG_HELP] = {"help", NULL, N_("show this help")},
    [FLAG_VERSION] = {"version", NULL, N_("show the version")},
};

const char *choice(enum flag flag, size_t index) {
    static const char *const switches[] = {"on", "off"};
    switch (flag) {
    case FLAG_PACE:
        return index <= DAYAN_PACE_DIVIDE ? pace_name((dayan_pace)index) : NULL;
    case FLAG_PICTURE:
        return picture_names[index];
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

const char *choices_text(struct pool *pool, enum flag flag) {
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

bool refuse_option(const char *given) {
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
