#include "input/lex/markup.h"
#include "input/parse/bound.h"
#include "input/sort/run.h"
#include "input/sort/walk.h"
#include "text/unicode.h"

#include <stdlib.h>
#include <string.h>

void scanner_init(struct scanner *scanner) {
    *scanner = (struct scanner){0};
    formula_init(&scanner->formula, &scanner->found);
}

void scanner_finish(struct scanner *scanner) {
    formula_finish(&scanner->formula);
    problem_finish(&scanner->found);
    free(scanner->parts);
    free(scanner->claims.all);
}

static bool take_label(struct walk *walk) {
    struct lexer after = walk->lexer;
    const size_t at = after.token.start;
    const enum label label = parse_label(&after, walk->before, &walk->scanner->setting.last_label);
    if (label == NO_LABEL)
        return false;
    if (label == LABEL_UNSURE) {
        keep_first(&walk->caution, FAULT_LABEL, at);
        return false;
    }
    if (current_gist(walk)->form != FORM_NONE)
        open_part(walk);
    current_gist(walk)->label = label;
    if (after.token.kind == TOKEN_COLON) {
        walk->strange_words = 0;
        walk->is_in_heading = false;
    }
    walk->before = (struct token){.kind = TOKEN_BULLET};
    walk->lexer = after;
    return true;
}

static bool take_formula(struct walk *walk) {
    struct formula *formula = &walk->scanner->formula;
    problem_empty(&walk->scanner->found);
    if (!parse_formula(formula, &walk->lexer))
        return false;
    if (formula->form == FORM_NAMELESS && formula->has_percent && walk->strange_words)
        return false; /* "Worth 20% - 5 a day" */
    add_formula(walk, CLAIM_FORMULA);
    return true;
}

/* Without its letter, "above 500" must stand by a word for the unknown, and lead to no other. */
static bool is_about_unknown(const struct walk *walk, const struct parser *parser) {
    const struct token first = walk->lexer.token;
    const struct token next = parser->lexer.token;
    const bool needs_subject =
        first.kind >= TOKEN_LESS && first.kind <= TOKEN_BETWEEN && first.kind != TOKEN_NUMBER_WORD;
    if (parser->unknowns[0])
        return true;
    if (is_han(first.point))
        return walk->before.kind != TOKEN_WORD;
    return (walk->is_near_subject || !needs_subject) &&
           (next.kind != TOKEN_OF || first.kind > TOKEN_AT_LEAST) && next.kind != TOKEN_HEADING &&
           (next.kind != TOKEN_WORD || is_han(next.point));
}

static bool take_bound(struct walk *walk) {
    struct parser parser = {.lexer = walk->lexer};
    struct pool pool = {0};
    const bool is_bound = parse_bound(&parser, &pool, &(struct range){0});
    pool_clear(&pool);
    if (!is_bound || walk->caution.cause == FAULT_CONDITION || !is_about_unknown(walk, &parser))
        return false;
    struct gist *gist = current_gist(walk);
    const int32_t letter = parser.unknowns[0];
    if (letter && gist->bound_letter && !is_same_letter(letter, gist->bound_letter))
        return false;
    if (!gist->has_bound) {
        gist->bound_at = (uint32_t)walk->lexer.token.start;
        gist->bound_leads = !gist->label && gist->form == FORM_NONE;
    }
    gist->has_bound = true;
    gist->bound_letter = letter ? letter : gist->bound_letter;
    add_claim(walk, (struct claim){.type = CLAIM_BOUND}, &parser.lexer);
    return true;
}

/* "14 forty" is a spoilt row of a table, while "5 marks" is not. */
static bool is_spoilt_row(struct lexer ahead) {
    return lexer_accept(&ahead, TOKEN_NUMBER) &&
           (lexer_accept(&ahead, TOKEN_WORD) || lexer_accept(&ahead, TOKEN_NUMBER_WORD)) &&
           ahead.token.kind == TOKEN_END;
}

/* Numbers with no words that could give them another meaning are a pair, or else a fault. */
static bool take_pair(struct walk *walk, struct fault failure) {
    struct scanner *scanner = walk->scanner;
    struct formula *formula = &scanner->formula;
    if (walk->strange_words || walk->doubt.cause != FAULT_NONE ||
        scanner->parts[0].gist.form != FORM_NONE)
        return false;
    struct lexer lexer = lexer_at(walk->lexer.text, walk->lexer.token.start,
                                  (struct grouping){.commas = walk->lexer.grouping.commas});
    problem_empty(&scanner->found);
    const bool is_pair = parse_pair(formula, &lexer, scanner->setting.is_modulus_first);
    if (is_pair && (!walk->words || survey_remains(&lexer).numbers)) {
        /* Textbooks write (a, b) for a gcd. */
        current_gist(walk)->says_gcd |= scanner->had_brackets && current_gist(walk)->asks;
        add_formula(walk, scanner->setting.is_modulus_first ? CLAIM_MODULUS_FIRST : CLAIM_PAIR);
        return true;
    }
    const struct run run = survey_run(&lexer, walk->before);
    if (is_pair || !run.numbers)
        return false;
    const struct remains remains = survey_remains(&lexer);
    if (walk->words ? remains.last_numbers < 2 : !remains.numbers && !is_spoilt_row(lexer))
        return false;
    failure = run.is_attempt ? failure : formula->parser.fault;
    keep_first(&current_part(walk)->fault, failure.cause, failure.at);
    return true;
}

