#include "input/scan/tidy.h"

#include "input/parse/formula.h"

#include <ctype.h>
#include <string.h>

enum { LETTERS = 0x80, MOST_USES = 16 }; /* so that a line cannot grow by much */

struct name {
    size_t start, value, end; /* `end` is 0 if the letter has no value */
    bool is_used;
};

static struct lexer start_of(const struct folded *line) {
    return lexer_at(buffer_text(&line->text), 0, (struct grouping){.commas = true});
}

/* Moves past it. */
static bool read_name(struct lexer *lexer, struct name names[LETTERS]) {
    const struct token letter = lexer->token;
    struct parser parser = {.lexer = *lexer};
    if (letter.point >= LETTERS || names[letter.point].end ||
        !lexer_accept(&parser.lexer, TOKEN_LETTER) || !lexer_accept(&parser.lexer, TOKEN_EQUALS))
        return false;
    struct value value;
    value_init(&value);
    const bool is_name = parse_sum(&parser, &value, SPACE_ENDS) && value_is_whole(&value) &&
                         !at_modulus(&parser.lexer) && parser.lexer.token.kind != TOKEN_EQUALS;
    if (is_name) {
        names[letter.point] = (struct name){letter.start, value.at, parser.lexer.done, false};
        *lexer = parser.lexer;
    }
    value_finish(&value);
    return is_name;
}

static bool find_names(const struct folded *line, struct name names[LETTERS]) {
    bool has_any = false;
    enum token_kind before = TOKEN_END;
    for (struct lexer lexer = start_of(line); lexer.token.kind != TOKEN_END;) {
        const bool is_in_formula = is_operator(before) || is_numeral(before) ||
                                   before == TOKEN_MOD || before == TOKEN_PERCENT;
        const bool is_name = !is_in_formula && read_name(&lexer, names);
        has_any |= is_name;
        before = is_name ? TOKEN_END : lexer.token.kind;
        if (!is_name)
            lexer_advance(&lexer);
    }
    return has_any;
}

/* A letter alone, or the first of ax in a formula. But "a" before a word is the article. */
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
    if (!find_names(line, names) ||
        (names['x'].end && !names['y'].end)) /* x alone is the unknown */
        return false;
    for (struct lexer lexer = start_of(line); lexer.token.kind != TOKEN_END && count < MOST_USES;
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
