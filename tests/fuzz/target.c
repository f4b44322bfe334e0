/* A libFuzzer target for the file reader and the parser. What is read must print as text that
 * reads back the same; what is refused must have an excerpt. */
#include "target.h"

#include "explain/formula.h"
#include "input/fold/decode.h"

#include <stdlib.h>
#include <string.h>

static void check_round_trip(const struct problem *problem) {
    struct pool pool = {0};
    struct voice voice = voice_of(&pool, ALL_DIGITS, problem->unknown);
    struct buffer text = {0};
    for (const struct congruence *one = problem->congruences;
         one < problem->congruences + problem->count; one++)
        buffer_add_item(
            &text, ", ",
            phrase(&voice, "%s%s", num(&voice, one->a), residue_text(&voice, one->c, one->b)));
    struct list list;
    if (!list_init(&list, pool_adopt(&pool, &text)) || list.count != 1)
        abort();
    struct problem again;
    list_problem(&list, 0, &again);
    if (again.count != problem->count)
        abort();
    for (size_t i = 0; i < again.count; i++) {
        const struct congruence *one = &problem->congruences[i];
        const struct congruence *other = &again.congruences[i];
        if (!equal(one->a, other->a) || !equal(one->c, other->c) || !equal(one->b, other->b))
            abort();
    }
    problem_finish(&again);
    list_finish(&list);
    pool_clear(&pool);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    struct decoded decoded;
    if (!decode(&decoded, (const char *)data, size))
        return 0;
    struct list list;
    struct pool pool = {0};
    const bool is_read = list_init(&list, decoded.text.bytes);
    for (size_t index = 0; is_read && index < list.count; index++) {
        struct problem problem;
        list_problem(&list, index, &problem);
        if (problem.count == 0)
            abort();
        check_round_trip(&problem);
        problem_finish(&problem);
    }
    for (size_t i = 0; i < list.faults.count; i++) {
        if (list.faults.all[i].at > decoded.text.length ||
            strchr(excerpt_around(&pool, decoded.text.bytes, list.faults.all[i].at).after, '\n'))
            abort();
    }
    for (size_t i = 0; is_read && i < list.notes.count; i++) {
        if (list.notes.all[i].fault.at > decoded.text.length)
            abort();
    }
    pool_clear(&pool);
    list_finish(&list);
    buffer_finish(&decoded.text);
    return 0;
}
