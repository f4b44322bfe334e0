/* Marks that say nothing are overwritten with spaces, so that no offset moves. */
#include "input/scan/scanner.h"

#include <ctype.h>
#include <string.h>

bool drop_outer_brackets(char *folded) {
    struct bracket {
        size_t at;
        bool is_call;  /* as in gcd(4, 6), whose comma makes no pair */
        bool is_outer; /* it holds more than arithmetic */
        bool is_bound; /* so it becomes a comma, which parts the bound from a formula */
    } open[DEEPEST_BRACKETS + 1];
    size_t depth = 0;
    bool has_dropped = false;
    if (!strpbrk(folded, "([{"))
        return false;
    for (struct lexer lexer = lexer_at(folded, 0, (struct grouping){.commas = true});
         lexer.token.kind != TOKEN_END; lexer_advance(&lexer)) {
        const struct token token = lexer.token;
        if (token.kind == TOKEN_OPEN) {
            if (depth > DEEPEST_BRACKETS)
                return has_dropped; /* the parser will refuse it */
            const unsigned char before = token.start ? (unsigned char)folded[token.start - 1] : ' ';
            open[depth++] = (struct bracket){
                token.start, isalpha(before) || (before >= 0x80 && token.point == '['),
                .is_outer = false};
        } else if (depth && token.kind == TOKEN_CLOSE) {
            /* Without its brackets, gcd (4, 6) + 1 would be the gcd of 4 and 7. */
            if (open[--depth].is_outer && !is_operator(lexer_peek(&lexer).kind)) {
                folded[open[depth].at] = open[depth].is_bound ? ',' : ' ';
                folded[token.start] = ' ';
                has_dropped = true;
            }
        } else if (depth && (token.kind == TOKEN_EQUALS || token.kind == TOKEN_AND ||
                             is_comparison(token.kind) ||
                             (token.kind == TOKEN_COMMA && !open[depth - 1].is_call))) {
            struct bracket *latest = &open[depth - 1];
            latest->is_bound |= !latest->is_outer && is_comparison(token.kind);
            latest->is_outer = true;
        }
    }
    /* The tall brace of a system has no partner. */
    if (depth && folded[open[0].at] == '{' && open[0].is_outer)
        folded[open[0].at] = ' ';
    return has_dropped;
}

static void drop_blanks(char *folded) {
    for (char *at = folded; (at = strchr(at, '=')); at++) {
        const char *next = past_spaces(at + 1);
        if (*next == '?' || *next == '_' ||
            (*next == '(' && next[1 + strspn(next + 1, " ")] == ')'))
            memset(at, ' ', (size_t)(next - at) + strspn(next, "_"));
    }
}

/* An opening mark clings to what follows it, and a closing one to what comes before. A star between
 * two operands is neither, as in (2)*(3)*(4), unless it sets one letter in italics, as in 3*x*. */
static void drop_emphasis(char *folded) {
    char *openers[2] = {NULL, NULL}; /* of emphasis, and of strong emphasis */
    for (char *at = folded; (at = strpbrk(at, "*_"));) {
        const size_t length = strspn(at, "*_");
        const unsigned char before = at > folded ? (unsigned char)at[-1] : ' ';
        const unsigned char after = (unsigned char)at[length];
        char **opener = &openers[length > 1];
        const bool is_italic_letter = isalpha(after) && at[length + 1] == *at;
        if (*opener && before != ' ' && !isalnum(after) &&
            !(after == '(' && *opener > folded && (*opener)[-1] == ')')) {
            memset(*opener, ' ', strspn(*opener, "*_"));
            memset(at, ' ', length);
            *opener = NULL;
        } else if (!*opener && after != ' ' && (!isalnum(before) || is_italic_letter)) {
            *opener = at;
        }
        at += length;
    }
}

void drop_markup(char *folded) {
    drop_emphasis(folded);
    drop_blanks(folded);
}
