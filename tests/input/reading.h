#pragma once

#include "support.h"

/* How a text was read: "a c b" for each congruence, commas within a problem, bars between. */
static inline const char *reading_of(const char *text) {
    struct document document = document_of(text);
    struct buffer read = {0};
    for (size_t index = 0; index < document.count; index++) {
        struct problem problem;
        document_problem(&document, index, &problem);
        for (size_t i = 0; i < problem.count; i++) {
            const struct congruence *one = &problem.congruences[i];
            buffer_add_item(
                &read, i ? ", " : " | ",
                pool_format(pool, "%s %s %s", decimal(one->a), decimal(one->c), decimal(one->b)));
        }
        problem_finish(&problem);
    }
    document_finish(&document);
    return pool_adopt(pool, &read);
}

/* With bars between them. */
static inline const char *answers_to(struct document *document) {
    const char *lines = printed_document((struct job){.document = document}, "answer");
    return replaced(pool_copy(pool, lines, strlen(lines) - 1), "\n", "|");
}

static inline struct line_fault line_fault(const char *text) {
    struct document document;
    REQUIRE(!document_init(&document, text), "%.200s was not refused", text);
    const struct line_fault first = document.faults.all[0];
    document_finish(&document);
    return first;
}

static inline struct fault first_fault(const char *text) {
    return line_fault(text).fault;
}
