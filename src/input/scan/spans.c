/* Symbols and wordings → spans. A wording is written out in symbols, for the same parser. */
#include "input/scan/scanner.h"

#include "base/memory.h"

#include <string.h>

enum { LONGEST_SHARED_MODULUS = 100 }; /* that an instruction gives, as each row has a copy */

static void add_span(struct scanner *scanner, struct span span) {
    struct seen *seen = &scanner->seen;
    const enum meaning meaning = span.meaning;
    const bool is_word = token_is_word(scanner->lexer.token);
    const bool leads_up = !seen->has_problem && (meaning == MEANS_ASK || meaning == MEANS_COLON);
    if (meaning == MEANS_BROKEN && !seen->cause)
        seen->cause = span.cause;
    if (meaning == MEANS_LOOSE_NUMBER ||
        (meaning == MEANS_UNREAD && scanner->lexer.token.kind == TOKEN_NUMBER_WORD))
        seen->listed_numbers++;
    else if (meaning != MEANS_AND && !span_is(&span, A_PAUSE))
        seen->listed_numbers = 0;
    seen->has_words |= is_word || meaning == MEANS_STORY;
    seen->statements += span.form != FORM_NONE;
    seen->has_problem |= span_is(&span, A_PROBLEM);
    seen->has_loose_number = meaning == MEANS_LOOSE_NUMBER || (seen->has_loose_number && !leads_up);
    seen->is_in_heading = meaning == MEANS_HEADING || (seen->is_in_heading && !is_word);
    seen->bars_pair |= meaning == MEANS_UNREAD || meaning == MEANS_BROKEN ||
                       span_is(&span, A_PROBLEM) || seen->is_in_heading ||
                       (span_is(&span, PROSE) && !scanner->context.instruction.operation);
    if ((seen->last.is_pair && span_is(&span, A_PAUSE)) ||
        (seen->has_problem ? span_is(&span, A_LABEL) : meaning == MEANS_OPERATION) ||
        (leads_up &&
         (scanner->context.is_row || (meaning == MEANS_COLON && span_is(&seen->last, A_LABEL)))))
        seen->bars_pair = seen->is_in_heading = false;
    scanner->spans = reserve(scanner->spans, &scanner->capacity, scanner->count + 1, sizeof span);
    if (meaning == seen->last.meaning && !span.cause &&
        (meaning == MEANS_UNREAD || span_is(&span, A_PAUSE)))
        scanner->spans[scanner->count - 1].end = span.end;
    else
        scanner->spans[scanner->count++] = span;
    seen->last = span;
}

void take(struct scanner *scanner, struct span span, size_t end) {
    struct lexer *lexer = &scanner->lexer;
    span.start = (uint32_t)lexer->token.start;
    span.end = (uint32_t)end;
    add_span(scanner, span);
    if (end == lexer->token.end)
        lexer_advance(lexer);
    else
        *lexer = lexer_at(lexer->text, end, lexer->grouping);
}

static bool store_small(int32_t *small, mpz_srcptr number) {
    const bool fits = mpz_cmpabs_ui(number, INT32_MAX) <= 0;
    *small = fits ? (int32_t)mpz_get_si(number) : 0;
    return fits;
}

/* The span's offsets are in the lexer's text. If it cannot be read, it has only a cause. */
static struct span try_statement(struct scanner *scanner, enum meaning meaning,
                                 const struct lexer *lexer) {
    struct problem found = {0};
    const struct statement read = parse_statement(&found, meaning, lexer);
    const struct congruence *one = found.congruences;
    struct span span = {
        .end = (uint32_t)read.end, meaning, .form = read.form, found.asked, .letter = read.unknown};
    span.has_least = found.range.least != NULL;
    span.has_most = found.range.most != NULL;
    if (!read.is_read)
        span = (struct span){.cause = read.fault.cause, .fault_at = (uint32_t)read.fault.at};
    else if (found.count != 1 || !has_evenly_spaced_solutions(read.form) ||
             !store_small(&span.numbers[0], one->a) || !store_small(&span.numbers[1], one->c) ||
             !store_small(&span.numbers[2], one->b))
        span.symbols = pool_copy(scanner->pool, lexer->text + lexer->token.start,
                                 read.end - lexer->token.start);
    problem_finish(&found);
    return span;
}

