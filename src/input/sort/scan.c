#include "base/memory.h"
#include "input/lex/markup.h"
#include "input/parse/bound.h"
#include "input/sort/run.h"
#include "input/sort/walk.h"
#include "text/number.h"
#include "text/unicode.h"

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

static void close_part(struct walk *walk) {
    if (walk->doubt.cause != FAULT_NONE && current_gist(walk)->form != FORM_NONE)
        keep_first(&current_part(walk)->fault, walk->doubt.cause, walk->doubt.at);
    soften_doubt(walk);
}

void open_part(struct walk *walk) {
    struct scanner *scanner = walk->scanner;
    if (scanner->count && walk->doubt.cause != FAULT_NONE) {
        close_part(walk);
        return;
    }
    scanner->parts =
        reserve(scanner->parts, &scanner->capacity, scanner->count + 1, sizeof *scanner->parts);
    const uint32_t claims = (uint32_t)scanner->claims.count;
    scanner->parts[scanner->count++] = (struct part){
        .start = walk->lexer.token.start, .gist = {.first_claim = claims, .end_claim = claims}};
}

/* The part that was opened last is no problem of its own, so its words go to the one before. */
static void put_back(struct walk *walk) {
    const struct gist words = *current_gist(walk);
    const struct fault fault = current_part(walk)->fault;
    walk->scanner->count--;
    struct gist *gist = current_gist(walk);
    gist->end_claim = words.end_claim;
    gist->has_prose |= words.has_prose;
    gist->says_positive |= words.says_positive;
    gist->system = gist->system ? gist->system : words.system;
    if (words.has_bound && !gist->has_bound)
        gist->bound_at = words.bound_at;
    gist->has_bound |= words.has_bound;
    gist->bound_letter = words.bound_letter ? words.bound_letter : gist->bound_letter;
    keep_first(&current_part(walk)->fault, fault.cause, fault.at);
}

/* Moves to `after`, having used all up to there. */
static void add_claim(struct walk *walk, struct claim claim, const struct lexer *after) {
    struct claim_list *claims = &walk->scanner->claims;
    claims->all = reserve(claims->all, &claims->capacity, claims->count + 1, sizeof *claims->all);
    claim.at = (uint32_t)walk->lexer.token.start;
    claim.commas_group = walk->lexer.grouping.commas;
    claims->all[claims->count++] = claim;
    current_gist(walk)->end_claim = (uint32_t)claims->count;
    walk->before = (struct token){.kind = TOKEN_NUMBER};
    walk->is_near_subject = true;
    walk->lexer = *after;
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

/* A label or an instruction starts a problem if the problem before it had one too. */
static void choose_part(struct walk *walk, enum form form) {
    const struct gist *next = current_gist(walk);
    if (walk->scanner->count == 1 || next->form != FORM_NONE)
        return;
    const struct gist *last = &current_part(walk)[-1].gist;
    if ((next->label && last->label) || (next->asks && last->asks))
        return;
    const bool is_unsure =
        next->label && (form == FORM_COEFFICIENT || last->form == FORM_COEFFICIENT);
    put_back(walk);
    if (is_unsure)
        keep_first(&current_part(walk)->fault, FAULT_SEVERAL_PROBLEMS, walk->lexer.token.start);
}

/* Whether what stands before the formula may have been meant as part of it, or as a denial. */
static struct fault fault_before(const struct walk *walk) {
    const struct token token = walk->lexer.token;
    const struct token before = walk->before;
    const bool follows_word = before.kind > TOKEN_HEADING && before.point < 0x80;
    if (walk->caution.cause != FAULT_NONE)
        return walk->caution;
    if (follows_word && !token.spaced)
        return (struct fault){FAULT_TOUCHING_WORD, before.start};
    if (token.kind == TOKEN_MINUS && lexer_peek(&walk->lexer).spaced &&
        (follows_word || before.kind == TOKEN_BULLET))
        return (struct fault){FAULT_DASH, token.start};
    return (struct fault){0};
}

/* Whether the formula can be in one system with those before it in the part. */
static struct fault fault_in_joining(const struct walk *walk) {
    const struct formula *formula = &walk->scanner->formula;
    const struct gist *gist = current_gist(walk);
    const int32_t letter = formula->parser.unknowns[0];
    const enum form strictest = formula->form > gist->form ? formula->form : gist->form;
    enum cause cause = FAULT_NONE;
    if (gist->form == FORM_NONE)
        return (struct fault){0};
    if (walk->joint.cause != FAULT_NONE)
        return walk->doubt.cause != FAULT_NONE ? walk->doubt : walk->joint;
    if (strictest >= FORM_INVERSE)
        cause = strictest == FORM_EQUATION ? FAULT_EQUATIONS : FAULT_SEVERAL_PROBLEMS;
    else if (letter && gist->unknown && !is_same_letter(letter, gist->unknown))
        cause = FAULT_TWO_UNKNOWNS;
    else if (formula->is_division && !formula->has_dividend && walk->has_compound_dividend)
        cause = FAULT_WHOSE_REMAINDER;
    return (struct fault){cause, walk->lexer.token.start};
}

static struct claim claim_on(const struct problem *found, enum claim_type type) {
    const struct congruence *first = found->congruences;
    mpz_srcptr const numbers[] = {first->a, first->c, first->b};
    struct claim claim = {.type = type, .is_small = found->count == 1};
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        claim.numbers[i] = (int32_t)(mpz_get_ui(numbers[i]) & INT32_MAX) * mpz_sgn(numbers[i]);
        claim.is_small &= mpz_cmp_si(numbers[i], claim.numbers[i]) == 0;
    }
    return claim;
}

static void add_formula(struct walk *walk, enum claim_type type) {
    struct formula *formula = &walk->scanner->formula;
    const struct problem *found = &walk->scanner->found;
    choose_part(walk, formula->form);
    struct gist *gist = current_gist(walk);
    const struct fault faults[] = {fault_before(walk), fault_in_joining(walk)};
    for (size_t i = 0; i < COUNT_OF(faults); i++)
        keep_first(&current_part(walk)->fault, faults[i].cause, faults[i].at);
    if (gist->form == FORM_NONE)
        gist->formula_at = (uint32_t)walk->lexer.token.start;
    gist->is_nameless =
        formula->form == FORM_NAMELESS && (gist->form == FORM_NONE || gist->is_nameless);
    gist->is_worded |= formula->is_division;
    if (gist->form == FORM_NONE)
        gist->form = formula->form;
    else
        gist->form = FORM_SYSTEM;
    gist->unknown = gist->unknown ? gist->unknown : formula->parser.unknowns[0];
    gist->congruences += (uint32_t)found->count;
    for (size_t i = 0; i < found->count; i++)
        gist->modulus_digits += (uint32_t)digit_count(found->congruences[i].b);
    if (gist->congruences > MOST_CONGRUENCES || gist->modulus_digits > MOST_MODULUS_DIGITS)
        keep_first(&current_part(walk)->fault,
                   gist->congruences > MOST_CONGRUENCES ? FAULT_TOO_MANY_CONGRUENCES
                                                        : FAULT_TOO_LONG_MODULI,
                   walk->lexer.token.start);
    walk->joint.cause = FAULT_NONE;
    walk->is_in_formula_sentence = true;
    walk->has_compound_dividend |= formula->is_division && formula->form != FORM_PLAIN;
    formula->follows_division = formula->is_division;
    add_claim(walk, claim_on(found, type), &formula->parser.lexer);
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
        keep_first(&current_part(walk)->note, NOTE_NUMBER,
                   gist->bound_at); /* "He had more than 100" */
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
