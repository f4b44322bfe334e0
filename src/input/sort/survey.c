#include "input/sort/survey.h"

#include "input/problem.h"

static const struct grouping COMMAS = {.commas = true};

struct tally {
    size_t numbers, letters, words;
    bool relation; /* mathematics for certain */
    bool keyword;  /* mathematics if there is a number too */
    bool percent, call;
    bool leads_with_number;
    size_t strange_words, last_numbers; /* since any label; in a row at the end */
};

static bool is_word(enum token_kind kind) {
    return kind >= TOKEN_VERB && kind <= TOKEN_WORD;
}

static bool is_numeral(enum token_kind kind) {
    return kind == TOKEN_NUMBER || kind == TOKEN_DECIMAL;
}

static void count_token(struct tally *tally, struct token before, struct token token) {
    const bool is_symbol = token.point == '=' || token.point == '!';
    switch (token.kind) {
    case TOKEN_EQUALS:
        tally->relation |= is_symbol;
        tally->keyword = true;
        break;
    case TOKEN_DIFFERS:
        tally->relation |= is_symbol;
        break;
    case TOKEN_MOD:
    case TOKEN_INVERSE:
    case TOKEN_POW:
    case TOKEN_DIVIDED_BY:
        tally->keyword = true;
        break;
    case TOKEN_PERCENT:
        tally->percent = true;
        break;
    case TOKEN_OPEN:
        tally->call |=
            token.point == '(' && before.kind == TOKEN_WORD && !token.spaced && before.point < 0x80;
        break;
    default:
        break;
    }
    tally->words += is_word(token.kind);
    tally->letters += token.kind == TOKEN_LETTER;
    tally->numbers += is_numeral(token.kind);
    const bool ends_label = (token.kind == TOKEN_COLON && is_numeral(before.kind)) ||
                            (tally->words == 1 && tally->numbers == 0 &&
                             before.kind == TOKEN_WORD && token.kind == TOKEN_CLOSE);
    tally->strange_words = ends_label ? 0 : tally->strange_words + (token.kind == TOKEN_WORD);
    if (token.kind != TOKEN_COMMA && !(token.kind == TOKEN_MINUS && token.spaced))
        tally->last_numbers = is_numeral(token.kind) ? tally->last_numbers + 1 : 0;
    /* "1. Introduction" begins with a label, not a number. */
    if (tally->numbers == 1 && is_numeral(before.kind) && tally->words <= is_word(token.kind))
        tally->leads_with_number = token.kind != TOKEN_STOP && token.kind != TOKEN_CLOSE;
}

static enum line_kind judge(const struct tally *tally) {
    if (tally->numbers + tally->letters == 0) /* such as a rule of ==== under a heading */
        return LINE_STORY;
    if (tally->relation ||
        (tally->numbers && (tally->keyword || (tally->percent && !tally->words))))
        return LINE_RELATION;
    const bool is_labelled_pair = tally->last_numbers >= 2 && !tally->strange_words;
    if (is_labelled_pair || (tally->numbers && (!tally->words || tally->call)))
        return LINE_NUMBERS;
    /* "14 forty" is a spoilt row of a table, while "Homework 3" is story. */
    return tally->leads_with_number && tally->words == 1 ? LINE_NUMBERS : LINE_STORY;
}

struct survey survey_line(const char *folded) {
    struct lexer lexer = lexer_start(folded, COMMAS);
    struct survey survey = {.first = lexer.token.kind == TOKEN_OPEN ? lexer_peek(&lexer).kind
                                                                    : lexer.token.kind};
    struct tally tally = {0};
    struct token before = {0};
    bool has_content = false;
    for (; lexer.token.kind != TOKEN_END; before = lexer.token, lexer_advance(&lexer)) {
        const struct token token = lexer.token;
        count_token(&tally, before, token);
        const bool is_ratio = is_numeral(before.kind) && folded[token.end] != ' ';
        if (!tally.keyword && !tally.relation && !tally.percent &&
            (token.kind == TOKEN_VERB || (token.kind == TOKEN_COLON && !is_ratio)))
            survey.instruction_end = token.end;
        has_content |= token.kind != TOKEN_COMMA && token.kind != TOKEN_BULLET &&
                       token.kind != TOKEN_OPEN && token.kind != TOKEN_CLOSE;
    }
    survey.last = before.kind;
    survey.kind = has_content ? judge(&tally) : LINE_BLANK;
    return survey;
}

void drop_outer_brackets(char *folded) {
    struct bracket {
        size_t at;
        bool is_call, is_outer;
    } open[DEEPEST_BRACKETS + 1];
    size_t depth = 0;
    enum token_kind before = TOKEN_END;
    for (struct lexer lexer = lexer_start(folded, COMMAS); lexer.token.kind != TOKEN_END;
         before = lexer.token.kind, lexer_advance(&lexer)) {
        const struct token token = lexer.token;
        if (token.kind == TOKEN_OPEN) {
            if (depth > DEEPEST_BRACKETS)
                return; /* the parser will refuse it */
            const bool is_call = before == TOKEN_POW || before == TOKEN_INVERSE;
            open[depth++] = (struct bracket){token.start, is_call, false};
        } else if (depth && token.kind == TOKEN_CLOSE) {
            if (open[--depth].is_outer)
                folded[open[depth].at] = folded[token.start] = ' ';
        } else if (depth && (token.kind == TOKEN_EQUALS || token.kind == TOKEN_AND ||
                             (token.kind == TOKEN_COMMA && !open[depth - 1].is_call))) {
            open[depth - 1].is_outer = true;
        }
    }
    /* The tall brace of a system has no partner. */
    if (depth && folded[open[0].at] == '{' && open[0].is_outer)
        folded[open[0].at] = ' ';
}
