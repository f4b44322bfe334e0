#include "input/sort/glance.h"

#include "input/fold/fold.h"

#include <ctype.h>
#include <string.h>

size_t end_of_line(const char *text, size_t start) {
    return start + strcspn(text + start, "\n");
}

char mark_of(const char *line) {
    line += strspn(line, " \t\"");
    const bool is_numbering = line[0] == '#' && line[1] >= '0' && line[1] <= '9';
    if ((*line == '#' && !is_numbering) || *line == '>')
        return *line;
    return '\0';
}

struct glance {
    enum token_kind first, last; /* `first` looks past an opening bracket */
    bool has_number, has_content;
    size_t others; /* words and relations */
};

static struct glance glance_at(const char *folded) {
    struct lexer lexer = lexer_start(folded, (struct grouping){0});
    struct glance glance = {.first = lexer.token.kind == TOKEN_OPEN ? lexer_peek(&lexer).kind
                                                                    : lexer.token.kind};
    for (; lexer.token.kind != TOKEN_END; lexer_advance(&lexer)) {
        const enum token_kind kind = glance.last = lexer.token.kind;
        glance.has_number |= is_numeral(kind);
        glance.others += token_is_word(lexer.token) || kind == TOKEN_EQUALS;
        glance.has_content |= kind != TOKEN_COMMA && kind != TOKEN_BULLET && kind != TOKEN_OPEN &&
                              kind != TOKEN_CLOSE;
    }
    return glance;
}

bool has_content(const char *folded) {
    return glance_at(folded).has_content;
}

static struct glance glance_ahead(const char *text, size_t start) {
    struct folded folded = {0};
    fold(&folded, text, start, end_of_line(text, start));
    const struct glance glance = glance_at(buffer_text(&folded.text));
    folded_finish(&folded);
    return glance;
}

size_t end_of_broken_line(const char *text, size_t end, enum token_kind last) {
    while (text[end] && !mark_of(text + end + 1)) {
        const char *opening = text + end + 1 + strspn(text + end + 1, " \t");
        const bool is_cut = last == TOKEN_EQUALS || last == TOKEN_MOD;
        if (!is_cut && (isdigit((unsigned char)*opening) || *opening == 'x'))
            break; /* spares most lists a second look at every line */
        const struct glance next = glance_ahead(text, end + 1);
        if (!next.has_number || !(is_cut || next.first == TOKEN_MOD || next.first == TOKEN_EQUALS))
            break;
        end = end_of_line(text, end + 1);
        last = next.last;
    }
    return end;
}

bool heads_table(const char *text, size_t end, size_t most_words) {
    const struct glance next = glance_ahead(text, end + strspn(text + end, "\n \t,;"));
    return next.has_number && next.others <= most_words;
}
