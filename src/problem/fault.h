/* Everything that can be wrong or doubtful in a problem's text, and how it is told. */
#pragma once

#include "base/pool.h"

#include <stdbool.h>

enum cause {
    FAULT_NONE,
#define CAUSE(name, sentence, example) name,
#include "problem/causes.h"
#undef CAUSE
    FAULT_COUNT
};

struct fault {
    enum cause cause;
    size_t at; /* a byte offset in the text */
};

enum { MOST_FAULTS = 20 };

/* Faults, or else doubts and notes. */
struct faults {
    struct line_fault {
        struct fault fault;
        size_t line; /* from 1, once they are in order */
    } * all;
    size_t count, capacity;
};

/* The cause whose name, such as FAULT_WORDING, the text starts with. */
enum cause cause_named(const char *name);
/* Adds nothing for FAULT_NONE. */
void faults_add(struct faults *faults, enum cause cause, size_t at);
void faults_put_in_order(struct faults *faults, const char *text);
bool is_limit(enum cause cause);
bool is_doubt(enum cause cause);
const char *fault_cause(struct fault fault);
/* The nearest thing that would work, or NULL. */
const char *fault_example(struct fault fault);

/* The line on each side of a fault: harmless, and cut down. */
struct excerpt {
    const char *before, *after;
};

struct excerpt excerpt_around(struct pool *pool, const char *text, size_t at);
/* The whole line, made harmless, or as much around `at` as can be read at a glance. */
const char *line_around(struct pool *pool, const char *text, size_t at);
/* The words, made harmless, and cut short if they are wider than `columns`. */
const char *first_words(struct pool *pool, const char *words, size_t length, int columns);
