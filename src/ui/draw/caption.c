#include "ui/draw/caption.h"

#include "base/memory.h"
#include "ui/draw/field.h"
#include "ui/remarks.h"

enum { LABEL_WIDTH = 15, NARROWEST_FOR_LABELS = 60 };

/* Where room is short, the lightest remarks are left out first. */
enum weight { WEIGHT_ASIDE, WEIGHT_BACKGROUND, WEIGHT_DETAIL, WEIGHT_STEP, WEIGHT_VERDICT };

static const struct {
    enum weight weight;
    enum style label;
} looks[PURPOSE_COUNT] = {
    [PURPOSE_REASON] = {WEIGHT_ASIDE, STYLE_STRONG},
    [PURPOSE_DIRECTIONS] = {WEIGHT_ASIDE, STYLE_STRONG},
    [PURPOSE_BACKGROUND] = {WEIGHT_BACKGROUND, STYLE_STRONG},
    [PURPOSE_DETAIL] = {WEIGHT_DETAIL, STYLE_STRONG},
    [PURPOSE_STEP] = {WEIGHT_STEP, STYLE_STRONG},
    [PURPOSE_ANSWER] = {WEIGHT_VERDICT, STYLE_RESULT},
    [PURPOSE_NO_ANSWER] = {WEIGHT_VERDICT, STYLE_FAILURE},
    [PURPOSE_CORRECTION] = {WEIGHT_VERDICT, STYLE_FAILURE},
    [PURPOSE_NOTICE] = {WEIGHT_VERDICT, STYLE_ACTING},
};

static enum weight weight_of(const struct remark *remark) {
    return looks[remark->purpose].weight;
}

static bool has_field(const struct app *app) {
    return app_context(app) & (ON_PROMPT | ON_QUESTION);
}

/* Labels have a column of their own, or on a narrow screen run into their sentences. */
static bool has_label_column(struct pane pane) {
    return pane.width >= NARROWEST_FOR_LABELS;
}

static struct pane sentence_pane(struct pane pane) {
    return pane_part(pane, has_label_column(pane) ? LABEL_WIDTH : 0, 0, pane.width, pane.height);
}

static const char *running_text(struct pane pane, const struct remark *remark) {
    return has_label_column(pane) || !*remark->label
               ? remark->sentence
               : pool_format(&pane.canvas->pool, "%s %s", remark->label, remark->sentence);
}

static int rows_needed(const struct app *app, struct pane pane, const struct voice *voice) {
    int rows = has_field(app);
    for (size_t i = 0; i < voice->count; i++)
        rows += pane_count_lines(sentence_pane(pane), running_text(pane, &voice->remarks[i]));
    return rows;
}

/* The last of the lightest goes; but the two halves of a move go together. Returns its weight. */
static enum weight drop_lightest(struct voice *voice) {
    size_t lightest = 0;
    for (size_t i = 0; i < voice->count; i++)
        lightest =
            weight_of(&voice->remarks[i]) <= weight_of(&voice->remarks[lightest]) ? i : lightest;
    const enum weight weight = weight_of(&voice->remarks[lightest]);
    size_t kept = 0;
    for (size_t i = 0; i < voice->count; i++) {
        if (i != lightest &&
            !(weight == WEIGHT_BACKGROUND && weight_of(&voice->remarks[i]) == weight))
            voice->remarks[kept++] = voice->remarks[i];
    }
    voice->count = kept;
    return weight;
}

struct caption caption_fit(struct frame *frame, struct pane pane) {
    static const size_t lengths[] = {40, 13, 9};
    /* Asides go before any number is shortened, since the numbers are the lesson. */
    for (size_t i = 0;; i++) {
        struct voice voice = frame_voice(frame, lengths[i]);
        gather_remarks(&voice, frame->app);
        enum weight dropped = WEIGHT_ASIDE;
        int rows;
        while ((rows = rows_needed(frame->app, pane, &voice)) > pane.height && voice.count > 1)
            dropped = drop_lightest(&voice);
        const bool fits = rows <= pane.height && dropped <= WEIGHT_BACKGROUND;
        if (fits || i + 1 == COUNT_OF(lengths)) {
            frame->is_cut |= !fits || voice.has_shortened;
            return (struct caption){voice, smaller(rows, pane.height)};
        }
    }
}

void draw_caption(struct frame *frame, struct pane pane, const struct caption *caption) {
    const struct pane whole = pane;
    pane.height -= has_field(frame->app);
    int y = 0;
    for (size_t i = 0; i < caption->voice.count && y < pane.height; i++) {
        const struct remark *remark = &caption->voice.remarks[i];
        const int top = y;
        y = pane_wrap(sentence_pane(pane), y,
                      weight_of(remark) == WEIGHT_VERDICT ? STYLE_STRONG : STYLE_PLAIN,
                      running_text(pane, remark));
        pane_fit(pane, 0, top, looks[remark->purpose].label, remark->label);
    }
    if (has_field(frame->app))
        draw_field(
            pane_part(whole, has_label_column(pane) ? LABEL_WIDTH - 2 : 0, y, whole.width, 1),
            &frame->app->entry, NULL);
}
