#include "view/panels/draft.h"

#include "base/memory.h"
#include "state/commands/forgetting.h"
#include "text/join.h"

static const struct example examples[] = {
    {"168 295", N_("solves 168x ≡ 1 (mod 295)")},
    {"6x = 9 mod 21", N_("any linear congruence")},
    {"11^-1 mod 40", N_("an inverse")},
    {"x = 2 mod 3, x = 3 mod 5", N_("a system")},
    {"4x = 7 mod 15, x > 200", N_("a problem with a bound")},
    {"172x + 20y = 1000", N_("an equation in two unknowns")},
    {"gcd(84, 35)", N_("a greatest common divisor")},
};

static struct draft_view view_forgetting(struct pool *pool, bool is_for_all) {
    const char *loss =
        is_for_all
            ? tr("This erases every place, score and tick that dayan has kept for you, and all "
                 "your own lines of working.")
            : tr("This erases your scores and your place in what is open now, so that you can do "
                 "it again from its start. Your own lines, and ticks in the list of lessons, "
                 "stay.");
    return (struct draft_view){
        .title = is_for_all ? tr("Forget your progress?") : tr("Start afresh?"),
        .word = word_of_consent(),
        .invitation =
            text_joined(pool, loss,
                        pool_format(pool, tr("To go on, type “%s”. Anything else erases nothing."),
                                    word_of_consent()))};
}

struct draft_view view_draft(struct pool *pool, const struct app *app) {
    if (asks_to_forget(app))
        return view_forgetting(pool, app->panel == PANEL_FORGET);
    const struct fault fault = app->draft_fault;
    struct draft_view view = {.title = tr("New problem")};
    if (app->notice.length) {
        view.complaint = text_joined(pool, app->notice_label, app->notice.bytes);
    } else if (fault.cause != FAULT_NONE) {
        view.complaint = pool_format(pool, tr("Not read: %s."), fault_cause(fault));
        view.advice = app->draft_advice.length ? app->draft_advice.bytes : NULL;
    } else {
        view.invitation = tr("Type or paste it, for example:");
        view.examples = pool_allocate(pool, COUNT_OF(examples), sizeof *view.examples);
        for (const struct example *one = examples; one < examples + COUNT_OF(examples); one++)
            view.examples[view.example_count++] = (struct example){one->problem, tr(one->meaning)};
    }
    return view;
}
