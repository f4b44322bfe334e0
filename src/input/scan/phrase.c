#include "input/scan/phrase.h"

#include "text/unicode.h"

#include <string.h>

/* Many patterns try the same hole, so its ends are remembered. */
enum { REMEMBERED = 32 };

struct hole_reader {
    const struct lexer *lexer;
    struct fault *limit;
    struct filling {
        const char *at, *end;
    } numbers[REMEMBERED], unknown, cell;
};

/* NULL unless it is a whole number, or for the hole x, has an unknown. */
static const char *end_of_value(struct hole_reader *reader, const struct lexer *start, char name,
                                bool is_one_term) {
    const bool is_cell = name == 'f' || name == 's';
    const enum spacing spacing = name == 'x' ? SPACE_MULTIPLIES
                                 : is_cell   ? SPACE_DIVIDES
                                             : SPACE_ENDS;
    struct parser parser = {.lexer = *start};
    struct value value;
    value_init(&value);
    const bool fits =
        (is_one_term ? parse_signed(&parser, &value) : parse_sum(&parser, &value, spacing)) &&
        !value.is_fraction && value.has_unknown == (name == 'x');
    value_finish(&value);
    for (size_t at = start->token.start;
         fits && start->token.kind == TOKEN_OPEN && at < parser.lexer.done; at++)
        if (parser.lexer.text[at] == ',')
            return NULL; /* (78,120) is two numbers */
    if (fault_is_limit(parser.fault))
        *reader->limit = parser.fault;
    /* A numeral that has no plain reading is refused later, for that cause. */
    return fits || parser.fault.cause == FAULT_NUMERAL ? start->text + parser.lexer.done : NULL;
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

static bool is_roman(const struct lexer *lexer) {
    const struct token token = lexer->token;
    return strspn(lexer->text + token.start, "ivxIVX") == token.end - token.start &&
           token.kind == TOKEN_WORD;
}

static const char *end_of_hole(struct hole_reader *reader, char name, const struct lexer *lexer) {
    const enum token_kind kind = lexer->token.kind;
    const char *token_end = lexer->text + lexer->token.end;
    switch (name) {
    case HOLE_STOP:
        return goes_on_as_formula(lexer) ? NULL : token_end;
    case 'l':
        return kind == TOKEN_LETTER ? token_end : NULL;
    case 'd':
        return is_numeral(kind) || is_roman(lexer) ? token_end : NULL;
    case 'w':
        return kind == TOKEN_WORD || kind == TOKEN_NUMBER_WORD || kind == TOKEN_RING ? token_end
                                                                                     : NULL;
    case 'f':
    case 's':
        return token_is_word(lexer->token) ? NULL : end_of_value(reader, lexer, name, false);
    default: { /* a whole sum; or else its first term, as in x÷4, or number, as in 3⁻¹ */
        const char *end = end_of_value(reader, lexer, name, false);
        end = end ? end : end_of_value(reader, lexer, name, true);
        return end || name == 'x' || kind != TOKEN_NUMBER ? end : token_end;
    }
    }
}

static const char *read_hole(void *context, char name, const char *at) {
    struct hole_reader *reader = context;
    const struct lexer *start = reader->lexer;
    const size_t offset = (size_t)(at - start->text);
    struct filling once = {0};
    if ((name == 'l' && !letter_at(at)) || (name == 'd' && !strchr("0123456789ivxIVX", *at)))
        return NULL; /* which is the usual case, and need not be lexed */
    struct filling *filling = name == 'x'             ? &reader->unknown
                              : name == 'f'           ? &reader->cell
                              : strchr("$ldws", name) ? &once
                                                      : &reader->numbers[offset % REMEMBERED];
    if (name == HOLE_START)
        return start->token.kind == TOKEN_WORD && !is_roman(start) ? NULL : at;
    if (filling->at != at) {
        const struct grouping grouping = {start->grouping.commas && name != 'd',
                                          !strchr("dfs", name)};
        const struct lexer lexer = lexer_at(start->text, offset, grouping);
        *filling = (struct filling){at, end_of_hole(reader, name, &lexer)};
    }
    return filling->end;
}

bool match_phrase(enum grammar grammar, const struct lexer *lexer, uint32_t places,
                  struct match *match, struct fault *limit) {
    struct hole_reader reader = {lexer, .limit = limit};
    return match_wording(grammar, lexer->text + lexer->token.start,
                         (struct holes){read_hole, &reader, places}, match);
}

const struct capture *write_symbols(struct buffer *out, size_t most, const char *symbols,
                                    const struct match *match, size_t item) {
    const struct capture *last = NULL;
    while (true) {
        const size_t plain = strcspn(symbols, "{\n");
        buffer_add_bytes(out, symbols, plain);
        if (symbols[plain] != '{' || out->length > most)
            return last;
        last = capture_of(match, symbols[plain + 1], item);
        buffer_add(out, last ? "(" : "x");
        if (last) {
            buffer_add_bytes(out, last->text, last->length);
            buffer_add(out, ")");
        }
        symbols += plain + strlen("{m}");
    }
}
