#include "markup/html.h"

#include "text/join.h"
#include "text/unicode.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static void put_escaped(struct html html, const char *text, const char *end) {
    static const char *const entities[0x80] = {
        ['<'] = "&lt;", ['>'] = "&gt;", ['&'] = "&amp;", ['"'] = "&quot;"};
    while (text < end) {
        const char *start = text;
        const int32_t point = next_point(&text);
        if (point < 0x80 && entities[point])
            fputs(entities[point], html.file);
        else if (point >= 0x80 && html.ascii)
            fprintf(html.file, "&#%d;", point);
        else
            fwrite(start, 1, (size_t)(text - start), html.file);
    }
}

static const char *end_of_word(const char *at) {
    for (const char *next = at; *at && *at != ' ' && !is_unspaced(next_point(&next));)
        at = next;
    return at;
}

/* Whether any line can hold it, even a heading's on a phone. */
static bool is_short(const char *at, const char *end) {
    enum { LONGEST = 21 };
    int width = 0;
    while (at < end && width <= LONGEST)
        width += point_width(next_point(&at));
    return width <= LONGEST;
}

static void open_block(struct html html, const char *at, const char *end) {
    fputs(is_short(at, end) ? "<span class=\"formula\">" : "<span class=\"long formula\">",
          html.file);
}

/* It moves to the next line whole. If no line can hold it, each of its sides does. */
static void put_formula(struct html html, const char *at, const char *end) {
    const bool has_sides = !is_short(at, end);
    fputs(has_sides ? "<span class=\"long formula\">" : "", html.file);
    for (const char *space = at + 1; space <= end; space++) {
        if (space < end && !(has_sides && is_before_relation(space)))
            continue;
        open_block(html, at, space);
        put_escaped(html, at, space);
        fputs(space < end ? "</span> " : "</span>", html.file);
        at = space + 1;
    }
    fputs(has_sides ? "</span>" : "", html.file);
}

static void put_sentence(struct html html, const char *text) {
    for (const char *at = text, *end; *at; at = end) {
        const char *word_end = end = end_of_word(at);
        while (end > at && *end == ' ' &&
               (is_inside_formula(text, end) || is_before_last_symbol(end)))
            end = end_of_word(end + 1);
        const bool is_formula = end > word_end;
        /* A browser would let a Chinese full stop after a formula start a line. */
        const char *after = end;
        const int32_t next = *end ? next_point(&after) : 0;
        if (end == at || (is_formula && is_unspaced(next) && !is_han(next)))
            end = after;
        (is_formula ? put_formula : put_escaped)(html, at, end);
    }
}

/* A frame has hundreds of decimals, and printf is slow at them in WebAssembly. */
static void put_decimal(FILE *file, double value) {
    const long long hundredths = llround(value * 100);
    fprintf(file, "%s%lld.%02lld", hundredths < 0 ? "-" : "", llabs(hundredths) / 100,
            llabs(hundredths) % 100);
}

void html_put(struct html html, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    for (const char *at = format; *at; at++) {
        if (*at != '%') {
            putc(*at == '\'' ? '"' : *at, html.file);
        } else if (*++at == 's') {
            const char *text = va_arg(arguments, const char *);
            put_escaped(html, text, text + strlen(text));
        } else if (*at == '-' && *++at == 's') {
            put_sentence(html, va_arg(arguments, const char *));
        } else if (*at == 'd') {
            fprintf(html.file, "%d", va_arg(arguments, int));
        } else if (*at == 'f') {
            put_decimal(html.file, va_arg(arguments, double));
        } else if (*at == 'z' && *++at == 'u') {
            fprintf(html.file, "%zu", va_arg(arguments, size_t));
        } else {
            abort(); /* no input can cause this: formats are written in the source */
        }
    }
    va_end(arguments);
}
