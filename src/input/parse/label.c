#include "input/parse/label.h"

#include <stdlib.h>
#include <string.h>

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

/* Whether a formula could begin here, so that what came before cannot be part of it. */
static bool starts_formula(const struct lexer *lexer) {
    const struct token token = lexer->token;
    switch (token.kind) {
    case TOKEN_NUMBER:
    case TOKEN_LETTER:
    case TOKEN_FRACTION:
    case TOKEN_INVERSE:
    case TOKEN_POW:
    case TOKEN_GCD:
    case TOKEN_DIVIDED_BY:
    case TOKEN_BY:
        return true;
    case TOKEN_MINUS:
        return token.spaced && !lexer_peek(lexer).spaced;
    case TOKEN_OPEN:
        return token.spaced && token.point != '[' && lexer_peek(lexer).kind != TOKEN_MOD;
    default:
        return false;
    }
}

static bool starts_words(struct token token) {
    return token.kind == TOKEN_END || token.kind == TOKEN_COLON || token.kind == TOKEN_LEAVES ||
           token.kind == TOKEN_NUMBER_WORD || token.kind >= TOKEN_ASK;
}

static bool announces(struct token token) {
    return token.kind == TOKEN_NUMBERING || token.kind == TOKEN_HEADING;
}

/* After "exercise" a number needs no mark, and before a colon no word. */
static bool is_unmarked_label(const struct lexer *after, struct token name, bool is_announced) {
    const struct token next = after->token;
    if (next.kind == TOKEN_COLON)
        return is_announced || (is_numeral(name.kind) && after->text[next.end] == ' ');
    return is_announced && name.kind != TOKEN_LETTER &&
           (starts_words(next) ||
            (next.spaced && (next.kind == TOKEN_MINUS || starts_formula(after))));
}

/* In the middle of a sentence, "11." and "x." end it. */
static bool is_marked_label(const struct lexer *after, struct token name, bool is_bracketed,
                            struct token before) {
    const bool is_in_sentence =
        after->text[name.end] == '.' && token_is_word(before) && !announces(before);
    const bool is_unknown =
        name.kind == TOKEN_LETTER && name.point < 0x80 && strchr("xyzXYZ", name.point);
    if (is_unknown && (is_bracketed || is_in_sentence))
        return false;
    if (is_numeral(before.kind) &&
        (after->token.kind == TOKEN_END || after->token.kind == TOKEN_COMMA))
        return is_bracketed; /* the tag after a formula */
    return starts_formula(after) || (starts_words(after->token) && !is_in_sentence);
}

enum label parse_label(struct lexer *lexer, struct token before, uint32_t *last_number) {
    struct lexer ahead = *lexer;
    const bool is_bracketed = ahead.token.point != '{' && lexer_accept(&ahead, TOKEN_OPEN);
    const struct token name = ahead.token;
    if (!skip_label_name(&ahead))
        return NO_LABEL;
    const bool ends_in_point = !is_bracketed && ahead.token.point == '.' && !ahead.token.spaced;
    const bool is_marked =
        lexer_accept(&ahead, TOKEN_CLOSE) || (ends_in_point && lexer_accept(&ahead, TOKEN_STOP));
    if (is_marked ? !is_marked_label(&ahead, name, is_bracketed, before)
                  : is_bracketed || !is_unmarked_label(&ahead, name, announces(before)))
        return NO_LABEL;

    /* (2)x and 2.x are labels only as the next of a series. */
    const uint32_t number = (uint32_t)strtoul(ahead.text + name.start, NULL, 10);
    if (!ahead.token.spaced && ahead.token.kind == TOKEN_LETTER && is_numeral(name.kind) &&
        (is_bracketed || ends_in_point) && number != 1 && number != *last_number + 1)
        return LABEL_UNSURE;
    *last_number = number;
    *lexer = ahead;
    const bool is_first = name.end - name.start == 1 && strchr("1aA", ahead.text[name.start]);
    return is_first ? LABEL_FIRST : LABEL_NEXT;
}
