#include "input/lex/numeral.h"

#include "input/problem.h"
#include "text/number.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

static const char HEX_DIGITS[] = "0123456789abcdefABCDEF_";

static bool is_digit(char byte) {
    return byte >= '0' && byte <= '9';
}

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
    text += strspn(text, " ~");
    const char *word = text + (*text == '(');
    return !*text || strchr(")]},;.?", *text) || strncasecmp(word, "mod", 3) == 0;
}

/* The length of 12,345,678 given that of its 12. All of a run of digits and marks must be
 * well grouped, or none of its marks is a thousands separator. */
static size_t grouped_length(const char *text, size_t start, size_t head,
                             struct grouping grouping) {
    const char *number = text + start;
    const char mark = number[head];
    const bool is_soft = mark == ',' || mark == '~';
    if (!mark || head > 3 || number[0] == '0' ||
        !(mark == '\'' || mark == '.' || (mark == ' ' && grouping.spaces) ||
          (is_soft && (grouping.commas || number[head + 1] == '0'))))
        return head;
    if (mark != ' ' && start >= 2 && number[-1] == mark && is_digit(number[-2]))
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

    if (number[length] == '.' && is_digit(number[length + 1])) {
        /* A spreadsheet's 14.00 is whole, but 14.000 could be fourteen thousand. */
        const size_t places = digits_at(number + length + 1);
        if (places >= 3 || strspn(number + length + 1, "0") < places)
            token->kind = TOKEN_DECIMAL;
        length += 1 + places;
    }
    if ((number[length] == 'e' || number[length] == 'E') && is_digit(number[length + 1]))
        length += 1 + digits_at(number + length + 1);
    token->end = token->start + length;
}

bool within_digit_limit(mpz_srcptr number) {
    return has_at_most_digits(number, MOST_DIGITS);
}

bool numeral_value(mpz_ptr value, struct token token, const char *text) {
    const bool hexadecimal = is_hexadecimal(text + token.start);
    char digits[MOST_DIGITS + 2];
    size_t count = 0;
    unsigned long exponent = 0;
    bool after_point = false;
    digits[count++] = '0';
    for (size_t at = token.start + (hexadecimal ? 2 : 0); at < token.end; at++) {
        if (!hexadecimal && (text[at] == 'e' || text[at] == 'E')) {
            exponent = strtoul(text + at + 1, NULL, 10);
            break;
        }
        after_point |= text[at] == '.' && digits_at(text + at + 1) != 3;
        if (after_point || !isxdigit((unsigned char)text[at]) || (count == 1 && text[at] == '0'))
            continue;
        if (count > MOST_DIGITS)
            return false;
        digits[count++] = text[at];
    }
    digits[count] = '\0';
    if (exponent > MOST_DIGITS)
        return false;

    mpz_set_str(value, digits, hexadecimal ? 16 : 10);
    if (exponent) {
        mpz_t scale;
        mpz_init(scale);
        mpz_ui_pow_ui(scale, 10, exponent);
        mpz_mul(value, value, scale);
        mpz_clear(scale);
    }
    return within_digit_limit(value);
}
