#include "input/scan/scanner.h"

#include "base/memory.h"
#include "input/parse/statement.h"
#include "input/scan/label.h"
#include "input/scan/phrase.h"
#include "input/scan/run.h"
#include "text/number.h"
#include "text/unicode.h"

#include <ctype.h>
#include <string.h>

/* The state within one line. */
struct scan {
    struct scanner *scanner;
    struct lexer lexer;
    struct span last;
    bool has_words, has_problem;
    bool has_loose_number; /* but for those before the instruction */
    bool bars_pair;        /* something so far could give two numbers another meaning */
    bool is_in_heading, is_in_hint, may_be_label;
};

void scanner_init(struct scanner *scanner, struct spans *spans) {
    *scanner = (struct scanner){.spans = spans};
    formula_init(&scanner->formula, &scanner->found);
}

void scanner_finish(struct scanner *scanner) {
    formula_finish(&scanner->formula);
    problem_finish(&scanner->found);
}

static void keep_first(struct fault *kept, struct fault fault) {
    if (kept->cause == FAULT_NONE)
        *kept = fault;
}

/* A hint is no part of the problem, but for its bounds. */
static void refuse(struct scan *scan, struct fault fault) {
    if (!scan->is_in_hint || fault_is_limit(fault))
        keep_first(&scan->scanner->fault, fault);
}

static void add_span(struct scan *scan, struct span span) {
    struct spans *spans = scan->scanner->spans;
    if (scan->is_in_hint && !is_bound(&span) &&
        (states_problem(&span) || narrows(&span) || is_unread(&span)))
        leave_unread(&span);
    const bool is_word = token_is_word(scan->lexer.token);
    scan->has_words |= is_word;
    scan->has_problem |= states_problem(&span);
    scan->has_loose_number =
        span.meaning == MEANS_LOOSE_NUMBER ||
        (scan->has_loose_number &&
         (scan->has_problem || (span.meaning != MEANS_ASK && span.meaning != MEANS_COLON)));
    scan->is_in_heading = span.meaning == MEANS_HEADING || (scan->is_in_heading && !is_word);
    scan->bars_pair |= span.meaning == MEANS_UNREAD || states_problem(&span) ||
                       scan->is_in_heading ||
                       (is_prose(&span) && !scan->scanner->setting.wish.kind);
    if ((scan->last.is_pair && ends_clause(&span)) ||
        (span.meaning == MEANS_WISH && !scan->has_problem))
        scan->bars_pair = false;
    if (span.meaning == scan->last.meaning &&
        (span.meaning == MEANS_UNREAD || ends_clause(&span))) {
        spans->all[spans->count - 1].end = span.end;
    } else {
        spans->all = reserve(spans->all, &spans->capacity, spans->count + 1, sizeof span);
        spans->all[spans->count++] = span;
    }
    scan->last = span;
}

static struct span span_to(const struct scan *scan, enum meaning meaning, size_t end) {
    return (struct span){(uint32_t)scan->lexer.token.start, (uint32_t)end, .meaning = meaning};
}

static void take(struct scan *scan, struct span span) {
    add_span(scan, span);
    if (span.end == scan->lexer.token.end)
        lexer_advance(&scan->lexer);
    else
        scan->lexer = lexer_at(scan->lexer.text, span.end, scan->lexer.grouping);
}

