/* What is said to a student who is practising. */
#pragma once

#include "explain/ask/question.h"

struct score {
    size_t asked, first_try;
};

const char *praise_for_times(struct narration *narration, mpz_srcptr chosen, mpz_srcptr most);
void say_feedback(struct narration *narration, enum verdict verdict, const char *feedback);
/* With the latest of the hints that have been taken. */
void say_question(struct narration *narration, const struct question *question, int hints,
                  bool follows_reply);
void say_score(struct narration *narration, const struct score scores[TOPIC_COUNT],
               bool has_seen_ahead);
