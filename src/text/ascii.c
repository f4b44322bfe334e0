#include "text/ascii.h"

#include "base/memory.h"
#include "text/language.h"
#include "text/unicode.h"

#include <ctype.h>
#include <string.h>
#include <utf8proc.h>

enum { MOST_PARTS = 4, STROKE = 0x338 };

static const char *past_gloss(const char *text) {
    if (!starts_with(text, " ("))
        return text;
    const char *at = text + 2;
    int32_t point = next_point(&at);
    if (!is_han(point))
        return text;
    while (is_han(point))
        point = next_point(&at);
    return point == ')' ? at : text;
}

const char *text_without_glosses(struct pool *pool, const char *text) {
    struct buffer kept = {0};
    while (*(text = past_gloss(text)))
        buffer_add_bytes(&kept, text++, 1);
    return pool_adopt(pool, &kept);
}

static const char *spelling_of(int32_t point) {
    static const char *const spellings[][2] = {
        {"≡≅", "="},     {"×·⋅∙∗✕", "*"},   {"÷⁄∕", "/"},        {"−‐‑‒–—", "-"},
        {"≤⩽≦", "<="},   {"≥⩾≧", ">="},     {"±", "+/-"},        {"√", "sqrt "},
        {"∣", "|"},      {"∈", " in "},     {"⇒", "=>"},         {"⇔", "<=>"},
        {"‘’′", "'"},    {"“”", "\""},      {"←", N_("Left")},   {"→", N_("Right")},
        {"↑", N_("Up")}, {"↓", N_("Down")}, {"\u0338", "(not)"},
    };
    char bytes[5] = {0};
    utf8proc_encode_char(point, (utf8proc_uint8_t *)bytes);
    for (size_t i = 0; point >= 0x80 && i < COUNT_OF(spellings); i++) {
        if (strstr(spellings[i][0], bytes))
            return tr(spellings[i][1]);
    }
    return NULL;
}

static void add_plain(struct buffer *ascii, int32_t point) {
    int32_t parts[MOST_PARTS] = {'?'};
    int boundary = 0;
    utf8proc_ssize_t count = utf8proc_decompose_char(
        point, parts, MOST_PARTS, UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT, &boundary);
    if (count == 2 && parts[1] == STROKE) { /* ≠ is = with a stroke through it */
        buffer_add(ascii, "!");
        count = 1;
    }
    for (utf8proc_ssize_t i = 0; i < count && i < MOST_PARTS; i++) {
        if (spelling_of(parts[i]))
            buffer_add(ascii, spelling_of(parts[i]));
        else if (utf8proc_category(parts[i]) != UTF8PROC_CATEGORY_MN)
            buffer_add_point(ascii, parts[i] < 0x80 ? parts[i] : '?');
    }
}

/* What must go before a number that is not written plainly, or NULL. */
static const char *dress_of(int32_t point) {
    const utf8proc_property_t *property = utf8proc_get_property(point);
    const bool is_abbreviation =
        point == U'ª' || point == U'º' || property->category == UTF8PROC_CATEGORY_SO;
    if (property->decomp_type == UTF8PROC_DECOMP_TYPE_SUPER && !is_abbreviation)
        return "^";
    if (property->decomp_type == UTF8PROC_DECOMP_TYPE_SUB)
        return "_";
    return property->category == UTF8PROC_CATEGORY_NO ? "" : NULL;
}

/* 2³ is 2^3, 2ⁿ⁺¹ is 2^(n+1), and ½ is (1/2). Returns what follows. */
static const char *add_dressed(struct buffer *ascii, const char *text) {
    struct buffer plain = {0};
    const char *next = text;
    int32_t point = next_point(&next);
    const char dress = *dress_of(point);
    do {
        add_plain(&plain, point);
        text = next;
        point = *next ? next_point(&next) : 0;
    } while (dress && dress_of(point) && *dress_of(point) == dress);
    const char *digits = buffer_text(&plain) + (*buffer_text(&plain) == '-');
    const bool is_one_thing =
        !digits[strspn(digits, "0123456789")] || (dress == '_' && plain.length == 1);
    const bool is_clear = dress && is_one_thing && !isalnum((unsigned char)*text);
    buffer_add_bytes(ascii, &dress, dress != '\0');
    buffer_add(ascii, is_clear ? "" : "(");
    buffer_add(ascii, buffer_text(&plain));
    buffer_add(ascii, is_clear ? "" : ")");
    buffer_finish(&plain);
    return text;
}

static bool is_writing(int32_t point) {
    const utf8proc_category_t category = utf8proc_category(point);
    return is_unspaced(point) || (category >= UTF8PROC_CATEGORY_LU &&
                                  category <= UTF8PROC_CATEGORY_ME && !dress_of(point));
}

const char *text_ascii(struct pool *pool, const char *text) {
    struct buffer ascii = {0};
    while (*(text = past_gloss(text))) {
        const char *start = text;
        const int32_t point = next_point(&text);
        if (point == ' ' && starts_with(start, SEPARATOR)) {
            buffer_add(&ascii, " | ");
            text = start + strlen(SEPARATOR);
        } else if (point < 0x80 || (current_language() != languages && is_writing(point))) {
            buffer_add_point(&ascii, point);
        } else if (dress_of(point)) {
            text = add_dressed(&ascii, start);
        } else {
            add_plain(&ascii, point);
        }
    }
    return pool_adopt(pool, &ascii);
}
