#include "practice/another.h"

#include "input/reader.h"

static struct problem first_problem(struct worksheet sheet, struct document *document) {
    struct problem problem;
    worksheet_make(sheet, document);
    document_problem(document, 0, &problem);
    return problem;
}

/* The mixed level has both systems and lone congruences, so it may take a few seeds. */
static struct worksheet sheet_like(struct worksheet sheet, bool is_system,
                                   struct document *document) {
    for (;; sheet.seed++) {
        struct problem problem = first_problem(sheet, document);
        const bool is_like = sheet.level != HARDEST_LEVEL || (problem.count > 1) == is_system;
        problem_finish(&problem);
        if (is_like)
            return sheet;
        document_finish(document);
    }
}

/* The numbers come from a level's own problem, and so take as much work. */
static void make_from_sample(const struct working *working, struct worksheet sheet,
                             struct document *document) {
    struct pool pool = {0};
    struct problem problem = first_problem(sheet, document);
    const struct sample sample = {&problem, (long)(2 + sheet.seed % 5),
                                  (long)(2 + sheet.seed / 5 % 9), sheet.seed % 3 == 0};
    struct narration narration = problem_narration(&pool, ALL_DIGITS, &working->problem);
    const char *text = working->kind->another(&narration, working, sample);
    problem_finish(&problem);
    document_finish(document);
    document_init(document, text);
    pool_clear(&pool);
}

struct worksheet make_another(const struct working *working, struct worksheet own, uint64_t seed,
                              bool harder, struct document *document) {
    const bool is_system = working->problem.count > 1;
    const int level = own.count ? own.level : worksheet_level_of(&working->problem);
    const bool is_plain = is_system || is_one(working->problem.congruences->c);
    if (own.count || (working->kind->is_in_levels && is_plain))
        return sheet_like((struct worksheet){1, smaller(level + harder, HARDEST_LEVEL), seed},
                          is_system, document);
    const bool can_rise = level_has_systems(level + 1) == is_system && level + 1 < HARDEST_LEVEL;
    make_from_sample(working, (struct worksheet){1, level + (harder && can_rise), seed}, document);
    return (struct worksheet){0};
}
