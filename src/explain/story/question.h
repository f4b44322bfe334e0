/* A story's question: its answer in words, its hints, and what is said to a reply. */
#pragma once

#include "explain/ask/question.h"

/* "3", "option 3", or "2 mod 3, 3 mod 5". */
const char *story_answer_text(struct narration *narration, const struct story_question *question);
/* There is at least one: a question that was given none gets one made from its answer. */
size_t story_hint_count(const struct story_question *question);
const char *story_hint(struct narration *narration, const struct story_question *question,
                       size_t nth);
/* The picture beside it may be NULL. A wrong reply that has no words of its own gets NULL. */
struct judgement judge_story_reply(struct narration *narration,
                                   const struct story_question *question,
                                   const struct passage *picture, const char *text);