struct span try_symbols(struct scanner *scanner) {
    const struct lexer *start = &scanner->lexer;
    const struct span formula = try_statement(scanner, MEANS_FORMULA, start);
    if (!formula.meaning) {
        const struct span bound = try_statement(scanner, MEANS_BOUND, start);
        return bound.meaning || is_limit(bound.cause) ? bound : formula;
    }
    if (formula.form != FORM_NAMELESS)
        return formula;
    if (scanner->seen.bars_pair && !scanner->seen.has_problem && /* "Worth 20% - 5 a day" */
        memchr(start->text + start->token.start, '%', formula.end - start->token.start))
        return (struct span){0};
    if (scanner->context.instruction.operation != MEANS_INVERSE)
        return formula;
    struct span inverse = try_statement(scanner, MEANS_INVERSE, start);
    inverse.end = formula.end;
    return inverse.meaning ? inverse : formula;
}

/* Writes out a wording's symbols, with the holes filled for one item of its lists. */
static void write_symbols(struct scanner *scanner, const char *symbols, const struct match *match,
                          size_t item) {
    struct folded *out = &scanner->symbols;
    for (size_t origin = scanner->lexer.token.start;; symbols += strlen("{m}")) {
        const size_t plain = strcspn(symbols, "{\n");
        folded_add(out, origin, symbols, plain);
        symbols += plain;
        if (*symbols != '{')
            return;
        const struct capture *hole = capture_of(match, symbols[1], item);
        origin = hole && !hole->is_given ? (size_t)(hole->text - scanner->lexer.text)
                                         : scanner->lexer.token.start;
        folded_add(out, origin, hole ? "(" : "x", 1);
        if (hole) {
            folded_add(out, origin, hole->text, hole->length);
            folded_add(out, origin, ")", 1);
        }
    }
}

/* Each item of a list is a span. Only a gcd or an lcm takes them all at once. */
static void take_statements(struct scanner *scanner, struct span whole, const struct match *match,
                            const char *symbols) {
    const bool is_gcd_or_lcm = whole.meaning == MEANS_GCD || whole.meaning == MEANS_LCM;
    const size_t at_once = is_gcd_or_lcm && !whole.is_pair ? match->items : 1;
    for (size_t item = 0;; item += at_once) {
        buffer_clear(&scanner->symbols.text);
        for (size_t i = item; i < item + at_once; i++) {
            folded_add(&scanner->symbols, whole.start, ",", i > item);
            write_symbols(scanner, symbols, match, i);
        }
        const struct lexer lexer = lexer_at(scanner->symbols.text.bytes, 0, ANY_GROUPING);
        struct span span = try_statement(scanner, whole.meaning, &lexer);
        span.start = whole.start;
        span.end = whole.end;
        span.is_formula = !span.meaning;
        span.is_worded = whole.is_worded;
        span.is_pair = span.meaning && whole.is_pair;
        span.letter = span.letter == 'x' && !capture_of(match, UNKNOWN_HOLE, 0) ? 0 : span.letter;
        if (!span.meaning) { /* a story may speak of a remainder without setting a problem */
            const bool is_story = whole.meaning == MEANS_REMAINDER ||
                                  (span_is(&whole, NARROWING) && !span_is(&whole, A_QUESTION));
            span.meaning = is_story && !is_limit(span.cause) ? MEANS_LOOSE_NUMBER : MEANS_BROKEN;
            span.fault_at = scanner->symbols.origins[span.fault_at];
        }
        if (span.is_formula || item + at_once == match->items) {
            take(scanner, span, whole.end);
            return;
        }
        add_span(scanner, span);
    }
}

