/* The screens that are only text: the help, the glossary, a stop in full, and doubts. */
#pragma once

#include "state/command.h"
#include "view/view.h"

struct text_item {
    enum item_type {
        ITEM_GAP,
        ITEM_HEADING,
        ITEM_KEY,
        ITEM_TOPIC,
        ITEM_VALUE,
        ITEM_PROSE,
        ITEM_READING,
    } type;
    const char *label, *text;
    enum action action; /* of a key */
};

struct text_view {
    const char *title;
    enum panel panel;
    struct text_item *items;
    size_t count, capacity;
};

/* `with_picture` is as for the sentences underneath. */
struct text_view view_text(struct pool *pool, const struct app *app, bool with_picture);
