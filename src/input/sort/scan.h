/* One folded line → its gist. Every token goes one of three ways:
 *
 *     it is used, in a label, a formula, a bound or a pair;
 *     it changes nothing, and is at most kept as story; or
 *     it is a doubt: a number or a condition that was not used.
 *
 * A doubt refuses a line that has a problem on it, and is a note on any other. */
#ifndef DAYAN_INPUT_SORT_SCAN_H
#define DAYAN_INPUT_SORT_SCAN_H

#include "input/fold/fold.h"
#include "input/sort/gist.h"

/* What a line's neighbours tell about it. */
struct setting {
    uint32_t last_label;
    bool dashes_are_bullets, is_modulus_first;
    bool is_row; /* of a table, and so a pair or a fault */
};

struct part {
    size_t start;
    struct gist gist;
    struct fault fault, note;
};

/* One serves for any number of lines in turn. */
struct scanner {
    struct setting setting;
    struct claim_list claims; /* of every line so far */
    /* The latest line. Offsets are in its folded text. */
    struct part *parts;
    size_t count, capacity;
    enum token_kind first, last;
    struct fault miss; /* why words that looked like a formula were not one */

    bool had_brackets;
    uint32_t label_before;
    size_t claims_before;
    struct problem found;
    struct formula formula;
};

/* The scanner must stay where it is. */
void scanner_init(struct scanner *scanner);
void scanner_finish(struct scanner *scanner);
/* May blank out some of the text. */
void scan_line(struct scanner *scanner, char *folded);
/* Forgets the labels and claims of the latest line. */
void scanner_take_back(struct scanner *scanner);

#endif
