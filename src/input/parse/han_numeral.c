#include "input/parse/lexer.h"

#include "base/memory.h"

#include <string.h>

enum { HAN_BYTES = 3, LONGEST_NUMERAL = 24 * HAN_BYTES };

/* The value of one character, or −1 if it is no numeral. */
static long han_value(const char *text) {
    static const char numerals[] = "零〇一二两兩三四五六七八九十百千";
    static const long values[] = {0, 0, 1, 2, 2, 2, 3, 4, 5, 6, 7, 8, 9, 10, 100, 1000};
    for (size_t i = 0; i < COUNT_OF(values); i++) {
        if (strncmp(text, numerals + i * HAN_BYTES, HAN_BYTES) == 0)
            return values[i];
    }
    return -1;
}

static bool is_repeated(const char *text, size_t length) {
    return length % ((size_t)2 * HAN_BYTES) == 0 &&
           memcmp(text, text + length / 2, length / 2) == 0;
}

size_t han_numeral_length(const char *text) {
    size_t length = 0;
    while (length < LONGEST_NUMERAL && han_value(text + length) >= 0)
        length += HAN_BYTES;
    /* Old books have no commas: 剩二五五数之 has the three numerals 二, 五 and 五. */
    const bool is_counted_by = starts_with(text + length, "数") || starts_with(text + length, "數");
    for (size_t cut = 0; is_counted_by && cut < length; cut += HAN_BYTES) {
        if (is_repeated(text + cut, length - cut))
            return cut ? cut : length / 2;
    }
    return length;
}

long han_numeral_value(const char *text, size_t length) {
    long total = 0;
    long digit = 0;
    long unit = 10000;
    for (size_t at = 0; at < length; at += HAN_BYTES) {
        const long value = han_value(text + at);
        if (value >= unit || (value < 10 && digit))
            return -1;
        if (value >= 10) {
            unit = value;
            total += (digit ? digit : 1) * unit;
        }
        digit = value < 10 ? value : 0;
    }
    /* A last digit straight after 百 or 千: 一百五 is 105 in old books, and 150 today. */
    const bool is_unclear = digit && total && han_value(text + length - (size_t)2 * HAN_BYTES) > 10;
    return is_unclear ? -1 : total + digit;
}
