#include "view/panels/draft.h"

#include "base/memory.h"
#include "state/course.h"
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

static struct draft_view view_forgetting(struct pool *pool) {
    return (struct draft_view){
        .title = tr("Forget your progress?"),
        .word = word_of_consent(),
        .invitation = pool_format(
            pool,
            tr("This erases your place in the course, and the tick of every lesson that you have "
               "done. To erase them, type “%s” and press Enter. Anything else keeps them."),
            word_of_consent())};
}

struct draft_view view_draft(struct pool *pool, const struct app *app) {
    if (app->panel == PANEL_FORGET)
        return view_forgetting(pool);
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
