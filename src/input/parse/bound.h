/* Tokens → a bound on the unknown.
 *
 *     bound = sum comparison letter [comparison sum] | [letter] comparison sum
 *           | [letter] ["between"] sum ("and" | "to") sum | sum "以内"
 *           | number ["-"] "digit" | "nonnegative" */
#ifndef DAYAN_INPUT_PARSE_BOUND_H
#define DAYAN_INPUT_PARSE_BOUND_H

#include "input/parse/expression.h"
#include "input/problem.h"

/* Narrows `range`, whose numbers live in `pool`. Any letter is left in parser->unknowns[0]. On
 * failure neither the parser nor the range is of use. */
bool parse_bound(struct parser *parser, struct pool *pool, struct range *range);

#endif
