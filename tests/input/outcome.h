#pragma once

#include "reading.h"

/* The text has a ‸ at each fault, or if it is not refused, at each doubt and note. The cause is
 * that of the first. The answers have | between them, and there are none if it is refused. */
struct outcome {
    const char *text, *answers;
    enum cause cause;
};

static inline void assert_outcome(struct outcome wanted) {
    const char *text = replaced(wanted.text, "‸", "");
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
    REQUIRE(strcmp(text, wanted.text) == 0 && strcmp(answers, wanted.answers) == 0 &&
                first.cause == wanted.cause,
            "%.300s gave %s: %s", text, answers, first.cause ? fault_cause(first) : "");
}
