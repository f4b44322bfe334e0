/* The screens that are only text: the help, the glossary, a stop in full, and doubts. */
#pragma once

#include "state/command.h"
#include "view/view.h"

struct text_entry {
    enum entry_type {
        ENTRY_GAP,
        ENTRY_HEADING,
        ENTRY_KEY,
        ENTRY_TOPIC,
        ENTRY_VALUE,
        ENTRY_PROSE,
        ENTRY_READING,
    } type;
    const char *label, *text;
    enum action action; /* of a key */
};

struct text_view {
    const char *title;
    enum panel panel;
    struct text_entry *entries;
    size_t count, capacity;
};

/* `with_picture` is as for the sentences underneath. */
struct text_view view_text(struct pool *pool, const struct app *app, bool with_picture);
