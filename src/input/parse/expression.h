/* Tokens → the value of a linear expression in up to two unknowns.
 *
 *     sum     = product {("+" | "-") product}
 *     product = signed {["*" | "/"] signed}
 *     signed  = {"+" | "-"} atom ["^" signed]
 *     atom    = number | letter | "(" sum ")" | "\frac" atom atom                              */
#pragma once

#include "input/parse/lexer.h"
#include "problem/fault.h"

enum { MOST_UNKNOWNS = 2 };

/* What a space may mean between two operands. */
enum spacing {
    SPACE_MULTIPLIES, /* 3 x */
    SPACE_ENDS,       /* mod 5 x = 2 */
    SPACE_DIVIDES,    /* as SPACE_ENDS, and 14 -45 is two numbers */
    ONE_TERM,         /* for skip_value: the x of x/4 */
};

struct parser {
    struct lexer lexer;
    struct fault fault;              /* the first one; its offset is in the folded text */
    int32_t unknowns[MOST_UNKNOWNS]; /* in the order met */
    size_t second_at;                /* where the second unknown was first met */
    int number_words;
    int depth;
};

/* (slopes[0]·x + slopes[1]·y + constant) / denominator. A fraction never holds an unknown. */
struct value {
    mpz_t slopes[MOST_UNKNOWNS], constant, denominator;
    size_t at;
    bool has_unknown;
    bool has_coefficient; /* the unknown was multiplied, if only by 1 */
    bool is_fraction;
    bool is_sum; /* outside any brackets */
};

void value_init(struct value *value);
void value_reset(struct value *value);
/* Whether the value is just the unknown. */
bool value_is_letter(const struct value *value);
bool value_is_whole(const struct value *value);
void value_finish(struct value *value);

/* A dash, a number and a word, as in "mod 7 — 2 marks". */
bool at_remark(const struct lexer *lexer);

/* These return false once there is a fault. */
bool parser_fail(struct parser *parser, enum cause cause, size_t at);
/* Blames the current token: for being unreadable if it is, and otherwise for `cause`. */
bool parser_refuse(struct parser *parser, enum cause cause);
bool parse_sum(struct parser *parser, struct value *value, enum spacing spacing);
bool parse_signed(struct parser *parser, struct value *value);
bool parse_closing(struct parser *parser, struct token open);
bool value_invert(struct parser *parser, struct value *value);
/* Parses a value. True if it is a whole number or, with `wants_unknown`, a sum with the unknown. */
bool skip_value(struct parser *parser, enum spacing spacing, bool wants_unknown);
