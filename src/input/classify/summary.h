/* The spans of a line → what it says. A line that holds several problems has a part for each. */
#ifndef DAYAN_INPUT_CLASSIFY_SUMMARY_H
#define DAYAN_INPUT_CLASSIFY_SUMMARY_H

#include "input/scan/span.h"

/* A list may have millions of these. */
struct summary {
    uint32_t first_span, end_span;
    uint32_t at; /* its first formula */
    int32_t unknown;
    enum form form : 8;
    enum meaning label : 8;  /* MEANS_LABEL, MEANS_FIRST_LABEL or nothing */
    enum meaning system : 8; /* MEANS_SYSTEM, MEANS_SYSTEMS or nothing */
    bool asks : 1; /* it has an instruction before any formula, or a formula and a question */
    bool narrows : 1, has_question : 1;
    bool leads : 1; /* it narrows before any label, and so for all the parts that follow */
    bool has_prose : 1, has_tag : 1;
    bool is_worded : 1; /* its remainders are in words that a story might use */
};

/* Words that it did not read may deny or qualify those beside them, so those are left unread too.
 * In a title they stay, to be noted. */
void distrust_neighbours(struct span *first, struct span *end, const char *folded, bool is_title);
/* What the line's instruction asks of the pairs under it, given what the one before asked. */
struct wish wish_after(const struct span *first, const struct span *end, struct wish before);
struct span *end_of_part(struct span *first, struct span *end);
/* Of one part, but for its spans' places. Sets the fault if it is no one sound problem. */
struct summary summarise(struct span *first, struct span *end, struct fault *fault);

#endif
