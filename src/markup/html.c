#include "markup/html.h"

#include "text/join.h"
#include "text/unicode.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* A frame has thousands of short pieces, and stdio is slow at them in WebAssembly. */
struct sink {
    struct html html;
    size_t length;
    char bytes[256];
};

static void flush(struct sink *sink) {
    fwrite(sink->bytes, 1, sink->length, sink->html.file);
    sink->length = 0;
}

static void put_byte(struct sink *sink, char byte) {
    if (sink->length == sizeof sink->bytes)
        flush(sink);
    sink->bytes[sink->length++] = byte;
}

static void put_markup(struct sink *sink, const char *markup) {
    for (; *markup; markup++)
        put_byte(sink, *markup);
}

/* The number is in units of its last decimal. */
static void put_number(struct sink *sink, long long number, int decimals) {
    char digits[24];
    int count = 0;
    for (long long rest = number; rest || count <= decimals; rest /= 10)
        digits[count++] = (char)('0' + llabs(rest % 10));
    put_markup(sink, number < 0 ? "-" : "");
    while (count > 0) {
        put_markup(sink, count == decimals ? "." : "");
        put_byte(sink, digits[--count]);
    }
}

static void put_escaped(struct sink *sink, const char *text, const char *end) {
    static const char *const entities[0x80] = {
        ['<'] = "&lt;", ['>'] = "&gt;", ['&'] = "&amp;", ['"'] = "&quot;"};
    while (text < end) {
        const char *start = text;
        const int32_t point = next_point(&text);
        if (point < 0x80 && entities[point]) {
            put_markup(sink, entities[point]);
        } else if (point >= 0x80 && sink->html.ascii) {
            put_markup(sink, "&#");
            put_number(sink, point, 0);
            put_byte(sink, ';');
        } else {
            while (start < text)
                put_byte(sink, *start++);
        }
    }
}

static const char *end_of_word(const char *at) {
    for (const char *next = at; *at && *at != ' ' && !is_unspaced(next_point(&next));)
        at = next;
    return at;
}

/* A browser would break "1234…6789" in its middle. */
static bool is_shortened(const char *word, const char *end) {
    const char *cut = word + strspn(word, "0123456789");
    return cut > word && cut < end && starts_with(cut, "…");
}

/* Whether any line can hold it, even a heading's on a phone. */
static bool is_short(const char *at, const char *end) {
    enum { LONGEST = 21 };
    int width = 0;
    while (at < end && width <= LONGEST)
        width += point_width(next_point(&at));
    return width <= LONGEST;
}

static void open_block(struct sink *sink, const char *at, const char *end) {
    put_markup(sink,
               is_short(at, end) ? "<span class=\"formula\">" : "<span class=\"long formula\">");
}

/* It moves to the next line whole. If no line can hold it, each of its sides does. */
static void put_formula(struct sink *sink, const char *at, const char *end) {
    const bool has_sides = !is_short(at, end);
    put_markup(sink, has_sides ? "<span class=\"long formula\">" : "");
    for (const char *space = at + 1; space <= end; space++) {
        if (space < end && !(has_sides && is_before_relation(space)))
            continue;
        open_block(sink, at, space);
        put_escaped(sink, at, space);
        put_markup(sink, space < end ? "</span> " : "</span>");
        at = space + 1;
    }
    put_markup(sink, has_sides ? "</span>" : "");
}

static void put_sentence(struct sink *sink, const char *text) {
    for (const char *at = text, *end; *at; at = end) {
        const char *word_end = end = end_of_word(at);
        while (end > at && *end == ' ' &&
               (is_inside_formula(text, end) || is_before_last_symbol(end)))
            end = end_of_word(end + 1);
        const bool is_formula = end > word_end || is_shortened(at, end);
        /* A browser would let a Chinese full stop after a formula start a line. */
        const char *after = end;
        const int32_t next = *end ? next_point(&after) : 0;
        if (end == at || (is_formula && is_unspaced(next) && !is_han(next)))
            end = after;
        (is_formula ? put_formula : put_escaped)(sink, at, end);
    }
}

void html_put(struct html html, const char *format, ...) {
    struct sink sink = {.html = html};
    va_list arguments;
    va_start(arguments, format);
    for (const char *at = format; *at; at++) {
        if (*at == '\'') {
            put_byte(&sink, '"');
        } else if (*at != '%') {
            put_byte(&sink, *at);
        } else if (*++at == 's') {
            const char *text = va_arg(arguments, const char *);
            put_escaped(&sink, text, text + strlen(text));
        } else if (*at == '-' && *++at == 's') {
            put_sentence(&sink, va_arg(arguments, const char *));
        } else if (*at == 'd') {
            put_number(&sink, va_arg(arguments, int), 0);
        } else if (*at == 'f') {
            put_number(&sink, llround(va_arg(arguments, double) * 100), 2);
        } else if (*at == 'z' && *++at == 'u') {
            put_number(&sink, (long long)va_arg(arguments, size_t), 0);
        } else {
            abort(); /* no input can cause this: formats are written in the source */
        }
    }
    va_end(arguments);
    flush(&sink);
}