static bool parse_at(struct scanner *scanner, enum meaning meaning, const struct lexer *lexer) {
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

/* Whether what stands just before a formula may have been meant as part of it. */
static void check_opening(struct scan *scan) {
    const struct token token = scan->lexer.token;
    const struct span last = scan->last;
    const char *before = scan->lexer.text + last.start;
    const bool follows_word =
        last.meaning == MEANS_UNREAD && isalpha((unsigned char)scan->lexer.text[last.end - 1]);
    if (scan->may_be_label)
        refuse(scan, (struct fault){FAULT_LABEL, token.start});
    if (follows_word && !token.spaced)
        refuse(scan, (struct fault){FAULT_TOUCHING_WORD, last.start});
    if (last.meaning == MEANS_BULLET && starts_with(before, "—") &&
        !scan->scanner->setting.dashes_are_bullets)
        refuse(scan, (struct fault){FAULT_DASH, last.start});
    if (token.kind == TOKEN_MINUS && lexer_peek(&scan->lexer).spaced &&
        (follows_word || last.meaning == MEANS_BULLET || is_label(&last)))
        refuse(scan, (struct fault){FAULT_DASH, token.start});
}

/* Each item of a list is a span. Only a least common multiple takes them all at once. */
static void take_statements(struct scan *scan, const struct match *match, struct span span,
                            const char *symbols) {
    struct scanner *scanner = scan->scanner;
    struct buffer *kept = &scanner->spans->symbols;
    const char *text = scan->lexer.text;
    if (span.meaning == MEANS_PAIR) {
        span.meaning = MEANS_INVERSE;
        if (scanner->setting.wish.kind)
            span.meaning = scanner->setting.wish.kind;
        symbols = span.meaning == MEANS_INVERSE ? "{a} mod {b}\n" : "{a}, {b}\n";
    }
    const size_t at_once = span.meaning == MEANS_LCM && !span.is_pair ? match->items : 1;
    for (size_t item = 0; item < match->items; item += at_once) {
        const size_t start = kept->length;
        for (size_t i = item; i < item + at_once; i++) {
            buffer_add(kept, i > item ? ", " : "");
            write_symbols(kept, symbols, match, i);
        }
        const struct lexer lexer = lexer_at(kept->bytes + start, 0, (struct grouping){true, true});
        if (parse_at(scanner, span.meaning, &lexer)) {
            struct span one = described(scanner, span, start);
            const bool is_anonymous = !capture_of(match, 'x', 0) && one.letter == 'x';
            one.letter = is_anonymous ? 0 : one.letter;
            add_span(scan, one);
            continue;
        }
        struct fault fault = scanner->formula.parser.fault;
        const struct capture *hole = capture_at(symbols, match, item, fault.at);
        /* A hole may have been filled by its pattern, or by an instruction. */
        const size_t offset = hole ? (size_t)((uintptr_t)hole->text - (uintptr_t)text) : 0;
        fault.at = offset > span.start && offset < span.end ? offset : span.start;
        /* A story may speak of a remainder without setting a problem. */
        const bool is_story = span.meaning == MEANS_REMAINDER || narrows(&span);
        keep_first(is_story && !fault_is_limit(fault) ? &scanner->miss : &scanner->fault, fault);
        add_span(scan, span_to(scan, MEANS_LOOSE_NUMBER, span.end));
        break;
    }
    scan->lexer = lexer_at(text, span.end, scan->lexer.grouping);
}

static void take_wording(struct scan *scan, const struct match *match) {
    const struct section *section = match->section;
    struct setting *setting = &scan->scanner->setting;
    struct span span = span_to(scan, section->meaning, (size_t)(match->end - scan->lexer.text));
    if (span.meaning == MEANS_WISH) {
        const struct capture *modulus = capture_of(match, 'm', 0);
        span.wish.kind = meaning_named(section->symbols);
        if (modulus && modulus->length >= sizeof span.wish.modulus)
            span.meaning = MEANS_LOOSE_NUMBER;
        else if (modulus)
            memcpy(span.wish.modulus, modulus->text, modulus->length);
        setting->wish = span.wish;
    } else if (*section->symbols != '\n') {
        span.is_worded = true;
        span.is_pair = span.meaning == MEANS_PAIR;
        scan->scanner->has_named_pair |= span.is_pair && scan->lexer.token.kind == TOKEN_LETTER;
        const bool starts_with_value =
            match->count > 0 && match->captures[0].text == scan->lexer.text + span.start &&
            (match->captures[0].name == 'x' || span.meaning == MEANS_INVERSE);
        if (starts_with_value && !narrows(&span))
            check_opening(scan);
        take_statements(scan, match, span, section->symbols);
        return;
    }
    if (span.meaning == MEANS_ASK && !scan->is_in_hint)
        setting->wish = (struct wish){0};
    scan->is_in_hint |= span.meaning == MEANS_HINT;
    take(scan, span);
}

/* The formula or bound that has just been parsed. */
static void take_symbols(struct scan *scan, enum meaning meaning) {
    struct scanner *scanner = scan->scanner;
    const struct lexer start = scan->lexer;
    const size_t end = scanner->formula.parser.lexer.done;
    const size_t symbols = scanner->spans->symbols.length;
    if (scanner->formula.form == FORM_NAMELESS && scanner->setting.wish.kind == MEANS_INVERSE &&
        parse_at(scanner, MEANS_INVERSE, &start))
        meaning = MEANS_INVERSE;
    if (meaning != MEANS_BOUND)
        check_opening(scan);
    buffer_add_bytes(&scanner->spans->symbols, start.text + start.token.start,
                     end - start.token.start);
    take(scan, described(scanner, span_to(scan, meaning, end), symbols));
}

static enum before_label before_label(const struct span *last) {
    if (last->meaning == MEANS_NUMBERING || last->meaning == MEANS_HEADING)
        return AFTER_NUMBERING;
    if (last->form != FORM_NONE || is_bound(last) || last->meaning == MEANS_LOOSE_NUMBER)
        return AFTER_NUMBER;
    return !last->meaning || ends_clause(last) || last->meaning == MEANS_LETTER ? AFTER_MARK
                                                                                : AFTER_WORD;
}

static bool ends_part(struct lexer lexer, uint32_t last_label) {
    const enum meaning label = parse_label(&lexer, AFTER_NUMBER, &last_label);
    return label == MEANS_LABEL || label == MEANS_FIRST_LABEL ||
           (label == MEANS_NOTHING &&
            (lexer.token.kind == TOKEN_END || lexer.token.kind == TOKEN_BULLET));
}

/* The s. of s.t. is no label, and nor is the 4、 of a list 4、6、9 unless its turn has come. */
static bool starts_wording(const struct scan *scan, const struct lexer *after, uint32_t number) {
    const bool is_letter =
        scan->lexer.token.kind == TOKEN_LETTER && after->token.kind == TOKEN_LETTER;
    const bool is_in_sentence = before_label(&scan->last) == AFTER_WORD;
    struct match match;
    if ((!is_letter && lexer_peek(&scan->lexer).point != U'、') ||
        !match_phrase(&scan->lexer, &match) || match.end <= after->text + after->done)
        return false;
    return is_letter || is_in_sentence ||
           (match.items > 2 && number != scan->scanner->setting.last_label + 1);
}

static bool take_label(struct scan *scan) {
    struct lexer after = scan->lexer;
    uint32_t number = scan->scanner->setting.last_label;
    const enum meaning label = parse_label(&after, before_label(&scan->last), &number);
    scan->may_be_label = label == MEANS_UNREAD;
    const bool is_only_number = /* (b) 12. */
        is_label(&scan->last) && is_numeral(scan->lexer.token.kind) &&
        after.token.kind == TOKEN_END;
    if (label == MEANS_NOTHING || scan->may_be_label || is_only_number ||
        starts_wording(scan, &after, number))
        return false;
    scan->scanner->setting.last_label = number;
    if (after.token.kind == TOKEN_COLON && !scan->has_problem)
        scan->bars_pair = scan->is_in_heading = false;
    scan->is_in_hint = false;
    take(scan, span_to(scan, label, after.done));
    return true;
}

/* 三、 and （三） number a section, which parts no problems. */
static bool take_han_label(struct scan *scan) {
    struct lexer after = scan->lexer;
    const int32_t mark = lexer_accept(&after, TOKEN_OPEN) ? ')' : U'、';
    if (scan->last.meaning || !lexer_accept(&after, TOKEN_NUMBER_WORD) ||
        after.token.point != mark || (mark != ')' && lexer_peek(&after).kind == TOKEN_NUMBER_WORD))
        return false;
    take(scan, span_to(scan, MEANS_STORY, after.token.end));
    return true;
}

/* Returns why there is none, if one might have stood here. */
static struct fault take_pair(struct scan *scan) {
    const struct setting *setting = &scan->scanner->setting;
    struct parser parser = {.lexer = scan->lexer};
    struct match match;
    parser.lexer.grouping.spaces = false;
    parser.lexer = lexer_at(parser.lexer.text, parser.lexer.token.start, parser.lexer.grouping);
    if (!match_pair(&parser, setting->is_modulus_first, setting->wish.modulus, &match))
        return parser.fault;
    const bool is_prose = scan->has_words && !setting->wish.kind &&
                          closing_numbers(&scan->lexer) < 0 &&
                          parser.lexer.token.kind == TOKEN_END; /* "Do 3 and 7" */
    if (is_prose || !ends_part(parser.lexer, setting->last_label)) {
        const bool has_third = parser.lexer.token.kind == TOKEN_NUMBER;
        parser_refuse(&parser, has_third ? FAULT_THREE_NUMBERS : FAULT_UNEXPECTED);
        return parser.fault;
    }
    struct span span = span_to(scan, MEANS_PAIR, parser.lexer.done);
    span.is_pair = true;
    check_opening(scan);
    take_statements(scan, &match, span, NULL);
    return (struct fault){0};
}

static enum meaning meaning_of_mark(const struct scan *scan) {
    const struct token token = scan->lexer.token;
    const struct token next = lexer_peek(&scan->lexer);
    if (!scan->last.meaning && (token.point == '#' || (token.point == '*' && next.spaced)))
        return token.point == '#' ? MEANS_NUMBERING : MEANS_BULLET;
    switch (token.kind) {
    case TOKEN_COMMA:
        return MEANS_COMMA;
    case TOKEN_AND:
        return MEANS_AND;
    case TOKEN_COLON:
        return MEANS_COLON;
    case TOKEN_STOP: /* but not that of .5 */
        return token.point == '.' && is_numeral(next.kind) && !next.spaced &&
                       before_label(&scan->last) != AFTER_WORD
                   ? MEANS_LOOSE_NUMBER
                   : MEANS_STOP;
    case TOKEN_BANG:
    case TOKEN_CLOSE:
        return MEANS_STOP;
    case TOKEN_BULLET:
    case TOKEN_DASH:
        return MEANS_BULLET;
    case TOKEN_WORD:
    case TOKEN_NUMBER_WORD:
        return MEANS_UNREAD;
    default:
        return MEANS_NOTHING;
    }
}

/* As a bracket does in (5 marks) or (x is odd). */
static bool opens_words(struct lexer inside) {
    if (!lexer_accept(&inside, TOKEN_NUMBER) || inside.token.kind == TOKEN_LETTER)
        lexer_accept(&inside, TOKEN_LETTER);
    return inside.token.kind == TOKEN_WORD || inside.token.kind == TOKEN_NUMBER_WORD;
}

/* A word or a mark of punctuation; or a letter or a bracket that starts no formula. */
static bool take_token(struct scan *scan) {
    const struct token token = scan->lexer.token;
    struct span span = span_to(scan, meaning_of_mark(scan), token.end);
    struct lexer next = scan->lexer;
    lexer_advance(&next);
    const bool follows_digits = scan->last.form != FORM_NONE && !scan->last.is_worded &&
                                isdigit((unsigned char)next.text[scan->last.end - 1]);
    if (token.kind == TOKEN_LETTER &&
        (next.token.kind == TOKEN_LETTER || next.token.kind == TOKEN_RING ||
         survey_run(&scan->lexer).tokens == 1)) {
        span.meaning = is_same_letter(token.point, 'a') ? MEANS_SUBJECT : MEANS_LETTER;
        span.letter = scan->is_in_heading ? 0 : token.point; /* "Part B" */
        if (follows_digits && !token_is_word(next.token))
            refuse(scan, (struct fault){FAULT_UNEXPECTED, token.start});
    }
    if (token.kind == TOKEN_OPEN && opens_words(next))
        span.meaning = MEANS_FILLER;
    if (token.kind == TOKEN_WORD && token.point < 0x80 && !token.spaced && follows_digits)
        refuse(scan, (struct fault){FAULT_TOUCHING_WORD, token.start});
    if (span.meaning == MEANS_STOP && !scan->has_problem)
        scan->is_in_hint = false;
    if (span.meaning)
        take(scan, span);
    return span.meaning != MEANS_NOTHING;
}

/* An option, as in "A. 4  B. x = 11", or the number in a name such as "Theorem 4". Gives its end,
 * or 0. */
static size_t end_of_harmless_number(const struct scan *scan) {
    const struct setting *setting = &scan->scanner->setting;
    const char *before = scan->lexer.text + scan->last.start;
    struct lexer after = scan->lexer;
    if (after.token.point == 'x' && lexer_peek(&after).kind == TOKEN_EQUALS &&
        isupper((unsigned char)before[*before == '(']))
        after = lexer_at(after.text, lexer_peek(&after).end, after.grouping);
    lexer_accept(&after, TOKEN_MINUS);
    const struct token number = after.token;
    if (!is_numeral(number.kind) ||
        memchr(after.text + number.start, ',', number.end - number.start))
        return 0;
    lexer_advance(&after);
    const bool is_named =
        is_prose(&scan->last) && isupper((unsigned char)*before) &&
        survey_run(&scan->lexer).tokens == 1 &&
        (!token_is_word(after.token) || isupper((unsigned char)after.text[after.token.start]));
    if (!lexer_accept(&after, TOKEN_COMMA))
        lexer_accept(&after, TOKEN_STOP);
    const bool is_option = (is_label(&scan->last) || scan->last.meaning == MEANS_BULLET) &&
                           !setting->follows_pair && ends_part(after, setting->last_label);
    return is_named || is_option ? number.end : 0;
}

/* Numbers with no words around them were meant as a pair. So was "14 forty". */
static bool is_spoilt_pair(const struct scan *scan) {
    struct lexer ahead = scan->lexer;
    const int numbers = closing_numbers(&ahead);
    return scan->has_words ? numbers >= 2
                           : numbers >= 0 || (lexer_accept(&ahead, TOKEN_NUMBER) &&
                                              token_is_word(ahead.token) &&
                                              lexer_peek(&ahead).kind == TOKEN_END);
}

/* The faults say why it is no formula, and why no pair if it might have been one. */
static void take_run(struct scan *scan, struct fault fault, struct fault pair_fault) {
    const struct run run = survey_run(&scan->lexer);
    const struct token first = scan->lexer.token;
    const bool follows_word = scan->last.meaning == MEANS_UNREAD;
    const bool is_formula =
        (run.has_relation && (run.numbers || run.letters)) || (run.has_keyword && run.numbers);
    const bool is_pattern = !run.has_large_number && run.letters + follows_word >= 2 &&
                            (scan->has_words || token_is_word(run.after.token));
    struct span span =
        span_to(scan, run.numbers ? MEANS_LOOSE_NUMBER : MEANS_UNREAD, run.after.done);
    if (follows_word && fault.at == first.start && fault.cause == FAULT_NO_OPERAND)
        fault = (struct fault){FAULT_WORD, scan->last.start};
    if (is_formula && is_pattern) { /* ax ≡ 1 (mod m) */
        keep_first(&scan->scanner->miss, fault);
        leave_unread(&span);
    } else if (is_formula || fault_is_limit(fault)) {
        refuse(scan, fault);
    } else if (run.numbers && pair_fault.cause && is_spoilt_pair(scan)) {
        refuse(scan, run.has_other && run.letters ? fault : pair_fault);
    } else if (!run.letters && (run.numbers ? scan->is_in_heading : !run.has_other)) {
        span.meaning = MEANS_FILLER;
    } else if (run.tokens == 1 && first.kind == TOKEN_NUMBER && first.end - first.start < 10) {
        span.is_small = true;
        span.numbers[0] = (int32_t)strtol(scan->lexer.text + first.start, NULL, 10);
    }
    take(scan, span);
}

static void take_next(struct scan *scan) {
    struct scanner *scanner = scan->scanner;
    const struct parser *parser = &scanner->formula.parser;
    const struct lexer start = scan->lexer;
    struct fault pair_fault = {0};
    if (take_label(scan) || take_han_label(scan))
        return;
    if (!scan->bars_pair && !scan->has_loose_number && !(pair_fault = take_pair(scan)).cause)
        return;

    enum meaning meaning = MEANS_FORMULA;
    bool is_read = parse_at(scanner, meaning, &start);
    struct fault fault = parser->fault;
    if (is_read && scanner->formula.form == FORM_NAMELESS && scanner->formula.has_percent)
        is_read = !scan->bars_pair || scan->has_problem; /* not "Worth 20% - 5 a day" */
    if (!is_read && fault.cause != FAULT_NONE) {
        is_read = parse_at(scanner, meaning = MEANS_BOUND, &start);
        fault = fault_is_limit(parser->fault) ? parser->fault : fault;
    }
    struct match match;
    size_t end;
    const bool is_whole_line = is_read && parser->lexer.token.kind == TOKEN_END;
    if (!is_whole_line && match_phrase(&start, &match) &&
        (is_read ? match.end > start.text + parser->lexer.done
                 : start.token.kind != TOKEN_AND || match.end > start.text + start.token.end))
        take_wording(scan, &match);
    else if (is_read)
        take_symbols(scan, meaning);
    else if ((end = end_of_harmless_number(scan)))
        take(scan, span_to(scan, MEANS_UNREAD, end));
    else if (!take_token(scan))
        take_run(scan, fault, pair_fault);
}

/* A row of a table is a pair, so that is what to hold against it. */
static void blame_cell(struct scanner *scanner, const char *folded) {
    struct scan scan = {scanner, lexer_at(folded, 0, (struct grouping){0}), .last.start = 0};
    const struct fault fault = take_pair(&scan);
    const bool is_precise = fault.cause == FAULT_NOT_WHOLE || fault.cause == FAULT_THREE_NUMBERS ||
                            fault.cause == FAULT_BRACKETED_CELL || fault_is_limit(fault);
    if (fault.cause != FAULT_NONE)
        scanner->fault = (struct fault){is_precise ? fault.cause : FAULT_CELL, fault.at};
}

static struct scan scan_with(struct scanner *scanner, const char *folded, struct setting setting,
                             bool commas_group) {
    struct scan scan = {scanner, lexer_at(folded, 0, (struct grouping){commas_group, true}),
                        .last.start = 0};
    scanner->setting = setting;
    scanner->has_named_pair = false;
    scanner->fault = scanner->miss = (struct fault){0};
    while (scan.lexer.token.kind != TOKEN_END && scanner->fault.cause == FAULT_NONE) {
        take_next(&scan);
        if (setting.is_row && (scan.last.meaning == MEANS_ASK || scan.last.meaning == MEANS_COLON))
            scan.bars_pair = scan.has_problem;
    }
    return scan;
}

static bool may_group_digits(const char *text) {
    while ((text = strpbrk(text, ",~")) && strspn(++text, "0123456789") != 3)
        continue;
    return text != NULL;
}

/* A comma marks thousands if the line can be read that way. As one number, 168,295 is no problem,
 * so there it divides two. If neither way is clean, the first gives the message. */
void scan_line(struct scanner *scanner, const char *folded, struct setting setting) {
    const size_t count = scanner->spans->count;
    struct scan scan = scan_with(scanner, folded, setting, true);
    const bool had_fault = scanner->fault.cause != FAULT_NONE;
    if ((had_fault || scan.has_loose_number) && !fault_is_limit(scanner->fault) &&
        may_group_digits(folded)) {
        scanner->spans->count = count;
        scan = scan_with(scanner, folded, setting, false);
        if (scanner->fault.cause || !scan.has_problem || (scan.has_loose_number && !had_fault)) {
            scanner->spans->count = count;
            scan = scan_with(scanner, folded, setting, true);
        }
    }
    if (setting.is_row && !scan.has_problem)
        blame_cell(scanner, folded);
}