static void take_pairs(struct scanner *scanner, struct span span, struct match *match) {
    const struct span *instruction = &scanner->context.instruction;
    span.meaning = instruction->operation ? instruction->operation : MEANS_INVERSE;
    span.is_pair = true;
    span.is_worded = scanner->lexer.token.kind == TOKEN_LETTER;
    scanner->seen.has_named_pair |= span.is_worded;
    const bool is_one_cell = !capture_of(match, SECOND_CELL, 0);
    if (is_one_cell)
        match->captures[match->count++] =
            (struct capture){SECOND_CELL, true, instruction->symbols, strlen(instruction->symbols)};
    const bool is_swapped = scanner->context.is_modulus_first && !span.is_worded && !is_one_cell;
    take_statements(scanner, span, match,
                    span.meaning != MEANS_INVERSE ? "{f}, {s}"
                    : is_swapped                  ? "{s} mod {f}"
                                                  : "{f} mod {s}");
}

/* A key's primes are tested only here, since that is slow and its symbols are parsed often. */
static void take_key(struct scanner *scanner, struct span span, const struct match *match) {
    buffer_clear(&scanner->symbols.text);
    write_symbols(scanner, "{p}, {q}", match, 0);
    const struct lexer lexer = lexer_at(scanner->symbols.text.bytes, 0, ANY_GROUPING);
    const struct span primes = try_statement(scanner, MEANS_KEY, &lexer);
    span.meaning = MEANS_FORMULA;
    if (primes.meaning) {
        take_statements(scanner, span, match, match->section->symbols);
        return;
    }
    set_fault(&span, primes.cause, scanner->symbols.origins[primes.fault_at]);
    take(scanner, span, span.end);
}

static struct span span_of_words(struct scanner *scanner, struct span span,
                                 const struct match *match) {
    const struct capture *modulus = capture_of(match, 'm', 0);
    if (span.meaning == MEANS_BROKEN) { /* blame what it looked ahead at, or else its start */
        const size_t at = match->end < match->reach
                              ? (size_t)(past_spaces(match->end) - scanner->lexer.text)
                              : span.start;
        span.end = (uint32_t)(match->reach - scanner->lexer.text);
        set_fault(&span, cause_named(match->section->symbols), at);
    } else if (span.meaning == MEANS_OPERATION && modulus &&
               modulus->length > LONGEST_SHARED_MODULUS) {
        span.meaning = MEANS_LOOSE_NUMBER;
    } else if (span.meaning == MEANS_OPERATION) {
        span.operation = meaning_named(match->section->symbols);
        span.symbols = modulus ? pool_copy(scanner->pool, modulus->text, modulus->length) : NULL;
    } else if (scanner->lexer.token.kind == TOKEN_LETTER && !scanner->seen.is_in_heading) {
        span.letter = scanner->lexer.token.point; /* the B of "Part B" names nothing */
    }
    if (span.meaning == MEANS_OPERATION || span.meaning == MEANS_ASK)
        scanner->context.instruction = span;
    if (span.meaning == MEANS_LABEL) {
        scanner->context.last_label = (uint32_t)strtoul(match->captures->text, NULL, 10);
        if (match->captures->length == 1 && strchr("1aA", *match->captures->text))
            span.meaning = MEANS_FIRST_LABEL;
    }
    return span;
}

void take_wording(struct scanner *scanner, struct match *match) {
    struct span span = {(uint32_t)scanner->lexer.token.start,
                        (uint32_t)(match->end - scanner->lexer.text), match->section->meaning,
                        .is_worded = true};
    if (span.meaning == MEANS_PAIR) {
        take_pairs(scanner, span, match);
    } else if (span.meaning == MEANS_KEY) {
        take_key(scanner, span, match);
    } else if (span_is(&span, A_PROBLEM | NARROWING)) {
        take_statements(scanner, span, match, match->section->symbols);
    } else {
        span = span_of_words(scanner, span, match);
        take(scanner, span, span.end);
    }
}
