#include "view/panels/notebook.h"

#include "state/app.h"
#include "text/join.h"

static const struct {
    enum sign sign;
    enum style style;
    const char *verdict;
} looks[LINE_MARKS] = {
    [LINE_TRUE] = {SIGN_TICK, STYLE_RESULT, N_("True.")},
    [LINE_UNCHECKED] = {SIGN_QUERY, STYLE_QUIET, N_("Not checked.")},
    [LINE_FALSE] = {SIGN_CROSS, STYLE_FAILURE, N_("False.")},
};

static struct styled_text summary_of(struct pool *pool, const struct app *app) {
    const struct marking *marking = &app->notebook.marking;
    if (app->notice.length)
        return (struct styled_text){text_joined(pool, app->notice_label, app->notice.bytes),
                                    STYLE_FAILURE};
    if (marking->count == 0)
        return (struct styled_text){
            tr("Type or paste your own working, a line at a time, and each line will be checked. "
               "You may type * for ×, and = for ≡. Lines look like “20 = 2*7 + 6” or “3*5 = 1 mod "
               "7”."),
            STYLE_PLAIN};
    return (struct styled_text){marking->summary, marking->first_wrong   ? STYLE_FAILURE
                                                  : marking->is_finished ? STYLE_RESULT
                                                                         : STYLE_PLAIN};
}

struct notebook_view view_notebook(struct pool *pool, const struct app *app) {
    enum { DIGITS = 40 };
    const struct marking *marking = &app->notebook.marking;
    struct narration narration = problem_narration(pool, DIGITS, &app->working.problem);
    struct notebook_view view = {
        tr("Your work"),
        marking->count ? phrase(&narration, tr("%zu true · %zu false · %zu not checked"),
                                marking->tally[LINE_TRUE], marking->tally[LINE_FALSE],
                                marking->tally[LINE_UNCHECKED])
                       : "",
        app->working.kind->statement(&narration, &app->working),
        {unknown(&narration), second_unknown(&narration)},
        pool_allocate(pool, marking->count + 1, sizeof *view.rows),
        marking->count + 1,
        app->notebook.at,
        summary_of(pool, app)};
    for (size_t i = 0; i < view.count; i++) {
        struct notebook_row *row = &view.rows[i];
        *row = (struct notebook_row){i + 1, "", .verdict = "", .note = "",
                                     .command = {ACTION_MEND, (int32_t)i}};
        if (i == marking->count)
            continue;
        const struct marked_line *line = &marking->lines[i];
        row->text = line->text;
        row->sign = looks[line->mark].sign;
        row->style = looks[line->mark].style;
        row->verdict = tr(looks[line->mark].verdict);
        row->note = line->note;
    }
    return view;
}
