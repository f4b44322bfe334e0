/* A problem → its kind, which begins the working. */
#include "explain/kinds/kinds.h"
#include "input/reader.h"

void working_init(struct working *working, const struct document *document, size_t index,
                  dayan_pace pace) {
    static const struct kind *const kinds[KIND_COUNT] = {
        [KIND_CONGRUENCE] = &congruence_kind,
        [KIND_SYSTEM] = &system_kind,
        [KIND_BOUNDED] = &bounded_kind,
        [KIND_EQUATION] = &equation_kind,
        [KIND_GCD] = &gcd_kind,
    };
    *working = (struct working){0};
    struct problem *problem = &working->problem;
    document_problem(document, index, problem);
    working->given = problem_solve_each(problem);
    working->kind = kinds[problem->kind];
    working->kind->begin(working, pace);
}
