#include "input/lex/vocabulary.h"

#include "base/memory.h"
#include "text/unicode.h"

#include <string.h>
#include <utf8proc.h>

enum { BUCKETS = 4096, MOST_SPELLINGS = 2048 };

static const struct spellings long_symbols[] = {
    {TOKEN_POWER, "**|"},       {TOKEN_FRACTION, "\\frac|"}, {TOKEN_EQUALS, "==|===|"},
    {TOKEN_DIFFERS, "!=|=/=|"}, {TOKEN_AT_MOST, "<=|"},      {TOKEN_AT_LEAST, ">=|"},
    {TOKEN_BULLET, "•|"},       {TOKEN_DASH, "—|"},          {TOKEN_SYMBOL, "..|=>|<=>|"},
    {TOKEN_END, NULL},
};

/* Every spelling, chained by its first two bytes. */
struct index {
    struct spelling {
        const char *text;
        enum token_kind kind;
        uint16_t next;
    } all[MOST_SPELLINGS]; /* from 1, since 0 ends a chain */
    uint16_t chains[BUCKETS];
    uint16_t count;
};

bool is_letter(int32_t point) {
    if (point < 0x80)
        return (point >= 'a' && point <= 'z') || (point >= 'A' && point <= 'Z');
    const utf8proc_category_t category = utf8proc_category(point);
    return category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_LO && !is_han(point);
}

bool letter_at(const char *text) {
    return *text && is_letter(next_point(&text));
}

static int lower_case(char byte) {
    return byte >= 'A' && byte <= 'Z' ? byte - 'A' + 'a' : (unsigned char)byte;
}

static int bucket_of(const char *text) {
    return (lower_case(text[0]) * 131 + lower_case(text[1])) % BUCKETS;
}

static void add_row(struct index *index, struct spellings row) {
    for (const char *at = row.all; *at; at = strchr(at, '|') + 1) {
        if (++index->count == MOST_SPELLINGS)
            abort(); /* no input can cause this */
        index->all[index->count] = (struct spelling){at, row.kind, index->chains[bucket_of(at)]};
        index->chains[bucket_of(at)] = index->count;
    }
}

static const struct index *the_index(void) {
    static const struct spellings *const tables[] = {long_symbols, english_words, chinese_words,
                                                     other_words};
    static struct index index;
    if (index.count)
        return &index;
    for (size_t i = 0; i < COUNT_OF(tables); i++) {
        for (const struct spellings *row = tables[i]; row->kind != TOKEN_END; row++)
            add_row(&index, *row);
    }
    return &index;
}

/* How much of `text` the spelling matches, or 0. */
static size_t match_length(const char *text, const char *spelling) {
    size_t length = 0;
    for (; *spelling != '|'; spelling++) {
        if (lower_case(*spelling) != lower_case(text[length]))
            return 0;
        length += *spelling == ' ' ? strspn(text + length, " ") : 1;
    }
    const bool ends_in_letter = spelling[-1] >= 'a' && spelling[-1] <= 'z';
    return ends_in_letter && letter_at(text + length) ? 0 : length;
}

bool look_up(struct token *token, const char *text) {
    const char *at = text + token->start;
    size_t longest = 0;
    const struct index *index = the_index();
    for (const struct spelling *one = &index->all[index->chains[bucket_of(at)]]; one != index->all;
         one = &index->all[one->next]) {
        const size_t length = match_length(at, one->text);
        if (length > longest) {
            longest = length;
            token->kind = one->kind;
            token->end = token->start + length;
        }
    }
    return longest > 0;
}
