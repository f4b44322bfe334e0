/* What is left when nothing can be parsed: words, marks, and runs of numbers and signs. */
#include "input/sort/run.h"
#include "input/sort/walk.h"

#include <ctype.h>

void walk_advance(struct walk *walk) {
    walk->before = walk->lexer.token;
    walk->words += token_is_word(walk->before);
    lexer_advance(&walk->lexer);
}

void soften_doubt(struct walk *walk) {
    if (walk->doubt.cause != FAULT_NONE)
        keep_first(&current_part(walk)->note,
                   walk->doubt.cause == FAULT_LOOSE_NUMBER ? NOTE_NUMBER : NOTE_CONDITION,
                   walk->doubt.at);
    walk->doubt.cause = FAULT_NONE;
}

static void caution(struct walk *walk, enum cause cause, size_t at) {
    keep_first(walk->is_in_formula_sentence ? &walk->doubt : &walk->caution, cause, at);
}

static void take_strange_word(struct walk *walk) {
    current_gist(walk)->has_prose = true;
    walk->strange_words++;
    walk->is_near_subject = false;
    keep_first(&walk->joint, FAULT_WORD_BETWEEN, walk->lexer.token.start);
}

/* What came before an instruction or a colon leads up to the problem, and is not part of it. */
static void start_afresh(struct walk *walk) {
    if (walk->scanner->setting.is_row)
        walk->strange_words = 0;
    walk->caution.cause = FAULT_NONE;
    if (walk->scanner->count == 1 && current_gist(walk)->form == FORM_NONE)
        soften_doubt(walk);
}

static void take_instruction(struct walk *walk) {
    if (current_gist(walk)->form != FORM_NONE)
        open_part(walk);
    start_afresh(walk);
    current_gist(walk)->asks = true;
    walk->is_near_subject = false;
}

/* Words of formulas that were not in one, and still say something about a number. */
static bool is_condition(const struct lexer *lexer) {
    const enum token_kind kind = lexer->token.kind;
    if (kind == TOKEN_BY || kind == TOKEN_DIVIDED_BY || kind == TOKEN_LEAVES)
        return lexer_peek(lexer).kind == TOKEN_NUMBER_WORD;
    return (kind >= TOKEN_GCD && kind <= TOKEN_AT_LEAST) || kind == TOKEN_ITS_INVERSE ||
           kind == TOKEN_ITS_GCD || kind == TOKEN_COUNTED || kind == TOKEN_DIGITS ||
           kind == TOKEN_NONNEGATIVE || kind == TOKEN_CONDITION;
}

static void take_mark(struct walk *walk) {
    const struct token token = walk->lexer.token;
    const char next = walk->lexer.text[token.end];
    if (token.kind == TOKEN_DASH && !walk->scanner->setting.dashes_are_bullets)
        keep_first(&walk->caution, FAULT_DASH, token.start);
    if (token.point == '.' && isdigit((unsigned char)next) && !token_is_word(walk->before)) {
        keep_first(&walk->doubt, FAULT_NOT_WHOLE, token.start);
    } else if (token.kind == TOKEN_STOP) {
        walk->is_in_formula_sentence = false;
        if (walk->caution.cause == FAULT_CONDITION)
            walk->caution.cause = FAULT_NONE;
    }
    if (token.kind == TOKEN_COLON && (next == ' ' || !is_numeral(walk->before.kind))) /* no ratio */
        start_afresh(walk);
}

/* As "such that" does before the congruences under it. */
static bool ends_line(const struct lexer *lexer) {
    struct lexer ahead = *lexer;
    lexer_advance(&ahead);
    lexer_accept(&ahead, TOKEN_COLON);
    return ahead.token.kind == TOKEN_END;
}

