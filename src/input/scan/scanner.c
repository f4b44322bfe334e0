#include "input/scan/scanner.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_RETRIES = 8 };

/* What the patterns may ask about where they stand. docs/wordings.md lists them. */
static uint32_t positions_here(const struct scanner *scanner) {
    const struct span *last = &scanner->seen.last;
    const struct token token = scanner->lexer.token;
    const unsigned long number =
        strtoul(scanner->lexer.text + token.start + (token.kind == TOKEN_OPEN), NULL, 10);
    const bool announces = last->meaning == MEANS_NUMBERING || last->meaning == MEANS_HEADING;
    const bool is_quantity =
        last->form != FORM_NONE || span_is(last, A_BOUND) || last->meaning == MEANS_LOOSE_NUMBER;
    const bool is_mark = !last->meaning || span_is(last, A_PAUSE) || last->meaning == MEANS_LETTER;
    const enum meaning operation = scanner->context.instruction.operation;
    return position("first", !last->meaning) | position("announced", announces) |
           position("quantity", is_quantity) |
           position("word", !announces && !is_quantity && !is_mark) |
           position("label", span_is(last, A_LABEL) || last->meaning == MEANS_BULLET) |
           position("capital", span_is(last, PROSE) &&
                                   isupper((unsigned char)scanner->lexer.text[last->start])) |
           position("unexpected", number > 1 && number != scanner->context.last_label + 1UL) |
           position("pair", !scanner->seen.bars_pair && !scanner->seen.has_loose_number) |
           position("numbers", !scanner->seen.has_words || operation) |
           position("modulus", scanner->context.instruction.symbols) |
           position("rows", scanner->context.follows_pair) |
           position("ignored", last->meaning == MEANS_UNREAD) |
           position("thousands", scanner->lexer.grouping.commas) |
           position("gcd", operation == MEANS_GCD || operation == MEANS_LCM) |
           position("dashes", scanner->context.dashes_are_bullets);
}

/* MEANS_NOTHING for a token that may be part of a formula. */
static enum meaning meaning_of_token(enum token_kind kind) {
    static const enum meaning meanings[TOKEN_KINDS] = {
        [TOKEN_END] = MEANS_STOP,
        [TOKEN_WORD] = MEANS_UNREAD,
        [TOKEN_NUMBER_WORD] = MEANS_UNREAD,
        [TOKEN_COMMA] = MEANS_COMMA,
        [TOKEN_AND] = MEANS_AND,
        [TOKEN_COLON] = MEANS_COLON,
        [TOKEN_STOP] = MEANS_STOP,
        [TOKEN_BANG] = MEANS_STOP,
        [TOKEN_CLOSE] = MEANS_STOP,
        [TOKEN_BULLET] = MEANS_BULLET,
    };
    return meanings[kind];
}

/* Numbers, letters and signs with no word between them. */
struct run {
    struct lexer after;
    size_t numbers, letters;
    bool has_relation;     /* = or ≠ */
    bool has_keyword;      /* mod or "equals", after its start */
    bool has_large_number; /* not 0 or 1 */
    bool has_sign;         /* other than those that draw a rule or a box */
};

static struct run run_from(const struct lexer *start) {
    struct run run = {.after = *start};
    const struct token *token = &run.after.token;
    size_t depth = 0;
    do {
        const bool is_relation = token->kind == TOKEN_EQUALS || token->kind == TOKEN_DIFFERS;
        run.numbers += is_numeral(token->kind);
        run.letters += token->kind == TOKEN_LETTER;
        run.has_relation |= is_relation && !token_is_word(*token);
        run.has_keyword |=
            (is_relation || token->kind == TOKEN_MOD) && token->start > start->token.start;
        run.has_large_number |=
            is_numeral(token->kind) && (token->end > token->start + 1 || token->point > '1');
        run.has_sign |= token->point >= 0x80 || !strchr("()[]{}-+=*_#|/", token->point);
        depth = depth + (token->kind == TOKEN_OPEN) - (depth && token->kind == TOKEN_CLOSE);
        lexer_advance(&run.after);
    } while (!meaning_of_token(token->kind) ||
             (depth && (token->kind == TOKEN_COMMA || token->kind == TOKEN_CLOSE)));
    return run;
}

/* Takes a run that could not be parsed, for the reason given. With = or mod among numbers it was
 * meant as a formula, unless it is a pattern such as ax ≡ 1 (mod m). */
static void take_run(struct scanner *scanner, struct fault fault) {
    const struct run run = run_from(&scanner->lexer);
    const struct token first = scanner->lexer.token;
    const bool follows_word = scanner->seen.last.meaning == MEANS_UNREAD;
    const bool is_formula =
        (run.has_relation && (run.numbers || run.letters)) || (run.has_keyword && run.numbers);
    const bool is_pattern = !run.has_large_number && run.letters + follows_word >= 2 &&
                            (scanner->seen.has_words || token_is_word(run.after.token));
    if (follows_word && fault.at == first.start && fault.cause == FAULT_NO_OPERAND)
        fault = (struct fault){FAULT_WORD, scanner->seen.last.start};
    struct span span = {.meaning = run.numbers && !is_formula ? MEANS_LOOSE_NUMBER : MEANS_UNREAD,
                        .cause = fault.cause,
                        .is_formula = is_formula,
                        .fault_at = (uint32_t)fault.at};
    if ((is_formula && !is_pattern) || is_limit(fault.cause))
        span.meaning = MEANS_BROKEN;
    else if (!run.letters && (run.numbers ? scanner->seen.is_in_heading : !run.has_sign))
        span.meaning = MEANS_FILLER; /* a date, or a rule */
    span.is_plain_number = first.kind == TOKEN_NUMBER && run.after.done == first.end;
    take(scanner, span, run.after.done);
}

