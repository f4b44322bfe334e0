#include "page/parts.h"

#include "state/app.h"

#include <string.h>

/* A page is measured in bytes of text, with a gap before each passage. */
enum { PART_SIZE = 12000, GAP = 55 };

static size_t size_of(const struct app *app, size_t index) {
    const struct passage *passage = &app->scene_story.story.passages[index];
    return has_text(passage) ? strlen(passage->text) : 1;
}

size_t part_ending(const struct app *app, size_t end) {
    size_t size = 0;
    for (size_t i = current_story_page(app)->first; i < end; i++)
        size += GAP + size_of(app, i);
    return size ? (size - 1) / PART_SIZE : 0;
}

struct part part_numbered(const struct app *app, size_t number) {
    const struct story_page *page = current_story_page(app);
    const size_t low = number * PART_SIZE;
    const size_t high = low + PART_SIZE;
    struct part part = {page->first, page->first, 0, 0};
    for (size_t start = GAP; part.end < page->end && start < high;) {
        const size_t end = start + size_of(app, part.end++);
        if (end <= low)
            part.first = part.end;
        else if (start < low)
            part.from = low - start;
        part.to = (end < high ? end : high) - start;
        start = end + GAP;
    }
    return part;
}

/* Where to cut the text: after a space if one is near, and in any case between code points. */
static size_t break_near(const char *text, size_t at) {
    for (size_t back = 0; text[at] && back < GAP && back < at; back++) {
        if (text[at - back - 1] == ' ')
            return at - back;
    }
    while ((text[at] & 0xC0) == 0x80)
        at--;
    return at;
}

const char *text_in_part(struct pool *pool, struct part part, size_t passage, const char *text) {
    const size_t from = passage == part.first ? break_near(text, part.from) : 0;
    const size_t to = passage + 1 == part.end ? break_near(text, part.to) : strlen(text);
    return pool_copy(pool, text + from, to - from);
}
