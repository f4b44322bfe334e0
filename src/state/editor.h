/* Text being typed, and the cursor in it. Zero it to begin. */
#pragma once

#include "base/buffer.h"

#include "core/dayan.h"

struct editor {
    struct buffer text;
    size_t cursor; /* a byte offset */
};

enum reach { REACH_CHARACTER, REACH_WORD, REACH_END };

void editor_insert(struct editor *editor, const char *text);
void editor_move(struct editor *editor, dayan_direction direction, enum reach reach);
void editor_erase(struct editor *editor, dayan_direction direction, enum reach reach);
/* Frees the text; the editor can be used again. */
void editor_clear(struct editor *editor);
