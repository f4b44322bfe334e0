#pragma once

#include "support.h"

/* How a text was read: "a c b" for each congruence, commas within a problem, bars between. */
static inline const char *reading_of(const char *text) {
    struct list list = list_of(text);
    struct buffer read = {0};
    for (size_t index = 0; index < list.count; index++) {
        struct problem problem;
        list_problem(&list, index, &problem);
        for (size_t i = 0; i < problem.count; i++) {
            const struct congruence *one = &problem.congruences[i];
            buffer_add_item(
                &read, i ? ", " : " | ",
                pool_format(pool, "%s %s %s", decimal(one->a), decimal(one->c), decimal(one->b)));
        }
        problem_finish(&problem);
    }
    list_finish(&list);
    return pool_adopt(pool, &read);
}

/* With bars between them. */
static inline const char *answers_to(struct list *list) {
    const char *lines = printed_list((struct job){.list = list}, "answer");
    return replaced(pool_copy(pool, lines, strlen(lines) - 1), "\n", "|");
}

static inline struct placed_fault placed_fault(const char *text) {
    struct list list;
    REQUIRE(!list_init(&list, text), "%.200s was not refused", text);
    const struct placed_fault first = list.faults.all[0];
    list_finish(&list);
    return first;
}

static inline struct fault first_fault(const char *text) {
    return placed_fault(text).fault;
}
