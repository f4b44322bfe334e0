#include "input/scan/run.h"

#include <string.h>

static bool goes_on(struct token token, size_t depth) {
    switch (token.kind) {
    case TOKEN_COMMA:
    case TOKEN_CLOSE:
        return depth > 0;
    case TOKEN_END:
    case TOKEN_WORD:
    case TOKEN_NUMBER_WORD:
    case TOKEN_AND:
    case TOKEN_STOP:
    case TOKEN_COLON:
    case TOKEN_BANG:
    case TOKEN_BULLET:
        return false;
    default:
        return true;
    }
}

struct run survey_run(const struct lexer *lexer) {
    struct run run = {.after = *lexer};
    size_t depth = 0;
    do {
        const struct token token = run.after.token;
        const bool is_relation = token.kind == TOKEN_EQUALS || token.kind == TOKEN_DIFFERS;
        const bool is_mark = token.point < 0x80 && strchr("()[]{}-=*_#|/", token.point);
        run.numbers += is_numeral(token.kind);
        run.letters += token.kind == TOKEN_LETTER;
        run.has_relation |= is_relation && !token_is_word(token);
        run.has_keyword |= (is_relation || token.kind == TOKEN_MOD) && run.tokens > 0;
        run.tokens++;
        run.has_large_number |=
            is_numeral(token.kind) && (token.end > token.start + 1 || token.point > '1');
        run.has_other |= !is_mark && !is_numeral(token.kind) && token.kind != TOKEN_LETTER;
        depth = depth + (token.kind == TOKEN_OPEN) - (depth && token.kind == TOKEN_CLOSE);
        lexer_advance(&run.after);
    } while (goes_on(run.after.token, depth));
    return run;
}

int closing_numbers(const struct lexer *lexer) {
    int count = 0;
    for (struct lexer ahead = *lexer; ahead.token.kind != TOKEN_END; lexer_advance(&ahead)) {
        if (token_is_word(ahead.token))
            return -1;
        if (ahead.token.kind != TOKEN_COMMA)
            count = is_numeral(ahead.token.kind) ? count + 1 : 0;
    }
    return count;
}
