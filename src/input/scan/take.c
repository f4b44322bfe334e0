#include "input/scan/take.h"

#include "base/memory.h"
#include "text/number.h"
#include "text/unicode.h"

#include <string.h>

static void add_span(struct scanner *scanner, struct span span) {
    struct spans *spans = scanner->spans;
    struct seen *seen = &scanner->seen;
    const enum meaning meaning = span.meaning;
    const bool is_word = token_is_word(scanner->lexer.token);
    const bool leads_up = !seen->has_problem && (meaning == MEANS_ASK || meaning == MEANS_COLON);
    seen->cause = seen->cause || meaning != MEANS_BROKEN ? seen->cause : span.cause;
    if (meaning == MEANS_LOOSE_NUMBER ||
        (meaning == MEANS_UNREAD && scanner->lexer.token.kind == TOKEN_NUMBER_WORD))
        seen->listed_numbers++;
    else if (meaning != MEANS_AND && !ends_clause(&span))
        seen->listed_numbers = 0;
    seen->has_words |= is_word || meaning == MEANS_STORY;
    seen->has_problem |= states_problem(&span);
    seen->has_loose_number = meaning == MEANS_LOOSE_NUMBER || (seen->has_loose_number && !leads_up);
    seen->is_in_heading = meaning == MEANS_HEADING || (seen->is_in_heading && !is_word);
    seen->bars_pair |= meaning == MEANS_UNREAD || meaning == MEANS_BROKEN ||
                       states_problem(&span) || seen->is_in_heading ||
                       (is_prose(&span) && !scanner->setting.wish.kind);
    if ((seen->last.is_pair && ends_clause(&span)) || (seen->has_problem && is_label(&span)) ||
        (meaning == MEANS_WISH && !seen->has_problem) ||
        (leads_up &&
         (scanner->setting.is_row || (meaning == MEANS_COLON && is_label(&seen->last)))))
        seen->bars_pair = seen->is_in_heading = false;
    if (meaning == seen->last.meaning && !span.cause &&
        (meaning == MEANS_UNREAD || ends_clause(&span))) {
        spans->all[spans->count - 1].end = span.end;
    } else {
        spans->all = reserve(spans->all, &spans->capacity, spans->count + 1, sizeof span);
        spans->all[spans->count++] = span;
    }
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

bool try_statement(struct scanner *scanner, enum meaning meaning, const struct lexer *lexer) {
    problem_empty(&scanner->found);
    return parse_statement(&scanner->formula, meaning, lexer);
}

/* Says of the span what has just been parsed, whose symbols are the last from `symbols` on. */
static struct span described(struct scanner *scanner, struct span span, size_t symbols) {
    const struct problem *found = &scanner->found;
    const struct congruence *first = found->congruences;
    struct buffer *kept = &scanner->spans->symbols;
    span.form = scanner->formula.form;
    span.letter = scanner->formula.parser.unknowns[0];
    span.asked = found->asked;
    span.has_least = found->range.least != NULL;
    span.has_most = found->range.most != NULL;
    span.is_negative = found->range.most && mpz_sgn(found->range.most) <= 0;
    span.is_small = found->count == 1 && has_family(span.form);
    for (size_t i = 0; span.is_small && i < COUNT_OF(span.numbers); i++) {
        mpz_srcptr number = (mpz_srcptr[]){first->a, first->c, first->b}[i];
        span.is_small = mpz_cmpabs_ui(number, INT32_MAX) <= 0;
        span.numbers[i] = span.is_small ? (int32_t)mpz_get_si(number) : 0;
    }
    if (span.is_small) {
        buffer_splice(kept, symbols, kept->length - symbols, "", 0);
        return span;
    }
    buffer_add_bytes(kept, "", 1);
    span.symbols = (uint32_t)symbols;
    span.congruences = (uint32_t)found->count;
    span.modulus_digits = 0;
    for (size_t i = 0; i < found->count; i++)
        span.modulus_digits += (uint32_t)digit_count(found->congruences[i].b);
    return span;
}

void take_symbols(struct scanner *scanner, enum meaning meaning) {
    const struct lexer start = scanner->lexer;
    const size_t end = scanner->formula.parser.lexer.done;
    const size_t symbols = scanner->spans->symbols.length;
    if (scanner->formula.form == FORM_NAMELESS && scanner->setting.wish.kind == MEANS_INVERSE &&
        try_statement(scanner, MEANS_INVERSE, &start))
        meaning = MEANS_INVERSE;
    buffer_add_bytes(&scanner->spans->symbols, start.text + start.token.start,
                     end - start.token.start);
    take(scanner, described(scanner, (struct span){.meaning = meaning}, symbols), end);
}

/* A story may speak of a remainder without setting a problem, so that is only left over. */
static struct span failure_of(struct scanner *scanner, struct span span, const struct match *match,
                              const char *symbols, size_t item) {
    struct fault fault = scanner->formula.parser.fault;
    struct buffer again = {0};
    const struct capture *hole = write_symbols(&again, fault.at, symbols, match, item);
    buffer_finish(&again);
    const bool is_story =
        !fault_is_limit(fault) && (span.meaning == MEANS_REMAINDER || narrows(&span));
    fault.at = hole && !hole->is_given ? (size_t)(hole->text - scanner->lexer.text) : span.start;
    span = span_of_fault(is_story ? MEANS_LOOSE_NUMBER : MEANS_BROKEN, fault);
    span.is_formula = true;
    return span;
}

/* Each item of a list is a span. Only a least common multiple takes them all at once. */
static void take_statements(struct scanner *scanner, struct span span, const struct match *match,
                            const char *symbols) {
    struct buffer *kept = &scanner->spans->symbols;
    const size_t at_once = span.meaning == MEANS_LCM && !span.is_pair ? match->items : 1;
    for (size_t item = 0; item < match->items; item += at_once) {
        const size_t start = kept->length;
        for (size_t i = item; i < item + at_once; i++) {
            buffer_add(kept, i > item ? ", " : "");
            write_symbols(kept, SIZE_MAX, symbols, match, i);
        }
        const struct lexer lexer = lexer_at(kept->bytes + start, 0, (struct grouping){true, true});
        struct span one = try_statement(scanner, span.meaning, &lexer)
                              ? described(scanner, span, start)
                              : failure_of(scanner, span, match, symbols, item);
        one.letter = one.letter == 'x' && !capture_of(match, 'x', 0) ? 0 : one.letter;
        if (one.cause || item + at_once == match->items) {
            take(scanner, one, span.end);
            return;
        }
        add_span(scanner, one);
    }
}

static void take_pairs(struct scanner *scanner, struct span span, const struct match *match) {
    const struct setting *setting = &scanner->setting;
    const bool is_named = scanner->lexer.token.kind == TOKEN_LETTER;
    char symbols[sizeof "{f} mod ()\n" + sizeof setting->wish.modulus] = "{f}, {s}\n";
    span.is_pair = true;
    span.is_worded = is_named;
    span.meaning = MEANS_INVERSE;
    if (setting->wish.kind)
        span.meaning = setting->wish.kind;
    if (!capture_of(match, 's', 0))
        snprintf(symbols, sizeof symbols, "{f} mod (%s)\n", setting->wish.modulus);
    else if (span.meaning == MEANS_INVERSE)
        snprintf(symbols, sizeof symbols, "%s",
                 setting->is_modulus_first && !is_named ? "{s} mod {f}\n" : "{f} mod {s}\n");
    scanner->seen.has_named_pair |= is_named;
    take_statements(scanner, span, match, symbols);
}

/* It points at what the pattern looked ahead at, or else at its start. */
static void take_refusal(struct scanner *scanner, const struct match *match) {
    const char *text = scanner->lexer.text;
    const size_t at = match->end < match->reach
                          ? (size_t)(match->end - text) + strspn(match->end, " ")
                          : scanner->lexer.token.start;
    take(scanner,
         span_of_fault(MEANS_BROKEN, (struct fault){cause_named(match->section->symbols), at}),
         (size_t)(match->reach - text));
}

static void take_wish(struct scanner *scanner, struct span span, const struct match *match) {
    const struct capture *modulus = capture_of(match, 'm', 0);
    span.wish.kind = meaning_named(match->section->symbols);
    if (modulus && modulus->length >= sizeof span.wish.modulus)
        span = (struct span){.end = span.end, .meaning = MEANS_LOOSE_NUMBER};
    else if (modulus)
        memcpy(span.wish.modulus, modulus->text, modulus->length);
    scanner->setting.wish = span.wish;
    take(scanner, span, span.end);
}

static void take_words(struct scanner *scanner, struct span span, const struct match *match) {
    if (span.meaning == MEANS_ASK)
        scanner->setting.wish = (struct wish){0};
    if (scanner->lexer.token.kind == TOKEN_LETTER &&
        !scanner->seen.is_in_heading) /* not "Part B" */
        span.letter = scanner->lexer.token.point;
    if (span.meaning == MEANS_LABEL) {
        const struct capture *name = match->captures;
        scanner->setting.last_label = (uint32_t)strtoul(name->text, NULL, 10);
        if (name->length == 1 && strchr("1aA", *name->text))
            span.meaning = MEANS_FIRST_LABEL;
    }
    take(scanner, span, span.end);
}

void take_wording(struct scanner *scanner, const struct match *match) {
    const struct span span = {(uint32_t)scanner->lexer.token.start,
                              (uint32_t)(match->end - scanner->lexer.text), match->section->meaning,
                              .is_worded = true};
    if (span.meaning == MEANS_PAIR)
        take_pairs(scanner, span, match);
    else if (span.meaning == MEANS_BROKEN)
        take_refusal(scanner, match);
    else if (span.meaning == MEANS_WISH)
        take_wish(scanner, span, match);
    else if (*match->section->symbols != '\n')
        take_statements(scanner, span, match, match->section->symbols);
    else
        take_words(scanner, span, match);
}
