#include "input/fold/fold.h"

#include "base/memory.h"
#include "input/fold/latex.h"
#include "text/unicode.h"

#include <string.h>
#include <utf8proc.h>

enum { SUBSCRIPT_ZERO = 0x2080 };

/* Each further byte's origin is `stride` on from the last: 1 for a copy, 0 for a replacement. */
static void emit_bytes(struct folded *folded, size_t origin, size_t stride, const char *bytes,
                       size_t length) {
    const size_t from = folded->text.length;
    buffer_add_bytes(&folded->text, bytes, length);
    folded->origins = reserve(folded->origins, &folded->capacity, folded->text.length + 1,
                              sizeof *folded->origins);
    for (size_t i = 0; i <= length; i++)
        folded->origins[from + i] = (uint32_t)(origin + i * stride);
}

void folded_add(struct folded *folded, size_t origin, const char *bytes, size_t length) {
    emit_bytes(folded, origin, 0, bytes, length);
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

static const char *plain_spelling(int32_t point) {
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
        {"“”「」", " "},
        {"\u00AD\u200B\u200C\u200D\u200E\u200F\u2060\u2061\u2062\uFEFF", ""},
    };
    utf8proc_uint8_t bytes[5] = {0};
    utf8proc_encode_char(point, bytes);
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        if (strstr(kinds[i].variants, (const char *)bytes))
            return kinds[i].plain;
    }
    return NULL;
}

static bool is_superscript(int32_t point) {
    return point >= 0x80 && utf8proc_get_property(point)->decomp_type == UTF8PROC_DECOMP_TYPE_SUPER;
}

static bool is_subscript_digit(int32_t point) {
    return point >= SUBSCRIPT_ZERO && point <= SUBSCRIPT_ZERO + 9;
}

/* Whether the decomposition is the same character in another dress. That of ½ is not. */
static bool is_restyled(const utf8proc_property_t *property) {
    const int type = property->decomp_type;
    return type == UTF8PROC_DECOMP_TYPE_FONT || type == UTF8PROC_DECOMP_TYPE_WIDE ||
           type == UTF8PROC_DECOMP_TYPE_SMALL || type == UTF8PROC_DECOMP_TYPE_SUPER ||
           (type == UTF8PROC_DECOMP_TYPE_COMPAT && property->category == UTF8PROC_CATEGORY_LL);
}

static void emit_plain(struct folded *folded, size_t origin, int32_t point) {
    const char *spelling = point < 0x80 ? NULL : plain_spelling(point);
    if ((point >= '\t' && point <= '\r') || point == '$' || point == '"' || point == '`' ||
        point == 0x1A /* the end mark of old DOS files */)
        spelling = " ";
    utf8proc_uint8_t bytes[5] = {0};
    utf8proc_encode_char(point, bytes);
    emit(folded, origin, spelling ? spelling : (const char *)bytes);
}

static void emit_point(struct folded *folded, size_t origin, int32_t point) {
    const utf8proc_property_t *property = utf8proc_get_property(point);
    const bool is_enclosed_number =
        (point >= 0x2460 && point <= 0x249B) || (point >= 0x2776 && point <= 0x2793); /* ①, ❶ */
    int32_t parts[4] = {point};
    utf8proc_ssize_t count = 1;
    int boundary = 0;
    if (is_enclosed_number)
        parts[0] = U'•';
    else if (is_subscript_digit(point))
        parts[0] = '0' + point - SUBSCRIPT_ZERO;
    else if (point < 0x80 || plain_spelling(point))
        parts[0] = point;
    else if (property->category == UTF8PROC_CATEGORY_ZS)
        parts[0] = ' ';
    else if (is_restyled(property))
        count = utf8proc_decompose_char(point, parts, COUNT_OF(parts),
                                        UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT, &boundary);
    for (utf8proc_ssize_t i = 0; i < count && i < (utf8proc_ssize_t)COUNT_OF(parts); i++)
        emit_plain(folded, origin, parts[i]);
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
    struct latex latex = latex_start(source + start, source + end);
    const char *at = source + start;
    if (opens_with_dash(at) && at + strspn(at, " \t") < latex.end) {
        at += strspn(at, " \t");
        emit(folded, (size_t)(at - source), "—");
        next_point(&at);
    }

    bool raised = false;
    size_t subscript_end = SIZE_MAX;
    while (at < latex.end) {
        const size_t origin = (size_t)(at - source);
        const size_t unchanged = raised ? 0 : unchanged_length(at, latex.end);
        if (unchanged) {
            emit_bytes(folded, origin, 1, at, unchanged);
            at += unchanged;
            continue;
        }
        const char *spelling = latex_fold(&latex, &at);
        const int32_t point = spelling ? 0 : next_point(&at);
        if (raised != is_superscript(point))
            emit(folded, origin, raised ? ")" : "^(");
        raised = is_superscript(point);
        if (is_subscript_digit(point) && origin != subscript_end)
            emit(folded, origin, "_");
        if (is_subscript_digit(point))
            subscript_end = (size_t)(at - source);
        if (spelling)
            emit(folded, origin, spelling);
        else
            emit_point(folded, origin, point);
    }
    emit(folded, end, raised ? ")" : "");
    folded->opens_system = latex.opens_system;
    folded->closes_system = latex.closes_system;
}

void folded_finish(struct folded *folded) {
    buffer_finish(&folded->text);
    free(folded->origins);
}
