/* The browser's front end: the app, and what only a page has. The script sends it events, and sets
 * out the HTML that it draws. */
#pragma once

#include "launch/report.h"
#include "progress/progress.h"
#include "view/working/working.h"

/* The screens that the terminal has no need of. They lie over the app's own. */
enum overlay { OVERLAY_NONE, OVERLAY_MENU, OVERLAY_WORKSHEET, OVERLAY_ABOUT, OVERLAY_COUNT };

/* What went wrong with a link, a file or a form. It stays until the next command. */
struct alert {
    const char *title; /* NULL if there is none */
    const char *link;  /* that could not be opened, and so stays in the address; or NULL */
    struct message *messages;
    size_t count, capacity;
    struct pool pool;
};

/* A library that the page carries. A list of these ends with a NULL name. */
struct credit {
    const char *name, *licence, *source;
    const unsigned char *licence_text;
};

/* The room on screen, as the script measured it, in the units of a drawing. */
struct room {
    int stage_width;
    struct drawing_room picture;
};

enum { MOST_TABLE_ROWS = 8 };

struct page {
    struct app *app;
    const struct language *browser_language;
    bool link_names_language;
    uint64_t fresh_seed;
    const struct credit *credits;
    struct room room;
    enum overlay overlay;
    struct alert alert;
    double progress_before; /* of the motion, when the time was last told */
    size_t part;            /* which part of a long story page is showing */
    unsigned arrival;       /* the app's count of arrivals when that part was chosen */
};
