/* One folded line → its spans, from left to right. At each place it takes a label; or a pair that
 * ends the line; or the longest formula or wording; or else a word or run that is left unread. */
#ifndef DAYAN_INPUT_SCAN_SCANNER_H
#define DAYAN_INPUT_SCAN_SCANNER_H

#include "input/parse/formula.h"
#include "input/scan/span.h"

/* What the lines around it tell of a line. */
struct setting {
    uint32_t last_label;
    struct wish wish;
    bool dashes_are_bullets, is_modulus_first, follows_pair;
    bool is_row; /* of a table, and so a pair or a fault */
};

/* One serves for any number of lines in turn. It must stay where it is. */
struct scanner {
    struct spans *spans; /* gains those of each line */
    /* Of the latest line: */
    struct setting setting; /* as it left it */
    struct fault fault;     /* where it had to stop */
    struct fault miss;      /* why something that was left unread is no formula */
    bool has_named_pair;    /* a = 3, m = 7 */
    struct problem found;
    struct formula formula;
};

void scanner_init(struct scanner *scanner, struct spans *spans);
void scanner_finish(struct scanner *scanner);
/* Offsets are in the folded text. */
void scan_line(struct scanner *scanner, const char *folded, struct setting setting);

#endif
