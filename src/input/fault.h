/* Everything that can be wrong or doubtful in a problem's text, and how it is told. */
#ifndef DAYAN_INPUT_FAULT_H
#define DAYAN_INPUT_FAULT_H

#include "base/pool.h"

#include <stdbool.h>

enum cause {
    FAULT_NONE,
    FAULT_NO_PROBLEM,
    FAULT_ONLY_MARKED,
    FAULT_WORDING,
    FAULT_SYMBOL,
    FAULT_WORD,
    FAULT_TOUCHING_WORD,
    FAULT_WORD_BETWEEN,
    FAULT_LOOSE_NUMBER,
    FAULT_NUMERAL,
    FAULT_UNEXPECTED,
    FAULT_NO_OPERAND,
    FAULT_UNCLOSED,
    FAULT_NOT_WHOLE,
    FAULT_NOT_CONGRUENCE,
    FAULT_NOT_LINEAR,
    FAULT_NO_UNKNOWN,
    FAULT_TWO_UNKNOWNS,
    FAULT_NO_MODULUS,
    FAULT_NAMED_VALUE,
    FAULT_ROW_COUNT,
    FAULT_NO_RELATION,
    FAULT_WHOSE_REMAINDER,
    FAULT_THREE_UNKNOWNS,
    FAULT_UNKNOWN_CANCELS,
    FAULT_EQUATIONS,
    FAULT_GCD,
    FAULT_STRAY_BOUND,
    FAULT_ENDLESS,
    FAULT_NTH,
    FAULT_CELL,
    FAULT_ZERO_MODULUS,
    FAULT_UNKNOWN_MODULUS,
    FAULT_TWO_MODULI,
    FAULT_THREE_NUMBERS,
    FAULT_SIDE_BY_SIDE,
    FAULT_ZERO_DIVISOR,
    FAULT_FRACTION,
    FAULT_UNDEFINED_FRACTION,
    FAULT_PERCENT_BINDS,
    FAULT_REMAINDER_RANGE,
    FAULT_REMAINDER_UNKNOWN,
    FAULT_DASH,
    FAULT_LABEL,
    FAULT_BRACKETED_CELL,
    FAULT_SEVERAL_PROBLEMS,
    FAULT_NAMELESS,
    FAULT_STRAY_BARE,
    FAULT_DIRECTIVE,
    FAULT_STRAY_ENDING,

    /* These refuse nothing: */
    NOTE_UNREAD,
    NOTE_NO_PROBLEM,
    NOTE_BOUND_ONCE,
    NOTE_UNSOLVED,
    NOTE_NAMELESS,
    NOTE_EQUATIONS,
    NOTE_ALONE,
    NOTE_POSITIVE,
    NOTE_NOT_GCD,
    NOTE_COLUMN,
    NOTE_HEADING,
    NOTE_ENCODING,
    NOTE_DIRECTIVE,
    NOTE_NO_SUCH_OPTION,

    FAULT_TOO_MANY_DIGITS,
    FAULT_TOO_DEEP,
    FAULT_TOO_MANY_CONGRUENCES,
    FAULT_TOO_LONG_MODULI,
    FAULT_COUNT,
};

struct fault {
    enum cause cause;
    size_t at; /* a byte offset in the text */
};

enum { MOST_FAULTS = 20 };

/* The earliest, in order. */
struct faults {
    struct fault all[MOST_FAULTS];
    size_t count;
};

/* Things that were not used, or that were a guess. */
struct notes {
    struct placed_note {
        struct fault fault;
        size_t line; /* from 1, once they are in order */
    } * all;
    size_t count, capacity;
};

void notes_add(struct notes *notes, struct fault fault);
void faults_add(struct faults *faults, struct fault fault);
bool fault_is_limit(struct fault fault);
const char *fault_cause(struct fault fault);
/* The nearest thing that would work, or NULL. */
const char *fault_example(struct fault fault);

/* The line on each side of a fault: harmless, and cut down. */
struct excerpt {
    const char *before, *after;
};

struct excerpt excerpt_around(struct pool *pool, const char *text, size_t at);
/* Harmless words from the place to the end of its line, or many of them. */
const char *words_from(struct pool *pool, const char *text, size_t at);
/* Harmless, and cut short if they are many. */
const char *first_words(struct pool *pool, const char *words, size_t length);
/* From 1. */
size_t line_number(const char *text, size_t at);

#endif
