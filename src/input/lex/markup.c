#include "input/lex/markup.h"

#include "input/lex/lexer.h"
#include "input/problem.h"

#include <ctype.h>
#include <string.h>

bool drop_outer_brackets(char *folded) {
    struct bracket {
        size_t at;
        bool is_call, is_outer;
    } open[DEEPEST_BRACKETS + 1];
    size_t depth = 0;
    bool has_dropped = false;
    enum token_kind before = TOKEN_END;
    for (struct lexer lexer = lexer_start(folded, (struct grouping){.commas = true});
         lexer.token.kind != TOKEN_END; before = lexer.token.kind, lexer_advance(&lexer)) {
        const struct token token = lexer.token;
        if (token.kind == TOKEN_OPEN) {
            if (depth > DEEPEST_BRACKETS)
                return has_dropped; /* the parser will refuse it */
            const bool is_call = before == TOKEN_POW || before == TOKEN_INVERSE ||
                                 before == TOKEN_GCD || (before > TOKEN_HEADING && !token.spaced);
            open[depth++] = (struct bracket){token.start, is_call, false};
        } else if (depth && token.kind == TOKEN_CLOSE) {
            has_dropped |= open[--depth].is_outer;
            if (open[depth].is_outer)
                folded[open[depth].at] = folded[token.start] = ' ';
        } else if (depth && (token.kind == TOKEN_EQUALS || token.kind == TOKEN_AND ||
                             (token.kind == TOKEN_COMMA && !open[depth - 1].is_call))) {
            open[depth - 1].is_outer = true;
        }
    }
    /* The tall brace of a system has no partner. */
    if (depth && folded[open[0].at] == '{' && open[0].is_outer)
        folded[open[0].at] = ' ';
    return has_dropped;
}

/* An opening mark clings to what follows it, and a closing one to what comes before. A star between
 * two operands is neither, unless it sets one letter in italics, as in 3*x*. */
bool drop_emphasis(char *folded) {
    char *openings[2] = {NULL, NULL}; /* of emphasis, and of strong emphasis */
    bool has_dropped = false;
    for (char *at = folded; (at = strpbrk(at, "*_"));) {
        const size_t length = strspn(at, "*_");
        const unsigned char before = at > folded ? (unsigned char)at[-1] : ' ';
        const unsigned char after = (unsigned char)at[length];
        char **opening = &openings[length > 1];
        const bool is_italic_letter = isalpha(after) && at[length + 1] == *at;
        if (*opening && before != ' ' && !isalnum(after)) {
            memset(*opening, ' ', strspn(*opening, "*_"));
            memset(at, ' ', length);
            has_dropped = true;
            *opening = NULL;
        } else if (!*opening && after != ' ' && (!isalnum(before) || is_italic_letter)) {
            *opening = at;
        }
        at += length;
    }
    return has_dropped;
}
