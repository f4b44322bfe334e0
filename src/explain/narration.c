#include "explain/narration.h"

#include "text/join.h"
#include "text/unicode.h"

#include <stdlib.h>

void say(struct voice *voice, enum purpose purpose, const char *label, const char *format, ...) {
    if (voice->count == MOST_REMARKS)
        abort(); /* no input can cause this: each position has a fixed set of remarks */
    va_list arguments;
    va_start(arguments, format);
    voice->remarks[voice->count++] =
        (struct remark){label, pool_vformat(voice->pool, format, arguments), purpose};
    va_end(arguments);
}

void say_also(struct voice *voice, const char *format, ...) {
    struct remark *latest = &voice->remarks[voice->count - 1];
    va_list arguments;
    va_start(arguments, format);
    latest->sentence =
        text_joined(voice->pool, latest->sentence, pool_vformat(voice->pool, format, arguments));
    va_end(arguments);
}

void unsay(struct voice *voice, enum purpose purpose) {
    size_t kept = 0;
    for (size_t i = 0; i < voice->count; i++) {
        if (voice->remarks[i].purpose != purpose)
            voice->remarks[kept++] = voice->remarks[i];
    }
    voice->count = kept;
}

const char *all_said(const struct voice *voice) {
    struct buffer text = {0};
    for (size_t i = 0; i < voice->count; i++)
        buffer_add_item(
            &text, "; ",
            text_joined(voice->pool, voice->remarks[i].label, voice->remarks[i].sentence));
    return pool_adopt(voice->pool, &text);
}

const char *phrase(struct voice *voice, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *text = pool_vformat(voice->pool, format, arguments);
    va_end(arguments);
    return text;
}

const char *num(struct voice *voice, mpz_srcptr number) {
    enum { SHORTENED_LENGTH = 13 }; /* once a number is cut, more of it is only noise */
    const bool is_whole = has_at_most_digits(number, voice->digits);
    const bool cut_short = !is_whole && voice->digits > SHORTENED_LENGTH;
    voice->has_shortened |= !is_whole;
    return number_text(voice->pool, number, cut_short ? SHORTENED_LENGTH : voice->digits);
}

const char *operand(struct voice *voice, mpz_srcptr number) {
    return mpz_sgn(number) < 0 ? phrase(voice, "(%s)", num(voice, number)) : num(voice, number);
}

const char *plural(mpz_srcptr count, const char *one, const char *many) {
    enum { LARGE = 1000000 }; /* no language's rule looks at more digits than this has */
    return tr_plural(mpz_tdiv_ui(count, LARGE) + (mpz_cmpabs_ui(count, LARGE) >= 0 ? LARGE : 0),
                     one, many);
}

const char *once_or_plural(mpz_srcptr count, const char *once, const char *one, const char *many) {
    return is_one(count) ? tr(once) : plural(count, one, many);
}

const char *letter(struct voice *voice, int32_t point) {
    struct buffer text = {0};
    buffer_add_point(&text, point);
    return pool_adopt(voice->pool, &text);
}

const char *unknown(struct voice *voice) {
    return letter(voice, voice->unknown);
}

bool list_shows(struct buffer *list, const char *separator, size_t i, size_t count, size_t most) {
    const bool shown = count <= most || i + 2 < most || i + 1 == count;
    if (shown || i + 2 == most)
        buffer_add_item(list, separator, shown ? "" : "…");
    return shown;
}

const char *progression(struct voice *voice, mpz_srcptr first, mpz_srcptr step, mpz_srcptr count,
                        size_t most) {
    struct pool *pool = voice->pool;
    struct buffer list = {0};
    const size_t places = mpz_cmp_ui(count, most) > 0 ? most + 1 : mpz_get_ui(count);
    for (size_t i = 0; i < places; i++) {
        mpz_srcptr index =
            i + 1 < places ? from_long(pool, (long)i) : minus(pool, count, from_long(pool, 1));
        if (list_shows(&list, ", ", i, places, most))
            buffer_add(&list, num(voice, plus(pool, first, multiplied(pool, step, index))));
    }
    return pool_adopt(pool, &list);
}

bool is_letter_taken(const struct voice *voice, int32_t point) {
    return is_same_letter(point, voice->unknown) || is_same_letter(point, voice->second_unknown);
}

const char *free_letter(struct voice *voice) {
    const char *candidate = "kjt";
    while (is_letter_taken(voice, *candidate))
        candidate++;
    return letter(voice, *candidate);
}
