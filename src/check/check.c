/* Goes down the lines, and reads each in every way that it can be read. */
#include "check/parts.h"

#include "text/join.h"

#include <string.h>

enum { SHOWN_DIGITS = 40 };

const char *mark_name(enum line_mark mark) {
    static const char *const names[LINE_MARKS] = {N_("true"), N_("unchecked"), N_("false")};
    return names[mark];
}

static struct facts facts_of(struct pool *pool, const struct working *working) {
    const struct problem *problem = &working->problem;
    const struct congruence *given = problem->congruences;
    const struct range range = problem->range;
    mpz_ptr modulus = pool_number(pool);
    mpz_set_ui(modulus, 1);
    for (size_t i = 0; i < problem->count; i++)
        mpz_lcm(modulus, modulus, given[i].b);
    mpz_srcptr x = working_answer(working, DAYAN_SMALLEST_POSITIVE);
    mpz_srcptr period = working_answer(working, DAYAN_PERIOD);
    const bool has_letters = !working->kind->has_no_unknown;
    const bool has_y = x && problem->second_unknown;
    return (struct facts){
        problem,
        {has_letters ? problem->unknown : 0, has_letters ? problem->second_unknown : 0},
        {{x, has_y ? divided(pool, minus(pool, given->c, multiplied(pool, given->a, x)), given->b)
                   : pool_number(pool)}},
        {{period, has_y ? divided(pool, multiplied(pool, given->a, period), negated(pool, given->b))
                        : pool_number(pool)}},
        modulus,
        working->kind->result(pool, working),
        range.most || problem->asked != ASKED_SMALLEST ||
            (range.least && (has_y || !is_one(range.least))),
        gather_phrases(pool),
        pool};
}

/* The reading that is kindest to the line; of two as kind, the likelier. Only a system or a
 * congruence has a use for x₁. */
static struct reading best_reading(const struct reading *blank, const char *line) {
    struct reading best = *blank;
    judge_line(&best, line);
    const unsigned ruled_out = best.modulus || best.facts->problem->count > 1 ? 0 : WAY_SUBSCRIPT;
    unsigned met = best.met;
    for (unsigned ways = 1; ways <= ALL_WAYS && best.mark != LINE_TRUE && !best.limit; ways++) {
        if (ways & (~met | ruled_out))
            continue;
        struct reading other = *blank;
        other.taken = ways;
        judge_line(&other, line);
        met |= other.met;
        best = other.mark < best.mark ? other : best;
    }
    return best;
}

static const char *summary_of(struct pool *pool, const struct marking *marking, bool is_complete,
                              const char *standing) {
    const size_t unchecked = marking->tally[LINE_UNCHECKED];
    if (marking->first_wrong)
        return text_joined(
            pool, pool_format(pool, tr("The first false line is line %zu."), marking->first_wrong),
            is_complete ? tr("Another line does give the right answer.") : "");
    return text_joined(
        pool, standing,
        unchecked == 0
            ? tr("Every line is true.")
            : pool_format(pool,
                          tr_plural(unchecked,
                                    "Nothing false was found, but %zu line could not be checked.",
                                    "Nothing false was found, but %zu lines could not be checked."),
                          unchecked));
}

struct marking mark_lines(struct pool *pool, const struct working *working, const char *text) {
    const struct facts facts = facts_of(pool, working);
    struct pool scratch = {0};
    struct narration narration = narration_of(&scratch, SHOWN_DIGITS, facts.letters[0]);
    narration.second_unknown = facts.letters[1];
    struct marking marking = {
        .lines = pool_allocate(pool, MOST_CHECKED_LINES + 1, sizeof *marking.lines)};
    struct reading blank = {&narration, &facts, .note = ""};
    for (size_t number = 1; *text && marking.count <= MOST_CHECKED_LINES; number++) {
        const size_t length = strcspn(text, "\n");
        const char *line = length ? text_harmless(pool, text, length) : "";
        text += length + (text[length] == '\n');
        if (!line[strspn(line, " ")])
            continue;
        if (marking.count == MOST_CHECKED_LINES)
            blank.limit = tr("the working is past the limit of 1,000 lines");
        const struct reading read = best_reading(&blank, line);
        blank.so_far = read.so_far;
        marking.lines[marking.count++] = (struct marked_line){
            number, line, read.mark, pool_format(pool, "%s", read.note), read.limit};
        pool_clear(&scratch);
    }
    const char *standing;
    const bool is_complete = has_answer(&blank, &standing);
    for (struct marked_line *line = marking.lines; line < marking.lines + marking.count; line++) {
        if (line->mark == LINE_TRUE && *line->note && !is_complete)
            line->mark = LINE_UNCHECKED;
        line->note = line->mark == LINE_TRUE ? "" : line->note;
        if (marking.tally[line->mark]++ == 0 && line->mark == LINE_FALSE)
            marking.first_wrong = line->number;
    }
    marking.is_finished = is_complete && !marking.first_wrong;
    marking.is_right = marking.is_finished && marking.tally[LINE_TRUE] == marking.count;
    marking.summary = summary_of(pool, &marking, is_complete, standing);
    pool_clear(&scratch);
    return marking;
}
