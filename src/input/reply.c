#include "input/reply.h"

#include "base/memory.h"
#include "input/fold/fold.h"
#include "input/lex/numeral.h"
#include "text/language.h"
#include "text/unicode.h"

#include <string.h>
#include <strings.h>

static enum reply_form word_of(struct pool *pool, const char *text) {
    static const struct {
        const char *word;
        enum reply_form form;
    } words[] = {{"yes", REPLY_YES},         {"y", REPLY_YES},
                 {"no", REPLY_NO},           {"n", REPLY_NO},
                 {"none", REPLY_NO},         {"no solution", REPLY_NO},
                 {"no solutions", REPLY_NO}, {"no answer", REPLY_NO},
                 {"impossible", REPLY_NO},   {"是", REPLY_YES},
                 {"是的", REPLY_YES},        {"一致", REPLY_YES},
                 {"否", REPLY_NO},           {"不", REPLY_NO},
                 {"不是", REPLY_NO},         {"不一致", REPLY_NO},
                 {"无", REPLY_NO},           {"无解", REPLY_NO},
                 {"没有", REPLY_NO}};
    text += strspn(text, " ");
    size_t length = strlen(text);
    while (length && strchr(" .!", text[length - 1]))
        length--;
    for (size_t i = 0; i < COUNT_OF(words); i++) {
        if (strcasecmp(pool_copy(pool, text, length), words[i].word) == 0)
            return words[i].form;
    }
    return REPLY_UNREAD;
}

static mpz_srcptr read_integer(struct pool *pool, struct lexer *lexer) {
    const bool is_negative = lexer_accept(lexer, TOKEN_MINUS) || lexer_accept(lexer, TOKEN_DASH);
    if (!is_negative)
        lexer_accept(lexer, TOKEN_PLUS);
    mpz_ptr number = pool_number(pool);
    if (lexer->token.kind != TOKEN_NUMBER || !numeral_value(number, lexer->token, lexer->text))
        return NULL;
    lexer_advance(lexer);
    if (is_negative)
        mpz_neg(number, number);
    return number;
}

/* As in "3 short" or "2 times". */
static bool is_unit(const struct lexer *lexer) {
    static const char *const units[] = {"short", "past",  "hop", "hops",
                                        "time",  "times", "次",  "步"};
    const size_t length = lexer->token.end - lexer->token.start;
    for (size_t i = 0; i < COUNT_OF(units); i++) {
        if (strlen(units[i]) == length &&
            strncasecmp(lexer->text + lexer->token.start, units[i], length) == 0)
            return true;
    }
    return false;
}

static struct reply read_number(struct pool *pool, const char *text) {
    struct lexer lexer = lexer_start(text, (struct grouping){.commas = true, .spaces = true});
    if (lexer_accept(&lexer, TOKEN_LETTER) && !lexer_accept(&lexer, TOKEN_EQUALS))
        return (struct reply){0};
    struct reply reply = {REPLY_NUMBER, read_integer(pool, &lexer), NULL};
    const bool is_bracketed = lexer_accept(&lexer, TOKEN_OPEN);
    const bool has_modulus = lexer_accept(&lexer, TOKEN_MOD);
    if (has_modulus)
        reply.modulus = read_integer(pool, &lexer);
    const bool is_closed = !is_bracketed || (has_modulus && lexer_accept(&lexer, TOKEN_CLOSE));
    if (is_unit(&lexer))
        lexer_advance(&lexer);
    lexer_accept(&lexer, TOKEN_STOP);
    const bool is_whole = reply.number && is_closed && (reply.modulus || !has_modulus) &&
                          lexer.token.kind == TOKEN_END;
    return is_whole ? reply : (struct reply){0};
}

struct reply read_reply(struct pool *pool, const char *text) {
    struct folded folded = {0};
    fold(&folded, text, 0, strlen(text));
    const char *plain = buffer_text(&folded.text);
    struct reply reply = read_number(pool, strcasecmp(plain, "once") == 0    ? "1"
                                           : strcasecmp(plain, "twice") == 0 ? "2"
                                                                             : plain);
    if (reply.form == REPLY_UNREAD)
        reply.form = word_of(pool, plain);
    folded_finish(&folded);
    return reply;
}

const char *echo_of(struct pool *pool, const char *text) {
    enum { MOST_BYTES = 24 };
    const size_t length = previous_point(text, strnlen(text, MOST_BYTES) + 1);
    return *text ? pool_format(pool, tr("%s? "), text_harmless(pool, text, length)) : "";
}
