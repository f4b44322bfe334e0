/* Symbols → what they add to a problem. By their meaning, they are a formula or
 *
 *     inverse  = sum modulus
 *     gcd      = sum "," sum {"," sum} ["=" sum]           (the last is in two unknowns)
 *     lcm      = sum "," sum {"," sum}
 *     key      = sum "," sum                               (its primes; it adds nothing)
 *     bound    = [sum ("<" | ">")] letter [("<" | ">") sum]
 *     question = "largest" | "count" | "classes" | "sum" | "all" | ("nth" | "closest") sum    */
#pragma once

#include "input/parse/form.h"
#include "input/wordings/meaning.h"
#include "problem/problem.h"

struct statement {
    bool is_read;
    struct fault fault; /* why it was not read */
    enum form form;
    int32_t unknown;
    size_t end;
};

struct lexer;
struct statement parse_statement(struct problem *problem, enum meaning meaning,
                                 const struct lexer *lexer);
