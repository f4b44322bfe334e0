/* All that differs from one kind of problem to another. The screen, practice and the formats
 * know only this, and that a working shows either a board or a table. */
#pragma once

#include "explain/ask/question.h"

struct working;

/* Where a working stands. A string that does not apply is "". */
struct heading {
    const char *subject; /* of the board or table: "2x ≡ 1 (mod 3)", "3 congruences" */
    const char *step;    /* "Step 4: find one" */
    /* For a board that is only a part of the working: */
    const char *part; /* "Step 4, row 1" */
    const char *row;  /* "Row 1: 2x ≡ 1 (mod 3)" */
};

/* A part of the record that programs get. Arrays of these end with FIELD_END. */
struct data_field {
    enum { FIELD_END, FIELD_NUMBER, FIELD_BOARDS, FIELD_PROOF, FIELD_LIST, FIELD_GROUP } type;
    const char *key; /* NULL within a list */
    union {          /* each may be NULL */
        mpz_srcptr number;
        const dayan_congruence *congruence;
        const struct data_field *fields;
    };
};

/* What the problem asks for: one number, a pair or a list. */
struct result {
    const mpz_srcptr *numbers;
    size_t count;      /* 0 if there is none */
    const char *name;  /* of a single number, if it is not the unknown */
    const char *asked; /* as programs are told it */
};

/* What a made-up problem is made from. */
struct sample {
    const struct problem *problem; /* an inverse or a system, as a worksheet has them */
    long factor, multiple;         /* small numbers above 1 */
    bool may_fail; /* whether it should have no solution, if such problems can fail */
};

/* A problem's statement, cut at each number that "what if" may change. */
struct givens {
    struct given_number {
        const char *before;
        mpz_srcptr number;
        size_t row;
        bool is_never_zero;
        bool is_unwritten; /* a coefficient of 1 in a system */
    } * all;
    size_t count;
    const char *after;
};

struct kind {
    const char *title;       /* for a handout that has no other */
    const char *picture;     /* the name of the one to open with, or NULL */
    enum purpose last_total; /* whether a table's last total is the answer, or a step to it */
    bool has_no_unknown;     /* then the congruence behind its board is never solved aloud */
    bool is_in_levels;       /* of worksheets */
    bool wants_pair;         /* the coefficients of both numbers, in the textbook's way */

    /* Opens the board or the table, once the congruences are solved. */
    void (*begin)(struct working *working, dayan_pace pace);
    /* The solution of its congruences, before any bound or question. */
    mpz_srcptr (*answer)(const struct working *working, dayan_answer part);
    struct result (*result)(struct pool *pool, const struct working *working);
    /* The problem, in a form that can be typed in again. */
    const char *(*statement)(struct narration *narration, const struct working *working);
    struct givens (*givens)(struct narration *narration, const struct working *working);
    /* Why its congruences have no solution; NULL if they always have one. */
    const char *(*obstacle)(struct narration *narration, const struct working *working);
    struct heading (*heading)(struct narration *narration, const struct working *working);

    /* Explains a stop of the table; or on a first board, says what the board is for. */
    void (*introduce)(struct narration *narration, const struct working *working);
    /* Says what a last board means. */
    void (*conclude)(struct narration *narration, const struct working *working);
    /* The same where the substitutions have just given the general solution, if any. */
    void (*conclude_proof)(struct narration *narration, const struct working *working);
    /* The congruence whose answer a search by hops finds. NULL if no search would answer it. */
    const dayan_congruence *(*to_search)(const struct working *working);
    /* The question at a stop of the table, or on a last board. Its prompt is NULL if none. */
    struct question (*ask)(struct narration *narration, const struct working *working);
    const struct data_field *(*fields)(struct pool *pool, const struct working *working);
    /* The text of another like it. */
    const char *(*another)(struct narration *narration, const struct working *working,
                           struct sample sample);
};
