/* What can be told of a line without reading it. */
#include "input/classify/classify.h"

#include <string.h>

size_t end_of_line(const char *text, size_t start) {
    return start + strcspn(text + start, "\n");
}

bool is_spreadsheet_error(const char *cell) {
    const size_t length = strcspn(cell, ",;\t\"\n");
    return *cell == '#' && length > 2 &&
           strspn(cell, "#ABCDEFGHIJKLMNOPQRSTUVWXYZ_/0!?") == length &&
           (strchr("!?", cell[length - 1]) || starts_with(cell, "#N/A") ||
            (cell[length - 1] == '#' && cell[length] && cell[length] != '\n'));
}

char mark_of(const char *line) {
    line += strspn(line, " \t\"");
    const bool is_numbering = line[0] == '#' && is_digit(line[1]);
    if ((*line == '#' && !is_numbering && !is_spreadsheet_error(line)) || *line == '>')
        return *line;
    return '\0';
}

struct sketch {
    bool starts_at_break, ends_at_break, has_number;
    size_t words; /* an = counts as one */
};

static struct sketch sketch_of(const char *text, size_t start) {
    struct folded folded = {0};
    fold(&folded, text, start, end_of_line(text, start));
    struct lexer lexer = lexer_at(buffer_text(&folded.text), 0, (struct grouping){0});
    struct sketch sketch = {.starts_at_break = at_mod(&lexer) || lexer.token.kind == TOKEN_EQUALS};
    for (; lexer.token.kind != TOKEN_END; lexer_advance(&lexer)) {
        const enum token_kind kind = lexer.token.kind;
        sketch.ends_at_break = kind == TOKEN_EQUALS || kind == TOKEN_MOD;
        sketch.has_number |= is_numeral(kind);
        sketch.words += token_is_word(lexer.token) || kind == TOKEN_EQUALS;
    }
    folded_finish(&folded);
    return sketch;
}

size_t end_of_broken_line(const char *text, size_t start, size_t end) {
    for (; text[end] && !mark_of(text + end + 1); start = end + 1, end = end_of_line(text, start)) {
        const char *below = text + end + 1;
        if (strchr("0123456789)", text[end - 1]) &&
            strchr("0123456789x", below[strspn(below, " \t")]))
            break; /* spares most lists a second look at every line */
        const struct sketch next = sketch_of(text, end + 1);
        if (!next.has_number || !(next.starts_at_break || sketch_of(text, start).ends_at_break))
            break;
    }
    return end;
}

bool heads_table(const struct classifier *classifier, size_t most_words) {
    const size_t start = classifier->end + strspn(classifier->text + classifier->end, "\n \t,;|:-");
    const struct sketch next = sketch_of(classifier->text, start);
    const bool may_run_on = most_words > 0 && classifier->text[start] == '"';
    return (next.has_number || may_run_on) && next.words <= most_words;
}
