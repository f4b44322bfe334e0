#include "view/offers.h"

#include "location/kept.h"
#include "state/commands/what_if.h"
#include "state/route.h"
#include "view/view.h"

/* Whether a key that is often left out of the footer matters just now. */
static bool is_needed(const struct app *app, const struct binding *binding) {
    const bool is_own =
        !app->document->lesson && !app->here.source->is_example && !app->here.source->varied;
    const bool is_list = app->document->count > 1;
    switch (binding->action) {
    case ACTION_PLAY:
    case ACTION_SPEED:
        return is_playing(app);
    case ACTION_PROBLEM:
        return is_list && !(app_context(app) & ON_STORY_QUESTION);
    case ACTION_CONTINUE:
        return app->here.source->is_example && kept_lesson(&app->progress);
    case ACTION_BY_HAND:
    case ACTION_WHAT_IF:
        return app->here.source->is_example && (working_at_end(&app->working, DAYAN_BACK) ||
                                                (binding->action == ACTION_WHAT_IF &&
                                                 working_at_end(&app->working, DAYAN_FORWARD)));
    case ACTION_GO_BACK:
        return !app->document->lesson;
    case ACTION_METHOD:
        return binding->rank == RANK_USEFUL && (app->working.is_textbook || (is_own && is_list));
    case ACTION_OPEN:
        return binding->panel == PANEL_NOTEBOOK &&
               (app_context(app) & ON_ANY_FIELD ? app->notebook.marking.count > 0 : is_own);
    default:
        return binding->action == ACTION_UNFOLD;
    }
}

static bool is_for_board(const struct binding *binding) {
    return binding->action == ACTION_WHY || binding->action == ACTION_NEXT_PICTURE ||
           binding->action == ACTION_PACE || binding->action == ACTION_BY_HAND ||
           (binding->action == ACTION_WHOLE_STEP && binding->contexts == ON_BOARD);
}

static bool is_on_offer(const struct app *app, const struct binding *binding) {
    if (binding->action == ACTION_UNFOLD && !can_unfold(app))
        return false;
    if (binding->action == ACTION_GO_BACK && !can_go_back(&app->trail))
        return false;
    if (binding->action == ACTION_ENDS && binding->contexts == ON_SCORE && !has_results(app))
        return false;
    if (binding->action == ACTION_WHY && !has_algebra(&app->working))
        return false;
    if (app->working.is_textbook && is_for_board(binding))
        return false;
    if (binding->action == ACTION_CONFIRM && app_context(app) & ON_ROWS)
        return false;
    if (binding->panel == PANEL_GLOSSARY && app->panel == PANEL_GLOSSARY)
        return false;
    return binding_applies(binding, app_context(app));
}

static const char *word_of(const struct app *app, const struct binding *binding) {
    if (binding->action == ACTION_METHOD && app->working.is_textbook)
        return tr("Qin's way");
    if (binding->action == ACTION_GO_BACK && app->here.source->varied)
        return tr("put it back");
    if (binding->action != ACTION_ADVANCE)
        return tr(binding->word);
    if (has_just_varied(app))
        return tr("undo / step");
    if (app_context(app) & ON_ROWS)
        return tr("undo / show");
    if (app->has_more || app_context(app) & ON_STORY)
        return tr("go on");
    return view_mode(app).is_before_course ? tr("on to the course") : tr(binding->word);
}

static struct offer_side side_of(struct pool *pool, const struct binding *binding,
                                 dayan_direction direction) {
    const int32_t key = binding->keys[direction][0];
    return (struct offer_side){key ? name_of_key(pool, key) : NULL,
                               binding_command(binding, direction)};
}

struct offers_view view_offers(struct pool *pool, const struct app *app) {
    struct offers_view offers = {pool_allocate(pool, binding_count, sizeof *offers.all), 0};
    for (const struct binding *binding = bindings; binding < bindings + binding_count; binding++) {
        if (is_on_offer(app, binding))
            offers.all[offers.count++] = (struct offer){
                word_of(app, binding), binding->help ? tr(binding->help) : NULL,
                is_needed(app, binding) ? RANK_IMPORTANT : binding->rank,
                side_of(pool, binding, DAYAN_BACK), side_of(pool, binding, DAYAN_FORWARD)};
    }
    return offers;
}

struct reply_words view_reply_words(struct pool *pool, const struct app *app) {
    if (app_context(app) & ON_STORY_QUESTION) {
        const struct story_question *question = current_story_page(app)->question;
        return (struct reply_words){.takes_numbers = question->option_count == 0,
                                    .takes_congruences = wants_congruences(question)};
    }
    if (!(app_context(app) & ON_QUESTION))
        return (struct reply_words){.takes_numbers = true};
    struct narration narration = working_narration(pool, 0, &app->working);
    const struct question question = practice_question(&narration, &app->practice, &app->working);
    if (wants_word_only(&question))
        return (struct reply_words){{tr("yes"), tr("no")}, 2, false, false};
    return (struct reply_words){
        {tr("none")}, question.word == REPLY_NO || question.wrong_word, true, false};
}

struct command view_remote(const struct app *app, int direction) {
    return command_for_key(app_context(app), direction == BACK ? PRESS_PAGE_UP : PRESS_PAGE_DOWN);
}