void take_word(struct walk *walk) {
    const struct token token = walk->lexer.token;
    struct gist *gist = current_gist(walk);
    walk->is_in_heading &= !token_is_word(token) || token.kind == TOKEN_OF;
    gist->says_gcd |= token.kind == TOKEN_GCD || token.kind == TOKEN_ITS_GCD;
    switch (token.kind) {
    case TOKEN_ASK:
        take_instruction(walk);
        break;
    case TOKEN_LINK:
        walk->hints_at_system |= ends_line(&walk->lexer);
        if (walk->scanner->setting.is_row)
            walk->strange_words = 0;
        if (!gist->asks && walk->scanner->count == 1 && gist->form == FORM_NONE)
            soften_doubt(walk);
        break;
    case TOKEN_SYSTEM:
    case TOKEN_SYSTEMS:
        if (gist->system != TOKEN_SYSTEMS)
            gist->system = token.kind;
        break;
    case TOKEN_TOGETHER:
        walk->hints_at_system = true;
        break;
    case TOKEN_EACH:
        walk->says_each = true;
        break;
    case TOKEN_POSITIVE:
    case TOKEN_SUBJECT:
        gist->says_positive |= token.kind == TOKEN_POSITIVE;
        walk->is_near_subject = true;
        break;
    case TOKEN_HEADING:
        walk->is_in_heading = true;
        walk->strange_words++;
        break;
    case TOKEN_NOT:
        caution(walk, FAULT_CONDITION, token.start);
        take_strange_word(walk);
        break;
    case TOKEN_NUMBERING:
    case TOKEN_OF:
    case TOKEN_FILLER:
    case TOKEN_TO:
    case TOKEN_RING:
    case TOKEN_AND:
        break;
    default:
        if (is_condition(&walk->lexer))
            keep_first(&walk->doubt, FAULT_CONDITION, token.start);
        (token_is_word(token) ? take_strange_word : take_mark)(walk);
    }
    walk_advance(walk);
}

static bool is_capital(struct token token) {
    return token.point < 0x80 && isupper(token.point);
}

/* "Math 311", "5 marks", and whatever follows "due". */
static bool is_headings_number(const struct walk *walk, const struct run *run) {
    const struct token next = run->after.token;
    const bool is_named = walk->before.kind == TOKEN_WORD && is_capital(walk->before) &&
                          is_numeral(walk->lexer.token.kind) &&
                          (!token_is_word(next) || is_capital(next));
    return !run->is_attempt && !run->is_expression &&
           (walk->is_in_heading ||
            (run->numbers == 1 &&
             (next.kind == TOKEN_HEADING || (is_named && !walk->is_in_formula_sentence))));
}

static bool follows_latin_word(const struct walk *walk) {
    return walk->before.kind > TOKEN_HEADING && walk->before.point < 0x80;
}

/* The parser saw only the run. The words before it may be the real cause. */
static struct fault real_cause(const struct walk *walk, struct fault failure) {
    const struct token token = walk->lexer.token;
    if (follows_latin_word(walk) && token.point == '(' && !token.spaced)
        return (struct fault){FAULT_CALL, walk->before.start};
    if (failure.at == token.start && walk->before.kind == TOKEN_NOT)
        return (struct fault){FAULT_NOT_CONGRUENCE, walk->before.start};
    if (failure.at == token.start && failure.cause == FAULT_NO_OPERAND &&
        walk->before.kind == TOKEN_WORD)
        return (struct fault){FAULT_WORD, walk->before.start};
    return failure;
}

static void weigh_run(struct walk *walk, const struct run *run) {
    const size_t at = walk->lexer.token.start;
    if (run->numbers && !is_headings_number(walk, run))
        keep_first(&walk->doubt, FAULT_LOOSE_NUMBER, run->number_at);
    else if (run->compares)
        keep_first(&walk->doubt, FAULT_CONDITION, at);
    else if (run->is_expression)
        caution(walk, FAULT_CONDITION, at);
    else if (walk->is_in_formula_sentence && !run->numbers && !token_is_word(walk->before) &&
             (run->has_symbol ||
              (is_numeral(walk->before.kind) && walk->lexer.token.kind == TOKEN_LETTER)))
        caution(walk, run->has_symbol ? FAULT_SYMBOL : FAULT_UNEXPECTED, at);
}

void take_run(struct walk *walk, struct fault failure) {
    const struct run run = survey_run(&walk->lexer, walk->before);
    const bool is_story = run.is_pattern && (walk->words || token_is_word(run.after.token));
    failure = real_cause(walk, failure);
    if (fault_is_limit(failure) || (run.is_formula && !is_story) ||
        (failure.cause == FAULT_CALL && run.numbers > 1))
        keep_first(&current_part(walk)->fault, failure.cause, failure.at);
    else if (!is_story)
        weigh_run(walk, &run);
    if (run.is_attempt && run.numbers)
        keep_first(&walk->scanner->miss, failure.cause, failure.at);
    current_gist(walk)->has_prose |= is_story;
    walk->is_near_subject |= walk->lexer.token.kind == TOKEN_LETTER;
    walk->before = (struct token){.kind = run.numbers ? TOKEN_NUMBER : TOKEN_LETTER};
    walk->lexer = run.after;
}
