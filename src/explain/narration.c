#include "explain/narration.h"

#include "text/join.h"
#include "text/unicode.h"

#include <stdlib.h>

void say(struct narration *narration, enum purpose purpose, const char *label, const char *format,
         ...) {
    if (narration->count == MOST_REMARKS)
        abort(); /* no input can cause this: each position has a fixed set of remarks */
    va_list arguments;
    va_start(arguments, format);
    narration->remarks[narration->count++] =
        (struct remark){label, pool_vformat(narration->pool, format, arguments), purpose};
    va_end(arguments);
}

void say_also(struct narration *narration, const char *format, ...) {
    struct remark *latest = &narration->remarks[narration->count - 1];
    va_list arguments;
    va_start(arguments, format);
    latest->sentence = text_joined(narration->pool, latest->sentence,
                                   pool_vformat(narration->pool, format, arguments));
    va_end(arguments);
}

void unsay(struct narration *narration, enum purpose purpose) {
    size_t kept = 0;
    for (size_t i = 0; i < narration->count; i++) {
        if (narration->remarks[i].purpose != purpose)
            narration->remarks[kept++] = narration->remarks[i];
    }
    narration->count = kept;
}

const char *all_said(const struct narration *narration) {
    struct buffer text = {0};
    for (size_t i = 0; i < narration->count; i++)
        buffer_add_item(&text, "; ",
                        text_joined(narration->pool, narration->remarks[i].label,
                                    narration->remarks[i].sentence));
    return pool_adopt(narration->pool, &text);
}

const char *phrase(struct narration *narration, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *text = pool_vformat(narration->pool, format, arguments);
    va_end(arguments);
    return text;
}

const char *num(struct narration *narration, mpz_srcptr number) {
    enum { SHORTENED_LENGTH = 13 }; /* once a number is cut, more of it is only noise */
    if (has_at_most_digits(number, narration->digits))
        return number_text(narration->pool, number, narration->digits);
    narration->has_shortened = true;
    return number_text(narration->pool, number, fewer(narration->digits, SHORTENED_LENGTH));
}

const char *operand(struct narration *narration, mpz_srcptr number) {
    return mpz_sgn(number) < 0 ? phrase(narration, "(%s)", num(narration, number))
                               : num(narration, number);
}

const char *plural(mpz_srcptr count, const char *one, const char *many) {
    enum { LARGE = 1000000 }; /* no language's rule looks at more digits than this has */
    return tr_plural(mpz_tdiv_ui(count, LARGE) + (mpz_cmpabs_ui(count, LARGE) >= 0 ? LARGE : 0),
                     one, many);
}

const char *once_or_plural(mpz_srcptr count, const char *once, const char *one, const char *many) {
    return is_one(count) ? tr(once) : plural(count, one, many);
}

const char *letter(struct narration *narration, int32_t point) {
    struct buffer text = {0};
    buffer_add_point(&text, point);
    return pool_adopt(narration->pool, &text);
}

const char *subscripted(struct narration *narration, const char *name, size_t number) {
    struct buffer text = {0};
    buffer_add(&text, name);
    for (const char *digit = phrase(narration, "%zu", number); *digit; digit++)
        buffer_add_point(&text, (int32_t)U'₀' + (*digit - '0'));
    return pool_adopt(narration->pool, &text);
}

const char *unknown(struct narration *narration) {
    const char *name = letter(narration, narration->unknown);
    return narration->subscript ? subscripted(narration, name, narration->subscript) : name;
}

const char *second_unknown(struct narration *narration) {
    if (narration->second_unknown)
        return letter(narration, narration->second_unknown);
    return is_letter_taken(narration, 'y') ? "z" : "y";
}

bool list_shows(struct buffer *list, const char *separator, size_t i, size_t count, size_t most) {
    const bool shown = count <= most || i + 2 < most || i + 1 == count;
    if (shown || i + 2 == most)
        buffer_add_item(list, separator, shown ? "" : "…");
    return shown;
}

const char *progression(struct narration *narration, mpz_srcptr first, mpz_srcptr spacing,
                        mpz_srcptr count, size_t most) {
    struct pool *pool = narration->pool;
    struct buffer list = {0};
    const size_t shown = (size_t)capped(count, (int)most + 1);
    for (size_t i = 0; i < shown; i++) {
        mpz_srcptr index =
            i + 1 < shown ? from_long(pool, (long)i) : minus(pool, count, from_long(pool, 1));
        if (list_shows(&list, ", ", i, shown, most))
            buffer_add(&list, num(narration, plus(pool, first, multiplied(pool, spacing, index))));
    }
    return pool_adopt(pool, &list);
}

bool is_letter_taken(const struct narration *narration, int32_t point) {
    return is_same_letter(point, narration->unknown) ||
           is_same_letter(point, narration->second_unknown);
}

const char *free_letter(struct narration *narration) {
    const char *candidate = "kjt";
    while (is_letter_taken(narration, *candidate))
        candidate++;
    return letter(narration, *candidate);
}
