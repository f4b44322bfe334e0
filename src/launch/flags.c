#include "launch/flags.h"

#include "base/memory.h"
#include "export/export.h"

#include <string.h>

const struct flag_row flags[FLAG_COUNT] = {
    [FLAG_FILE] = {"file", "FILE", N_("read a list of problems or a lesson; - is standard input")},
    [FLAG_TOGETHER] = {"together", NULL, N_("read all congruences under one title as one system")},
    [FLAG_EACH] = {"each", NULL, N_("read each line as a problem of its own")},
    [FLAG_YES] = {"yes", NULL, N_("accept each reading that dayan is unsure of")},
    [FLAG_LESSON] = {"lesson", "NAME", N_("open a built-in lesson, by name, number or title")},
    [FLAG_CONTINUE] = {"continue", NULL,
                       N_("go back to your place in the course, or in what is named")},
    [FLAG_LIST_LESSONS] = {"list-lessons", NULL, N_("list the built-in lessons")},
    [FLAG_METHOD] = {"method", "METHOD", N_("Qin's board, or the extended Euclidean algorithm")},
    [FLAG_PACE] = {"pace", "PACE", N_("which boards to stop at")},
    [FLAG_PICTURE] = {"picture", "PICTURE", N_("what stands beside the board at first")},
    [FLAG_MOTION] = {"motion", "MOTION", N_("whether moves are shown in motion")},
    [FLAG_MOUSE] = {"mouse", NULL, N_("step by tapping, as on a whiteboard")},
    [FLAG_FORMAT] = {"format", "FORMAT", N_("print instead of opening the screen")},
    [FLAG_PRACTICE] = {"practice", NULL, N_("make the moves yourself; with no problem, get one")},
    [FLAG_CHECK] = {"check", "FILE", N_("mark the lines of your own working; - is standard input")},
    [FLAG_WORKSHEET] = {"worksheet", "COUNT", N_("make up this many problems, with a key")},
    [FLAG_LEVEL] = {"level", "LEVEL", N_("how hard made-up problems are, from 1 to 6")},
    [FLAG_SEED] = {"seed", "N", N_("make up the same problems again")},
    [FLAG_KEY] = {"key", "KEY", N_("whether a handout has its working and answers")},
    [FLAG_LANGUAGE] = {"language", "LANGUAGE",
                       N_("the language for people; programs see no difference")},
    [FLAG_ASCII] = {"ascii", NULL, N_("use only ASCII for lines and signs")},
    [FLAG_HELP] = {"help", NULL, N_("show this help")},
    [FLAG_VERSION] = {"version", NULL, N_("show the version")},
};

enum flag flag_named(const char *name) {
    enum flag flag = 0;
    while (flag < FLAG_COUNT && strcmp(flags[flag].name, name) != 0)
        flag++;
    return flag;
}

const char *choice(enum flag flag, size_t index) {
    static const char *const switches[] = {"on", "off"};
    static const char *const keys[] = {"with", "without"};
    static const char *const methods[] = {"qin", "textbook"};
    switch (flag) {
    case FLAG_METHOD:
        return index < COUNT_OF(methods) ? methods[index] : NULL;
    case FLAG_PACE:
        return index <= DAYAN_PACE_DIVIDE ? pace_name((dayan_pace)index) : NULL;
    case FLAG_PICTURE:
        return picture_names[index];
    case FLAG_MOTION:
        return index < COUNT_OF(switches) ? switches[index] : NULL;
    case FLAG_KEY:
        return index < COUNT_OF(keys) ? keys[index] : NULL;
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
