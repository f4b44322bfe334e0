/* A stretch of a line, and what it means. Every token of a line is in one. */
#pragma once

#include "input/parse/statement.h"
#include "text/unicode.h"

/* A document may have millions of these. */
struct span {
    uint32_t start, end;
    enum meaning meaning : 8;
    enum meaning operation : 8; /* asked of the pairs under it: an inverse, a gcd or an lcm */
    enum form form : 8;
    enum asked asked : 8;
    enum cause cause : 8; /* why it is broken, or is no formula */
    bool is_worded : 1, is_pair : 1, has_least : 1, has_most : 1;
    bool is_plain_number : 1, is_formula : 1; /* how it looks, if it was not read */
    int32_t letter;                           /* 0 if it names none */
    union {
        int32_t numbers[3]; /* a, c and b, if it is one congruence and they fit; or else 0 */
        uint32_t fault_at;
    };
    /* What to parse again if `numbers` cannot hold it, kept as text since 9^9999 is short that way.
     * An operation has its modulus here. */
    const char *symbols;
};

/* Whether it has any of the traits. */
static inline bool span_is(const struct span *span, unsigned traits) {
    return meaning_traits[span->meaning] & traits;
}

static inline bool is_small(const struct span *span) {
    return span->numbers[2] != 0;
}

static inline bool are_other_letters(int32_t one, int32_t other) {
    return one && other && !is_same_letter(one, other);
}

static inline void set_fault(struct span *span, enum cause cause, size_t at) {
    *span = (struct span){span->start, span->end, MEANS_BROKEN, .cause = cause,
                          .fault_at = (uint32_t)at};
}

static inline bool has_meaning(const struct span *span, const struct span *end,
                               enum meaning meaning) {
    while (span < end && span->meaning != meaning)
        span++;
    return span < end;
}

/* The span keeps its cause and bounds, for a refusal to name. */
static inline void leave_unread(struct span *span) {
    span->meaning = MEANS_UNREAD;
    span->form = FORM_NONE;
    span->is_pair = span->is_formula = false;
}
