#include "input/group/outline.h"

struct span_walk walk_spans(const struct lines *lines, struct entry entry) {
    return (struct span_walk){lines, entry, &lines->all[entry.first_line], NULL};
}

bool next_span(struct span_walk *walk) {
    const struct lines *lines = walk->lines;
    const struct line *lead = walk->entry.lead;
    do {
        walk->span = walk->span ? walk->span + 1 : spans_of(lines, walk->line);
        while (walk->span == end_of_spans(lines, walk->line)) {
            const bool is_last = walk->line + 1 == lines->all + walk->entry.end_line;
            if (walk->line == lead || (is_last && !lead))
                return false;
            walk->line = is_last ? lead : walk->line + 1;
            walk->span = spans_of(lines, walk->line);
        }
    } while (walk->line == lead && !narrows(walk->span) && !gives_sign(walk->span));
    return true;
}

bool is_lone_pair(const struct lines *lines, struct entry entry) {
    const struct line *line = &lines->all[entry.first_line];
    const struct span *span = spans_of(lines, line);
    return entry.end_line == entry.first_line + 1 && !entry.lead && !line->may_be_gcd &&
           span + 1 == end_of_spans(lines, line) && span->is_pair && span->is_small;
}

static bool may_narrow(const struct outline *outline, const struct span_walk *at) {
    return !at->line->is_marked && has_family(outline->form) &&
           !are_other_letters(at->span->letter, outline->unknown);
}

static void add_narrowing(struct outline *outline, const struct span *span) {
    outline->has_least |= span->has_least;
    outline->has_sign |= gives_sign(span);
    outline->has_most |= span->has_most && is_bound(span);
    outline->is_negative |= span->is_negative;
    outline->says_positive |= span->meaning == MEANS_POSITIVE;
    outline->words_least |= span->meaning == MEANS_BOUND && span->is_worded && span->has_least;
    if (narrows(span) && !outline->unknown)
        outline->unknown = span->letter;
    if (span->meaning == MEANS_QUESTION &&
        (!outline->question || (narrows(span) && !narrows(outline->question))))
        outline->question = span;
}

struct outline outline_of(const struct lines *lines, struct entry entry) {
    struct outline outline = {.is_nameless = true, .takes_zero = true};
    const struct line *end = lines->all + entry.end_line;
    for (const struct line *line = lines->all + entry.first_line; line < end; line++) {
        outline.asks |= !line->is_marked && line->says.asks;
        outline.names_system |= !line->is_marked && line->says.system;
        if (line->role != ROLE_MATHEMATICS)
            continue;
        outline.form = outline.first ? FORM_SYSTEM : line->says.form;
        outline.first = outline.first ? outline.first : line;
        outline.unknown = outline.unknown ? outline.unknown : line->says.unknown;
    }
    outline.has_sequel = entry.end_line < lines->count && end->role == ROLE_MATHEMATICS;
    for (struct span_walk at = walk_spans(lines, entry); next_span(&at);) {
        if (at.line->role == ROLE_MATHEMATICS && at.span->form != FORM_NONE) {
            outline.is_nameless &= at.span->form == FORM_NAMELESS;
            outline.takes_zero &=
                !at.span->is_small || at.span->numbers[1] % at.span->numbers[2] == 0;
            outline.finds_one =
                !outline.formulas++ && at.span->is_small && at.span->numbers[1] == 1;
        }
        if (!states_problem(at.span) && may_narrow(&outline, &at))
            add_narrowing(&outline, at.span);
    }
    return outline;
}

bool is_applied(const struct outline *outline, const struct span_walk *at) {
    if (states_problem(at->span))
        return at->line->role == ROLE_MATHEMATICS;
    if (at->span->meaning == MEANS_QUESTION)
        return at->span == outline->question;
    return narrows(at->span) && may_narrow(outline, at);
}

static bool is_granted(const struct outline *outline, const struct span_walk *at) {
    const enum meaning wish = at->span->wish.kind;
    /* "Inverses" may stand over 3x ≡ 1, but beside it, the word asks for more. */
    if (wish == MEANS_INVERSE)
        return outline->form == FORM_INVERSE ||
               (outline->finds_one && has_family(outline->form) && at->line != outline->first);
    return wish == MEANS_GCD ? !has_family(outline->form) : outline->form == FORM_MULTIPLE;
}

bool is_left_over(const struct outline *outline, const struct span_walk *at) {
    const struct span *span = at->span;
    const enum asked asked = outline->question ? outline->question->asked : ASKED_SMALLEST;
    const bool is_title = at->line->role == ROLE_TITLE;
    if ((at->line->is_marked && !is_title) || is_applied(outline, at))
        return false;
    switch (span->meaning) {
    case MEANS_WISH:
        return !is_granted(outline, at);
    case MEANS_EACH: /* of these, and yet they are one system */
        return outline->formulas > 1 && outline->form == FORM_SYSTEM && !outline->names_system &&
               !outline->has_sequel && !outline->first->says.is_worded;
    case MEANS_LETTER:
        return !is_title && has_family(outline->form) &&
               are_other_letters(span->letter, outline->unknown);
    case MEANS_QUESTION:
        return span->asked != asked || span->asked == ASKED_NTH || span->asked == ASKED_CLOSEST;
    case MEANS_NATURAL: /* some count 0 among them */
    case MEANS_POSITIVE:
        return is_title ? !outline->has_sign && (outline->has_least || outline->is_negative)
                        : !outline->says_positive && !outline->has_least && outline->takes_zero &&
                              (asked == ASKED_COUNT || asked == ASKED_NTH);
    default:
        return narrows(span) || (is_unread(span) && !is_title);
    }
}
