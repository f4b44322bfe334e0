#include "input/fold/latex.h"

#include "base/memory.h"
#include "text/unicode.h"

#include <string.h>

enum argument { NO_ARGUMENT, KEEP_ARGUMENT, DROP_ARGUMENT };

static const struct command {
    const char *names; /* each between spaces */
    const char *plain;
    enum argument argument;
} commands[] = {
    {" equiv cong ", "=", NO_ARGUMENT},
    {" not ne neq nequiv ", "!=", NO_ARGUMENT},
    {" pmod bmod mod pod ", " mod ", NO_ARGUMENT},
    {" cdot times ast ", "*", NO_ARGUMENT},
    {" div ", "/", NO_ARGUMENT},
    {" frac dfrac tfrac ", "\\frac", NO_ARGUMENT},
    {" land wedge ", " and ", NO_ARGUMENT},
    {" item bullet ", "•", NO_ARGUMENT},
    {" , ", "~", NO_ARGUMENT},
    {" % ", "%", NO_ARGUMENT},
    {" { ", "{", NO_ARGUMENT},
    {" } ", "}", NO_ARGUMENT},
    {" \\ newline cr ", ";", NO_ARGUMENT},
    {" le leq leqslant ", "<=", NO_ARGUMENT},
    {" ge geq geqslant ", ">=", NO_ARGUMENT},
    {" lt ", "<", NO_ARGUMENT},
    {" gt ", ">", NO_ARGUMENT},
    {" in ", "∈", NO_ARGUMENT},
    {" gcd ", " gcd", NO_ARGUMENT},
    {" ; : > ( ) [ ] quad qquad enspace thinspace space hfill hfil vfill smallskip medskip bigskip "
     "noindent par centering displaystyle textstyle scriptstyle nonumber notag small large Large ",
     " ", NO_ARGUMENT},
    {" ! left right big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr ", "", NO_ARGUMENT},
    {" text textrm textit textbf textsf texttt textnormal emph underline mbox hbox operatorname "
     "rm bf it em sf tt ",
     " ", KEEP_ARGUMENT},
    {" mathrm mathit mathbf mathsf mathtt mathbb Bbb bm boldsymbol boxed ", "", KEEP_ARGUMENT},
    {" begin end label tag hspace vspace phantom color ", " ", DROP_ARGUMENT},
};

static const struct command *find_command(const char *name, size_t length) {
    char wanted[24] = " ";
    if (length + 3 > sizeof wanted)
        return NULL;
    memcpy(wanted + 1, name, length);
    wanted[length + 1] = ' ';
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        if (strstr(commands[i].names, wanted))
            return &commands[i];
    }
    return NULL;
}

static const char *past_brackets(const struct latex *latex, const char *at, const char *pair) {
    enum { LONGEST_ARGUMENT = 80 };
    if (at == latex->end || *at != pair[0])
        return at;
    const ptrdiff_t room = latex->end - at;
    const char *close =
        memchr(at, pair[1], room < LONGEST_ARGUMENT ? (size_t)room : LONGEST_ARGUMENT);
    return close ? close + 1 : at;
}

static const char *fold_command(struct latex *latex, const char **at) {
    const char *name = *at + 1;
    if (name == latex->end || *name == ' ' || *name == '\n') {
        *at = name;
        return " ";
    }
    const size_t letters = strspn(name, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ");
    const size_t length = letters ? letters : 1;
    const struct command *command = find_command(name, length);
    if (!command)
        return NULL;

    const bool opens = starts_with(name, "begin{cases") || starts_with(name, "begin{dcases") ||
                       starts_with(name, "left\\{");
    const bool closes = starts_with(name, "end{cases") || starts_with(name, "end{dcases") ||
                        starts_with(name, "right.") || starts_with(name, "right\\}");
    latex->opens_system |= opens;
    latex->closes_system |= closes;

    *at = name + length;
    if (command->argument == KEEP_ARGUMENT && **at == '{') {
        latex->unseen_braces = latex->unseen_braces << 1 | 1;
        ++*at;
    } else if (command->argument == DROP_ARGUMENT) {
        *at = past_brackets(latex, *at, "{}");
        if (starts_with(name, "begin{array}") || starts_with(name, "begin{alignat"))
            *at = past_brackets(latex, *at, "{}");
    } else if (*name == '\\' || starts_with(name, "item")) {
        *at = past_brackets(latex, *at, "[]");
    } else if (starts_with(name, "right.")) {
        ++*at;
    }
    return command->plain;
}

/* As in {\rm mod}. */
static bool opens_with_font(const char *at) {
    return starts_with(at, "\\rm") || starts_with(at, "\\bf ") || starts_with(at, "\\it ");
}

struct latex latex_start(const char *at, const char *end) {
    struct latex latex = {.end = end};
    for (; (at = memchr(at, '\\', (size_t)(end - at))); at++)
        latex.is_doubled |=
            starts_with(at, "\\\\)") || starts_with(at, "\\\\]") || starts_with(at, "\\\\equiv");
    return latex;
}

const char *latex_fold(struct latex *latex, const char **at) {
    if (latex->is_doubled && starts_with(*at, "\\\\") && *at + 2 < latex->end && (*at)[2] != ' ')
        ++*at;
    if (**at == '\\')
        return fold_command(latex, at);
    if (**at == '{' && starts_with(*at, "{,}")) {
        *at += strlen("{,}");
        return ",";
    }
    if (**at == '&' && (*at)[1] == '&') {
        *at += 2;
        return " and ";
    }
    if (**at == '&') {
        ++*at;
        return " ";
    }
    if (**at == '{' && opens_with_font(*at + 1)) {
        latex->unseen_braces = latex->unseen_braces << 1 | 1;
        ++*at;
        return "";
    }
    if (**at == '{')
        latex->unseen_braces <<= 1;
    if (**at != '}')
        return NULL;
    const bool unseen = latex->unseen_braces & 1;
    latex->unseen_braces >>= 1;
    *at += unseen;
    return unseen ? "" : NULL;
}
