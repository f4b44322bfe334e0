#include "input/classify/classify.h"

#include "base/memory.h"
#include "input/parse/directive.h"

#include <string.h>

enum { MOST_LINES_OF_VALUES = 4 };

static void scan_up_to(struct classifier *classifier, size_t end) {
    classifier->end = end;
    fold(&classifier->scanner.line, classifier->text, classifier->start, end);
    scan_line(&classifier->scanner, classifier->context);
}

static bool follows_problem(const struct document *document) {
    const struct line *line = &document->lines[document->line_count - 1];
    while (line->role == ROLE_STORY && !line->is_marked && line->narrows)
        line--;
    return line->role == ROLE_MATHEMATICS || line->role == ROLE_FAULTY;
}

/* A question's parts come straight after it. */
static bool is_allowed_here(struct classifier *classifier, struct directive directive) {
    if (!is_part_of_question(directive)) {
        classifier->options = 0;
        return directive.type != DIRECTIVE_NONE;
    }
    return classifier->after_question && !classifier->after_gap &&
           (directive.type != DIRECTIVE_OPTION || classifier->options++ < MOST_OPTIONS);
}

static bool add_directive(struct classifier *classifier) {
    struct document *document = classifier->document;
    const char *text = classifier->text + classifier->start;
    const char *colons = text + strspn(text, " \t\u00A0\u3000*-");
    if (!starts_with(colons, "::"))
        return false;
    struct pool pool = {0};
    const struct directive directive = read_directive(&pool, colons, &(struct opening){0});
    pool_clear(&pool);
    if (colons > text || !is_allowed_here(classifier, directive)) {
        faults_add(&document->notes, NOTE_DIRECTIVE, classifier->start);
        classifier->after_question = false;
        /* Story may start so, but a directive or a number could give an answer away. */
        if (directive.type == DIRECTIVE_NONE && !is_digit(text[strcspn(text, "0123456789\n")]))
            add_line(classifier, ROLE_STORY, classifier->start, classifier->end)->is_marked = true;
        return true;
    }
    if (directive.fault_at)
        faults_add(&document->faults, FAULT_DIRECTIVE,
                   (size_t)(directive.fault_at - classifier->text));
    if (directive.passage.type == PASSAGE_ASK && wants_no_option(text))
        faults_add(&document->notes, NOTE_NO_SUCH_OPTION, classifier->start);
    if (directive.type == DIRECTIVE_ENDING && !follows_problem(document))
        faults_add(&document->faults, FAULT_STRAY_ENDING, classifier->start);
    struct line *line = add_line(classifier, ROLE_STORY, classifier->start, classifier->end);
    line->is_directive = line->is_marked = true;
    line->in_ending |= directive.type == DIRECTIVE_ENDING;
    classifier->after_question =
        is_part_of_question(directive) || directive.passage.type == PASSAGE_ASK;
    return true;
}

/* A title or a story is scanned only for notes and doubts: it may hold a problem or a question. */
static bool add_marked(struct classifier *classifier) {
    const char mark = classifier->context.mark;
    if (!mark)
        return false;
    const char *words = strchr(classifier->text + classifier->start, mark) + 1;
    if (mark == '#') { /* a title ends a table, and an instruction */
        end_table(classifier);
        classifier->context.instruction = (struct span){0};
        words += strspn(words, "#");
    }
    classifier->start = (size_t)(words - classifier->text);
    scan_up_to(classifier, classifier->end);
    classifier->scanner.line.opens_system = classifier->scanner.line.closes_system = false;
    add_marked_part(classifier);
    return true;
}

/* Values, as in "p = 11", may be for the lines below. Adds those until all can be read.
 * A pair of values is a problem by itself only if no line below uses them. */
static void scan_with_values(struct classifier *classifier) {
    const struct seen *seen = &classifier->scanner.seen;
    const char *text = classifier->text;
    size_t end = classifier->end;
    bool is_broken = seen->cause != FAULT_NONE;
    for (int count = 1; count < MOST_LINES_OF_VALUES && text[classifier->end] &&
                        !mark_of(text + classifier->end + 1);
         count++) {
        scan_up_to(classifier, end_of_line(text, classifier->end + 1));
        if (seen->cause == FAULT_KEY || (!seen->cause && seen->used_names))
            return;
        if (is_broken && !seen->cause) {
            end = classifier->end;
            is_broken = false;
            if (!seen->has_named_pair)
                return;
        }
    }
    scan_up_to(classifier, end);
}

