#include "location/own_lines.h"

#include "base/arithmetic.h"
#include "text/escape.h"
#include "text/number.h"
#include "text/unicode.h"

#include <string.h>

static uint64_t with_number(uint64_t hash, mpz_srcptr number) {
    struct pool pool = {0};
    hash = hash_text(hash_text(hash, ","), number ? number_text(&pool, number, ALL_DIGITS) : "");
    pool_clear(&pool);
    return hash;
}

/* Lines that were kept can be found only while this stays as it is. Rows count in any order. */
uint64_t problem_key(const struct problem *problem) {
    uint64_t hash = hash_text((uint64_t)problem->second_unknown << 32 | (uint64_t)problem->unknown,
                              asked_names[problem->asked]);
    for (const struct congruence *row = problem->congruences;
         row < problem->congruences + problem->count; row++)
        hash += with_number(with_number(with_number(0, row->a), row->c), row->b);
    for (size_t i = 0; i < problem->operand_count; i++)
        hash = with_number(hash, problem->operands[i]);
    return with_number(with_number(with_number(hash, problem->range.least), problem->range.most),
                       problem->asked_number);
}

static const char *subject_of(struct pool *pool, uint64_t key) {
    return pool_format(pool, "lines %016llx", (unsigned long long)key);
}

/* A fact has only small letters and digits, so any other byte is a dash and two hex digits. */
const char *kept_lines(struct pool *pool, const struct progress *progress, uint64_t key) {
    const char *value = fact_value(pool, &progress->facts, subject_of(pool, key));
    return value ? unescaped(pool, '-', value, strlen(value)) : "";
}

void keep_lines(struct progress *progress, uint64_t key, const char *lines) {
    static const char hex[] = "0123456789abcdef";
    struct pool pool = {0};
    struct buffer value = {0};
    for (; *lines; lines++) {
        const unsigned char byte = (unsigned char)*lines;
        if (is_digit(*lines) || (byte >= 'a' && byte <= 'z'))
            buffer_add_bytes(&value, lines, 1);
        else
            buffer_add(&value, (char[]){'-', hex[byte / 16], hex[byte % 16], '\0'});
    }
    const char *gap = value.length ? " " : "";
    progress_note(progress, "%s%s%s", subject_of(&pool, key), gap, pool_adopt(&pool, &value));
    pool_clear(&pool);
}
