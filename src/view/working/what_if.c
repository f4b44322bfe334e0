#include "view/working/what_if.h"

#include "explain/board/board.h"
#include "state/commands/what_if.h"
#include "text/unicode.h"
#include "view/working/working.h"

enum { NUMBER_DIGITS = 9 };

/* "" if there is a solution, but it is not to be told, or is no short number. */
static const char *verdict_of(struct pool *pool, const struct app *app) {
    if (!working_answer(&app->working, DAYAN_PERIOD))
        return tr("no solution");
    if (!app->variation.has_changed || working_at_end(&app->working, DAYAN_FORWARD))
        return "";
    const struct answer_view answer = short_answer(pool, &app->working);
    return answer.digits ? pool_format(pool, "%s = %s", answer.name, answer.digits) : "";
}

static struct text_forms outcome_of(struct narration *narration, const struct app *app) {
    const struct working *working = &app->working;
    const dayan_board *board = working->lone_board;
    const char *verdict = verdict_of(narration->pool, app);
    if (!board)
        return (struct text_forms){.full = verdict};
    mpz_srcptr count = working->is_textbook
                           ? from_long(narration->pool, (long)working->euclid.stops[PART_DIVISION])
                           : dayan_board_last_index(board);
    const char *length = phrase(narration,
                                working->is_textbook ? plural(count, "%s division", "%s divisions")
                                                     : plural(count, "%s move", "%s moves"),
                                num(narration, count));
    const char *gcd = num(narration, problem_number(board, DAYAN_GCD));
    if (!*verdict)
        return (struct text_forms){phrase(narration, tr("%s, ending on %s"), length, gcd), length};
    return (struct text_forms){phrase(narration, tr("%s, ending on %s: %s"), length, gcd, verdict),
                               verdict};
}

static struct what_if_piece piece_of(struct narration *narration, struct givens givens,
                                     size_t index, size_t picked) {
    const struct given_number given = givens.all[index];
    const bool is_written = index == picked || !given.is_unwritten;
    return (struct what_if_piece){given.before,
                                  is_written ? num(narration, given.number) : "",
                                  index == picked,
                                  {ACTION_PICK, (int32_t)index}};
}

static int width_of(struct what_if_piece piece) {
    return text_width(piece.before) + text_width(piece.digits);
}

struct what_if_view view_what_if(struct pool *pool, const struct app *app, int width) {
    if (!(app_base_context(app) & ON_VARIATION))
        return (struct what_if_view){0};
    struct narration narration = problem_narration(pool, NUMBER_DIGITS, &app->working.problem);
    const struct givens givens = app->working.kind->givens(&narration, &app->working);
    const size_t picked = picked_number(app, givens);
    size_t first = picked;
    size_t end = picked + 1;
    width -= width_of(piece_of(&narration, givens, picked, picked)) + text_width("… …");
    while (first > 0 || end < givens.count) {
        const bool goes_left = first > 0 && (end == givens.count || picked - first < end - picked);
        width -= width_of(piece_of(&narration, givens, goes_left ? first - 1 : end, picked));
        if (width < 0)
            break;
        first -= goes_left;
        end += !goes_left;
    }
    const struct what_if_view view = {pool_allocate(pool, end - first, sizeof *view.pieces),
                                      end - first, end < givens.count ? " …" : givens.after,
                                      outcome_of(&narration, app)};
    for (size_t i = first; i < end; i++)
        view.pieces[i - first] = piece_of(&narration, givens, i, picked);
    if (first > 0)
        view.pieces->before = "… ";
    return view;
}
