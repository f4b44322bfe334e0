/* One folded line → its spans, from left to right. At each place it takes a label; or else the
 * longest formula or wording; or else one word or run of signs, which is left unread. */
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
    struct problem found;
    struct formula formula;
    /* Of the latest line, so far: */
    struct setting setting;
    struct lexer lexer;
    struct seen {
        struct span last;
        enum cause cause;      /* of its first broken span */
        size_t listed_numbers; /* unread, since the last word that was read */
        bool has_words, has_problem, has_named_pair;
        bool has_loose_number; /* but for those before the instruction */
        bool bars_pair;        /* its words could give two numbers another meaning */
        bool is_in_heading;
    } seen;
};

void scanner_init(struct scanner *scanner, struct spans *spans);
void scanner_finish(struct scanner *scanner);
/* Offsets are in the folded text. */
void scan_line(struct scanner *scanner, const char *folded, struct setting setting);

#endif
