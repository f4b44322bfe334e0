/* The parts of a line, and what it takes for a formula to go into one. */
#include "base/memory.h"
#include "input/sort/walk.h"
#include "text/number.h"
#include "text/unicode.h"

void close_part(struct walk *walk) {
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

void put_back(struct walk *walk) {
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

void add_claim(struct walk *walk, struct claim claim, const struct lexer *after) {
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

void add_formula(struct walk *walk, enum claim_type type) {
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
