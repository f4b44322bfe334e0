#include "state/editor.h"

#include "text/unicode.h"

#include <string.h>

void editor_insert(struct editor *editor, const char *text) {
    buffer_splice(&editor->text, editor->cursor, 0, text, strlen(text));
    editor->cursor += strlen(text);
}

static bool is_blank(char byte) {
    return byte == ' ' || byte == '\t' || byte == '\n';
}

static size_t start_of_word(const char *text, size_t at) {
    while (at > 0 && is_blank(text[at - 1]))
        at--;
    while (at > 0 && !is_blank(text[at - 1]))
        at--;
    return at;
}

static size_t end_of_word(const char *text, size_t at) {
    while (is_blank(text[at]))
        at++;
    while (text[at] && !is_blank(text[at]))
        at++;
    return at;
}

void editor_move(struct editor *editor, dayan_direction direction, enum reach reach) {
    const char *text = buffer_text(&editor->text);
    const bool is_forward = direction == DAYAN_FORWARD;
    if (reach == REACH_END)
        editor->cursor = is_forward ? editor->text.length : 0;
    else if (reach == REACH_WORD)
        editor->cursor = (is_forward ? end_of_word : start_of_word)(text, editor->cursor);
    else
        editor->cursor = (is_forward ? next_character : previous_character)(text, editor->cursor);
}

void editor_erase(struct editor *editor, dayan_direction direction, enum reach reach) {
    const size_t from = editor->cursor;
    editor_move(editor, direction, reach);
    const size_t length =
        direction == DAYAN_FORWARD ? editor->cursor - from : from - editor->cursor;
    editor->cursor = direction == DAYAN_FORWARD ? from : editor->cursor;
    buffer_splice(&editor->text, editor->cursor, length, "", 0);
}

void editor_clear(struct editor *editor) {
    buffer_finish(&editor->text);
    editor->cursor = 0;
}
