/* The scenes that are told: a story, a search, an ending, the close of a lesson. */
#include "explain/story_pictures.h"
#include "text/language.h"
#include "text/wrap.h"
#include "ui/booklet.h"
#include "ui/clock.h"
#include "ui/draw/field.h"
#include "ui/draw/shapes.h"
#include "ui/stepping.h"
#include "ui/view.h"

#include <string.h>

enum { STANDARD_HEIGHT = 24, LEAST_RING_ROWS = 6 };

static void draw_ring(struct frame *frame, struct pane pane, const struct passage *ring) {
    struct voice voice = frame_voice(frame, ALL_DIGITS);
    struct drawing drawing = drawing_of(&voice, pane.width, pane.height * LINE_HEIGHT);
    drawing.progress = motion_progress(frame->app);
    if (pane.height >= LEAST_RING_ROWS)
        draw_hops(&drawing, ring);
    draw_shapes(pane, &drawing);
}

static void draw_row_of_rods(const struct booklet *booklet, struct pane pane,
                             const struct booklet_line *line) {
    pane.clips = true;
    for (size_t i = line->first_number, x = 0; i < line->end_number; i++) {
        const long number = line->passage->numbers[i];
        const char *digits = pool_format(&pane.canvas->pool, "%ld", number);
        const struct pane box =
            pane_part(pane, (int)x, 0, rods_width(booklet->rods, (int)strlen(digits)), pane.height);
        const bool fits = box.width == rods_width(booklet->rods, (int)strlen(digits));
        if (fits)
            draw_rods(box, 0, booklet->rods, STYLE_UPPER, digits);
        if (line->with_digits || !fits)
            pane_put(box, (box.width - (int)strlen(digits)) / 2,
                     fits ? rods_height(booklet->rods) : 0, STYLE_STRONG, digits);
        x += (size_t)booklet_rods_width(booklet, number);
    }
}

static void draw_answered(const struct app *app, struct pane pane, const struct passage *question,
                          bool is_latest) {
    struct pool *pool = &pane.canvas->pool;
    struct voice voice = voice_of(pool, ALL_DIGITS, 0);
    const char *answer = num(&voice, from_long(pool, question->numbers[0]));
    pane_fit(pane, 0, 0, STYLE_RESULT,
             phrase(&voice,
                    is_latest && app->turn == VERDICT_RIGHT ? tr("Right: %s.") : tr("It is %s."),
                    answer));
}

static void draw_lines(const struct app *app, struct pane pane, const struct booklet *booklet,
                       const struct booklet_page *page) {
    for (size_t i = page->first; i < page->end; i++) {
        const struct booklet_line *line = &booklet->lines[i];
        const struct pane rest =
            pane_part(pane, 0, (int)(i - page->first), pane.width, pane.height);
        if (!line->passage)
            continue;
        if (line->passage == page->question)
            draw_field(pane_part(rest, 0, 0, rest.width, 1), &app->entry, NULL);
        else if (line->passage->type == PASSAGE_ASK)
            draw_answered(app, rest, line->passage, page[-1].question == line->passage);
        else if (line->passage->type == PASSAGE_RODS)
            draw_row_of_rods(booklet, rest, line);
        else
            pane_put(rest, 0, 0,
                     line->passage->type == PASSAGE_FORMULA ? STYLE_ACTING : STYLE_PLAIN,
                     line->text);
    }
}

/* Under the lines if there is room, and else over the last of them. */
static void draw_notice(const struct app *app, struct pane pane, int used) {
    const char *text = text_joined(&pane.canvas->pool, app->notice_label, app->notice.bytes);
    const int top = larger(0, smaller(used + 1, pane.height - pane_count_lines(pane, text)));
    pane = pane_part(pane, 0, top, pane.width, pane.height);
    pane_clear(pane);
    pane_wrap(pane, 0, STYLE_ACTING, text);
}

static void draw_story(struct frame *frame, struct pane pane) {
    const struct app *app = frame->app;
    const struct booklet *booklet = booklet_of(app);
    const struct booklet_page *page = booklet_page(app);
    const size_t number = (size_t)(page - booklet->pages) + 1;
    const char *aside = booklet->page_count > 1 ? pool_format(frame->pool, tr("page %zu of %zu"),
                                                              number, booklet->page_count)
                                                : "";
    if (app->scene == SCENE_SEARCH) /* a count of pages would give the answer away */
        aside = "";

    /* The title holds still from page to page, and stands lower in a tall window if it can. */
    int longest = 0;
    for (size_t i = 0; i < booklet->page_count && longest < booklet->height - 1; i++)
        longest = larger(longest, booklet_rows(booklet, &booklet->pages[i]));
    const int drop =
        larger(0, smaller(app->height - STANDARD_HEIGHT, booklet->height - longest)) / 2;
    pane = draw_title(frame, pane_part(pane, 0, drop, pane.width, pane.height), booklet->width,
                      booklet->title, aside);

    struct pane words = pane;
    if (page->ring) {
        draw_ring(
            frame,
            pane_part(pane, pane.width - booklet->ring_width, 0, pane.width, booklet->ring_height),
            page->ring);
        words = pane_part(pane, 0, 0, pane.width - booklet->ring_width, pane.height);
    }
    if (words.width == 0)
        words = pane_part(pane, 0, booklet->ring_height, pane.width, pane.height);
    draw_lines(app, words, booklet, page);
    if (app->notice.length)
        draw_notice(app, words.height ? words : pane, (int)(page->end - page->first));
    frame->has_more = !page->question;
}

static void check_reply(struct app *app) {
    struct pool pool = {0};
    const struct reply reply = read_reply(&pool, buffer_text(&app->entry.text));
    const bool is_right =
        reply.number && mpz_cmp_si(reply.number, booklet_page(app)->question->numbers[0]) == 0;
    if (is_right) {
        step(app, DAYAN_FORWARD);
        app->turn = VERDICT_RIGHT;
    } else if (reply.number) {
        struct voice voice = voice_of(&pool, LONGEST_PASSAGE_NUMBER, 0);
        app_notify(app, tr("Not quite."),
                   phrase(&voice, tr("It is not %s. Try again, or press %s to see."),
                          num(&voice, reply.number), key_for(&pool, ACTION_STEP)));
    } else {
        app_notify(app, tr("Once more."),
                   pool_format(&pool, "%s%s", echo_of(&pool, buffer_text(&app->entry.text)),
                               tr("Type one whole number, in digits, then press Enter.")));
    }
    editor_clear(&app->entry);
    pool_clear(&pool);
}

const struct view story_view = {.draw = draw_story, .confirm = check_reply};
