/* One folded line → its spans, from left to right. At each place it takes a label; or else the
 * longest formula or wording; or else one word or run of signs, which is left unread. */
#pragma once

#include "input/fold/fold.h"
#include "input/parse/expression.h"
#include "input/scan/span.h"
#include "input/wordings/wordings.h"

/* What is known of a line before it is scanned. */
struct line_context {
    uint32_t last_label;
    struct span instruction; /* the operation that holds */
    char mark;               /* # for a title, > for story, or 0 */
    bool dashes_are_bullets, is_modulus_first, follows_pair;
    bool is_row; /* of a table, and so a pair or a fault */
};

/* One serves for any number of lines in turn. Zero it to begin, and give it a pool. */
struct scanner {
    struct pool *pool; /* for the symbols of the spans */
    struct folded line, symbols;
    struct span *spans;
    size_t count, capacity;
    struct line_context context;
    struct lexer lexer;
    struct seen {
        struct span last;
        enum cause cause;      /* of the first broken span */
        size_t listed_numbers; /* unread, since the last word that was read */
        size_t statements;
        bool has_two_readings; /* with its commas marking thousands, and parting a list */
        bool has_words, has_problem, has_named_pair, has_names, has_brackets;
        bool has_loose_number; /* but for those before the instruction */
        bool bars_pair;        /* the words could give two numbers another meaning */
        bool is_in_heading;
    } seen;
};

/* Gives `line` one span or more, with their offsets in the source. */
void scan_line(struct scanner *scanner, struct line_context context);
void scanner_finish(struct scanner *scanner);

/* The rest are its parts. Drops Markdown's *emphasis*, and the = of a blank such as "d = ?". */
void drop_markup(char *folded);
/* In "For a = 66 and b = 48, find gcd(a, b)", puts each value where its letter is used. One that is
 * never used stays, to be read by a wording or refused. Returns whether any was used. */
bool substitute_names(struct folded *line);
/* Those round a whole congruence, bound or pair. Returns whether there were any. */
bool drop_outer_brackets(char *folded);
/* Sets `limit` if a number for a hole was past one. */
bool match_phrase(enum grammar grammar, const struct lexer *lexer, uint32_t positions,
                  struct match *match, struct fault *limit);
/* These add spans, and move past them. */
void take(struct scanner *scanner, struct span span, size_t end);
void take_wording(struct scanner *scanner, struct match *match);
/* If they are a formula or a bound, and otherwise it says why not. */
struct span try_symbols(struct scanner *scanner);
/* Words that were not read may deny or qualify those beside them, so those are left unread too. */
void distrust_neighbours(struct scanner *scanner);
