#include "input/group/group.h"

/* How far a restatement is looked for, in lines and in the spans of each. */
enum { NEAR = 40 };

/* Only small numbers are compared, and those exactly. A larger congruence is stated twice. */
static bool states(const struct lines *lines, const struct line *line, const struct span *wanted) {
    const struct span *first = spans_of(lines, line);
    for (const struct span *span = first; span < end_of_spans(lines, line) && span - first < NEAR;
         span++) {
        if (states_problem(span) && span->is_small && wanted->is_small &&
            span->numbers[0] == wanted->numbers[0] && span->numbers[2] == wanted->numbers[2] &&
            ((int64_t)span->numbers[1] - wanted->numbers[1]) % span->numbers[2] == 0)
            return true;
    }
    return false;
}

/* In the nearest symbols that way. A gap after close lines ends them, as it ends a system. */
static bool is_restated(const struct lines *lines, const struct line *worded,
                        const struct span *span, ptrdiff_t step) {
    const struct line *last = step > 0 ? lines->all + lines->count - 1 : lines->all;
    bool is_close = false;
    for (const struct line *line = worded; line != last && (line - worded) * step < NEAR;) {
        const bool follows_mathematics = line->role == ROLE_MATHEMATICS;
        const bool is_gap = line[step > 0].after_gap;
        line += step;
        if (line->role == ROLE_TITLE || (is_gap && is_close))
            return false;
        if (line->role != ROLE_MATHEMATICS || line->says.is_worded)
            continue;
        if (states(lines, line, span))
            return true;
        is_close = follows_mathematics && !is_gap;
    }
    return false;
}

static bool is_all_restated(const struct lines *lines, const struct line *line) {
    for (const struct span *span = spans_of(lines, line); span < end_of_spans(lines, line);
         span++) {
        if (states_problem(span) && !is_restated(lines, line, span, 1) &&
            !is_restated(lines, line, span, -1))
            return false;
    }
    return true;
}

/* `next` is the first line after it that is not story, or NULL. */
static void promote_conditions(const struct lines *lines, struct line *line, bool follows_problem,
                               const struct line *next) {
    const struct span *condition = NULL;
    bool asks = line->says.asks;
    for (const struct span *span = end_of_spans(lines, line); span-- > spans_of(lines, line);) {
        condition = span->meaning == MEANS_CONDITION ? span : condition;
        asks |= span->meaning == MEANS_QUESTION;
    }
    const bool leads_on = next && next->role != ROLE_TITLE &&
                          !(asks && (next->says.asks || next->says.label == MEANS_LABEL));
    if (!condition || leads_on || (follows_problem && !(asks && line->says.label)))
        return;
    line->role = ROLE_MATHEMATICS;
    line->says.form = FORM_MULTIPLE;
    line->says.at = condition->start;
}

/* Its modulus if it is a label and x ≡ r (mod m) alone, and otherwise 0. */
static int32_t modulus_of_option(const struct lines *lines, const struct line *line) {
    const struct span *span = spans_of(lines, line);
    const bool may_be_option = line->role == ROLE_MATHEMATICS && line->says.label &&
                               is_plain(line->says.form) && span + 1 == end_of_spans(lines, line) &&
                               span->is_small;
    return may_be_option ? span->numbers[2] : 0;
}

/* As a system, a series with one modulus throughout could only conflict. */
static void leave_options_unread(struct lines *lines, struct line *first) {
    const int32_t modulus = modulus_of_option(lines, first);
    struct line *end = first + 1;
    while (modulus && end < lines->all + lines->count && end->says.label == MEANS_LABEL) {
        if (modulus_of_option(lines, end++) != modulus)
            return;
    }
    for (struct line *line = first; end > first + 1 && line < end; line++) {
        leave_unread(spans_of(lines, line));
        line->role = ROLE_STORY;
        line->says.form = FORM_NONE;
    }
}

void settle_roles(struct lines *lines) {
    bool follows_problem = false;
    for (size_t at = 0, next = 0; at < lines->count; at++) {
        struct line *line = &lines->all[at];
        if (line->says.label == MEANS_FIRST_LABEL && at > 0 && line[-1].role == ROLE_MATHEMATICS)
            leave_options_unread(lines, line);
        next = next > at ? next : past_story(lines, at + 1);
        if (line->role == ROLE_MATHEMATICS && line->says.is_worded && !line->says.label &&
            is_all_restated(lines, line))
            line->role = ROLE_STORY;
        else if (line->role == ROLE_STORY && !line->is_marked && !line->says.form)
            promote_conditions(lines, line, follows_problem,
                               next < lines->count ? &lines->all[next] : NULL);
        follows_problem = line->role == ROLE_STORY ? follows_problem : line->role != ROLE_TITLE;
    }
}
