#pragma once

#include "reading.h"

/* The text has a ‸ at each fault, or if it is not refused, at each doubt and note. The cause is
 * that of the first. The answers have | between them, and there are none if it is refused. */
struct outcome {
    const char *text, *answers;
    enum cause cause;
};

static inline struct outcome outcome_of(const char *text) {
    struct document document;
    const bool is_read = document_init(&document, text);
    const struct faults *said = is_read ? &document.notes : &document.faults;
    const struct fault first = said->count ? said->all[0].fault : (struct fault){0};
    const char *answers = is_read ? answers_to(&document) : "";
    for (size_t i = said->count; i-- > 0;) {
        const size_t at = said->all[i].fault.at;
        text = pool_format(pool, "%.*s‸%s", (int)at, text, text + at);
    }
    document_finish(&document);
    return (struct outcome){text, answers, first.cause};
}

static inline void assert_answers_and_cause(struct outcome got, struct outcome wanted) {
    REQUIRE(strcmp(got.answers, wanted.answers) == 0 && got.cause == wanted.cause,
            "%.300s gave %s: %s", got.text, got.answers,
            got.cause ? fault_cause((struct fault){got.cause, 0}) : "");
}

static inline void assert_outcome(struct outcome wanted) {
    const struct outcome got = outcome_of(replaced(wanted.text, "‸", ""));
    assert_answers_and_cause(got, wanted);
    REQUIRE(strcmp(got.text, wanted.text) == 0, "%.300s was blamed otherwise", got.text);
}
