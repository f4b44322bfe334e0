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

void recall_add(struct recall *recall, const char *text) {
    struct buffer added = {0};
    buffer_add(&added, text);
    size_t kept = 0;
    for (size_t i = 0; i < recall->count; i++) {
        struct buffer *old = &recall->texts[i];
        if (old->length && strcmp(old->bytes, text) != 0 && recall->count - i < MOST_RECALLED)
            recall->texts[kept++] = *old;
        else
            buffer_finish(old);
    }
    recall->texts[kept] = added;
    recall->count = kept + 1;
    recall->back = 0;
}

static const char *recalled(const struct recall *recall) {
    return buffer_text(&recall->texts[recall->count - 1 - recall->back]);
}

void recall_step(struct recall *recall, struct editor *editor, dayan_direction direction) {
    if (recall->back == 0 || strcmp(recalled(recall), buffer_text(&editor->text)) != 0)
        recall_add(recall, buffer_text(&editor->text));
    if (direction == DAYAN_BACK)
        recall->back += recall->back + 1 < recall->count;
    else
        recall->back -= recall->back > 0;
    editor_clear(editor);
    editor_insert(editor, recalled(recall));
}

void recall_finish(struct recall *recall) {
    while (recall->count > 0)
        buffer_finish(&recall->texts[--recall->count]);
}
