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

/* Earlier texts of a field, the newest last. Zero it to begin. */
enum { MOST_RECALLED = 50 };

struct recall {
    struct buffer texts[MOST_RECALLED];
    size_t count, back; /* how far back from the newest the field has gone */
};

void recall_add(struct recall *recall, const char *text);
/* Changes the editor's text for an earlier or a later one. What was typed in it joins them. */
void recall_step(struct recall *recall, struct editor *editor, dayan_direction direction);
void recall_finish(struct recall *recall);
