/* What the files of this folder share. A line is put in symbols, split into sides, and judged. */
#pragma once

#include "check/check.h"
#include "input/parse/expression.h"

/* In symbols. No line can hold the first, which comes before a gcd, count or sum that is asked for.
 */
#define THE_RESULT "\1"
#define CONGRUENT "===" /* ≡, which folding would make a plain = */

/* The choices where a line can be read two ways. */
enum way {
    WAY_OPENING = 1 << 0,       /* a dash or (1) that opens it is a bullet, or arithmetic */
    WAY_MODULUS = 1 << 1,       /* the (5) of ≡ 3 (5) is a modulus, or not */
    WAY_PLAIN_MODULUS = 1 << 2, /* that of = 3 (5) is not, or is */
    WAY_TAG = 1 << 3,           /* a closing (5) is the line's number, or a factor */
    WAY_LETTER = 1 << 4,        /* the x of 5x(7) is times, or the unknown */
    WAY_SUBSCRIPT = 1 << 5,     /* the x of 20x1 is times, or a name */
    WAY_COMMAS = 1 << 6,        /* they mark thousands, or divide */
    WAY_HEAD = 1 << 7, /* a line that opens with = goes on from the start or the end above */
    ALL_WAYS = (1 << 8) - 1,
};

/* What its words say of a line. */
enum tone {
    TONE_TRIAL = 1 << 0, /* what it says of an unknown may be only supposed */
    TONE_DOUBT = 1 << 1, /* any of it may not be meant as true */
    TONE_NO_SOLUTION = 1 << 2,
};

/* What comes before a side: = or ≡, or else the last of the others that is there. */
enum link { LINK_EQUAL, LINK_CONGRUENT, LINK_AND, LINK_COMMA, LINK_WORDS, LINK_STOP };

/* Sides that are linked by = or ≡ make a chain. An array of them ends with one that has no text. */
struct side {
    enum link link;
    const char *text, *bare; /* with its modulus, and without */
    const char *own;         /* a letter of the student's own in it, or NULL */
    bool is_read, has_unknown;
    mpz_srcptr slopes[MOST_UNKNOWNS], constant, denominator; /* as in a value */
    mpz_srcptr modulus;                                      /* NULL if it has none */
};

/* A value for each unknown. Either may be NULL. */
struct values {
    mpz_srcptr of[MOST_UNKNOWNS];
};

/* The problem, as lines are tested against it. */
struct facts {
    const struct problem *problem;
    int32_t letters[MOST_UNKNOWNS]; /* 0 for one that it lacks */
    struct values first, spacing;   /* of its solutions; x is NULL if there are none */
    mpz_srcptr modulus;             /* the lcm of the moduli as given */
    struct result result;
    bool is_narrowed;        /* by a bound or a question */
    struct phrase **phrases; /* of the table of words, in every language */
    struct pool *pool;       /* it lasts for all the lines */
};

/* What the lines so far have given. */
struct so_far {
    const char *head, *tail; /* the sides that a line may go on from; NULL at first */
    struct values lone;      /* an unknown that waits for the other */
    const struct found {
        mpz_srcptr x;
        const struct found *earlier;
        size_t count; /* with those; only so many are kept */
    } * found;        /* the latest solution, or NULL */
    bool has_formula; /* the last congruence that gave one gave them all */
    bool has_result;  /* a gcd, a count or a sum, or rightly that there is no solution */
    bool is_aside;    /* the unknown's letter is being used for an inverse */
};

/* One reading of one line. */
struct reading {
    struct narration *narration; /* its pool lasts for this line alone */
    const struct facts *facts;
    unsigned taken, met; /* sets of ways: where the second choice is made, and which came up */
    unsigned tones;
    const char *limit;    /* that the line is past, or NULL */
    mpz_srcptr modulus;   /* the last that it names, or NULL */
    bool is_doubtful;     /* the chain at hand may mean something else */
    struct values stated; /* and not yet tried */
    enum line_mark mark;
    const char *note; /* a true line has one if it needs the other solutions beside it */
    struct so_far so_far;
};

static inline bool takes(struct reading *reading, enum way way) {
    reading->met |= way;
    return reading->taken & way;
}

static inline bool divides(mpz_srcptr divisor, mpz_srcptr number) {
    return mpz_divisible_p(number, divisor) != 0;
}

/* The y that goes with a solution x of ax + by = c. */
static inline mpz_srcptr y_for(struct pool *pool, const struct congruence *given, mpz_srcptr x) {
    return divided(pool, minus(pool, given->c, multiplied(pool, given->a, x)), given->b);
}

struct phrase **gather_phrases(struct pool *pool);
const char *in_symbols(struct reading *reading, const char *line);
struct side *read_sides(struct reading *reading, const char *symbols);
void judge_line(struct reading *reading, const char *line);

void give_mark(struct reading *reading, enum line_mark mark, const char *note);
/* Judges one = or ≡. The modulus is NULL if none reaches it. */
void judge_claim(struct reading *reading, const struct side *left, const struct side *right,
                 mpz_srcptr modulus);
/* A claim about the unknowns has failed. */
void refute(struct reading *reading, const char *evidence);
/* "7 × 23, divided by 26, leaves 5, not 1." NULL if it does leave that. */
const char *wrong_remainder(struct narration *narration, mpz_srcptr a, mpz_srcptr x,
                            mpz_srcptr modulus, mpz_srcptr wanted);
/* Tries the stated values in the problem. `step` is the modulus that came with them, or NULL. */
void try_stated(struct reading *reading, mpz_srcptr step);
/* Whether the lines have all of the answer, and in `text` how they stand. */
bool has_answer(const struct reading *last, const char **text);
