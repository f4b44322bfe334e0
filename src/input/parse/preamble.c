#include "input/parse/preamble.h"

#include <stdlib.h>
#include <string.h>

static bool is_harmless_word(enum token_kind kind) {
    return kind == TOKEN_VERB || kind == TOKEN_NUMBERING || kind == TOKEN_FILLER;
}

static bool is_punctuation(const struct lexer *lexer) {
    const struct token token = lexer->token;
    const bool is_decimal_point =
        token.point == '.' && lexer->text[token.end] >= '0' && lexer->text[token.end] <= '9';
    return token.kind == TOKEN_COMMA || token.kind == TOKEN_AND || token.kind == TOKEN_COLON ||
           (token.kind == TOKEN_STOP && !is_decimal_point);
}

/* 3, 2.1, b, iv, 3b or Q3. */
static bool skip_label_name(struct lexer *lexer) {
    const struct token name = lexer->token;
    const bool is_roman = name.kind == TOKEN_WORD &&
                          strspn(lexer->text + name.start, "ivxIVX") == name.end - name.start;
    if (!is_roman && name.kind != TOKEN_NUMBER && name.kind != TOKEN_DECIMAL &&
        name.kind != TOKEN_LETTER)
        return false;
    lexer_advance(lexer);
    const bool is_part = lexer->token.kind == TOKEN_LETTER && lexer->token.point >= 'a' &&
                         lexer->token.point <= 'h' && name.kind != TOKEN_LETTER;
    const bool is_question = lexer->token.kind == TOKEN_NUMBER && name.point == 'Q';
    if (!lexer->token.spaced && (is_part || is_question))
        lexer_advance(lexer);
    return true;
}

/* Whether a congruence could begin here, so that what came before cannot be part of it. */
static bool starts_afresh(const struct lexer *lexer) {
    const struct token token = lexer->token;
    switch (token.kind) {
    case TOKEN_NUMBER:
    case TOKEN_LETTER:
    case TOKEN_FRACTION:
    case TOKEN_INVERSE:
    case TOKEN_POW:
    case TOKEN_DIVIDED_BY:
        return true;
    case TOKEN_MINUS:
        return token.spaced && !lexer_peek(lexer).spaced;
    case TOKEN_OPEN:
        return token.spaced && token.point != '[' && lexer_peek(lexer).kind != TOKEN_MOD;
    default:
        return is_harmless_word(token.kind);
    }
}

/* "3. ", "b) ", "(iv) ", or after a word such as "exercise" just "3 ". */
static bool skip_label(struct parser *parser, struct labelling *labelling, bool announced) {
    struct lexer ahead = parser->lexer;
    const bool bracketed = ahead.token.point != '{' && lexer_accept(&ahead, TOKEN_OPEN);
    const struct token name = ahead.token;
    if (!skip_label_name(&ahead))
        return false;
    const bool ends_in_point = !bracketed && ahead.token.point == '.' && !ahead.token.spaced;
    const bool closed =
        lexer_accept(&ahead, TOKEN_CLOSE) || (ends_in_point && lexer_accept(&ahead, TOKEN_STOP));
    if (!closed && !(announced && !bracketed && ahead.token.spaced && name.kind != TOKEN_LETTER))
        return false;
    if (!starts_afresh(&ahead))
        return false;

    /* (2)x and 2.x are labels only as the next of a series. (x)3 is no label at all. */
    const uint32_t number = (uint32_t)strtoul(ahead.text + name.start, NULL, 10);
    if (!ahead.token.spaced && ahead.token.kind == TOKEN_LETTER && name.kind != TOKEN_LETTER &&
        name.kind != TOKEN_WORD && (bracketed || ends_in_point) && number != 1 &&
        number != labelling->last_number + 1)
        return parser_fail(parser, FAULT_LABEL, parser->lexer.token.start);
    if (name.kind == TOKEN_LETTER && bracketed && strchr("xyzXYZ", ahead.text[name.start]))
        return false;
    labelling->last_number = number;
    parser->lexer = ahead;
    return true;
}

/* The x of "find x such that", as against that of "find x ≡ 3". */
static bool is_named_in_passing(const struct lexer *lexer) {
    struct lexer ahead = *lexer;
    return lexer_accept(&ahead, TOKEN_LETTER) &&
           (ahead.token.kind == TOKEN_END || is_harmless_word(ahead.token.kind) ||
            is_punctuation(&ahead));
}

bool skip_preamble(struct parser *parser, struct labelling *labelling, bool after_word,
                   bool *labelled) {
    struct lexer *lexer = &parser->lexer;
    for (bool announced = false; parser->fault.cause == FAULT_NONE;) {
        const struct token token = lexer->token;
        if (token.kind == TOKEN_DASH && !labelling->dashes_are_bullets)
            return parser_fail(parser, FAULT_DASH, token.start);
        const bool opens_line = token.start == strspn(lexer->text, " ");
        const bool is_bullet = token.kind == TOKEN_BULLET || token.kind == TOKEN_DASH ||
                               (opens_line && token.point == '*' && lexer_peek(lexer).spaced);
        const bool is_hash = opens_line && token.point == '#';
        if (is_bullet || is_hash || is_harmless_word(token.kind) || is_punctuation(lexer) ||
            (after_word && is_named_in_passing(lexer)))
            lexer_advance(lexer);
        else if (skip_label(parser, labelling, announced))
            *labelled = true;
        else
            break;
        announced = is_hash || token.kind == TOKEN_NUMBERING;
        after_word = is_harmless_word(token.kind);
    }
    return parser->fault.cause == FAULT_NONE;
}
