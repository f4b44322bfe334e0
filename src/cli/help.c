#include "cli/help.h"

#include "launch/flags.h"
#include "text/language.h"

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
    puts(tr("\nExit status: 0 solved, 1 no solution, 2 bad input or failed output.\n"
            "With --check: 0 no line is false, 1 some line is, 2 as before."));
    pool_clear(&pool);
}
