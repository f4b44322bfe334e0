/* Changes the role of a line where its neighbours show that it was misjudged alone. */
#include "input/group/group.h"

/* How far a restatement is looked for, in lines and in the spans of each. */
enum { REACH = 40 };

/* Only small numbers are compared, and those exactly. A larger congruence is stated twice. */
static bool has_congruence(const struct line *line, const int32_t wanted[3]) {
    for (const struct span *span = line->spans;
         span < line->end_of_spans && span - line->spans < REACH; span++) {
        if (span_is(span, A_PROBLEM) && is_small(span) && span->numbers[0] == wanted[0] &&
            span->numbers[2] == wanted[2] &&
            ((int64_t)span->numbers[1] - wanted[1]) % wanted[2] == 0)
            return true;
    }
    return false;
}

/* Whether the nearest lines of symbols in that direction have the span's congruence. A gap after
 * close lines ends the search, as it ends a system. */
static bool is_restated(const struct line *line, const struct span *span, ptrdiff_t direction) {
    bool is_close = false;
    for (int distance = 0; distance < REACH && (line += direction)->role != ROLE_TITLE;
         distance++) {
        const bool is_gap = line[direction < 0].after_gap;
        if (is_gap && is_close)
            return false;
        if (line->role != ROLE_MATHEMATICS || line->is_worded)
            continue;
        if (has_congruence(line, span->numbers))
            return true;
        is_close = line[-direction].role == ROLE_MATHEMATICS && !is_gap;
    }
    return false;
}

static void demote_if_restated(struct line *line) {
    for (const struct span *span = line->spans; span < line->end_of_spans; span++) {
        if (span_is(span, A_PROBLEM) && !is_restated(line, span, 1) && !is_restated(line, span, -1))
            return;
    }
    line->role = ROLE_STORY;
}

/* Makes a problem of a line such as "a multiple of 7", unless it narrows a problem beside it.
 * `next` is the first later line that is not story. */
static void promote_conditions(struct line *line, bool follows_problem, const struct line *next) {
    const struct span *condition = NULL;
    bool asks = line->asks;
    for (const struct span *span = line->spans; span < line->end_of_spans; span++) {
        condition = !condition && span->meaning == MEANS_CONDITION ? span : condition;
        asks |= span_is(span, A_QUESTION);
    }
    const bool leads_on =
        next->role != ROLE_TITLE && !(asks && (next->asks || next->label == MEANS_LABEL));
    if (!condition || leads_on || (follows_problem && !(asks && line->label)))
        return;
    line->role = ROLE_MATHEMATICS;
    line->form = FORM_MULTIPLE;
    line->at = condition->start;
}

/* The modulus of a line that is only x ≡ r (mod m) in small numbers, and otherwise 0. */
static int32_t modulus_of_option(const struct line *line) {
    const bool may_be_option = line->role == ROLE_MATHEMATICS && is_plain(line->form) &&
                               line->spans + 1 == line->end_of_spans;
    return may_be_option ? line->spans->numbers[2] : 0;
}

/* Labelled lines that all have one modulus are options: as a system they could only conflict. */
static void leave_options_unread(struct line *first) {
    const int32_t modulus = modulus_of_option(first);
    struct line *end = first + 1;
    while (modulus && end->label == MEANS_LABEL) {
        if (modulus_of_option(end++) != modulus)
            return;
    }
    for (struct line *line = first; end > first + 1 && line < end; line++) {
        leave_unread(line->spans);
        line->role = ROLE_STORY;
        line->form = FORM_NONE;
    }
}

void settle_roles(struct document *document) {
    const struct line *next = document->lines;
    bool follows_problem = false;
    for (struct line *line = document->lines + 1; line + 1 < document->lines + document->line_count;
         line++) {
        if (line->label == MEANS_FIRST_LABEL && line[-1].role == ROLE_MATHEMATICS)
            leave_options_unread(line);
        next = next > line ? next : past_story(line + 1, 1);
        if (line->role == ROLE_MATHEMATICS && line->is_worded && !line->label)
            demote_if_restated(line);
        else if (line->role == ROLE_STORY && !line->is_marked && !line->form)
            promote_conditions(line, follows_problem, next);
        follows_problem = line->role == ROLE_STORY ? follows_problem : line->role != ROLE_TITLE;
    }
}
