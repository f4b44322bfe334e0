/* The lines that a student would write, in pieces that say what each number is. */
#pragma once

#include "explain/formula.h"
#include "explain/textbook/euclid.h"

/* The first two are the board's rows. */
enum mark { MARK_UPPER, MARK_LOWER, MARK_NONE, MARK_REPLACED, MARK_ASKED, MARK_RESULT };

enum { MOST_PIECES = 16 };

struct written_line {
    struct piece {
        const char *text;
        enum mark mark;
    } pieces[MOST_PIECES];
    size_t count;
};

/* Which of a line's entries practice has not been given yet. */
enum blanks { BLANKS_NONE, BLANKS_LAST, BLANKS_ALL };

const char *line_text(struct narration *narration, struct written_line line);

/* "127 = 3 × 41 + 4". */
struct written_line division_line(struct narration *narration, struct division division,
                                  enum blanks blanks);
/* "gcd(252, 198) = 18". */
struct written_line gcd_line(struct narration *narration, const struct euclid *euclid,
                             enum blanks blanks);
/* "41 = 2 × 168 − 295". */
struct written_line signed_line(struct narration *narration, const struct euclid *euclid,
                                size_t number);

/* One step of back-substitution. The first only turns a division round, and has no `before`. */
struct substitution {
    struct division division;
    struct combination before, after;
};

/* Steps count from 1. */
struct substitution substitution_at(struct pool *pool, const struct euclid *euclid, size_t step);
/* "41 − 10 × (127 − 3 × 41)". */
struct written_line replacing_line(struct narration *narration, struct substitution substitution,
                                   bool marks_brackets);
/* "31 × 41 − 10 × 127". `marks_next` points out the number that the next step replaces. */
struct written_line collected_line(struct narration *narration, struct substitution substitution,
                                   enum blanks blanks, bool marks_next);
/* "1 = ", and then the sum. */
struct written_line made_equal(struct narration *narration, mpz_srcptr gcd,
                               struct written_line sum);

/* "17 × (−5) ≡ 1 (mod 43)", or for a pair "17 × (−5) + 43 × 2 = 1". */
struct written_line coefficient_line(struct narration *narration, const struct euclid *euclid,
                                     enum blanks blanks);
/* "x₀ = 3 × (−5) = −15", or the same for y. */
struct written_line scaling_line(struct narration *narration, const struct euclid *euclid,
                                 bool is_partner, enum blanks blanks);
/* "x ≡ −5 ≡ 38 (mod 43)"; or for a pair "x = −5 + 43k", or the same for y. */
struct written_line solution_line(struct narration *narration, const struct euclid *euclid,
                                  bool is_partner);
