#include "input/reply.h"

#include "base/memory.h"
#include "input/fold/fold.h"
#include "input/lex/number_words.h"
#include "input/lex/numeral.h"
#include "text/language.h"
#include "text/unicode.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

/* Each list of words ends with NULL. Rows agree just when there is a solution, so one pair of
 * forms serves both questions. */
static const char *const YES[] = {"yes",         "y",      "agree",  "they agree", "consistent",
                                  "no conflict", "是",     "是的",   "对",         "对的",
                                  "一致",        "都一致", "不矛盾", "都不矛盾",   "没有矛盾",
                                  "没矛盾",      "无矛盾", "有解",   NULL};
static const char *const NO[] = {"no",           "n",
                                 "disagree",     "they disagree",
                                 "conflict",     "they conflict",
                                 "inconsistent", "none",
                                 "no solution",  "no solutions",
                                 "no answer",    "impossible",
                                 "否",           "不",
                                 "不是",         "不对",
                                 "不一致",       "矛盾",
                                 "有矛盾",       "无",
                                 "没有",         "无解",
                                 "没有解",       "没解",
                                 "无整数解",     "没有整数解",
                                 "不存在",       NULL};

/* What may stand round a number without changing it: "remainder is 3", "3 short", "还差 4 格". */
static const char *const LEADS[] = {"remainder", "answer", "option", "余",   "余数", "余下",
                                    "都余",      "剩",     "剩下",   "剩余", "还剩", "答案",
                                    "第",        "选",     "停在",   "指向", "指着", "变成",
                                    "约成",      "共",     "一共",   "都",   "相差", NULL};
static const char *const DIVIDED_BY[] = {"除以", NULL};
static const char *const PAST[] = {"past", "多", "超过", NULL};
static const char *const SHORT[] = {"short", "少", "差", "还差", NULL};
static const char *const LINKS[] = {":", "is", "是", "为", "等于", NULL};
static const char *const UNITS[] = {
    "left",   "left over", "hop",   "hops",   "place",  "places", "step",  "steps",
    "time",   "times",     "turns", "trips",  "copies", "digits", "days",  "years",
    "spoons", "boxes",     "eggs",  "things", "guan",   "shi",    "zhang", "ge",
    "次",     "步",        "个",    "格",     "跳",     "遍",     "圈",    "趟",
    "项",     "次方",      "位",    "天",     "年",     "勺",     "盒",    "根",
    "人",     "贯",        "石",    "丈",     "合",     "格的",   NULL};
static const char *const MINUSES[] = {"minus", "negative", "负", NULL};

static bool is_among(const char *text, const char *const *words) {
    while (*words && strcasecmp(text, *words) != 0)
        words++;
    return *words != NULL;
}

static enum reply_form word_of(struct pool *pool, const char *text) {
    text += strspn(text, " ");
    size_t length = strlen(text);
    while (length && strchr(" .!", text[length - 1]))
        length--;
    text = pool_copy(pool, text, length);
    return is_among(text, YES) ? REPLY_YES : is_among(text, NO) ? REPLY_NO : REPLY_UNREAD;
}

static void skip_bytes(struct lexer *lexer, size_t count) {
    *lexer = lexer_at(lexer->text, lexer->token.start + count, lexer->grouping);
}

/* Passes over the longest of the words that comes next, and gives its place from 1; or else 0.
 * It goes by the text, since the lexer splits Chinese by the vocabulary of problems. */
static long accept_word(struct lexer *lexer, const char *const *words) {
    const char *text = lexer->text + lexer->token.start;
    size_t longest = 0;
    long place = 0;
    for (long i = 0; words[i]; i++) {
        const size_t length = strlen(words[i]);
        if (length > longest && strncasecmp(text, words[i], length) == 0 &&
            !(isalpha((unsigned char)*text) && isalpha((unsigned char)text[length]))) {
            longest = length;
            place = i + 1;
        }
    }
    if (place)
        skip_bytes(lexer, longest);
    return place;
}

