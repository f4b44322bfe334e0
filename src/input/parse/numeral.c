#include "input/parse/lexer.h"

#include "input/wordings/wordings.h"
#include "problem/problem.h"

#include <ctype.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

static const char HEX_DIGITS[] = "0123456789abcdefABCDEF_";

static size_t digits_at(const char *text) {
    size_t count = 0;
    while (is_digit(text[count]))
        count++;
    return count;
}

static bool is_hexadecimal(const char *text) {
    return text[0] == '0' && (text[1] == 'x' || text[1] == 'X') && isxdigit((unsigned char)text[2]);
}

/* With plain spaces, "mod 5 100x = 2" must stay two numbers; so a spaced number has to end
 * where no new congruence could be beginning. */
static bool ends_spaced_number(const char *text) {
    text = past_spaces(text);
    const char *word = text + (*text == '(');
    return !*text || strchr(")]},;.?", *text) || strncasecmp(word, "mod", 3) == 0;
}

/* The length of 12,345,678, where `head` is that of its 12. All of a run of digits and marks must
 * be well grouped, or none of its marks is a thousands separator. */
static size_t grouped_length(const char *text, size_t start, size_t head,
                             struct grouping grouping) {
    const char *number = text + start;
    const char mark = number[head];
    const bool may_divide = mark == ',' || mark == '~';
    if (head > 3 || number[0] == '0' ||
        !(mark == '\'' || mark == '.' || (mark == ' ' && grouping.spaces) ||
          (may_divide && (grouping.commas || number[head + 1] == '0'))))
        return head;
    /* In the middle of a run, whose first group was found not to start a number, none starts. But
     * spaces also part numbers: in "mod 5 12 000", the 12 does start one. */
    size_t digits_before = 0;
    while (digits_before < 4 && start >= digits_before + 2 && number[-1] == mark &&
           is_digit(*(number - 2 - digits_before)))
        digits_before++;
    if (digits_before > 0 && (mark != ' ' || (head == 3 && digits_before == 3)))
        return head;

    size_t length = head;
    while (number[length] == mark && digits_at(number + length + 1) == 3)
        length += 4;
    const bool runs_on = number[length] == mark && is_digit(number[length + 1]);
    const bool could_be_decimal = mark == '.' && length == head + 4;
    if (runs_on || could_be_decimal || (mark == ' ' && !ends_spaced_number(number + length)))
        return head;
    return length;
}

/* The length of the E+01 of 1.4E+01, or 0 unless that makes the number whole. With a plus sign it
 * is a spreadsheet's, which may have been rounded, so it must also show every digit. */
static size_t exact_exponent_length(const char *fraction, size_t decimals) {
    const char *mark = fraction + decimals;
    if (*mark != 'e' && *mark != 'E')
        return 0;
    const bool has_sign = mark[1] == '+';
    const size_t digits = digits_at(mark + 1 + has_sign);
    const unsigned long exponent = strtoul(mark + 1, NULL, 10);
    const bool is_exact =
        exponent > decimals ? !has_sign : exponent + strspn(fraction + exponent, "0") >= decimals;
    return digits && is_exact ? 1 + has_sign + digits : 0;
}

void numeral_scan(struct token *token, const char *text, struct grouping grouping) {
    const char *number = text + token->start;
    token->kind = TOKEN_NUMBER;
    if (is_hexadecimal(number)) {
        token->end = token->start + 2 + strspn(number + 2, HEX_DIGITS);
        return;
    }
    size_t length = grouped_length(text, token->start, digits_at(number), grouping);
    while (number[length] == '_' && is_digit(number[length + 1]))
        length += 1 + digits_at(number + length + 1);

    const size_t decimals = number[length] == '.' ? digits_at(number + length + 1) : 0;
    const char *fraction = number + length + (decimals > 0);
    size_t exponent = exact_exponent_length(fraction, decimals);
    /* A spreadsheet's 14.00 is whole, but 14.000 could be fourteen thousand. */
    if (decimals && !exponent && (decimals >= 3 || strspn(fraction, "0") < decimals))
        token->kind = TOKEN_DECIMAL;
    length += decimals ? 1 + decimals : 0;
    if (tolower((unsigned char)number[length]) == 'e' && is_digit(number[length + 1]))
        exponent = 1 + digits_at(number + length + 1);
    token->end = token->start + length + exponent;
    const long power = exponent ? strtol(number + length + 1, NULL, 10) : 0;
    token->value =
        power > MOST_DIGITS || decimals > MOST_DIGITS ? LONG_MAX : power - (long)decimals;
}

bool within_digit_limit(mpz_srcptr number) {
    static mpz_t limit; /* worked out once, since every step of a long sum asks */
    if (mpz_size(number) * GMP_NUMB_BITS < (size_t)3 * MOST_DIGITS)
        return true;
    if (mpz_sgn(limit) == 0) {
        mpz_init(limit);
        mpz_ui_pow_ui(limit, 10, MOST_DIGITS);
    }
    return mpz_cmpabs(number, limit) < 0;
}

bool numeral_value(mpz_ptr value, struct token token, const char *text) {
    enum { SHORT_DIGITS = 9 };
    const char *number = text + token.start;
    const size_t length = token.end - token.start;
    if (token.kind == TOKEN_NUMBER_WORD ||
        (length <= SHORT_DIGITS && digits_at(number) == length)) {
        mpz_set_si(value, token.kind == TOKEN_NUMBER_WORD ? token.value : strtol(number, NULL, 10));
        return token.value >= 0;
    }
    const bool hexadecimal = is_hexadecimal(number);
    char digits[MOST_DIGITS + 4] = "0";
    size_t count = 1;
    for (const char *at = number;
         at < number + length && (hexadecimal || (*at != 'e' && *at != 'E')); at++) {
        if (!isxdigit((unsigned char)*at) || (count == 1 && *at == '0'))
            continue;
        if (count == sizeof digits - 1)
            return false;
        digits[count++] = *at;
    }
    if (token.value > MOST_DIGITS)
        return false;
    mpz_t power;
    mpz_init(power);
    mpz_ui_pow_ui(power, 10, (unsigned long)labs(token.value));
    mpz_set_str(value, digits, hexadecimal ? 16 : 10);
    (token.value > 0 ? mpz_mul : mpz_tdiv_q)(value, value, power);
    mpz_clear(power);
    return within_digit_limit(value);
}
