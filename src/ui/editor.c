#include "ui/editor.h"

#include "text/unicode.h"

#include <string.h>

void editor_insert(struct editor *editor, const char *text) {
    buffer_splice(&editor->text, editor->cursor, 0, text, strlen(text));
    editor->cursor += strlen(text);
}

static size_t start_of_word(const char *text, size_t at) {
    while (at > 0 && text[at - 1] == ' ')
        at--;
    while (at > 0 && text[at - 1] != ' ')
        at--;
    return at;
}

void editor_move(struct editor *editor, dayan_direction direction, enum reach reach) {
    const char *text = buffer_text(&editor->text);
    if (reach == REACH_END) {
        editor->cursor = direction == DAYAN_FORWARD ? editor->text.length : 0;
    } else if (direction == DAYAN_BACK) {
        editor->cursor =
            (reach == REACH_WORD ? start_of_word : previous_point)(text, editor->cursor);
    } else if (text[editor->cursor]) {
        const char *next = text + editor->cursor;
        next_point(&next);
        editor->cursor = (size_t)(next - text);
    }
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