/* Below a hundred; −1 if there is none. */
static long read_english_number(struct lexer *lexer) {
    static const char *const zero[] = {"zero", NULL};
    static const char *const counts[] = {"once", "twice", NULL};
    static const char *const small[] = {"one",     "two",       "three",    "four",     "five",
                                        "six",     "seven",     "eight",    "nine",     "ten",
                                        "eleven",  "twelve",    "thirteen", "fourteen", "fifteen",
                                        "sixteen", "seventeen", "eighteen", "nineteen", NULL};
    static const char *const tens[] = {"twenty",  "thirty", "forty",  "fifty", "sixty",
                                       "seventy", "eighty", "ninety", NULL};
    if (accept_word(lexer, zero))
        return 0;
    long value = accept_word(lexer, counts);
    if (!value)
        value = accept_word(lexer, small);
    if (value)
        return value;
    const long place = accept_word(lexer, tens);
    if (!place)
        return -1;
    /* With spaces, "twenty - one" is a sum. */
    const bool has_hyphen = !lexer->token.spaced && lexer_accept(lexer, TOKEN_MINUS);
    const long units = accept_word(lexer, small);
    return units > 9 || (has_hyphen && !units) ? -1 : 10 * (place + 1) + units;
}

/* −1 if there is none, or it has no one plain reading. */
static long read_number_in_words(struct lexer *lexer) {
    const char *text = lexer->text + lexer->token.start;
    const size_t length = han_numeral_length(text);
    if (!length)
        return read_english_number(lexer);
    skip_bytes(lexer, length);
    return number_word_value(text, length, false);
}

static mpz_srcptr read_integer(struct pool *pool, struct lexer *lexer) {
    const bool is_negative = lexer_accept(lexer, TOKEN_MINUS) || lexer_accept(lexer, TOKEN_DASH) ||
                             accept_word(lexer, MINUSES);
    if (!is_negative)
        lexer_accept(lexer, TOKEN_PLUS);
    mpz_ptr number = pool_number(pool);
    if (lexer->token.kind == TOKEN_NUMBER) {
        if (!numeral_value(number, lexer->token, lexer->text))
            return NULL;
        lexer_advance(lexer);
    } else {
        mpz_set_si(number, read_number_in_words(lexer));
        if (mpz_sgn(number) < 0)
            return NULL;
    }
    if (is_negative)
        mpz_neg(number, number);
    return number;
}

static enum miss accept_miss(struct lexer *lexer) {
    if (accept_word(lexer, PAST))
        return MISS_PAST;
    return accept_word(lexer, SHORT) ? MISS_SHORT : MISS_UNSAID;
}

static struct reply read_number(struct pool *pool, const char *text) {
    struct lexer lexer = lexer_start(text, (struct grouping){.commas = true, .spaces = true});
    mpz_srcptr divisor = NULL;
    if (accept_word(&lexer, DIVIDED_BY) && !(divisor = read_integer(pool, &lexer)))
        return (struct reply){0};
    if (divisor)
        lexer_accept(&lexer, TOKEN_COMMA);
    const enum miss miss = accept_miss(&lexer);
    const bool names_unknown = !accept_word(&lexer, LEADS) && lexer_accept(&lexer, TOKEN_LETTER);
    const bool is_linked = lexer_accept(&lexer, TOKEN_EQUALS) || accept_word(&lexer, LINKS);
    if (names_unknown && !is_linked)
        return (struct reply){0};
    struct reply reply = {REPLY_NUMBER, read_integer(pool, &lexer), divisor, miss};
    const bool is_bracketed = lexer_accept(&lexer, TOKEN_OPEN);
    const bool has_modulus = !divisor && lexer_accept(&lexer, TOKEN_MOD);
    if (has_modulus)
        reply.modulus = read_integer(pool, &lexer);
    const bool is_closed = !is_bracketed || (has_modulus && lexer_accept(&lexer, TOKEN_CLOSE));
    accept_word(&lexer, UNITS);
    if (!miss && isalpha((unsigned char)text[lexer.token.start])) /* 二十多 is twenty-odd */
        reply.miss = accept_miss(&lexer);
    lexer_accept(&lexer, TOKEN_STOP);
    const bool is_whole = reply.number && is_closed && (reply.modulus || !has_modulus) &&
                          lexer.token.kind == TOKEN_END;
    return is_whole ? reply : (struct reply){0};
}

struct reply read_reply(struct pool *pool, const char *text) {
    struct folded folded = {0};
    fold(&folded, text, 0, strlen(text));
    const char *plain = buffer_text(&folded.text);
    struct reply reply = read_number(pool, plain);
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
