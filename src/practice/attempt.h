/* A student at one question, of a working or of a story: hints, replies, and what is said to them.
 * Zero it to begin. */
#pragma once

#include "practice/practice.h"
#include "practice/record.h"

struct attempt {
    struct record record;
    uint64_t question;
    size_t hints, hint_count;
    enum verdict verdict; /* on the latest reply, which may have been to the question before */
    struct buffer feedback;
    bool took_larger; /* the latest reply was the row that cannot be taken */
    int turned;       /* notches by which a story's picture has been turned */
    bool turned_last; /* since the latest feedback */
};

/* A stretch of a story. Its questions are answered, but for one that is the last of `fresh`. */
struct story_in_sight {
    int scene;
    struct story story;
    size_t first, fresh, end;
};

void attempt_finish(struct attempt *attempt);
/* These begin afresh at a stop, and record the answers that it has on screen. */
void attempt_entry(struct attempt *attempt, struct record record, const struct practice *practice,
                   const struct working *working);
void attempt_story(struct attempt *attempt, struct record record, struct story_in_sight sight);

/* Gives the index of the next hint. Once they run out, that is the last again. */
size_t attempt_hint(struct attempt *attempt);
/* These judge a reply, and record it. To an entry, a NULL reply asks to be shown; if the student
 * may go on, the practice has then passed it. The picture beside a story may be NULL. */
struct judgement reply_to_entry(struct pool *pool, struct attempt *attempt,
                                struct practice *practice, struct working *working,
                                const char *text);
/* The text is how many times, and "" is once. */
struct judgement reply_with_row(struct pool *pool, struct attempt *attempt,
                                struct practice *practice, struct working *working, dayan_row row,
                                const char *text);
struct judgement reply_to_story(struct pool *pool, struct attempt *attempt,
                                const struct story_question *question,
                                const struct passage *picture, const char *text);
void attempt_tell(struct attempt *attempt, struct judgement judgement);

/* Several congruences take long to type, so they stay to be mended. */
static inline bool keeps_reply(const struct story_question *question) {
    return question->count > 2;
}
