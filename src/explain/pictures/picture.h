/* The ways of seeing a working. Each is a file in explain/pictures, named in src/meson.build. */
#pragma once

#include "explain/shapes/drawing.h"
#include "explain/working.h"

struct picture {
    const char *title;
    /* NULL if it suits every stop. */
    bool (*applies)(const struct working *working);
    void (*draw)(struct drawing *drawing, const struct working *working);
    /* The same in words. It may take back the reasons that it puts better. NULL for a picture
     * that only repeats the working, which handouts then leave out. */
    void (*say)(struct narration *narration, const struct working *working);
    const char *promise; /* a board's picture says this when chosen with no board in sight */
};

struct picture_list {
    const struct picture *const *all;
    size_t count;
};

/* A board's pictures are in the order of picture_names. */
extern const struct picture_list board_pictures, table_pictures;

enum { NO_PICTURE = -1 };

/* The index in board_pictures. NO_PICTURE for NULL, and for a name that none has. */
int picture_named(const char *name);
/* The nth picture that suits this stop, going round from the `first`. NULL after the last. They
 * are all of Qin's way. */
const struct picture *nth_picture(const struct working *working, size_t first, size_t nth);
