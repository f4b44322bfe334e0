#include "check/driver.h"

const struct marking *marked(const char *problem, const char *lines) {
    static struct marking marking;
    struct working working = working_of(problem, DAYAN_PACE_DIVIDE);
    marking_finish(&marking);
    marking_init(&marking, &working);
    mark_lines(&marking, lines);
    working_finish(&working);
    return &marking;
}

const char *marks_of(const struct marking *marking) {
    char *marks = pool_allocate(pool, marking->count + 1, 1);
    for (size_t i = 0; i < marking->count; i++)
        marks[i] = "TUF"[marking->lines[i].mark];
    return marks;
}
