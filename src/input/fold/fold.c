#include "input/fold/fold.h"

#include "base/memory.h"
#include "text/unicode.h"

#include <string.h>
#include <utf8proc.h>

void folded_add(struct folded *folded, size_t origin, const char *bytes, size_t length) {
    buffer_add_bytes(&folded->text, bytes, length);
    folded->origins = reserve(folded->origins, &folded->capacity, folded->text.length + 1,
                              sizeof *folded->origins);
    for (size_t i = 0; i <= length; i++)
        folded->origins[folded->text.length - i] = (uint32_t)origin;
}

static void emit(struct folded *folded, size_t origin, const char *text) {
    folded_add(folded, origin, text, strlen(text));
}

/* How much is ASCII that folds to itself, which is most of most lines. */
static size_t unchanged_length(const char *text, const char *end) {
    const char *at = text;
    while (at < end && *at >= ' ' && *at <= 'z' && *at != '"' && *at != '$' && *at != '&' &&
           *at != '\\' && *at != '`')
        at++;
    return (size_t)(at - text);
}

/* NULL if it has none but its own. */
static const char *plain_spelling(const char *character) {
    static const struct {
        const char *variants, *plain;
    } kinds[] = {
        {"−‐‑‒–—―﹣", "-"},
        {"×·⋅∙∗✕", "*"},
        {"÷⁄∕", "/"},
        {"≡≅", "="},
        {"≢≠", "!="},
        {"≤⩽≦", "<="},
        {"≥⩾≧", ">="},
        {"ˆ", "^"},
        {"’", "'"},
        {"【〔", "["},
        {"】〕", "]"},
        {"，", ", "},
        {"。", ". "},
        {"、", "、 "},
        {"∧", " and "},
        {"•◦▪▫●○■□‣⁃►▶➢✓⎧⎨⎩⎪\uF0B7\uF0A7", "•"}, /* the last two are Word's own bullets */
        {"\u00A0\u2007\u2009\u200A\u202F", "~"},
        {"“”「」\"`$\t\n\v\f\r\x1A", " "}, /* the last ends old DOS files */
        {"\u00AD\u200B\u200C\u200D\u200E\u200F\u2060\u2061\u2062\uFEFF", ""},
    };
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        if (strstr(kinds[i].variants, character))
            return kinds[i].plain;
    }
    return NULL;
}

static bool is_superscript(int32_t point) {
    return utf8proc_get_property(point)->decomp_type == UTF8PROC_DECOMP_TYPE_SUPER;
}

static bool is_subscript_digit(int32_t point) {
    return point >= 0x2080 && point <= 0x2089;
}

/* Whether its decomposition is the same character in another dress. That of ½ is not. */
static bool is_restyled(int32_t point) {
    const int type = utf8proc_get_property(point)->decomp_type;
    return type == UTF8PROC_DECOMP_TYPE_FONT || type == UTF8PROC_DECOMP_TYPE_WIDE ||
           type == UTF8PROC_DECOMP_TYPE_SMALL || is_superscript(point) ||
           is_subscript_digit(point) ||
           (type == UTF8PROC_DECOMP_TYPE_COMPAT &&
            utf8proc_category(point) == UTF8PROC_CATEGORY_LL);
}

static void emit_point(struct folded *folded, size_t origin, int32_t point) {
    char character[5] = {0};
    utf8proc_encode_char(point, (utf8proc_uint8_t *)character);
    const char *spelling = plain_spelling(character);
    if ((point >= 0x2460 && point <= 0x249B) || (point >= 0x2776 && point <= 0x2793)) /* ①, ❶ */
        spelling = "•";
    if (!spelling && utf8proc_category(point) == UTF8PROC_CATEGORY_ZS)
        spelling = " ";
    if (spelling || !is_restyled(point)) {
        emit(folded, origin, spelling ? spelling : character);
        return;
    }
    int32_t parts[4];
    const utf8proc_ssize_t count = utf8proc_decompose_char(
        point, parts, COUNT_OF(parts), UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT, &(int){0});
    for (utf8proc_ssize_t i = 0; i < count && i < (utf8proc_ssize_t)COUNT_OF(parts); i++)
        emit_point(folded, origin, parts[i]);
}

bool opens_with_dash(const char *line) {
    line += strspn(line, " \t");
    const int32_t first = *line ? next_point(&line) : 0;
    return (first == '-' || first == U'–' || first == U'—') && (*line == ' ' || *line == '\t');
}

void fold(struct folded *folded, const char *source, size_t start, size_t end) {
    buffer_clear(&folded->text);
    fold_more(folded, source, start, end);
}

void fold_more(struct folded *folded, const char *source, size_t start, size_t end) {
    if (folded->text.length)
        emit(folded, start, "; ");
    const char *at = source + start;
    latex_start(folded, at, source + end);
    if (opens_with_dash(at) && start + strspn(at, " \t") < end) {
        at += strspn(at, " \t");
        emit(folded, (size_t)(at - source), "—");
        next_point(&at);
    }
    int32_t point = 0;
    while (at < source + end) {
        const size_t origin = (size_t)(at - source);
        const int32_t before = point;
        const size_t unchanged = unchanged_length(at, source + end);
        const char *spelling = unchanged ? "" : latex_fold(folded, &at, source + end);
        point = spelling ? 0 : next_point(&at);
        if (is_superscript(point) != is_superscript(before))
            emit(folded, origin, is_superscript(point) ? "^(" : ")");
        if (is_subscript_digit(point) && !is_subscript_digit(before))
            emit(folded, origin, "_");
        if (spelling)
            emit(folded, origin, spelling);
        else
            emit_point(folded, origin, point);
        folded_add(folded, origin, at, unchanged);
        for (size_t i = 0; i < unchanged; i++, at++)
            folded->origins[folded->text.length - unchanged + i] += (uint32_t)i;
    }
    emit(folded, end, is_superscript(point) ? ")" : "");
}

void folded_finish(struct folded *folded) {
    buffer_finish(&folded->text);
    free(folded->origins);
}
