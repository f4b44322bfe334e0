/* What is said about one position: remarks, and the pool that their words live in. */
#ifndef DAYAN_EXPLAIN_VOICE_H
#define DAYAN_EXPLAIN_VOICE_H

#include "base/arithmetic.h"
#include "text/number.h"

/* Where room is short, the lightest remarks are left out first. */
enum weight { WEIGHT_ASIDE, WEIGHT_WORKING, WEIGHT_SUPPORT, WEIGHT_MAIN, WEIGHT_VERDICT };

struct remark {
    const char *label; /* "Divide.", or "" to go on from the remark before */
    const char *sentence;
    enum weight weight;
};

enum { MOST_REMARKS = 20 };

struct voice {
    struct pool pool;
    size_t digits; /* longer numbers lose their middle */
    int32_t unknown;
    struct remark remarks[MOST_REMARKS];
    size_t count;
};

/* Forgets the remarks, and frees every string and number made since the last clearing. */
void voice_clear(struct voice *voice);
void say(struct voice *voice, enum weight weight, const char *label, const char *format, ...)
    PRINTF_LIKE(4, 5);

const char *phrase(struct voice *voice, const char *format, ...) PRINTF_LIKE(2, 3);
const char *num(struct voice *voice, mpz_srcptr number);
/* In brackets if negative, to follow another sign. */
const char *operand(struct voice *voice, mpz_srcptr number);
/* "once", "three times", "41 times". */
const char *how_often(struct voice *voice, mpz_srcptr count);
const char *letter(struct voice *voice, int32_t point);
const char *unknown(struct voice *voice);

/* Whether item `i` of `count` is among the `most` to show: the first few and the last. It adds
 * the separator, or the "…" that stands for those left out. */
bool list_shows(struct buffer *list, const char *separator, size_t i, size_t count, size_t most);
/* `count` numbers, `step` apart: "5, 10, 15, …, 85". */
const char *progression(struct voice *voice, mpz_srcptr first, mpz_srcptr step, mpz_srcptr count,
                        size_t most);

#endif
