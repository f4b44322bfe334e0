/* An entry of a list → its problem. */
#include "base/arithmetic.h"
#include "input/group/group.h"
#include "input/group/outline.h"
#include "input/parse/formula.h"

void apply_span(const struct lines *lines, const struct span *span, struct problem *problem) {
    struct formula formula;
    formula_init(&formula, problem);
    if (span->is_small) {
        mpz_set_si(formula.left.constant, span->numbers[0]);
        mpz_set_si(formula.right.constant, span->numbers[1]);
        mpz_set_si(formula.modulus.constant, span->numbers[2]);
        problem_add(problem, formula.left.constant, formula.right.constant,
                    formula.modulus.constant);
    } else {
        const struct lexer lexer =
            lexer_at(lines->spans.symbols.bytes + span->symbols, 0, (struct grouping){true, true});
        parse_statement(&formula, span->meaning, &lexer);
    }
    if (span->form == FORM_EQUATION)
        problem->second_unknown = formula.parser.unknowns[1];
    formula_finish(&formula);
}

/* With no lower bound the answer is positive, unless the question itself looks further. */
static void settle_range(struct problem *problem, const struct outline *outline) {
    const bool is_open =
        !outline->has_sign && (outline->is_negative || problem->asked == ASKED_CLOSEST);
    if ((outline->says_positive && !outline->words_least) || (!outline->has_least && !is_open))
        problem_raise_least(problem, from_long(&problem->numbers, 1));
    else if (outline->has_sign)
        problem_raise_least(problem, from_long(&problem->numbers, 0));
    if (!problem->range.least && !outline->question)
        problem->asked = ASKED_LARGEST;
}

static enum problem_kind kind_of_form(const struct problem *problem, enum form form) {
    if (!has_family(form))
        return form == FORM_GCD ? KIND_GCD : KIND_EQUATION;
    if (problem->asked != ASKED_SMALLEST || problem->range.most || !is_one(problem->range.least))
        return KIND_BOUNDED; /* x > 0 is no more than is always asked */
    return problem->count == 1 ? KIND_CONGRUENCE : KIND_SYSTEM;
}

/* Left-over spans with nothing used between them are quoted as one. */
static const char *quote_left_over(const struct lines *lines, struct entry entry,
                                   const struct outline *outline, struct pool *pool) {
    enum { MOST_QUOTES = 3, QUOTED_COLUMNS = 30 };
    struct span pieces[MOST_QUOTES + 1];
    size_t count = 0;
    const struct line *open = NULL;
    for (struct span_walk at = walk_spans(lines, entry); count <= MOST_QUOTES && next_span(&at);) {
        if (is_left_over(outline, &at) && at.line == open) {
            pieces[count - 1].end = at.span->end;
        } else if (is_left_over(outline, &at)) {
            pieces[count++] = *at.span;
            open = at.line;
        } else if (is_applied(outline, &at)) {
            open = NULL;
        }
    }
    struct buffer text = {0};
    for (size_t i = 0; i < count; i++)
        buffer_add_item(
            &text, " ",
            i == MOST_QUOTES
                ? "…"
                : pool_format(pool, "“%s”",
                              first_words(pool, lines->text.bytes + pieces[i].start,
                                          pieces[i].end - pieces[i].start, QUOTED_COLUMNS)));
    return pool_adopt(pool, &text);
}

/* The first note on this entry's lines or later. Those after the last entry are its own. */
static size_t first_note(const struct list *list, size_t index) {
    if (index == 0 || index == list->count)
        return index ? list->notes.count : 0;
    const size_t start = list->lines.all[list->entries[index].first_line].start;
    size_t low = 0;
    for (size_t high = list->notes.count; low < high;) {
        const size_t middle = (low + high) / 2;
        if (list->notes.all[middle].fault.at < start)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static void point_to_notes(const struct list *list, size_t index, struct problem *problem) {
    const size_t first = first_note(list, index);
    problem->note_count = first_note(list, index + 1) - first;
    problem->notes = problem->note_count ? &list->notes.all[first] : NULL;
    problem->source = list->lines.text.bytes;
}

void list_problem(const struct list *list, size_t index, struct problem *problem) {
    const struct lines *lines = &list->lines;
    const struct entry entry = list->entries[index];
    const struct outline outline = outline_of(lines, entry);
    *problem = (struct problem){.title = "", .unknown = outline.unknown ? outline.unknown : 'x'};
    for (struct span_walk at = walk_spans(lines, entry); next_span(&at);) {
        if (is_applied(&outline, &at))
            apply_span(lines, at.span, problem);
    }
    settle_range(problem, &outline);
    problem->kind = kind_of_form(problem, outline.form);
    problem->unread = quote_left_over(lines, entry, &outline, &problem->words);
    tell_story(lines, entry, problem);
    point_to_notes(list, index, problem);
}

const int32_t *list_small_problem(const struct list *list, size_t index) {
    const struct entry entry = list->entries[index];
    const struct summary *says = &list->lines.all[entry.first_line].says;
    const struct span *span = &list->lines.spans.all[says->first_span];
    const bool is_alone = entry.end_line == entry.first_line + 1 && !entry.lead &&
                          says->end_span == says->first_span + 1;
    return is_alone && span->is_small ? span->numbers : NULL;
}
