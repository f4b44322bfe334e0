/* Text → a document, and a document → its problems. The text goes through the stages in turn: fold,
 * scan, classify, group. */
#pragma once

#include "input/document.h"

/* These copy `text`, which is UTF-8 with \n line ends. They return false if there are faults;
 * finish the document either way. */
bool document_read(struct document *document, const char *text, enum joining joining);
bool document_init(struct document *document, const char *text);
/* Fills `problem`, which the caller finishes. */
void document_problem(const struct document *document, size_t index, struct problem *problem);
