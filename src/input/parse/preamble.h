/* What may stand before and after a congruence: bullets, labels and harmless words. */
#ifndef DAYAN_INPUT_PARSE_PREAMBLE_H
#define DAYAN_INPUT_PARSE_PREAMBLE_H

#include "input/parse/expression.h"

/* What earlier lines tell us about the labels of this one. */
struct labelling {
    uint32_t last_number;
    bool dashes_are_bullets;
};

/* Skips up to the next congruence or the end, and sets `labelled` if that passes a label. */
bool skip_preamble(struct parser *parser, struct labelling *labelling, bool after_word,
                   bool *labelled);

#endif