static bool take_bullet(struct walk *walk) {
    const struct token token = walk->lexer.token;
    const bool is_bullet = token.point == '#' || (token.kind == TOKEN_TIMES && token.point == '*' &&
                                                  lexer_peek(&walk->lexer).spaced);
    if (walk->before.kind != TOKEN_END || !is_bullet)
        return false;
    walk_advance(walk);
    walk->before.kind = token.point == '#' ? TOKEN_NUMBERING : TOKEN_BULLET;
    return true;
}

static void take_next(struct walk *walk) {
    const struct token token = walk->lexer.token;
    if (take_bullet(walk) || take_label(walk))
        return;
    if (token.kind >= TOKEN_COMMA || token.kind == TOKEN_CLOSE) {
        take_word(walk);
        return;
    }
    if (take_formula(walk))
        return;
    const struct fault failure = walk->scanner->formula.parser.fault;
    const bool is_call = token.kind == TOKEN_GCD && lexer_peek(&walk->lexer).kind == TOKEN_OPEN;
    if (take_bound(walk))
        return;
    if (token_is_word(token) && token.kind >= TOKEN_GCD && !is_call) {
        if (failure.cause != FAULT_NO_OPERAND && failure.cause != FAULT_WORD &&
            token.kind <= TOKEN_COUNTED)
            keep_first(&walk->scanner->miss, failure.cause, failure.at);
        take_word(walk);
    } else if (!take_pair(walk, failure)) {
        take_run(walk, failure);
    }
}

static void finish_line(struct walk *walk) {
    struct scanner *scanner = walk->scanner;
    if (scanner->count > 1 && current_gist(walk)->form == FORM_NONE)
        put_back(walk);
    close_part(walk);
    struct gist *gist = current_gist(walk);
    if (walk->hints_at_system && !walk->says_each && gist->asks && !gist->system)
        gist->system = TOKEN_SYSTEMS;
    if (gist->form != FORM_NONE)
        return;
    if (scanner->setting.is_row) {
        const struct lexer start = lexer_start(walk->lexer.text, (struct grouping){0});
        parse_pair(&scanner->formula, &start, false);
        const struct fault fault = scanner->formula.parser.fault;
        keep_first(&current_part(walk)->fault, fault.cause ? fault.cause : FAULT_UNEXPECTED,
                   fault.at);
    }
    if (gist->has_bound && gist->has_prose && !gist->asks && !gist->bound_letter) {
        /* "A number above 100, he said" */
        keep_first(&current_part(walk)->note, NOTE_NUMBER, gist->bound_at);
        gist->has_bound = false;
    }
}

/* False if there is a fault. */
static bool attempt(struct scanner *scanner, const char *folded, bool commas_group) {
    scanner_take_back(scanner);
    struct walk walk = {.scanner = scanner,
                        .lexer = lexer_start(folded, (struct grouping){commas_group, true})};
    scanner->count = 0;
    scanner->miss.cause = FAULT_NONE;
    scanner->formula.follows_division = false;
    scanner->first = walk.lexer.token.kind;
    open_part(&walk);
    bool has_fault = false;
    while (walk.lexer.token.kind != TOKEN_END && !has_fault) {
        take_next(&walk);
        has_fault = current_part(&walk)->fault.cause != FAULT_NONE;
    }
    while (walk.lexer.token.kind != TOKEN_END)
        walk_advance(&walk);
    scanner->last = walk.before.kind;
    finish_line(&walk);
    return current_part(&walk)->fault.cause == FAULT_NONE;
}

void scan_line(struct scanner *scanner, char *folded) {
    scanner->label_before = scanner->setting.last_label;
    scanner->claims_before = scanner->claims.count;
    scanner->had_brackets = strpbrk(folded, "([{") && drop_outer_brackets(folded);
    bool is_read = attempt(scanner, folded, true);
    /* Stars that make no sense as products are emphasis. */
    if ((!is_read || scanner->parts[0].note.cause != FAULT_NONE) && drop_emphasis(folded))
        is_read = attempt(scanner, folded, true);
    /* As one number, 168,295 is no problem; so its comma must divide two. If that fails too, the
     * first way gives the message. */
    if (!is_read && !fault_is_limit(scanner->parts[scanner->count - 1].fault) &&
        strpbrk(folded, ",~") && !attempt(scanner, folded, false))
        attempt(scanner, folded, true);
}

void scanner_take_back(struct scanner *scanner) {
    scanner->setting.last_label = scanner->label_before;
    scanner->claims.count = scanner->claims_before;
}
