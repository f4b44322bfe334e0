/* The problem, and where we are in it. */
#pragma once

#include "view/view.h"

/* From the fullest down. */
enum detail { DETAIL_ALL, DETAIL_NO_TITLE, DETAIL_SHORT_NUMBERS, DETAIL_BRIEF, DETAIL_LEAST };

struct header_view {
    const char *title, *status;
};

/* The problems that this one is among. */
struct document_view {
    size_t count;
    bool is_made_up, omits_key;
    bool has_progress; /* on any document */
};

struct document_view view_document(const struct app *app);
struct header_view view_header(struct pool *pool, const struct app *app, enum detail detail);
