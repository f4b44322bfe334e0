/* The ways in which a scanner takes the next span, and moves past it. */
#ifndef DAYAN_INPUT_SCAN_TAKE_H
#define DAYAN_INPUT_SCAN_TAKE_H

#include "input/scan/phrase.h"
#include "input/scan/scanner.h"

void take(struct scanner *scanner, struct span span, size_t end);
/* Parses into scanner->found. */
bool try_statement(struct scanner *scanner, enum meaning meaning, const struct lexer *lexer);
/* The formula or bound that has just been parsed. */
void take_symbols(struct scanner *scanner, enum meaning meaning);
void take_wording(struct scanner *scanner, const struct match *match);

#endif
