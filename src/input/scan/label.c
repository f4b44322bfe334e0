#include "input/scan/label.h"

#include <stdlib.h>
#include <string.h>

/* 3, 2.1, b, iv, 3b or Q3. */
static bool skip_label_name(struct lexer *lexer) {
    const struct token name = lexer->token;
    const bool is_roman = name.kind == TOKEN_WORD &&
                          strspn(lexer->text + name.start, "ivxIVX") == name.end - name.start;
    const bool is_number = is_numeral(name.kind) &&
                           strspn(lexer->text + name.start, "0123456789.") >= name.end - name.start;
    if (!is_roman && !is_number && name.kind != TOKEN_LETTER)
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
        return true;
    case TOKEN_MINUS:
        return token.spaced && !lexer_peek(lexer).spaced;
    case TOKEN_OPEN:
        return token.spaced && token.point != '[' && !at_mod(lexer);
    default:
        return false;
    }
}

static bool starts_words(struct token token) {
    return token.kind == TOKEN_END || token.kind == TOKEN_COLON || token.kind == TOKEN_WORD ||
           token.kind == TOKEN_NUMBER_WORD || token.kind == TOKEN_MOD || token.kind == TOKEN_RING;
}

/* After "exercise" a number needs no mark, and before a colon no word. */
static bool is_unmarked_label(const struct lexer *after, struct token name, bool is_announced) {
    const struct token next = after->token;
    if (next.kind == TOKEN_COLON)
        return is_announced ||
               ((is_numeral(name.kind) || name.point == 'Q') && after->text[next.end] == ' ');
    return is_announced && name.kind != TOKEN_LETTER &&
           (starts_words(next) ||
            (next.spaced && (next.kind == TOKEN_MINUS || starts_formula(after))));
}

/* As an equation's number is. */
static bool is_tag(const struct lexer *after, enum before_label before) {
    const enum token_kind next = after->token.kind;
    return before == AFTER_NUMBER &&
           (next == TOKEN_END || next == TOKEN_COMMA || next == TOKEN_STOP || next == TOKEN_AND);
}

/* In the middle of a sentence, "11." and "x." end it. */
static bool is_marked_label(const struct lexer *after, struct token name, bool is_bracketed,
                            enum before_label before) {
    const bool is_in_sentence = !strchr(")]}", after->text[name.end]) && before == AFTER_WORD;
    const bool is_unknown =
        name.kind == TOKEN_LETTER && name.point < 0x80 && strchr("xyzXYZ", name.point);
    if (is_unknown && (is_bracketed || is_in_sentence))
        return false;
    if (is_tag(after, before))
        return is_bracketed;
    return starts_formula(after) || (starts_words(after->token) && !is_in_sentence);
}

enum meaning parse_label(struct lexer *lexer, enum before_label before, uint32_t *last_number) {
    struct lexer ahead = *lexer;
    const bool is_bracketed = ahead.token.point != '{' && lexer_accept(&ahead, TOKEN_OPEN);
    const struct token name = ahead.token;
    if (!skip_label_name(&ahead))
        return MEANS_NOTHING;
    const bool ends_in_point = !is_bracketed &&
                               (ahead.token.point == '.' || ahead.token.point == U'、') &&
                               !ahead.token.spaced;
    const bool is_marked =
        lexer_accept(&ahead, TOKEN_CLOSE) || (ends_in_point && lexer_accept(&ahead, TOKEN_STOP));
    if (is_marked ? !is_marked_label(&ahead, name, is_bracketed, before)
                  : is_bracketed || !is_unmarked_label(&ahead, name, before == AFTER_NUMBERING))
        return MEANS_NOTHING;

    /* (2)x, 2.x and (2) mod are labels only as the next of a series. */
    const uint32_t number = (uint32_t)strtoul(ahead.text + name.start, NULL, 10);
    const bool is_out_of_turn = is_numeral(name.kind) && number != 1 && number != *last_number + 1;
    if (is_out_of_turn && !ahead.token.spaced && ahead.token.kind == TOKEN_LETTER &&
        (is_bracketed || ends_in_point))
        return MEANS_UNREAD;
    struct lexer rest = ahead;
    if ((is_bracketed || !is_marked) && lexer_accept(&rest, TOKEN_MOD) &&
        (is_out_of_turn || before != AFTER_MARK || lexer_peek(&rest).kind == TOKEN_EQUALS))
        return MEANS_NOTHING;
    *last_number = number;
    *lexer = ahead;
    if (is_tag(&ahead, before))
        return MEANS_TAG;
    const bool is_first = name.end - name.start == 1 && strchr("1aA", ahead.text[name.start]);
    return is_first ? MEANS_FIRST_LABEL : MEANS_LABEL;
}
