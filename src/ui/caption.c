#include "ui/caption.h"

#include "base/memory.h"
#include "text/ascii.h"
#include "text/wrap.h"
#include "ui/mode.h"
#include "ui/remarks.h"

enum { NARROWEST_FOR_LABELS = 60 };

static void add_lines(struct caption *caption, struct pool *pool, const struct remark *remark,
                      int width, bool ascii) {
    const char *label = remark->label;
    const char *text =
        caption->indent || !*label ? remark->sentence : text_joined(pool, label, remark->sentence);
    for (text = ascii ? text_ascii(pool, text) : text; *text; label = "") {
        caption->lines = pool_reserve(pool, caption->lines, &caption->capacity, caption->count,
                                      sizeof *caption->lines);
        caption->lines[caption->count++] = (struct caption_line){
            label, wrap_next(pool, &text, width - caption->indent), remark->purpose, 0};
    }
}

/* The lines from one label up to the next. */
static int rows_of_topic(const struct caption *caption, size_t first) {
    size_t end = first + 1;
    while (end < caption->count && !*caption->lines[end].label)
        end++;
    return (int)(end - first);
}

/* A page ends before a label, unless what follows it would not fit on any page. */
static void paginate(struct caption *caption, int rows) {
    int used = 0;
    caption->pages = 1;
    caption->verdict_page = 0;
    for (size_t i = 0; i < caption->count; i++) {
        struct caption_line *line = &caption->lines[i];
        const int topic = *line->label ? rows_of_topic(caption, i) : 1;
        if (used + (topic > rows ? 1 : topic) > rows) {
            caption->pages++;
            used = 0;
        }
        line->page = caption->pages - 1;
        used++;
        if (*line->label && (line->purpose == PURPOSE_ANSWER || line->purpose == PURPOSE_NO_ANSWER))
            caption->verdict_page = line->page;
    }
}

static struct caption lines_of(const struct voice *voice, const struct app *app, struct area area) {
    struct caption caption = {.indent = area.width >= NARROWEST_FOR_LABELS ? LABEL_WIDTH : 0,
                              .has_field = app_context(app) & (ON_PROMPT | ON_QUESTION),
                              .is_cut = voice->has_shortened};
    for (size_t i = 0; i < voice->count; i++)
        add_lines(&caption, voice->pool, &voice->remarks[i], area.width, app->settings.ascii);
    paginate(&caption, area.height - caption.has_field);
    return caption;
}

/* Directions are not worth a page of their own. A question cannot be paged, so where it is short
 * of room, praise goes and then detail. */
static struct caption caption_at_length(struct pool *pool, const struct app *app, struct area area,
                                        size_t digits) {
    static const enum purpose spared[] = {PURPOSE_DIRECTIONS, PURPOSE_PRAISE, PURPOSE_DETAIL};
    struct voice voice = working_voice(pool, digits, &app->working);
    gather_remarks(&voice, app);
    struct caption best = lines_of(&voice, app, area);
    const size_t most_spared = mode_of(app) == MODE_WATCHING ? 1 : COUNT_OF(spared);
    for (size_t i = 0; i < most_spared && best.pages > 1; i++) {
        unsay(&voice, spared[i]);
        const struct caption shorter = lines_of(&voice, app, area);
        best = shorter.pages < best.pages ? shorter : best;
    }
    return best;
}

struct caption caption_of(struct pool *pool, const struct app *app, struct area area) {
    static const size_t lengths[] = {40, 13, 9};
    struct caption best = caption_at_length(pool, app, area, lengths[0]);
    /* Whole numbers are worth more lines, but not more pages. Cut ones are worth neither. */
    for (size_t i = 1; i < COUNT_OF(lengths) && (best.pages > 1 || best.is_cut); i++) {
        const struct caption shorter = caption_at_length(pool, app, area, lengths[i]);
        if (shorter.pages < best.pages || (best.is_cut && shorter.count < best.count))
            best = shorter;
    }
    return best;
}
