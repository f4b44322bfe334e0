/* What is typed in answer to a question. Numbers are read as they are in a problem. */
#pragma once

#include "problem/story.h"

struct reply {
    enum reply_form { REPLY_UNREAD, REPLY_NUMBER, REPLY_YES, REPLY_NO } form;
    mpz_srcptr number;
    mpz_srcptr modulus; /* if one follows the number */
    enum miss miss;     /* if it says "past" or "short" */
};

/* "17", "x = 17", "17 (mod 21)", "seventeen", "十七", "余 3", "yes", "矛盾", "no solution".
 * A sum is not worked out. */
struct reply read_reply(struct pool *pool, const char *text);
/* "oops? ": the start of a reply, to repeat when its field is cleared for the next try. */
const char *echo_of(struct pool *pool, const char *text);
