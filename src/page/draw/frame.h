/* What every part of the page draws with. */
#pragma once

#include "markup/html.h"
#include "page/page.h"
#include "text/language.h"
#include "view/offers.h"

/* The script passes over a piece of a motion that is as it was in the frame before. */
#define BETWEEN_PIECES "\f"

struct frame {
    const struct page *page;
    const struct app *app;
    struct pool *pool;
    struct html html;
    /* These two are left empty in a frame of a motion. */
    struct offers_view offers;
    struct mode_view mode;
};

/* NULL if no key does the action just now. */
const struct offer *frame_offer(const struct frame *frame, enum action action);
/* A style's class in the style sheet. */
const char *class_of(enum style style);
/* Opens an element that may have more than fits, and that keys can then scroll. */
void open_scroller(const struct frame *frame, const char *class, const char *label);
/* The box that the script measures, and that a motion replaces. */
void draw_in_picture_box(const struct frame *frame, const struct drawing *drawing);
void draw_notice(const struct frame *frame);
/* A line of input, marked from its fault on. */
void draw_excerpt(const struct frame *frame, struct excerpt excerpt);
