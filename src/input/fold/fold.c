#include "input/fold/fold.h"

#include "base/memory.h"
#include "input/wordings/wordings.h"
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

/* The length of the leading ASCII that folds to itself. It is copied in one go, for speed. */
static size_t unchanged_length(const char *text, const char *end) {
    const char *at = text;
    while (at < end && *at >= ' ' && *at <= '~' && *at != '"' && *at != '$' && *at != '&' &&
           *at != '\\' && *at != '`' && *at != '{' && *at != '}')
        at++;
    return (size_t)(at - text);
}

/* An argument of a LaTeX command that is dropped with it: {g} in braces, or {o} in brackets. */
static const char *read_argument(void *context, char name, const char *at) {
    enum { LONGEST_ARGUMENT = 80 };
    const char *pair = name == 'g' ? "{}" : "[]";
    (void)context;
    for (size_t i = 0; *at == pair[0] && i < LONGEST_ARGUMENT && at[i] && at[i] != '\n'; i++) {
        if (at[i] == pair[1])
            return at + i + 1;
    }
    return NULL;
}

static bool is_superscript(int32_t point) {
    return utf8proc_get_property(point)->decomp_type == UTF8PROC_DECOMP_TYPE_SUPER;
}

static bool is_subscript_digit(int32_t point) {
    return point >= 0x2080 && point <= 0x2089;
}

/* Whether the character is a plain one in another style, as ７ and ² are, but not ½. */
static bool is_restyled(int32_t point) {
    const int type = utf8proc_get_property(point)->decomp_type;
    return type == UTF8PROC_DECOMP_TYPE_FONT || type == UTF8PROC_DECOMP_TYPE_WIDE ||
           type == UTF8PROC_DECOMP_TYPE_SMALL || is_superscript(point) ||
           is_subscript_digit(point) ||
           (type == UTF8PROC_DECOMP_TYPE_COMPAT &&
            utf8proc_category(point) == UTF8PROC_CATEGORY_LL);
}

/* What an invisible character folds to, or one such as ① or ❶: a file of wordings could not well
 * list them. NULL for any other. */
static const char *spelling_of(int32_t point, const char *character) {
    const bool is_circled =
        (point >= 0x2460 && point <= 0x249B) || (point >= 0x2776 && point <= 0x2793);
    if (is_circled || point == 0xF0B7 || point == 0xF0A7) /* the last two are Word's bullets */
        return "•";
    if (point == 0x2C6) /* ˆ, which Unicode counts as a letter */
        return "^";
    if (strstr("\u00AD\u200B\u200C\u200D\u200E\u200F\u2060\u2061\u2062\uFEFF", character))
        return "";
    if (strstr("\u00A0\u2007\u2009\u200A\u202F", character))
        return "~";
    const bool is_blank = strstr("\t\n\v\f\r\x1A", character); /* the last ends old DOS files */
    return is_blank || utf8proc_category(point) == UTF8PROC_CATEGORY_ZS ? " " : NULL;
}

static void emit_spelling(struct folded *folded, size_t origin, const struct match *match) {
    const char *plain = match->section->symbols + strlen("\"");
    const size_t length = strcspn(plain, "\"");
    folded_add(folded, origin, plain, length);
    folded->opens_system |= starts_with(plain + length, "\" opens");
    folded->closes_system |= starts_with(plain + length, "\" closes");
    if (match->end[-1] == '{' && *plain != '{')
        folded->dropped_braces = folded->dropped_braces << 1 | 1;
}

/* Adds one spelling or character, and returns what follows it. */
static const char *emit_next(struct folded *folded, size_t origin, const char *at) {
    struct match match;
    if (!letter_at(at) &&
        match_wording(SPELLINGS, at, (struct holes){.read = read_argument}, &match)) {
        emit_spelling(folded, origin, &match);
        return match.end;
    }
    char character[5] = {0};
    const int32_t point = next_point(&at);
    utf8proc_encode_char(point, (utf8proc_uint8_t *)character);
    const char *spelling = spelling_of(point, character);
    if (point == '{' || point == '}') {
        emit(folded, origin, point == '}' && folded->dropped_braces & 1 ? "" : character);
        folded->dropped_braces =
            point == '{' ? folded->dropped_braces << 1 : folded->dropped_braces >> 1;
    } else if (spelling || !is_restyled(point)) {
        emit(folded, origin, spelling ? spelling : character);
    } else {
        char *parts = (char *)utf8proc_NFKD((utf8proc_uint8_t *)character);
        for (const char *part = parts; *part;)
            part = emit_next(folded, origin, part);
        free(parts);
    }
    return at;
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
    bool is_doubled = false; /* text from a program may have every backslash twice */
    for (const char *mark = at; (mark = memchr(mark, '\\', (size_t)(source + end - mark))); mark++)
        is_doubled |= starts_with(mark, "\\\\)") || starts_with(mark, "\\\\]") ||
                      starts_with(mark, "\\\\equiv");
    folded->opens_system = folded->closes_system = false;
    folded->dropped_braces = 0;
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
        point = next_point(&(const char *){at});
        if (is_superscript(point) != is_superscript(before))
            emit(folded, origin, is_superscript(point) ? "^(" : ")");
        if (is_subscript_digit(point) && !is_subscript_digit(before))
            emit(folded, origin, "_");
        folded_add(folded, origin, at, unchanged);
        for (size_t i = 0; i < unchanged; i++)
            folded->origins[folded->text.length - unchanged + i] += (uint32_t)i;
        const bool skips_backslash =
            is_doubled && starts_with(at, "\\\\") && origin + 2 < end && at[2] != ' ';
        at = unchanged ? at + unchanged : emit_next(folded, origin, at + skips_backslash);
    }
    emit(folded, end, is_superscript(point) ? ")" : "");
}

void folded_finish(struct folded *folded) {
    buffer_finish(&folded->text);
    free(folded->origins);
}
