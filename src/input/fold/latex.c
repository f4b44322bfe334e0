#include "input/fold/fold.h"

#include "base/memory.h"
#include "text/unicode.h"

#include <string.h>

static const struct command {
    const char *names; /* each between spaces */
    const char *plain;
    enum { NO_ARGUMENT, KEEP_ARGUMENT, DROP_ARGUMENT } argument;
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

static const char *past_brackets(const char *at, const char *end, const char *pair) {
    enum { LONGEST_ARGUMENT = 80 };
    const size_t room = end - at < LONGEST_ARGUMENT ? (size_t)(end - at) : LONGEST_ARGUMENT;
    const char *close = *at == pair[0] ? memchr(at, pair[1], room) : NULL;
    return close ? close + 1 : at;
}

static const char *fold_command(struct folded *folded, const char **at, const char *end) {
    const char *name = *at + 1;
    if (name == end || *name == ' ' || *name == '\n') {
        *at = name;
        return " ";
    }
    const size_t letters = strspn(name, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ");
    const struct command *command = find_command(name, letters ? letters : 1);
    if (!command)
        return NULL;
    folded->opens_system |= starts_with(name, "begin{cases") || starts_with(name, "begin{dcases") ||
                            starts_with(name, "left\\{");
    folded->closes_system |= starts_with(name, "end{cases") || starts_with(name, "end{dcases") ||
                             starts_with(name, "right.") || starts_with(name, "right\\}");
    *at = name + (letters ? letters : 1) + starts_with(name, "right.");
    if (command->argument == KEEP_ARGUMENT && **at == '{') {
        folded->unseen_braces = folded->unseen_braces << 1 | 1;
        ++*at;
    }
    if (command->argument == DROP_ARGUMENT)
        *at = past_brackets(*at, end, "{}");
    if (starts_with(name, "begin{array}") || starts_with(name, "begin{alignat"))
        *at = past_brackets(*at, end, "{}");
    if (*name == '\\' || starts_with(name, "item"))
        *at = past_brackets(*at, end, "[]");
    return command->plain;
}

void latex_start(struct folded *folded, const char *at, const char *end) {
    folded->opens_system = folded->closes_system = folded->doubles_backslashes = false;
    folded->unseen_braces = 0;
    for (; (at = memchr(at, '\\', (size_t)(end - at))); at++)
        folded->doubles_backslashes |=
            starts_with(at, "\\\\)") || starts_with(at, "\\\\]") || starts_with(at, "\\\\equiv");
}

const char *latex_fold(struct folded *folded, const char **at, const char *end) {
    static const char *const signs[][2] = {{"{,}", ","}, {"&&", " and "}, {"&", " "}};
    const char *text = *at;
    if (*text == '\\') {
        *at += folded->doubles_backslashes && text[1] == '\\' && text + 2 < end && text[2] != ' ';
        return fold_command(folded, at, end);
    }
    for (size_t i = 0; i < COUNT_OF(signs); i++) {
        if (starts_with(text, signs[i][0])) {
            *at += strlen(signs[i][0]);
            return signs[i][1];
        }
    }
    const bool is_unseen = *text == '}'
                               ? folded->unseen_braces & 1
                               : starts_with(text, "{\\rm") || starts_with(text, "{\\bf ") ||
                                     starts_with(text, "{\\it ");
    if (*text == '{' || *text == '}')
        folded->unseen_braces =
            *text == '{' ? folded->unseen_braces << 1 | is_unseen : folded->unseen_braces >> 1;
    *at += is_unseen;
    return is_unseen ? "" : NULL;
}
