/* What may fill the holes of a wording in a problem. */
#include "input/scan/scanner.h"

#include <string.h>

/* Many patterns try the same hole, so its ends are remembered. */
enum { REMEMBERED = 61 };

struct hole_reader {
    const struct lexer *lexer;
    struct fault *limit;
    struct filling {
        size_t key; /* the offset and the kind of hole; 0 if empty */
        const char *end;
    } fillings[REMEMBERED];
};

static const char *end_of_value(struct hole_reader *reader, const struct lexer *start,
                                enum spacing spacing, bool wants_unknown) {
    struct parser parser = {.lexer = *start};
    const bool fits = skip_value(&parser, spacing, wants_unknown);
    const char *end = start->text + parser.lexer.done;
    if (is_limit(parser.fault.cause))
        *reader->limit = parser.fault;
    if (!fits) /* a numeral that has no plain reading is refused later, for that cause */
        return parser.fault.cause == FAULT_NUMERAL ? end : NULL;
    const char *at = start->token.kind == TOKEN_OPEN ? start->text + start->token.start : end;
    while (at < end && *at != ',') /* (78,120) is two numbers */
        at++;
    return at == end ? end : NULL;
}

/* In "divisible by 4, 5x = 1 mod 7", the 5 is not in the list. */
static bool goes_on_as_formula(void *context, const char *at) {
    const struct hole_reader *reader = context;
    const struct lexer lexer =
        lexer_at(reader->lexer->text, (size_t)(at - reader->lexer->text), reader->lexer->grouping);
    const struct token token = lexer.token;
    const struct token next = lexer_peek(&lexer);
    if (token.kind == TOKEN_LETTER)
        return !token.spaced || next.kind == TOKEN_EQUALS;
    if (is_operator(token.kind))
        return !at_remark(&lexer) && token.kind != TOKEN_SLASH && next.kind != TOKEN_WORD &&
               next.kind != TOKEN_END;
    return token.point < 0x80 &&
           (token.point == '=' || is_comparison(token.kind) || at_mod(&lexer));
}

static bool is_roman(const struct lexer *lexer) {
    const struct token token = lexer->token;
    return token.kind == TOKEN_WORD &&
           strspn(lexer->text + token.start, "ivxIVX") == token.end - token.start;
}

static const char *end_of_hole(struct hole_reader *reader, char name, size_t offset) {
    const bool is_cell = name == FIRST_CELL || name == SECOND_CELL;
    const struct grouping grouping = {reader->lexer->grouping.commas && name != NUMERAL_HOLE,
                                      !is_cell && name != NUMERAL_HOLE};
    const struct lexer lexer = lexer_at(reader->lexer->text, offset, grouping);
    const enum token_kind kind = lexer.token.kind;
    const char *token_end = lexer.text + lexer.token.end;
    if (name == LETTER_HOLE)
        return kind == TOKEN_LETTER ? token_end : NULL;
    if (name == NUMERAL_HOLE)
        return is_numeral(kind) || is_roman(&lexer) ? token_end : NULL;
    if (name == WORD_HOLE)
        return kind == TOKEN_WORD || kind == TOKEN_NUMBER_WORD || kind == TOKEN_RING ? token_end
                                                                                     : NULL;
    if (is_cell)
        return token_is_word(lexer.token) ? NULL
                                          : end_of_value(reader, &lexer, SPACE_DIVIDES, false);
    /* A hole takes a whole sum; or else its first term, as in x÷4, or number, as in 3⁻¹. */
    const bool is_unknown = name == UNKNOWN_HOLE;
    const char *end =
        end_of_value(reader, &lexer, is_unknown ? SPACE_MULTIPLIES : SPACE_ENDS, is_unknown);
    end = end ? end : end_of_value(reader, &lexer, ONE_TERM, is_unknown);
    return end || is_unknown || kind != TOKEN_NUMBER ? end : token_end;
}

static const char *read_hole(void *context, char name, const char *at) {
    static const bool is_special[0x80] = {
        [UNKNOWN_HOLE] = true, [LETTER_HOLE] = true, [NUMERAL_HOLE] = true,
        [WORD_HOLE] = true,    [FIRST_CELL] = true,  [SECOND_CELL] = true};
    struct hole_reader *reader = context;
    if ((name == LETTER_HOLE && !letter_at(at)) ||
        (name == NUMERAL_HOLE && !strchr("0123456789ivxIVX", *at)))
        return NULL; /* not even after a quote, since the 't of x't is no letter */
    const size_t offset = (size_t)(at - reader->lexer->text);
    const size_t key =
        (offset + 1) * sizeof is_special + (is_special[(uint8_t)name] ? (uint8_t)name : 0);
    struct filling *filling = &reader->fillings[key % REMEMBERED];
    if (filling->key != key)
        *filling = (struct filling){key, end_of_hole(reader, name, offset)};
    return filling->end;
}

bool match_phrase(enum grammar grammar, const struct lexer *lexer, uint32_t positions,
                  struct match *match, struct fault *limit) {
    struct hole_reader reader = {lexer, .limit = limit};
    const struct holes holes = {read_hole, goes_on_as_formula, &reader, positions,
                                lexer->token.kind != TOKEN_WORD || is_roman(lexer)};
    const bool is_found = match_wording(grammar, lexer->text + lexer->token.start, holes, match);
    if (match->is_too_long)
        *limit = (struct fault){FAULT_TOO_LONG_LIST, lexer->token.start};
    return is_found;
}
