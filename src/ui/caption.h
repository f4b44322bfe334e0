/* The sentences of a stop, broken into lines and pages for the room that they have. */
#ifndef DAYAN_UI_CAPTION_H
#define DAYAN_UI_CAPTION_H

#include "explain/voice.h"
#include "ui/app.h"
#include "ui/draw/canvas.h"

enum { LABEL_WIDTH = 15 };

struct caption_line {
    const char *label; /* "" but on the first line of a remark */
    const char *text;  /* with no column for labels, it starts with the label */
    enum purpose purpose;
    int page;
};

struct caption {
    struct caption_line *lines;
    size_t count, capacity;
    int indent;
    int pages, verdict_page;
    bool has_field; /* under the lines, for a reply */
    bool is_cut;
};

/* Everything lives in the pool. */
struct caption caption_of(struct pool *pool, const struct app *app, struct area area);

#endif
