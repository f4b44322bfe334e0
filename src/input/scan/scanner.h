/* One folded line → its spans, from left to right. At each token it takes a label; or else the
 * longest formula or wording; or else one word or run of signs, which is left unread. */
#pragma once

#include "input/fold/fold.h"
#include "input/parse/expression.h"
#include "input/scan/span.h"
#include "input/wordings/wordings.h"

/* What is known of a line before it is scanned. */
struct line_context {
    uint32_t last_label;
    struct span instruction; /* the latest, which says what is asked of pairs */
    char mark;               /* # for a title, > for story, or 0 */
    bool dashes_are_bullets, is_modulus_first, follows_pair;
    bool is_row; /* of a table, and so a pair or a fault */
};

/* A scanner can be used for line after line. Zero it to begin, and give it a pool. */
struct scanner {
    struct pool *pool; /* for the symbols of the spans */
    struct folded line;
    struct folded symbols; /* the wording in hand, written out for the parser */
    struct span *spans;
    size_t count, capacity;
    struct line_context context;
    struct lexer lexer;
    struct seen {
        struct span last;
        enum cause cause;      /* of the first broken span */
        size_t listed_numbers; /* unread ones in a row, with only punctuation or "and" between */
        size_t statements;     /* spans that have a form */
        bool has_two_readings; /* its commas could mark thousands, or part a list */
        bool has_words, has_problem;
        bool has_named_pair; /* as in "a = 4, m = 15" */
        bool used_names, dropped_brackets;
        bool has_loose_number; /* not counting those before an instruction or a colon */
        bool bars_pair;        /* the words so far could give two numbers another meaning */
        bool is_in_heading;    /* after a word such as "homework", whose numbers say nothing */
    } seen;
};

/* Gives `line` one span or more, with their offsets in the source. */
void scan_line(struct scanner *scanner, struct line_context context);
void scanner_finish(struct scanner *scanner);

/* The rest are the parts of scan_line. */

/* Drops Markdown's *emphasis*, and the = of a blank such as "d = ?". */
void drop_markup(char *folded);
/* In "For a = 66 and b = 48, find gcd(a, b)", puts each value where its letter is used. One that is
 * never used stays, to be read by a wording or refused. Returns whether any was used. */
bool substitute_names(struct folded *line);
/* Drops the brackets round a whole congruence, bound or pair. Returns whether there were any. */
bool drop_outer_brackets(char *folded);
/* Matches a wording at the lexer's token. Sets `limit` if a number or a list was past a limit. */
bool match_phrase(enum grammar grammar, const struct lexer *lexer, uint32_t positions,
                  struct match *match, struct fault *limit);
/* These add spans, and move past them. */
void take(struct scanner *scanner, struct span span, size_t end);
void take_wording(struct scanner *scanner, struct match *match);
/* The formula or bound at the lexer's token. If there is none, the span has only a cause. */
struct span try_symbols(struct scanner *scanner);
/* Words that were not read may deny or qualify those beside them, which are left unread too. */
void distrust_neighbours(struct scanner *scanner);
