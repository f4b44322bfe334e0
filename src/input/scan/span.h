/* A stretch of a line, and what it means. Every token of a line is in one. */
#ifndef DAYAN_INPUT_SCAN_SPAN_H
#define DAYAN_INPUT_SCAN_SPAN_H

#include "input/parse/form.h"
#include "input/problem.h"
#include "input/words/meaning.h"
#include "text/unicode.h"

/* What an instruction asks of the pairs under it. With a modulus, a pair is one number. */
struct wish {
    enum meaning kind; /* an inverse, a gcd, an lcm or nothing */
    char modulus[8];
};

/* A list may have millions of these. */
struct span {
    uint32_t start, end;
    enum meaning meaning : 8;
    enum form form : 8;
    enum asked asked : 8;
    enum cause cause : 8; /* why it is broken, or is no formula */
    bool is_small : 1;    /* `numbers` is all there is to it */
    bool is_worded : 1, is_pair : 1, was_wish : 1;
    bool is_plain_number : 1, is_formula : 1;          /* how it looks, if it was not read */
    bool has_least : 1, has_most : 1, is_negative : 1; /* of a bound, read or not */
    int32_t letter;                                    /* 0 if it names none */
    union {
        int32_t numbers[3]; /* a, c and b */
        uint32_t fault_at;
        /* Its symbols are kept, and not their values, since 9^9999 is short. */
        struct {
            uint32_t symbols, congruences, modulus_digits;
        };
        struct wish wish;
    };
};

struct spans {
    struct span *all;
    size_t count, capacity;
    struct buffer symbols; /* each with its terminator */
};

static inline bool are_other_letters(int32_t one, int32_t other) {
    return one && other && !is_same_letter(one, other);
}

static inline bool states_problem(const struct span *span) {
    return span->form != FORM_NONE && span->meaning != MEANS_CONDITION;
}

static inline bool is_bound(const struct span *span) {
    return span->meaning == MEANS_BOUND || span->meaning == MEANS_COMPARISON;
}

/* Asking for the smallest changes nothing. */
static inline bool narrows(const struct span *span) {
    return is_bound(span) || span->meaning == MEANS_CONDITION ||
           (span->meaning == MEANS_QUESTION && span->asked != ASKED_SMALLEST);
}

static inline bool gives_sign(const struct span *span) {
    return span->meaning == MEANS_POSITIVE || span->meaning == MEANS_NATURAL;
}

static inline bool is_unread(const struct span *span) {
    return span->meaning == MEANS_UNREAD || span->meaning == MEANS_LOOSE_NUMBER;
}

static inline bool is_label(const struct span *span) {
    return span->meaning == MEANS_LABEL || span->meaning == MEANS_FIRST_LABEL;
}

static inline bool is_prose(const struct span *span) {
    return span->meaning == MEANS_UNREAD || span->meaning == MEANS_STORY ||
           span->meaning == MEANS_THING || span->meaning == MEANS_HINT;
}

static inline bool ends_clause(const struct span *span) {
    return span->meaning == MEANS_COMMA || span->meaning == MEANS_COLON ||
           span->meaning == MEANS_STOP || span->meaning == MEANS_BULLET || is_label(span);
}

static inline struct span span_of_fault(enum meaning meaning, struct fault fault) {
    return (struct span){.meaning = meaning, .cause = fault.cause, .fault_at = (uint32_t)fault.at};
}

static inline void set_fault(struct span *span, struct fault fault) {
    *span = (struct span){span->start, span->end, MEANS_BROKEN, .cause = fault.cause,
                          .fault_at = (uint32_t)fault.at};
}

static inline bool has_meaning(const struct span *span, const struct span *end,
                               enum meaning meaning) {
    while (span < end && span->meaning != meaning)
        span++;
    return span < end;
}

/* What it would have said stays in it, for a refusal to name. */
static inline void leave_unread(struct span *span) {
    span->was_wish = span->meaning == MEANS_WISH;
    span->meaning = MEANS_UNREAD;
    span->form = FORM_NONE;
    span->is_pair = span->is_formula = span->has_least = span->is_negative = false;
}

#endif
