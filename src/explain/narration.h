/* What is said about one position, and how its numbers and its unknown are written. */
#pragma once

#include "base/arithmetic.h"
#include "text/language.h"
#include "text/number.h"

/* What a remark is for. Its look, and whether it may be left out, follow from this. */
enum purpose {
    PURPOSE_REASON,     /* why a step is taken; the same for every row */
    PURPOSE_PICTURE,    /* what a picture shows */
    PURPOSE_DIRECTIONS, /* what the next key leads to */
    PURPOSE_INVITATION, /* the same, where a front end may have a button that says it */
    PURPOSE_PRAISE,
    PURPOSE_DETAIL,
    PURPOSE_WORK,
    PURPOSE_LAST_WORK, /* to be seen with the answer that follows */
    PURPOSE_ANSWER,
    PURPOSE_NO_ANSWER,
    PURPOSE_CORRECTION,
    PURPOSE_NOTICE, /* in reply to a key */
    PURPOSE_COUNT
};

struct remark {
    const char *label; /* "Divide.", or "" to go on from the remark before */
    const char *sentence;
    enum purpose purpose;
};

enum { MOST_REMARKS = 20 };

/* A narration owns nothing: its words live in the pool. */
struct narration {
    struct pool *const pool;
    const size_t digits; /* longer numbers lose their middle */
    const int32_t unknown;
    int32_t second_unknown; /* of an equation, or 0; no other quantity may take its letter */
    size_t subscript;       /* of the unknown, or 0 */
    bool is_textbook, is_for_programs;
    bool has_shortened; /* whether any number has lost its middle */
    struct remark remarks[MOST_REMARKS];
    size_t count;
};

static inline struct narration narration_of(struct pool *pool, size_t digits, int32_t unknown) {
    return (struct narration){.pool = pool, .digits = digits, .unknown = unknown};
}

void say(struct narration *narration, enum purpose purpose, const char *label, const char *format,
         ...) PRINTF_LIKE(4, 5);
/* Adds a sentence to the latest remark. */
void say_also(struct narration *narration, const char *format, ...) PRINTF_LIKE(2, 3);
/* Takes back every remark that has this purpose. */
void unsay(struct narration *narration, enum purpose purpose);

/* Every remark so far, with its label, in one line. */
const char *all_said(const struct narration *narration);

const char *phrase(struct narration *narration, const char *format, ...) PRINTF_LIKE(2, 3);
const char *num(struct narration *narration, mpz_srcptr number);
/* A number that follows a sign: in brackets if it is negative. */
const char *operand(struct narration *narration, mpz_srcptr number);
/* Chooses between two whole sentences, and translates. Both give the count. */
const char *plural(mpz_srcptr count, const char *one, const char *many) FORMAT_OF(2) FORMAT_OF(3);
/* The same, where exactly one has words of its own. They may leave out the last number. */
const char *once_or_plural(mpz_srcptr count, const char *once, const char *one, const char *many)
    FORMAT_OF(3) FORMAT_OF(4);
const char *letter(struct narration *narration, int32_t point);
/* "M₂". */
const char *subscripted(struct narration *narration, const char *name, size_t number);
const char *unknown(struct narration *narration);
/* y, where the problem names no other. */
const char *second_unknown(struct narration *narration);
bool is_letter_taken(const struct narration *narration, int32_t point);
/* A letter that no unknown has, for "any integer k". */
const char *free_letter(struct narration *narration);

/* Whether item `i` of `count` is among the `most` to show: the first few and the last. It adds
 * the separator, or the "…" that stands for those left out. */
bool list_shows(struct buffer *list, const char *separator, size_t i, size_t count, size_t most);
/* `count` numbers, `spacing` apart: "5, 10, 15, …, 85". */
const char *progression(struct narration *narration, mpz_srcptr first, mpz_srcptr spacing,
                        mpz_srcptr count, size_t most);
