/* Judges a line, chain by chain. */
#include "check/parts.h"

#include <string.h>

enum { NO_UNKNOWN = MOST_UNKNOWNS };

static bool goes_on(const struct side *side) {
    return side[1].link <= LINK_CONGRUENT;
}

/* A number with no = or ≡ on either hand. */
static bool is_loose(const struct side *side) {
    return side->text && side->link > LINK_CONGRUENT && !goes_on(side);
}

/* Which unknown the side is, if it is just that. */
static size_t bare_unknown(const struct side *side) {
    const bool is_bare =
        side->is_read && side->has_unknown && !side->bare[next_character(side->bare, 0)];
    return is_bare ? (size_t)mpz_sgn(side->slopes[1]) : NO_UNKNOWN;
}

/* A modulus reaches all of its chain: the nearest that follows, or else the nearest before. */
static mpz_srcptr modulus_at(const struct side *side) {
    const struct side *at = side;
    while (!at->modulus && goes_on(at))
        at++;
    while (!at->modulus && at->link <= LINK_CONGRUENT)
        at--;
    return at->modulus;
}

/* A row of a system that has no solution is no claim to have found one. */
static bool may_be_row(const struct facts *facts, mpz_srcptr modulus) {
    bool is_given = false;
    for (size_t i = 0; i < facts->problem->count; i++)
        is_given |= mpz_cmpabs(facts->problem->congruences[i].b, modulus) == 0;
    return is_given && facts->problem->count > 1 && !facts->first.of[0];
}

/* False unless the side is a value for that unknown, alone or modulo the solutions' spacing. */
static bool state_value(struct reading *reading, size_t which, const struct side *side) {
    const struct facts *facts = reading->facts;
    mpz_srcptr spacing = facts->first.of[0] ? facts->spacing.of[0] : facts->modulus;
    mpz_srcptr step = modulus_at(side);
    if (!side->is_read || side->own || side->has_unknown || !is_one(side->denominator) ||
        (step && (facts->letters[1] || !divides(spacing, step) || !divides(step, facts->modulus) ||
                  may_be_row(facts, step))))
        return false;
    /* In "x ≡ 1, 5 (mod 8)" and in a system's "x ≡ 1", the 1 may be no value of x. */
    const bool is_elsewhere = !step && reading->modulus && !divides(spacing, reading->modulus);
    if (side->link == LINK_CONGRUENT && (is_elsewhere || (!step && facts->problem->count > 1)))
        return false;
    if (reading->stated.of[which])
        try_stated(reading, NULL);
    reading->is_doubtful |= is_elsewhere;
    reading->stated.of[which] = side->constant;
    if (!facts->letters[1] || reading->stated.of[!which] || reading->is_doubtful)
        try_stated(reading, step);
    return true;
}

/* Gives the last side that it used: the numbers of a list go with the chain before them. */
static const struct side *judge_chain(struct reading *reading, const struct side *head) {
    const size_t which = bare_unknown(head);
    const struct side *last = head + (which != NO_UNKNOWN);
    if (which == NO_UNKNOWN && bare_unknown(head + 1) != NO_UNKNOWN && !goes_on(head + 1) &&
        state_value(reading, bare_unknown(head + 1), head))
        return head + 1;
    for (; goes_on(last); last++)
        judge_claim(reading, last, last + 1,
                    last->modulus && !last[1].modulus ? last->modulus : modulus_at(last + 1));
    reading->so_far.has_result |=
        *head->bare == *THE_RESULT && reading->mark == LINE_TRUE && is_digit(*last->bare);
    if (which == NO_UNKNOWN)
        return last;
    /* A bare unknown is held to what its chain comes to. A value that a sum follows, as in
     * "x = 3: 7 × 3 = 21", is on trial; one beside a y of the student's own may be for
     * ax + by = 1; and a system's list may be for one row alone. */
    const struct side *next = last + 1;
    reading->is_doubtful |=
        is_loose(next) && next->link <= LINK_COMMA
            ? reading->facts->problem->count > 1
            : next->text && !next->has_unknown && (!next->own || strcmp(next->own, "y") == 0);
    if (!state_value(reading, which, last)) {
        judge_claim(reading, head, last, modulus_at(last));
        return last;
    }
    while (is_loose(last + 1) && last[1].link <= LINK_COMMA && last[2].link != LINK_WORDS &&
           state_value(reading, which, last + 1))
        last++;
    return last;
}

/* A line that opens with = goes on from the one above: from its first side, or its last. One
 * that opens with a word may be an aside, so the first side before it still stands. */
static const struct side *sides_of(struct reading *reading, const char *line) {
    struct so_far *so_far = &reading->so_far;
    const char *symbols = in_symbols(reading, line);
    const struct lexer opening = lexer_at(symbols, strspn(symbols, " :$"), ANY_GROUPING);
    if (opening.token.kind == TOKEN_EQUALS && so_far->head)
        symbols = phrase(reading->narration, "%s %s",
                         takes(reading, WAY_HEAD) ? so_far->tail : so_far->head,
                         symbols + opening.token.start);
    const struct side *sides = read_sides(reading, reading->limit ? "" : symbols);
    const struct side *last = sides;
    while (last->text && last[1].text)
        last++;
    if (sides->text &&
        (!so_far->head || opening.token.kind != TOKEN_WORD || bare_unknown(sides) != NO_UNKNOWN))
        so_far->head = pool_format(reading->facts->pool, "%s", sides->text);
    so_far->tail = last->text ? pool_format(reading->facts->pool, "%s", last->text) : so_far->tail;
    return sides;
}

void judge_line(struct reading *reading, const char *line) {
    const struct side *const sides = sides_of(reading, line);
    bool has_claim = reading->tones & TONE_NO_SOLUTION;
    bool has_loose = false;
    bool has_letter = false;
    if (reading->limit) {
        give_mark(reading, LINE_UNCHECKED,
                  phrase(reading->narration, tr("Not read: %s."), reading->limit));
        return;
    }
    for (const struct side *side = sides; side->text; side++) {
        const struct side *next = side + 1;
        while (next->link <= LINK_CONGRUENT)
            next++;
        /* Words may tie a loose number to the chain, as in "35 over 7 = 5". */
        reading->is_doubtful = (side > sides && is_loose(side - 1) && !side->has_unknown &&
                                (side->link == LINK_WORDS || side->link == LINK_AND)) ||
                               (is_loose(next) && next->link == LINK_WORDS);
        has_loose |= is_loose(side);
        has_letter |= side->own || side->has_unknown;
        has_claim |= !is_loose(side);
        side = is_loose(side) ? side : judge_chain(reading, side);
    }
    try_stated(reading, NULL);
    reading->is_doubtful = has_loose || has_letter; /* there may be none only for those */
    if (reading->tones & TONE_NO_SOLUTION && reading->facts->result.count)
        refute(reading, tr("This problem does have a solution."));
    reading->so_far.has_result |=
        (reading->tones & (TONE_NO_SOLUTION | TONE_TRIAL)) == TONE_NO_SOLUTION &&
        !reading->facts->result.count;
    if (!has_claim || has_loose)
        give_mark(reading, LINE_UNCHECKED,
                  has_claim ? tr("Its = and ≡ are true, but the rest of it was not checked.")
                            : tr("It has no = or ≡ to check."));
}
