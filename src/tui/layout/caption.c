#include "tui/layout/caption.h"

#include "base/memory.h"
#include "text/ascii.h"
#include "text/join.h"
#include "text/wrap.h"

enum { LABEL_WIDTH = 15, NARROWEST_FOR_LABELS = 60 };

struct request {
    struct pool *pool;
    const struct app *app;
    const struct layout *layout;
    bool ascii;
};

static void add_lines(struct caption *caption, struct request request,
                      const struct sentence *sentence) {
    struct pool *pool = request.pool;
    const int width = request.layout->caption.width - caption->indent;
    const char *label = sentence->label;
    const char *text =
        caption->indent || !*label ? sentence->text : text_joined(pool, label, sentence->text);
    for (text = request.ascii ? text_ascii(pool, text) : text; *text; label = "") {
        caption->lines = pool_reserve(pool, caption->lines, &caption->capacity, caption->count,
                                      sizeof *caption->lines);
        caption->lines[caption->count++] =
            (struct caption_line){sentence, label, wrap_next(pool, &text, width), 0};
    }
}

/* A topic is the lines from one label up to the next. */
static int rows_of_topic(const struct caption *caption, size_t first) {
    size_t end = first + 1;
    while (end < caption->count && !*caption->lines[end].label)
        end++;
    return (int)(end - first);
}

/* A topic that leads to the answer shares a screen with it, if the two fit on one. */
static int rows_to_keep_together(const struct caption *caption, size_t first, int rows) {
    const int own = rows_of_topic(caption, first);
    const size_t next = first + (size_t)own;
    if (!caption->lines[first].sentence->leads_to_answer || next == caption->count)
        return own;
    const int both = own + rows_of_topic(caption, next);
    return both <= rows ? both : own;
}

/* A screen ends before a label, unless what follows it would not fit on any screen. Where the stage
 * and the picture alternate, their sentences do too. */
static void paginate(struct caption *caption, int rows, bool alternates) {
    int used = 0;
    caption->screens = 1;
    for (size_t i = 0; i < caption->count; i++) {
        struct caption_line *line = &caption->lines[i];
        const int topic = *line->label ? rows_to_keep_together(caption, i, rows) : 1;
        const bool changes_figure =
            alternates && i > 0 &&
            line->sentence->is_about_picture != line[-1].sentence->is_about_picture;
        if (changes_figure || used + (topic > rows ? 1 : topic) > rows) {
            caption->screens++;
            used = 0;
        }
        line->screen = caption->screens - 1;
        used++;
        if (*line->label && line->sentence->is_answer)
            caption->answer_screen = line->screen;
    }
}

/* Leaves out the sentences whose `spare` is from 1 to `spared`. */
static struct caption caption_sparing(struct request request, struct sentences_view sentences,
                                      int spared) {
    const struct area area = request.layout->caption;
    struct caption caption = {.indent = area.width >= NARROWEST_FOR_LABELS ? LABEL_WIDTH : 0,
                              .has_field = view_field(request.app).text != NULL,
                              .is_cut = sentences.is_cut};
    for (const struct sentence *one = sentences.all; one < sentences.all + sentences.count; one++) {
        if (one->spare == 0 || one->spare > spared)
            add_lines(&caption, request, one);
    }
    paginate(&caption, area.height - caption.has_field, request.layout->alternates);
    return caption;
}

static bool has_spare(struct sentences_view sentences, int spare) {
    for (size_t i = 0; i < sentences.count; i++) {
        if (sentences.all[i].spare == spare)
            return true;
    }
    return false;
}

static struct caption caption_at_length(struct request request, size_t digits) {
    const struct sentences_view sentences =
        view_sentences(request.pool, request.app, digits, request.layout->shows_picture);
    struct caption best = caption_sparing(request, sentences, 0);
    for (int spared = 1; spared <= MOST_SPARE && best.screens > 1; spared++) {
        if (!has_spare(sentences, spared))
            continue;
        const struct caption shorter = caption_sparing(request, sentences, spared);
        best = shorter.screens < best.screens ? shorter : best;
    }
    return best;
}

struct caption caption_of(struct pool *pool, const struct app *app, const struct layout *layout,
                          bool ascii) {
    static const size_t lengths[] = {40, 13, 9};
    const struct request request = {pool, app, layout, ascii};
    struct caption best = caption_at_length(request, lengths[0]);
    /* Numbers are shortened to save a screen. If they are cut anyway, also to save a line. */
    for (size_t i = 1; i < COUNT_OF(lengths) && (best.screens > 1 || best.is_cut); i++) {
        const struct caption shorter = caption_at_length(request, lengths[i]);
        if (shorter.screens < best.screens || (best.is_cut && shorter.count < best.count))
            best = shorter;
    }
    return best;
}

bool is_screen_about_picture(const struct caption *caption, int screen) {
    for (size_t i = 0; i < caption->count; i++) {
        if (caption->lines[i].screen == screen && caption->lines[i].sentence->is_about_picture)
            return true;
    }
    return false;
}
