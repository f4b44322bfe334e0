/* What practice asks at a position, with its hints and the mistakes that it can recognise. */
#ifndef DAYAN_EXPLAIN_QUESTION_H
#define DAYAN_EXPLAIN_QUESTION_H

#include "explain/formula.h"

enum topic { TOPIC_TIMES, TOPIC_RIGHT, TOPIC_LEFT, TOPIC_TABLE, TOPIC_ANSWER, TOPIC_COUNT };
enum { HINT_COUNT = 3, MOST_SLIPS = 8 };

struct question {
    const char *prompt;
    const char *hints[HINT_COUNT]; /* a nudge, the sum to do, the value */
    const char *praise;

    /* The right reply is a number, or else a word. */
    mpz_srcptr value;
    const char *word;
    bool accepts_fewer;
    mpz_srcptr period; /* if set, the reply is the smallest of a family this far apart */

    struct slip {
        mpz_srcptr value;
        const char *diagnosis;
    } slips[MOST_SLIPS];
    size_t slip_count;
    const char *otherwise; /* for any other number */
    const char *wrong_word;
};

/* `times` is how many subtractions the student chose, for the two numbers that follow. */
struct question ask_move(struct voice *voice, const dayan_board *board, enum topic topic,
                         mpz_srcptr times);
struct question ask_answer(struct voice *voice, const dayan_board *board);
/* The prompt is NULL at a stop that leaves nothing to work out. */
struct question ask_table(struct voice *voice, const dayan_table *table);
/* NULL if the reply is right; otherwise what went wrong, without giving the answer away. */
const char *diagnose(struct voice *voice, const struct question *question, const char *reply);
/* Whether a reply is a number or a word that we know, rather than a slip of the finger. */
bool is_attempt(struct voice *voice, const char *reply);

/* A question whose value is that of `sum`. */
struct question ask_sum(struct voice *voice, mpz_srcptr value, const char *prompt,
                        const char *nudge, const char *sum);
void add_slip(struct question *question, mpz_srcptr value, const char *diagnosis);

#endif
