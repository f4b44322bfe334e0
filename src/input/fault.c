#include "input/fault.h"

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
#include "input/causes.h"
#undef CAUSE
};

enum cause cause_named(const char *name) {
    enum cause cause = FAULT_COUNT - 1;
    while (cause != FAULT_NONE && !starts_with(name, messages[cause].name))
        cause--;
    return cause;
}

void faults_add(struct faults *faults, struct fault fault) {
    size_t place = faults->count;
    while (place > 0 && faults->all[place - 1].at > fault.at)
        place--;
    if (place == MOST_FAULTS)
        return;
    faults->count += faults->count < MOST_FAULTS;
    memmove(&faults->all[place + 1], &faults->all[place],
            (faults->count - place - 1) * sizeof fault);
    faults->all[place] = fault;
}

void notes_add(struct notes *notes, struct fault fault) {
    notes->all = reserve(notes->all, &notes->capacity, notes->count + 1, sizeof *notes->all);
    notes->all[notes->count++] = (struct placed_note){fault, 0};
}

bool is_limit(enum cause cause) {
    return cause == FAULT_TOO_MANY_DIGITS || cause == FAULT_TOO_DEEP ||
           cause == FAULT_TOO_MANY_CONGRUENCES || cause == FAULT_TOO_LONG_MODULI;
}

const char *fault_cause(struct fault fault) {
    return tr(messages[fault.cause].cause);
}

const char *fault_example(struct fault fault) {
    return messages[fault.cause].example ? tr(messages[fault.cause].example) : NULL;
}

const char *words_from(struct pool *pool, const char *text, size_t at) {
    enum { USUAL_BYTES = 72 };
    const char *place = text + at;
    const char *end = place;
    while (*end && *end != '\n' &&
           end - place < (*end >= '0' && *end <= '9' ? MOST_BYTES : USUAL_BYTES))
        next_point(&end);
    return pool_format(pool, "%s%s%s", at > 0 && place[-1] != '\n' ? "…" : "",
                       text_harmless(pool, place, (size_t)(end - place)),
                       *end && *end != '\n' ? "…" : "");
}

const char *first_words(struct pool *pool, const char *words, size_t length, int columns) {
    const char *end = words;
    while (end < words + length && columns > 0 && end - words < MOST_BYTES)
        columns -= point_width(next_point(&end));
    return pool_format(pool, "%s%s", text_harmless(pool, words, (size_t)(end - words)),
                       end < words + length ? "…" : "");
}

size_t line_number(const char *text, size_t at) {
    size_t line = 1;
    for (const char *end = text; (end = memchr(end, '\n', at - (size_t)(end - text))); end++)
        line++;
    return line;
}

struct excerpt excerpt_around(struct pool *pool, const char *text, size_t at) {
    enum { COLUMNS_BEFORE = 44, COLUMNS_AFTER = 24 };
    size_t start = at;
    for (int used = 0; start > 0 && text[start - 1] != '\n' && used < COLUMNS_BEFORE &&
                       at - start < MOST_BYTES;) {
        start = previous_point(text, start);
        used += point_width(next_point(&(const char *){text + start}));
    }
    return (struct excerpt){pool_format(pool, "%s%s",
                                        start > 0 && text[start - 1] != '\n' ? "…" : "",
                                        text_harmless(pool, text + start, at - start)),
                            first_words(pool, text + at, strcspn(text + at, "\n"), COLUMNS_AFTER)};
}
