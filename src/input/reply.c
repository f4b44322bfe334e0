#include "input/reply.h"

#include "input/fold/fold.h"
#include "input/parse/lexer.h"
#include "input/wordings/wordings.h"
#include "text/language.h"

#include <string.h>

static struct token token_at(const char *text) {
    return lexer_at(text, 0, ANY_GROUPING).token;
}

/* A hole takes one token, since a sum is not worked out. */
static const char *read_hole(void *context, char name, const char *at) {
    (void)context;
    const struct token token = token_at(at);
    const bool is_number = token.kind == TOKEN_NUMBER || token.kind == TOKEN_NUMBER_WORD;
    return (name == LETTER_HOLE ? token.kind == TOKEN_LETTER : is_number) ? at + token.end : NULL;
}

/* NULL if the hole is empty, or holds no one plain number. */
static mpz_ptr number_in(struct pool *pool, const struct match *match, char name) {
    const struct capture *hole = capture_of(match, name, 0);
    mpz_ptr number = pool_number(pool);
    return hole && numeral_value(number, token_at(hole->text), hole->text) ? number : NULL;
}

static struct reply reply_of(struct pool *pool, const struct match *match) {
    const struct capture *side = capture_of(match, 's', 0);
    if (*match->section->symbols != '{')
        return (struct reply){.form = *match->section->symbols == 'y' ? REPLY_YES : REPLY_NO};
    mpz_ptr number = number_in(pool, match, 'n');
    mpz_srcptr modulus = number_in(pool, match, 'm');
    if (!number || (!modulus && capture_of(match, 'm', 0)))
        return (struct reply){0};
    if (capture_of(match, 'g', 0))
        mpz_neg(number, number);
    const enum miss miss = side && *side->text == 'p' ? MISS_PAST : MISS_SHORT;
    return (struct reply){REPLY_NUMBER, number, modulus, side ? miss : MISS_UNSAID};
}

struct reply read_reply(struct pool *pool, const char *text) {
    struct folded folded = {0};
    fold(&folded, text, 0, strlen(text));
    const char *plain = buffer_text(&folded.text);
    struct match match;
    const bool is_read =
        match_wording(REPLIES, plain + strspn(plain, " ~'"),
                      (struct holes){read_hole, .may_come_first = true}, &match) &&
        !match.end[strspn(match.end, match.count ? " ~'.?" : " ~'.!")]; /* 17! is a factorial */
    const struct reply reply = is_read ? reply_of(pool, &match) : (struct reply){0};
    folded_finish(&folded);
    return reply;
}

const char *echo_of(struct pool *pool, const char *text) {
    enum { MOST_BYTES = 24 };
    const size_t length = previous_point(text, strnlen(text, MOST_BYTES) + 1);
    return *text ? pool_format(pool, tr("%s? "), text_harmless(pool, text, length)) : "";
}
