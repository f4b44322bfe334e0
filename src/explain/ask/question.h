/* What practice asks at a position, with its hints and the mistakes that it can recognise. */
#pragma once

#include "explain/formula.h"
#include "explain/textbook/euclid.h"
#include "input/reply.h"

enum topic {
    TOPIC_TIMES,
    TOPIC_RIGHT,
    TOPIC_LEFT,
    TOPIC_TABLE,
    TOPIC_ANSWER,
    TOPIC_STORY,
    TOPIC_HAND, /* in a score: a division that was made by hand */
    TOPIC_COUNT
};
enum { HINT_COUNT = 3, MOST_MISTAKES = 8 };

struct question {
    const char *prompt;
    const char *hints[HINT_COUNT]; /* a nudge, the sum to do, the value */
    const char *praise;

    /* The right reply is a number, or else a word. */
    mpz_srcptr value;
    mpz_srcptr same_value; /* if set, another way to give it */
    enum reply_form word;
    enum miss miss;
    bool accepts_fewer;              /* any number from 1 up to the value is right */
    mpz_srcptr period;               /* if set, any number this far from the value is as true */
    const char *other_solution;      /* what to say to one, if not the usual */
    mpz_srcptr modulus;              /* that a remainder may be written with */
    const dayan_congruence *to_test; /* if set, a wrong number is tried in it */
    /* If set, whether another number would have served as well. */
    bool (*would_do)(struct pool *pool, const dayan_table *table, mpz_srcptr number);
    /* If set, what to say of any wrong number. There are too many slips in a table to list. */
    const char *(*diagnose)(struct narration *narration, const dayan_table *table,
                            mpz_srcptr number);
    const dayan_table *table;

    struct mistake {
        mpz_srcptr value;
        const char *diagnosis;
    } mistakes[MOST_MISTAKES];
    size_t mistake_count;
    const char *otherwise;  /* for any other number */
    const char *wrong_word; /* for a yes or no that is wrong */
};

static inline bool wants_word_only(const struct question *question) {
    return !question->value && !question->otherwise;
}

/* `times` is how many subtractions the student chose, for the two numbers that follow. */
struct question ask_move(struct narration *narration, const dayan_board *board, enum topic topic,
                         mpz_srcptr times);
/* For a move by hand: the reply is a row, and this judges how many times it is taken. */
struct question ask_by_hand(struct narration *narration, const dayan_board *board);
/* Why the other row cannot be taken. */
const char *refusal_text(struct narration *narration, const dayan_board *board);
struct question ask_answer(struct narration *narration, const dayan_board *board);
/* What both methods share of that: it still lacks its prompt, and if solvable its first hints. */
struct question ask_congruence(struct narration *narration, const dayan_congruence *congruence);
/* The textbook's way. A division asks for its quotient, as TOPIC_TIMES, and then its remainder. The
 * topic is TOPIC_COUNT at a stop that asks nothing. Its last stop asks for the solution. */
enum topic first_topic(const struct euclid *euclid);
struct question ask_line(struct narration *narration, const struct euclid *euclid,
                         enum topic topic);
struct question ask_solution(struct narration *narration, const struct euclid *euclid);
/* The prompt is NULL at a stop that leaves nothing to work out. */
struct question ask_table(struct narration *narration, const dayan_table *table);

struct judgement {
    enum verdict {
        VERDICT_NONE, /* any feedback is a hint */
        VERDICT_RIGHT,
        VERDICT_WRONG,
        VERDICT_AGAIN, /* no mistake, but not yet what was asked for */
        VERDICT_SHOWN, /* there was no reply */
    } verdict;
    const char *feedback; /* it gives nothing away while the question stays open */
};

struct judgement judge(struct narration *narration, const struct question *question,
                       struct reply reply);

/* What to say if a reply names the other side of 0; otherwise NULL. */
const char *wrong_side(enum miss wanted, enum miss said);

/* A question whose value is that of `sum`. */
struct question ask_sum(struct narration *narration, mpz_srcptr value, const char *prompt,
                        const char *nudge, const char *sum);
void add_mistake(struct question *question, mpz_srcptr value, const char *diagnosis);
