/* Something that was opened: a lesson, a worksheet, the worked example, or a text. */
#pragma once

#include "location/location.h"
#include "practice/record.h"
#include "practice/worksheet.h"

#define WORKED_EXAMPLE "168 295"

struct source {
    char name[48]; /* in the kept progress */
    struct document document;
    const struct language *language; /* that a lesson was read in */
    struct worksheet worksheet;      /* its count is 0 for any other source */
    bool is_example, omits_key;
    size_t varied; /* in a "what if", which of the problem's numbers is picked, from 1; else 0 */
    struct location *places; /* where each problem was left */
    size_t place_count, place_capacity;
};

/* Takes over the document. */
struct source *source_create(struct document document, struct worksheet worksheet);
struct source *source_of_lesson(const struct lesson *lesson);
struct source *source_of_worksheet(struct worksheet worksheet);
struct source *source_of_example(void);
/* Reads a lesson again, if the language has changed. A location holds in any translation. */
void source_translate(struct source *source);
void source_destroy(struct source *source);

struct record record_of(struct progress *progress, const struct source *source, size_t problem);

/* While a source is open, each of its problems has a place, and so has its close, as one past the
 * last. */
size_t place_index(const struct location *location);
void leave_place(const struct location *place);
/* NULL if it has not been visited. */
const struct location *place_left(const struct source *source, size_t index);