static void add_unmarked(struct classifier *classifier) {
    struct scanner *scanner = &classifier->scanner;
    const struct seen *seen = &scanner->seen;
    scan_up_to(classifier, classifier->end);
    const char *folded = scanner->line.text.bytes;
    const bool is_only_and = seen->last.meaning == MEANS_AND && scanner->count == 1;
    const bool is_blank = !folded[strspn(folded, " ~$',;()[]{}•")];
    classifier->after_and |= is_only_and;
    classifier->after_gap |= is_blank;
    if (is_only_and || is_blank)
        return;
    const bool has_numbers =
        seen->cause || seen->has_problem || seen->last.meaning == MEANS_LOOSE_NUMBER;
    const bool may_end_in_blank =
        !seen->cause &&
        (seen->last.form == FORM_GCD || seen->last.form == FORM_MULTIPLE); /* "gcd(4, 6) =" */
    const size_t end =
        has_numbers && !may_end_in_blank
            ? end_of_broken_line(classifier->text, classifier->start, classifier->end)
            : classifier->end;
    if (end != classifier->end)
        scan_up_to(classifier, end);
    if (seen->cause == FAULT_NAMED_VALUE || seen->has_named_pair)
        scan_with_values(classifier);
    /* A contest's input starts with how many rows there are. */
    if (!seen->has_problem && !classifier->context.follows_pair && seen->last.is_plain_number &&
        classifier->start + strspn(classifier->text + classifier->start, " 0123456789") ==
            classifier->end &&
        heads_table(classifier, 0))
        set_fault(scanner->spans, FAULT_ROW_COUNT, classifier->start);
    add_parts(classifier);
}

static void add_next(struct classifier *classifier) {
    struct line_context *context = &classifier->context;
    const char *line = classifier->text + classifier->start;
    /* In a table, a row with a bad cell must not pass for a title or a story. */
    context->is_row = *line != '>' && !starts_with(line, "# ") && looks_like_row(classifier) &&
                      (context->follows_pair || heads_table(classifier, 0));
    context->mark = mark_of(context->is_row ? "" : line);
    if (!add_directive(classifier) && !add_marked(classifier) && !add_heading(classifier) &&
        !add_wide_row(classifier))
        add_unmarked(classifier);
}

size_t classify_lines(struct document *document, size_t most_lines) {
    struct classifier classifier = {document, document->text.bytes,
                                    .scanner.pool = &document->pool};
    struct folded *folded = &classifier.scanner.line;
    size_t dashes = 0; /* one could be a minus sign, but several are a list */
    /* The lines are counted first, since doubling would waste as much again. Two are the ends. */
    document->line_capacity = 2;
    for (size_t at = 0; at < document->text.length; at = end_of_line(classifier.text, at) + 1) {
        dashes += opens_with_dash(classifier.text + at);
        document->line_capacity +=
            classifier.text[at] != '\n' && document->line_capacity < most_lines;
    }
    document->lines = allocate(document->line_capacity, sizeof *document->lines);
    classifier.is_padded = has_even_rows(classifier.text);
    classifier.context.dashes_are_bullets = dashes >= 2;
    add_line(&classifier, ROLE_TITLE, 0, 0);
    bool in_braces = false;
    while (classifier.start < document->text.length && document->line_count < most_lines &&
           document->faults.count < MOST_FAULTS) {
        const size_t before = document->line_count;
        classifier.end = end_of_row(&classifier);
        folded->opens_system = folded->closes_system = false;
        add_next(&classifier);
        in_braces = (in_braces || folded->opens_system) && !folded->closes_system;
        classifier.in_system = in_braces && (classifier.in_system || document->line_count > before);
        classifier.start = classifier.end + 1;
    }
    add_line(&classifier, ROLE_TITLE, classifier.start, classifier.start);
    scanner_finish(&classifier.scanner);
    return classifier.start;
}
