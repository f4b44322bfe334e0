#include "ui/draw/caption.h"

#include "base/memory.h"
#include "ui/draw/field.h"
#include "ui/remarks.h"

#include <string.h>

enum { LABEL_WIDTH = 15, NARROWEST_FOR_LABELS = 60 };

static bool has_field(const struct app *app) {
    return app->panel == PANEL_GO_TO || is_asking(app);
}

/* Labels have a column of their own, or on a narrow screen run into their sentences. */
static bool has_label_column(struct pane pane) {
    return pane.width >= NARROWEST_FOR_LABELS;
}

static struct pane sentence_pane(struct pane pane) {
    return pane_part(pane, has_label_column(pane) ? LABEL_WIDTH : 0, 0, pane.width, pane.height);
}

static const char *running_text(struct voice *voice, struct pane pane,
                                const struct remark *remark) {
    return has_label_column(pane) || !*remark->label
               ? remark->sentence
               : phrase(voice, "%s %s", remark->label, remark->sentence);
}

static int rows_needed(struct frame *frame, struct pane pane) {
    int rows = has_field(frame->app);
    for (size_t i = 0; i < frame->voice.count; i++)
        rows += pane_count_lines(sentence_pane(pane),
                                 running_text(&frame->voice, pane, &frame->voice.remarks[i]));
    return rows;
}

/* The last of the lightest goes; but the two halves of a move go together. Returns its weight. */
static enum weight drop_lightest(struct voice *voice) {
    size_t lightest = 0;
    for (size_t i = 0; i < voice->count; i++)
        lightest = voice->remarks[i].weight <= voice->remarks[lightest].weight ? i : lightest;
    const enum weight weight = voice->remarks[lightest].weight;
    size_t kept = 0;
    for (size_t i = 0; i < voice->count; i++) {
        if (i != lightest && !(weight == WEIGHT_WORKING && voice->remarks[i].weight == weight))
            voice->remarks[kept++] = voice->remarks[i];
    }
    voice->count = kept;
    return weight;
}

int caption_fit(struct frame *frame, struct pane pane) {
    static const size_t lengths[] = {40, 13, 9};
    struct voice *voice = &frame->voice;
    int rows = 0;
    /* Asides go before any number is shortened, since the numbers are the lesson. */
    for (size_t i = 0; i < COUNT_OF(lengths); i++) {
        voice->digits = lengths[i];
        gather_remarks(voice, frame->app);
        enum weight dropped = WEIGHT_ASIDE;
        while ((rows = rows_needed(frame, pane)) > pane.height && voice->count > 1)
            dropped = drop_lightest(voice);
        if (rows <= pane.height && dropped <= WEIGHT_WORKING)
            return rows;
    }
    frame_offer(frame, ACTION_VIEW_WHOLE);
    return smaller(rows, pane.height);
}

static enum style style_of(const struct app *app, const struct remark *remark) {
    if (remark->weight != WEIGHT_VERDICT)
        return STYLE_STRONG;
    if (app->notice.length && remark->label == app->notice_label)
        return STYLE_ACTING;
    if (is_asking(app))
        return app->practice->feedback.length ? STYLE_FAILURE : STYLE_ACTING;
    const dayan_board *board = working_board(&app->working);
    const bool is_solved =
        board ? dayan_congruence_answer(dayan_board_congruence(board), DAYAN_PERIOD)
              : working_answer(&app->working, DAYAN_PERIOD);
    return is_solved || app->practice ? STYLE_RESULT : STYLE_FAILURE;
}

void draw_caption(struct frame *frame, struct pane pane) {
    struct voice *voice = &frame->voice;
    const struct pane whole = pane;
    pane.height -= has_field(frame->app);
    int y = 0;
    for (size_t i = 0; i < voice->count && y < pane.height; i++) {
        const struct remark *remark = &voice->remarks[i];
        const int top = y;
        y = pane_wrap(sentence_pane(pane), y,
                      remark->weight == WEIGHT_VERDICT ? STYLE_STRONG : STYLE_PLAIN,
                      running_text(voice, pane, remark));
        pane_fit(pane, 0, top, style_of(frame->app, remark), remark->label);
        if (strstr(remark->sentence, "…") && !strstr(remark->sentence, ", …"))
            frame_offer(frame, ACTION_VIEW_WHOLE);
    }
    if (has_field(frame->app))
        draw_field(
            pane_part(whole, has_label_column(pane) ? LABEL_WIDTH - 2 : 0, y, whole.width, 1),
            &frame->app->entry, NULL);
}
