/* Named values, as in "a = 66". */
#include "input/scan/scanner.h"

#include "input/parse/formula.h"

#include <ctype.h>
#include <string.h>

enum { LETTERS = 0x80, MOST_USES = 16 }; /* so that a line cannot grow by much */

struct name {
    size_t start, value, end; /* `end` is 0 if the letter has no value */
    bool is_used;
};

static bool find_names(struct lexer lexer, struct name names[LETTERS]) {
    bool has_any = false;
    for (enum token_kind before = TOKEN_END; lexer.token.kind != TOKEN_END;) {
        const struct token letter = lexer.token;
        const bool is_in_formula = is_operator(before) || is_numeral(before) ||
                                   before == TOKEN_MOD || before == TOKEN_PERCENT;
        before = letter.kind;
        lexer_advance(&lexer);
        struct parser parser = {.lexer = lexer};
        if (!is_in_formula && letter.kind == TOKEN_LETTER && letter.point < LETTERS &&
            !names[letter.point].end && lexer_accept(&parser.lexer, TOKEN_EQUALS) &&
            skip_value(&parser, SPACE_ENDS, false) && !at_modulus(&parser.lexer) &&
            parser.lexer.token.kind != TOKEN_EQUALS) {
            names[letter.point] =
                (struct name){letter.start, lexer_peek(&lexer).start, parser.lexer.done, false};
            lexer = parser.lexer;
            has_any = true;
        }
    }
    return has_any;
}

/* A name is used as a letter alone, or as the a of ax in a formula. But "a)" is a label, and "a"
 * before a word is the article. */
static bool is_use(const struct lexer *lexer) {
    const struct token token = lexer->token;
    const struct token next = lexer_peek(lexer);
    if (token.kind == TOKEN_WORD)
        return token.end == token.start + 2 && (next.point == '=' || is_operator(next.kind));
    const bool is_label = next.point == ')' && (lexer->done == 0 || lexer->done == 1);
    return token.kind == TOKEN_LETTER && !is_label &&
           !(token.point == 'a' && next.kind == TOKEN_WORD && next.point < 0x80);
}

bool substitute_names(struct folded *line) {
    const char *text = buffer_text(&line->text);
    if (!strchr(text, '='))
        return false;
    struct name names[LETTERS] = {0};
    size_t uses[MOST_USES];
    size_t count = 0;
    const struct lexer start = lexer_at(text, 0, (struct grouping){.commas = true});
    if (!find_names(start, names) || (names['x'].end && !names['y'].end)) /* x alone is unknown */
        return false;
    for (struct lexer lexer = start; lexer.token.kind != TOKEN_END && count < MOST_USES;
         lexer_advance(&lexer)) {
        struct name *name = &names[lexer.token.point < LETTERS ? lexer.token.point : 0];
        if (name->end && name->start != lexer.token.start && is_use(&lexer)) {
            name->is_used = true;
            uses[count++] = lexer.token.start;
        }
    }
    struct folded changed = {.opens_system = line->opens_system,
                             .closes_system = line->closes_system};
    for (size_t at = 0, use = 0; at < line->text.length; at++) {
        const struct name *name = &names[isalpha((unsigned char)text[at]) ? text[at] : 0];
        if (use < count && at == uses[use]) {
            const size_t length = name->end - name->value;
            const bool needs_brackets = (at > 0 && isalnum((unsigned char)text[at - 1])) ||
                                        strspn(text + name->value, "0123456789") < length;
            folded_add(&changed, line->origins[at], "(", needs_brackets);
            folded_add(&changed, line->origins[at], text + name->value, length);
            folded_add(&changed, line->origins[at], ")", needs_brackets);
            use++;
        } else if (name->is_used && at == name->start) {
            at = name->end - 1;
        } else {
            folded_add(&changed, line->origins[at], text + at, 1);
        }
    }
    folded_add(&changed, line->origins[line->text.length], "", 0);
    folded_finish(line);
    *line = changed;
    return count > 0;
}
