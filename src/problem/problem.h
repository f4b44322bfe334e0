/* A problem as it was read: its congruences and its words, and the limits on its size. */
#pragma once

#include "problem/fault.h"
#include "problem/story.h"

enum {
    MOST_DIGITS = 10000,
    MOST_CONGRUENCES = 1000,
    MOST_MODULUS_DIGITS = 20000,
    DEEPEST_BRACKETS = 100,
    MOST_LISTED_SOLUTIONS = 100,
    LARGEST_FILE = 16 * 1024 * 1024,
};

/* a·x ≡ c (mod b), with b ≠ 0. */
struct congruence {
    mpz_t a, c, b;
};

enum problem_kind {
    KIND_CONGRUENCE,
    KIND_SYSTEM,
    KIND_BOUNDED,
    KIND_EQUATION,
    KIND_GCD,
    KIND_COUNT
};

/* Both ends are included, and either may be NULL. */
struct range {
    mpz_ptr least, most;
};

/* What is asked of the solutions within the range. */
enum asked {
    ASKED_SMALLEST,
    ASKED_LARGEST,
    ASKED_NTH,
    ASKED_CLOSEST,
    ASKED_COUNT,
    ASKED_SUM,
    ASKED_ALL,
    ASKED_CLASSES, /* only in the reader: a count that, with no bound, stops at the modulus */
    ASKED_KINDS
};

/* The names that the wordings and the JSON give them. */
extern const char *const asked_names[ASKED_KINDS];

/* A question of the sheet that has no problem in it. Its words are in a neighbour's story. */
struct unsolved {
    const char *label;
    size_t first, end; /* its passages */
};

/* Zero it to begin. An equation ax + by = c is held as ax ≡ c (mod b), and the least of its range,
 * if any, is for both unknowns. So is gcd(a, b) = c, where a is the gcd of all numbers but the
 * last. */
struct problem {
    enum problem_kind kind;
    int32_t unknown, second_unknown; /* letters; 0 while none has been named */
    struct congruence *congruences;
    size_t count, capacity;
    struct range range;
    enum asked asked;
    mpz_ptr asked_number; /* the n of the nth, or what to be closest to */
    struct pool numbers;  /* owns that, the range and the operands */
    mpz_srcptr *operands; /* of a gcd, as given */
    size_t operand_count;
    const char *title, *label; /* each is "" if there is none; the label is the sheet's own */
    struct story story, ending;
    struct unsolved *unsolved;
    size_t unsolved_count, unsolved_before; /* how many of them come before the problem */
    struct opening opening;
    const char *unread; /* the words that were not read, each stretch in quotes; or "" */
    struct pool words;  /* owns those, the title and the stories */

    const struct line_fault *notes; /* the document's, which last only as long as it does */
    size_t note_count;
};

void problem_add(struct problem *problem, mpz_srcptr a, mpz_srcptr c, mpz_srcptr b);
/* These two only ever narrow the range. */
void problem_raise_least(struct problem *problem, mpz_srcptr least);
void problem_lower_most(struct problem *problem, mpz_srcptr most);
/* The passage where the unsolved questions after the problem begin, or else the count. */
size_t end_of_own_story(const struct problem *problem);
/* Solves each congruence by itself. Give the result to destroy_each. */
dayan_congruence **problem_solve_each(const struct problem *problem);
void destroy_each(dayan_congruence **solved, size_t count);
void problem_finish(struct problem *problem);