static void take_next(struct scanner *scanner) {
    const struct lexer start = scanner->lexer;
    const uint32_t positions = positions_here(scanner);
    struct fault fault = {0};
    struct match match;
    struct match exception;
    if (match_phrase(LABELS, &start, positions, &match, &fault) &&
        !match_phrase(NO_LABELS, &start, positions, &exception, &fault)) {
        take_wording(scanner, &match);
        return;
    }
    const enum meaning mark = meaning_of_token(start.token.kind);
    const struct span symbols =
        mark && start.token.kind != TOKEN_NUMBER_WORD ? (struct span){0} : try_symbols(scanner);
    fault = (struct fault){symbols.cause, symbols.fault_at};
    /* A wording must be longer than the symbols, or than a word for "and". */
    const size_t to_beat = symbols.meaning ? symbols.end : mark == MEANS_AND ? start.token.end : 0;
    /* A list that did not match from its start will not further on, and may be very long. */
    const bool is_deep_in_list =
        scanner->seen.listed_numbers > MOST_RETRIES && start.token.kind != TOKEN_WORD;
    if (!is_deep_in_list && start.text[to_beat] &&
        match_phrase(PHRASES, &start, positions, &match, &fault) &&
        match.end > start.text + to_beat)
        take_wording(scanner, &match);
    else if (fault.cause == FAULT_TOO_LONG_LIST)
        take(scanner,
             (struct span){
                 .meaning = MEANS_BROKEN, .cause = fault.cause, .fault_at = (uint32_t)fault.at},
             scanner->line.text.length);
    else if (symbols.meaning)
        take(scanner, symbols, symbols.end);
    else if (mark)
        take(scanner, (struct span){.meaning = mark}, start.token.end);
    else
        take_run(scanner, fault);
}

static void start_afresh(struct scanner *scanner, struct line_context context, bool commas_group) {
    scanner->count = 0;
    scanner->context = context;
    scanner->lexer = lexer_at(scanner->line.text.bytes, 0, (struct grouping){commas_group, true});
    scanner->seen = (struct seen){0};
}

/* A short cut for two small numbers, which is the commonest line of a long list. */
static bool scan_plain_pair(struct scanner *scanner, struct line_context context) {
    const char *text = scanner->line.text.bytes;
    char *end;
    const long long a = strtoll(text, &end, 10);
    const char *second = end + strspn(end, " ,;");
    if (end == text || second == end || *second < '1' || *second > '9' ||
        context.instruction.operation || context.is_modulus_first)
        return false;
    const long long b = strtoll(second, &end, 10);
    if (*end || a < -INT32_MAX || a > INT32_MAX || b > INT32_MAX)
        return false;
    const struct span pair = {.meaning = MEANS_INVERSE,
                              .form = FORM_INVERSE,
                              .is_pair = true,
                              .numbers = {(int32_t)a, 1, (int32_t)b}};
    start_afresh(scanner, context, true);
    take(scanner, pair, (size_t)(end - text));
    return true;
}

static void scan_with(struct scanner *scanner, struct line_context context, bool commas_group) {
    start_afresh(scanner, context, commas_group);
    while (scanner->lexer.token.kind != TOKEN_END || !scanner->count)
        take_next(scanner);
}

static bool may_group_digits(const char *text) {
    while ((text = strpbrk(text, ",~")) && strspn(++text, "0123456789") != 3)
        continue;
    return text != NULL;
}

static bool is_clean(const struct seen *seen) {
    return seen->cause == FAULT_NONE && !seen->has_loose_number;
}

/* A comma marks thousands if the line can be read that way. As one number, 168,295 is no problem,
 * so there it divides two. If neither way is clean, the first gives the message. */
static void scan_either_way(struct scanner *scanner, struct line_context context) {
    scan_with(scanner, context, true);
    const struct seen grouped = scanner->seen;
    if (is_limit(grouped.cause) || !may_group_digits(scanner->line.text.bytes))
        return;
    scan_with(scanner, context, false);
    const struct seen parted = scanner->seen;
    if (!is_clean(&grouped) && parted.has_problem &&
        (grouped.cause ? !parted.cause : is_clean(&parted)))
        return;
    scan_with(scanner, context, true);
    scanner->seen.has_two_readings = is_clean(&parted) && parted.statements > grouped.statements;
}

void scan_line(struct scanner *scanner, struct line_context context) {
    if (!scan_plain_pair(scanner, context)) {
        drop_markup(scanner->line.text.bytes);
        const bool used_names = substitute_names(&scanner->line);
        const bool dropped_brackets = drop_outer_brackets(scanner->line.text.bytes);
        scan_either_way(scanner, context);
        scanner->seen.used_names = used_names;
        scanner->seen.dropped_brackets = dropped_brackets;
        distrust_neighbours(scanner);
    }
    for (struct span *span = scanner->spans; span < scanner->spans + scanner->count; span++) {
        span->start = scanner->line.origins[span->start];
        span->end = scanner->line.origins[span->end];
        if (span->cause)
            span->fault_at = scanner->line.origins[span->fault_at];
    }
}

void scanner_finish(struct scanner *scanner) {
    folded_finish(&scanner->line);
    folded_finish(&scanner->symbols);
    free(scanner->spans);
}
