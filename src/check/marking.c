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
        {{x, has_y ? y_for(pool, given, x) : pool_number(pool)}},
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
    bool follows_unchecked = false;
    for (size_t i = 0; i < marking->count && marking->lines[i].number < marking->first_wrong; i++)
        follows_unchecked |= marking->lines[i].mark == LINE_UNCHECKED;
    if (marking->first_wrong)
        return text_joined(
            pool, pool_format(pool, tr("The first false line is line %zu."), marking->first_wrong),
            is_complete         ? tr("Another line does give the right answer.")
            : follows_unchecked ? tr("The slip may be earlier, in a line that was not checked.")
                                : "");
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

void marking_init(struct marking *marking, const struct working *working) {
    *marking = (struct marking){0};
    struct facts *facts = pool_allocate(&marking->pool, 1, sizeof *facts);
    *facts = facts_of(&marking->pool, working);
    marking->facts = facts;
    marking->lines = pool_allocate(&marking->pool, MOST_CHECKED_LINES + 1, sizeof *marking->lines);
}

void marking_finish(struct marking *marking) {
    pool_clear(&marking->pool);
}

/* What lasts of a line's reading. */
struct kept_reading {
    enum line_mark mark;
    const char *note;
    struct so_far so_far;
};

/* A false line gives no answer, but the next may go on from it. */
static struct marked_line read_line(const struct reading *blank, const char *text) {
    struct pool *pool = blank->facts->pool;
    const struct reading read = best_reading(blank, text);
    struct kept_reading *kept = pool_allocate(pool, 1, sizeof *kept);
    *kept = (struct kept_reading){read.mark, pool_format(pool, "%s", read.note),
                                  read.mark == LINE_FALSE ? blank->so_far : read.so_far};
    kept->so_far.head = read.so_far.head;
    kept->so_far.tail = read.so_far.tail;
    return (struct marked_line){
        .text = pool_format(pool, "%s", text), .limit = read.limit, .reading = kept};
}

/* A line that leaves solutions out is true only once the others are there too. */
static void sum_up(struct marking *marking, const struct reading *last) {
    const char *standing;
    const bool is_complete = has_answer(last, &standing);
    memset(marking->tally, 0, sizeof marking->tally);
    marking->first_wrong = 0;
    for (struct marked_line *line = marking->lines; line < marking->lines + marking->count;
         line++) {
        const struct kept_reading *read = line->reading;
        line->mark =
            read->mark == LINE_TRUE && *read->note && !is_complete ? LINE_UNCHECKED : read->mark;
        line->note = line->mark == LINE_TRUE ? "" : read->note;
        if (marking->tally[line->mark]++ == 0 && line->mark == LINE_FALSE)
            marking->first_wrong = line->number;
    }
    marking->is_finished = is_complete && !marking->first_wrong;
    marking->is_right = marking->is_finished && marking->tally[LINE_TRUE] == marking->count;
    marking->summary = summary_of(&marking->pool, marking, is_complete, standing);
}

void mark_lines(struct marking *marking, const char *text) {
    struct pool scratch = {0};
    struct narration narration = problem_narration(&scratch, SHOWN_DIGITS, marking->facts->problem);
    struct reading blank = {&narration, marking->facts, .note = ""};
    size_t unchanged = marking->count;
    marking->count = 0;
    for (size_t number = 1; *text && marking->count <= MOST_CHECKED_LINES; number++) {
        const size_t length = strcspn(text, "\n");
        const char *own = length ? text_harmless(&scratch, text, length) : "";
        text += length + (text[length] == '\n');
        if (own[strspn(own, " ")]) {
            struct marked_line *line = &marking->lines[marking->count];
            if (marking->count == MOST_CHECKED_LINES)
                blank.limit = tr("the working is past the limit of 1,000 lines");
            if (marking->count++ >= unchanged || strcmp(line->text, own) != 0) {
                *line = read_line(&blank, own);
                unchanged = 0;
            }
            line->number = number;
            blank.so_far = line->reading->so_far;
        }
        pool_clear(&scratch);
    }
    sum_up(marking, &blank);
    pool_clear(&scratch);
}
