/* Both methods again, by search and single subtractions in plain integers, with none of the core.
 */
#pragma once

#include "support.h"

enum { MOST_ORACLE_ROWS = 4 };

struct given {
    long a, c, b;
};

struct puzzle {
    struct given rows[MOST_ORACLE_ROWS];
    size_t count;
    const char *text;
    /* An equation ax + by = c, and gcd(a, b) = c, have the one row ax ≡ c (mod b). */
    enum form_of_puzzle { PUZZLE_PLAIN, PUZZLE_BOUNDED, PUZZLE_EQUATION, PUZZLE_GCD } form;
    long least, most;
};

/* Any signs, zeros and common divisors; about a third have no solution. */
struct puzzle random_puzzle(size_t count);
/* A bounded one has one row or two, and the other forms one. */
struct puzzle random_puzzle_of(enum form_of_puzzle form);
enum { MOST_ROWS_TRIED = 3, SORTS = MOST_ROWS_TRIED + PUZZLE_GCD };
/* A test's number chooses the language, and so many rows or else one of the other forms. */
struct puzzle puzzle_for(int test);
/* False if there is none. */
bool search_within(const struct puzzle *puzzle, long *first);
/* The smallest positive solution, or 0; and the distance to the next. */
long search(const struct given *rows, size_t count, long *period);
long remainder_of(long number, long modulus);
long fixed_modulus(const struct puzzle *puzzle, size_t row);
long fixed_product(const struct puzzle *puzzle);
/* The congruence that finds a row's multiplier. */
struct given finding_of(const struct puzzle *puzzle, size_t row);
long row_remainder(const struct puzzle *puzzle, size_t row);
long term_of(const struct puzzle *puzzle, size_t row);

/* Euclid's algorithm on two positive numbers: the larger, the smaller, and each remainder down to
 * 0. The gcd is number `count`, which is also how many divisions there are. */
struct ladder {
    long remainders[40], of_a[40]; /* how many times each has a */
    size_t count;
};

struct ladder ladder_of(long a, long b);
/* The coefficient of that remainder, once back-substitution has got to the one before it. */
long collected_times(const struct ladder *ladder, size_t remainder);
