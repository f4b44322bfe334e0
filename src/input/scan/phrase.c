#include "input/scan/phrase.h"

#include <string.h>

/* Many patterns try the same hole, so its ends are remembered. */
enum { REMEMBERED = 32 };

struct hole_reader {
    const struct lexer *lexer;
    struct filling {
        const char *at, *end;
    } numbers[REMEMBERED], unknown;
};

/* NULL unless it is a whole number, or else has an unknown. */
static const char *end_of_value(const struct lexer *start, bool with_unknown, bool is_one_term) {
    struct parser parser = {.lexer = *start};
    struct value value;
    value_init(&value);
    const bool fits =
        (is_one_term ? parse_signed(&parser, &value)
                     : parse_sum(&parser, &value, with_unknown ? SPACE_MULTIPLIES : SPACE_ENDS)) &&
        !value.is_fraction && value.has_unknown == with_unknown;
    value_finish(&value);
    /* A numeral that has no plain reading is refused later, for that cause. */
    return fits || parser.fault.cause == FAULT_NUMERAL ? start->text + parser.lexer.done : NULL;
}

/* A whole sum if there is one. Otherwise its first term, as in x÷4, or number, as in 3⁻¹. */
static const char *end_of_hole(const struct lexer *lexer, bool with_unknown) {
    const char *end = end_of_value(lexer, with_unknown, false);
    end = end ? end : end_of_value(lexer, with_unknown, true);
    return end || with_unknown || lexer->token.kind != TOKEN_NUMBER
               ? end
               : lexer->text + lexer->token.end;
}

/* In "divisible by 4, 5x = 1 mod 7", the 5 is not in the list. */
static bool goes_on_as_formula(const struct lexer *lexer) {
    const struct token token = lexer->token;
    const struct token next = lexer_peek(lexer);
    if (token.kind == TOKEN_LETTER)
        return !token.spaced || next.kind == TOKEN_EQUALS;
    if (is_operator(token.kind))
        return token.kind != TOKEN_SLASH && next.kind != TOKEN_WORD && next.kind != TOKEN_END;
    return token.point < 0x80 && (token.point == '=' || is_comparison(token.kind) || at_mod(lexer));
}

static const char *read_hole(void *context, char name, const char *at) {
    struct hole_reader *reader = context;
    const enum token_kind first = reader->lexer->token.kind;
    const size_t offset = (size_t)(at - reader->lexer->text);
    struct filling *filling =
        name == 'x' ? &reader->unknown : &reader->numbers[offset % REMEMBERED];
    if (name == HOLE_START)
        return first == TOKEN_WORD || first == TOKEN_COMMA ? NULL : at;
    if (name != HOLE_STOP && name != 'l' && filling->at == at)
        return filling->end;
    const struct lexer lexer = lexer_at(reader->lexer->text, offset, reader->lexer->grouping);
    if (name == HOLE_STOP)
        return goes_on_as_formula(&lexer) ? NULL : at;
    if (name == 'l')
        return lexer.token.kind == TOKEN_LETTER ? lexer.text + lexer.token.end : NULL;
    *filling = (struct filling){at, end_of_hole(&lexer, name == 'x')};
    return filling->end;
}

bool match_phrase(const struct lexer *lexer, struct match *match) {
    struct hole_reader reader = {.lexer = lexer};
    return match_wording(GRAMMAR_PHRASES, lexer->text + lexer->token.start,
                         (struct holes){read_hole, &reader}, match);
}

static bool match_cell(struct parser *parser, char name, struct match *match) {
    const struct token first = parser->lexer.token;
    struct lexer ahead = parser->lexer;
    /* In a spreadsheet, (50) may be an accountant's −50. */
    if (lexer_accept(&ahead, TOKEN_OPEN) && lexer_accept(&ahead, TOKEN_NUMBER) &&
        lexer_accept(&ahead, TOKEN_CLOSE) &&
        (ahead.token.kind == TOKEN_END || ahead.token.kind == TOKEN_COMMA ||
         ahead.token.kind == TOKEN_NUMBER))
        return parser_refuse(parser, FAULT_BRACKETED_CELL);
    if (token_is_word(first))
        return parser_refuse(parser, FAULT_WORD);
    struct value value;
    value_init(&value);
    const bool ok =
        parse_sum(parser, &value, SPACE_DIVIDES) &&
        (value_is_whole(&value) ||
         parser_refuse(parser, value.has_unknown ? FAULT_NO_RELATION : FAULT_NO_MODULUS));
    value_finish(&value);
    match->captures[match->count++] =
        (struct capture){name, parser->lexer.text + first.start, parser->lexer.done - first.start};
    return ok;
}

static bool match_second_cell(struct parser *parser, char name, struct match *match) {
    struct lexer *lexer = &parser->lexer;
    const bool is_divided = lexer_accept(lexer, TOKEN_COMMA) || lexer_accept(lexer, TOKEN_AND);
    while (lexer_accept(lexer, TOKEN_COMMA)) /* an empty column */
        continue;
    if (lexer->token.kind == TOKEN_END || (!is_divided && !lexer->token.spaced))
        return parser_refuse(parser, FAULT_NO_MODULUS);
    return match_cell(parser, name, match);
}

bool match_pair(struct parser *parser, bool is_modulus_first, const char *modulus,
                struct match *match) {
    struct lexer *lexer = &parser->lexer;
    match->count = 0;
    match->items = 1;
    if (!match_cell(parser, is_modulus_first && !*modulus ? 'b' : 'a', match))
        return false;
    if (*modulus)
        match->captures[match->count++] = (struct capture){'b', modulus, strlen(modulus)};
    else if (!match_second_cell(parser, is_modulus_first ? 'a' : 'b', match))
        return false;
    while (lexer_accept(lexer, TOKEN_COMMA) || lexer_accept(lexer, TOKEN_STOP))
        continue;
    match->end = lexer->text + lexer->done;
    return true;
}

void write_symbols(struct buffer *out, const char *symbols, const struct match *match,
                   size_t item) {
    for (size_t plain; symbols[plain = strcspn(symbols, "{\n")] == '{';
         symbols += plain + strlen("{m}")) {
        const struct capture *hole = capture_of(match, symbols[plain + 1], item);
        buffer_add_bytes(out, symbols, plain);
        buffer_add(out, hole ? "(" : "x");
        if (hole) {
            buffer_add_bytes(out, hole->text, hole->length);
            buffer_add(out, ")");
        }
    }
    buffer_add_bytes(out, symbols, strcspn(symbols, "\n"));
}

const struct capture *capture_at(const char *symbols, const struct match *match, size_t item,
                                 size_t offset) {
    const struct capture *found = NULL;
    for (size_t written = 0; written <= offset && *symbols != '\n'; written++, symbols++) {
        const struct capture *hole = *symbols == '{' ? capture_of(match, symbols[1], item) : NULL;
        written += hole ? hole->length + 1 : 0;
        symbols += *symbols == '{' ? 2 : 0;
        found = hole ? hole : found;
    }
    return found;
}
