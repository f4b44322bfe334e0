/* A libFuzzer target for the reader, and for all that takes what it reads. A problem's statement
 * must read back with the same answer, and it must print in every format and language. What is
 * refused must have an excerpt and advice. */
#include "target.h"

#include "explain/kind.h"
#include "explain/messages/advice.h"
#include "explain/messages/notes.h"
#include "export/export.h"
#include "input/decode/decode.h"
#include "input/reply.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_PROBLEMS = 3, MOST_PRINTED_BYTES = 200 };

static void require(bool holds) {
    if (!holds)
        abort();
}

static bool are_same(struct result one, struct result other) {
    bool is_same = one.count == other.count;
    for (size_t i = 0; is_same && i < one.count; i++)
        is_same = equal(one.numbers[i], other.numbers[i]);
    return is_same;
}

static void check_round_trip(struct pool *pool, const struct working *working,
                             const char *statement) {
    struct list list;
    /* Only a bound just at the limit on digits can be written past it. */
    const bool is_read = list_init(&list, statement);
    require(is_read ? list.count == 1 && list.notes.count == 0
                    : is_limit(list.faults.all[0].fault.cause));
    if (is_read) {
        struct working again;
        working_init(&again, &list, 0, DAYAN_PACE_DIVIDE);
        require(are_same(working->kind->result(pool, working), again.kind->result(pool, &again)));
        working_finish(&again);
    }
    list_finish(&list);
}

static void print_in_every_format(const struct list *list, size_t index) {
    static FILE *nowhere;
    nowhere = nowhere ? nowhere : fopen("/dev/null", "w");
    for (size_t i = 0; i < format_count; i++) {
        struct job job = {
            list,           index, index + 1, .format = &formats[i], .pace = DAYAN_PACE_DIVIDE,
            .file = nowhere};
        require(export_run(&job) == 0);
    }
}

static void check_problem(struct pool *pool, const struct list *list, size_t index) {
    struct working working;
    working_init(&working, list, index, DAYAN_PACE_DIVIDE);
    struct voice voice = voice_of(pool, ALL_DIGITS, working.problem.unknown);
    voice.second_unknown = working.problem.second_unknown;
    const char *statement = working.kind->statement(&voice, &working);
    check_round_trip(pool, &working, statement);
    if (strlen(statement) < MOST_PRINTED_BYTES) /* a longer one only takes longer */
        print_in_every_format(list, index);
    working_finish(&working);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    struct decoded decoded;
    if (!decode(&decoded, (const char *)data, size))
        return 0;
    const char *text = buffer_text(&decoded.text);
    struct list list;
    struct pool pool = {0};
    use_language(&languages[size % language_count]);
    read_reply(&pool, text);
    const bool is_read = list_init(&list, text);
    for (size_t index = 0; is_read && index < list.count && index < MOST_PROBLEMS; index++)
        check_problem(&pool, &list, index);
    for (size_t i = 0; i < list.faults.count; i++) {
        const struct fault *fault = &list.faults.all[i].fault;
        require(fault->at <= decoded.text.length && *fault_cause(*fault));
        require(!strchr(excerpt_around(&pool, text, fault->at).after, '\n'));
        require(!strchr(advice_for(&pool, &list, *fault), '\n'));
    }
    for (size_t i = 0; is_read && i < list.notes.count; i++)
        require(list.notes.all[i].fault.at <= decoded.text.length);
    struct doubt doubt = {0};
    for (size_t i = 0; is_read && i < list.doubts && i < MOST_PROBLEMS; i++)
        require(next_doubt(&pool, &list, ALL_DIGITS, &doubt) && *doubt.text);
    pool_clear(&pool);
    list_finish(&list);
    buffer_finish(&decoded.text);
    return 0;
}
