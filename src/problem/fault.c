#include "problem/fault.h"

#include "base/memory.h"
#include "text/language.h"
#include "text/unicode.h"

#include <string.h>

enum { MOST_BYTES = 400 }; /* of anything that is quoted */

static const struct {
    const char *name, *cause, *example;
} messages[FAULT_COUNT] = {
    {"", NULL, NULL},
#define CAUSE(name, sentence, example) {#name, sentence, example},
#include "problem/causes.h"
#undef CAUSE
};

enum cause cause_named(const char *name) {
    enum cause cause = FAULT_COUNT - 1;
    while (cause != FAULT_NONE && !starts_with(name, messages[cause].name))
        cause--;
    return cause;
}

void faults_add(struct faults *faults, enum cause cause, size_t at) {
    if (cause == FAULT_NONE)
        return;
    faults->all = reserve(faults->all, &faults->capacity, faults->count + 1, sizeof *faults->all);
    faults->all[faults->count++] = (struct line_fault){{cause, at}, 0};
}

static int compare_faults(const void *one, const void *other) {
    const struct fault *a = one;
    const struct fault *b = other;
    const int by_place = (a->at > b->at) - (a->at < b->at);
    return by_place ? by_place : (int)a->cause - (int)b->cause;
}

void faults_put_in_order(struct faults *faults, const char *text) {
    if (faults->count)
        qsort(faults->all, faults->count, sizeof *faults->all, compare_faults);
    for (size_t i = 0, at = 0, line = 1; i < faults->count; i++) {
        while (at < faults->all[i].fault.at)
            line += text[at++] == '\n';
        faults->all[i].line = line;
    }
}

bool is_limit(enum cause cause) {
    return cause == FAULT_TOO_MANY_DIGITS || cause == FAULT_TOO_DEEP ||
           cause == FAULT_TOO_MANY_CONGRUENCES || cause == FAULT_TOO_LONG_MODULI ||
           cause == FAULT_TOO_LONG_LIST;
}

bool is_doubt(enum cause cause) {
    return starts_with(messages[cause].name, "DOUBT_");
}

const char *fault_cause(struct fault fault) {
    return tr(messages[fault.cause].cause);
}

const char *fault_example(struct fault fault) {
    return messages[fault.cause].example ? tr(messages[fault.cause].example) : NULL;
}

const char *first_words(struct pool *pool, const char *words, size_t length, int columns) {
    const char *end = words;
    while (end < words + length && columns > 0 && end - words < MOST_BYTES)
        columns -= point_width(next_point(&end));
    return pool_format(pool, "%s%s", text_harmless(pool, words, (size_t)(end - words)),
                       end < words + length ? "…" : "");
}

static bool starts_line(const char *text, size_t at) {
    return at == 0 || text[at - 1] == '\n';
}

static struct excerpt cut_around(struct pool *pool, const char *text, size_t at, int before,
                                 int after) {
    size_t start = at;
    for (int used = 0; !starts_line(text, start) && used < before && at - start < MOST_BYTES;) {
        start = previous_point(text, start);
        used += point_width(next_point(&(const char *){text + start}));
    }
    return (struct excerpt){pool_format(pool, "%s%s", starts_line(text, start) ? "" : "…",
                                        text_harmless(pool, text + start, at - start)),
                            first_words(pool, text + at, strcspn(text + at, "\n"), after)};
}

struct excerpt excerpt_around(struct pool *pool, const char *text, size_t at) {
    enum { COLUMNS_BEFORE = 44, COLUMNS_AFTER = 24 };
    return cut_around(pool, text, at, COLUMNS_BEFORE, COLUMNS_AFTER);
}

const char *line_around(struct pool *pool, const char *text, size_t at) {
    enum { COLUMNS = 160 };
    const struct excerpt line = cut_around(pool, text, at, COLUMNS, COLUMNS);
    return pool_format(pool, "%s%s", line.before, line.after);
}
