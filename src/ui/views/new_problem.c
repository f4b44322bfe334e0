/* Where a problem is typed or pasted. */
#include "base/memory.h"
#include "text/language.h"
#include "text/wrap.h"
#include "ui/draw/field.h"
#include "ui/view.h"

static void draw_examples(struct pane pane, int y) {
    static const char *const examples[][2] = {
        {"168 295", N_("solves 168x ≡ 1 (mod 295)")},
        {"6x = 9 mod 21", N_("any linear congruence")},
        {"11^-1 mod 40", N_("an inverse")},
        {"x = 2 mod 3, x = 3 mod 5", N_("a system")},
        {"4x = 7 mod 15, x > 200", N_("a problem with a bound")},
        {"172x + 20y = 1000", N_("an equation in two unknowns")},
        {"gcd(84, 35)", N_("a greatest common divisor")},
    };
    enum { MEANING_COLUMN = 30 };
    y = pane_wrap(pane, y, STYLE_QUIET, tr("Type or paste it, for example:"));
    for (size_t i = 0; i < COUNT_OF(examples); i++, y++) {
        pane_fit(pane, 2, y, STYLE_PLAIN, examples[i][0]);
        if (pane.width >= 2 * MEANING_COLUMN)
            pane_fit(pane, MEANING_COLUMN, y, STYLE_QUIET, tr(examples[i][1]));
    }
}

static void draw_new_problem(struct frame *frame, struct pane pane) {
    const struct app *app = frame->app;
    const struct fault *fault = app->draft_fault.cause != FAULT_NONE ? &app->draft_fault : NULL;
    pane = draw_title(frame, pane, WIDEST_PROSE, tr("New problem"), "");
    enum { CRAMPED_HEIGHT = 10, ROWS_UNDER_FIELD = 5, LEAST_FIELD = 2 };
    const int spacing = pane.height > CRAMPED_HEIGHT;
    int y = draw_field(pane_part(pane, 0, 0, pane.width,
                                 larger(LEAST_FIELD, pane.height - ROWS_UNDER_FIELD - 2 * spacing)),
                       &app->draft, fault) +
            spacing;
    if (app->notice.length) {
        pane_wrap(pane, y, STYLE_FAILURE,
                  text_joined(frame->pool, app->notice_label, app->notice.bytes));
    } else if (fault) {
        y = pane_wrap(pane, y, STYLE_FAILURE,
                      pool_format(frame->pool, tr("Not read: %s."), fault_cause(*fault)));
        if (fault_example(*fault))
            pane_wrap(pane, y, STYLE_PLAIN,
                      pool_format(frame->pool, tr("This form works: %s"), fault_example(*fault)));
    } else {
        draw_examples(pane, y);
    }
}

static struct editor *edit_draft(struct app *app, bool changes) {
    if (changes)
        app->draft_fault.cause = FAULT_NONE;
    return &app->draft;
}

static void open_draft(struct app *app) {
    struct list list;
    if (list_init(&list, buffer_text(&app->draft.text))) {
        editor_clear(&app->draft);
        app_open_list(app, list, 0);
        return;
    }
    app->draft_fault = list.faults.all[0];
    app->draft.cursor = app->draft_fault.at;
    list_finish(&list);
}

const struct view new_problem_view = {
    .draw = draw_new_problem, .context = ON_PROMPT, .edit = edit_draft, .confirm = open_draft};
