/* A libFuzzer target for the reader, and for all that takes what it reads. A problem's statement
 * must read back with the same answer, and it must print in every format, method and language. What
 * is refused must have an excerpt and advice. The text is also marked as a student's own lines;
 * with ONLY_LINES set, that is all. */
#include "target.h"

#include "base/memory.h"
#include "check/check.h"
#include "explain/messages/advice.h"
#include "explain/messages/notes.h"
#include "explain/working.h"
#include "export/export.h"
#include "input/decode/decode.h"
#include "input/reader.h"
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
    struct document document;
    /* Only a bound just at the limit on digits can be written past it. */
    const bool is_read = document_init(&document, statement);
    require(is_read ? document.count == 1 && document.notes.count == 0
                    : is_limit(document.faults.all[0].fault.cause));
    if (is_read) {
        struct working again;
        working_init(&again, &document, 0, DAYAN_PACE_DIVIDE);
        require(are_same(working->kind->result(pool, working), again.kind->result(pool, &again)));
        working_finish(&again);
    }
    document_finish(&document);
}

static void print_in_every_format(const struct document *document, size_t index) {
    static FILE *nowhere;
    nowhere = nowhere ? nowhere : fopen("/dev/null", "w");
    for (size_t i = 0; i < 2 * format_count; i++) {
        struct job job = {document,
                          index,
                          index + 1,
                          .format = &formats[i / 2],
                          .pace = DAYAN_PACE_DIVIDE,
                          .method = i % 2 ? METHOD_TEXTBOOK : METHOD_QIN,
                          .file = nowhere};
        require(export_run(&job) == 0);
    }
}

static void check_problem(struct pool *pool, const struct document *document, size_t index) {
    struct working working;
    working_init(&working, document, index, DAYAN_PACE_DIVIDE);
    struct narration narration = problem_narration(pool, ALL_DIGITS, &working.problem);
    const char *statement = working.kind->statement(&narration, &working);
    check_round_trip(pool, &working, statement);
    if (strlen(statement) < MOST_PRINTED_BYTES) /* a longer one only takes longer */
        print_in_every_format(document, index);
    working_finish(&working);
}

static void check_as_lines(const char *text, size_t choice) {
    static const char *const problems[] = {"17 43",
                                           "8x = 20 mod -36",
                                           "6x = 5 mod 9",
                                           "0x = 0 mod 1",
                                           "78x - 96y = 42",
                                           "x + 3y = 6",
                                           "4x + 6y = 1",
                                           "4x + 3y = 22 in positive integers",
                                           "gcd(84, 35)",
                                           "gcd(5, 0)",
                                           "lcm(4, 6)",
                                           "x = 2 mod 3, 2x = 3 mod 5",
                                           "x = 1 mod 4, x = 2 mod 6",
                                           "3θ = 1 mod 7, 5 < θ < 9",
                                           "How many x < 99 have 3x = 1 mod 7?"};
    struct document document;
    struct working working;
    struct marking marking;
    require(document_init(&document, problems[choice % COUNT_OF(problems)]));
    working_init(&working, &document, 0, DAYAN_PACE_DIVIDE);
    marking_init(&marking, &working);
    mark_lines(&marking, text);
    for (const struct marked_line *line = marking.lines; line < marking.lines + marking.count;
         line++) {
        require((line->mark == LINE_TRUE) == !*line->note && !strstr(line->note, "(null)"));
        require(!line->limit || line->mark == LINE_UNCHECKED);
    }
    require(!marking.is_right || marking.tally[LINE_TRUE] == marking.count);
    marking_finish(&marking);
    working_finish(&working);
    document_finish(&document);
}

static void check_as_problems(const char *text) {
    struct document document;
    struct pool pool = {0};
    read_reply(&pool, text);
    const bool is_read = document_init(&document, text);
    for (size_t index = 0; is_read && index < document.count && index < MOST_PROBLEMS; index++)
        check_problem(&pool, &document, index);
    for (size_t i = 0; i < document.faults.count; i++) {
        const struct fault *fault = &document.faults.all[i].fault;
        require(fault->at <= strlen(text) && *fault_cause(*fault));
        require(!strchr(excerpt_around(&pool, text, fault->at).after, '\n'));
        require(!strchr(advice_for(&pool, &document, *fault), '\n'));
    }
    for (size_t i = 0; is_read && i < document.notes.count; i++)
        require(document.notes.all[i].fault.at <= strlen(text));
    struct doubt doubt = {0};
    for (size_t i = 0; is_read && i < document.doubts && i < MOST_PROBLEMS; i++)
        require(next_doubt(&pool, &document, ALL_DIGITS, &doubt) && *doubt.text);
    pool_clear(&pool);
    document_finish(&document);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    struct decoded decoded;
    if (!decode(&decoded, (const char *)data, size))
        return 0;
    use_language(&languages[size % language_count]);
    check_as_lines(buffer_text(&decoded.text), size);
    if (!getenv("ONLY_LINES"))
        check_as_problems(buffer_text(&decoded.text));
    buffer_finish(&decoded.text);
    return 0;
}
