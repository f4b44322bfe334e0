#include "ui/draw/panels.h"

#include "base/memory.h"
#include "input/lessons.h"
#include "ui/draw/field.h"
#include "ui/page.h"

/* Returns the pane for the body. */
static struct pane draw_title(struct frame *frame, struct pane pane, const char *title,
                              const char *aside) {
    const int start = pane.width - pane_measure(pane, aside);
    const int height = page_height(frame->app);
    pane_fit(pane_part(pane, 0, 0, start - 1, 1), 0, 0, STYLE_STRONG, title);
    pane_fit(pane, larger(start, 0), 0, STYLE_QUIET, aside);
    return pane_part(pane, 0, (pane.height - height + 1) / 2, pane.width, height);
}

void draw_page(struct frame *frame, struct pane pane) {
    const struct app *app = frame->app;
    struct page page;
    page_init(&page, app);
    const int overflow = larger(0, (int)page.count - page_height(app));
    const int top = smaller(app->scroll, overflow);
    const char *aside = "";
    if (top < overflow)
        aside = phrase(&frame->voice, "more %s", pane_glyph(pane, GLYPH_DOWN));
    else if (app->panel == PANEL_NONE && app->list.count > 1)
        aside = phrase(&frame->voice, "%zu/%zu", app->index + 1, app->list.count);
    if (overflow)
        frame_offer(frame, ACTION_LINE);

    pane = draw_title(frame, pane, page.title, aside);
    for (int y = 0; y < pane.height && top + y < (int)page.count; y++) {
        const struct page_line *line = &page.lines[top + y];
        pane_put(pane, 0, y, STYLE_ACTING, line->lead);
        pane_put(pane, line->indent, y, STYLE_PLAIN, line->text);
    }
    page_finish(&page);
}

void draw_picker(struct frame *frame, struct pane pane) {
    enum { NAME_WIDTH = 14, NARROWEST_FOR_NAMES = 60 };
    const int picked = (int)frame->app->picked;
    const int count = (int)lesson_count;
    pane = draw_title(frame, pane, "Lessons", phrase(&frame->voice, "%d/%d", picked + 1, count));
    const int top = larger(0, smaller(picked - pane.height / 2, count - pane.height));
    for (int y = 0; y < pane.height && top + y < count; y++) {
        const struct lesson *lesson = &lessons[top + y];
        const bool is_picked = top + y == picked;
        const bool has_name = pane.width >= NARROWEST_FOR_NAMES;
        pane_put(pane, 0, y, STYLE_CHANGED, is_picked ? pane_glyph(pane, GLYPH_POINTER) : "");
        pane_put(pane, 2, y, STYLE_QUIET, has_name ? lesson->name : "");
        pane_fit(pane, has_name ? 2 + NAME_WIDTH : 2, y, is_picked ? STYLE_SELECTED : STYLE_PLAIN,
                 lesson_title(&frame->voice.pool, lesson));
    }
}

static void draw_examples(struct pane pane, int y) {
    static const char *const examples[][2] = {
        {"168 295", "solves 168x ≡ 1 (mod 295)"},
        {"6x = 9 mod 21", "any linear congruence"},
        {"11^-1 mod 40", "an inverse"},
        {"x = 2 mod 3, x = 3 mod 5", "a system"},
    };
    enum { NOTE_COLUMN = 30 };
    y = pane_wrap(pane, y, STYLE_QUIET, "Type or paste it, for example:");
    for (size_t i = 0; i < COUNT_OF(examples); i++, y++) {
        pane_fit(pane, 2, y, STYLE_PLAIN, examples[i][0]);
        if (pane.width >= 2 * NOTE_COLUMN)
            pane_fit(pane, NOTE_COLUMN, y, STYLE_QUIET, examples[i][1]);
    }
}

void draw_new_problem(struct frame *frame, struct pane pane) {
    const struct app *app = frame->app;
    const struct fault *fault = app->draft_fault.cause != FAULT_NONE ? &app->draft_fault : NULL;
    pane = draw_title(frame, pane, "New problem", "");
    const int spacing = pane.height > 10;
    int y = draw_field(pane_part(pane, 0, 0, pane.width, larger(2, pane.height - 5 - 2 * spacing)),
                       &app->draft, fault) +
            spacing;
    if (app->notice.length) {
        pane_wrap(pane, y, STYLE_FAILURE,
                  phrase(&frame->voice, "%s %s", app->notice_label, app->notice.bytes));
    } else if (fault) {
        y = pane_wrap(pane, y, STYLE_FAILURE,
                      phrase(&frame->voice, "Not read: %s.", fault_cause(*fault)));
        if (fault_example(*fault))
            pane_wrap(pane, y, STYLE_PLAIN,
                      phrase(&frame->voice, "This form works: %s", fault_example(*fault)));
    } else {
        draw_examples(pane, y);
    }
}
