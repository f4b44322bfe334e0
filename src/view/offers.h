/* The actions on offer. */
#pragma once

#include "state/keys.h"
#include "view/view.h"

struct offer {
    const char *word, *help; /* the help is NULL if the word says enough */
    enum rank rank;
    /* An action with no direction has no `back.key`. */
    struct offer_side {
        const char *key;
        struct command command;
    } back, forward;
};

struct offers_view {
    struct offer *all;
    size_t count;
};

/* All that the keys can do just now, in the order of their table. */
struct offers_view view_offers(struct pool *pool, const struct app *app);
/* The words that may be the reply to the open question, whether or not they are right. */
struct reply_words {
    const char *all[2];
    size_t count;
    bool takes_numbers, takes_congruences;
};

struct reply_words view_reply_words(struct pool *pool, const struct app *app);
/* What a presenter's remote would do just now, going BACK or FORWARD. */
struct command view_remote(const struct app *app, int direction);
