/* A screen of a story. */
#include "tui/draw/draw.h"

#include "text/join.h"
#include "text/language.h"
#include "tui/canvas/shapes.h"

#include <string.h>

enum { STANDARD_HEIGHT = 24 };

/* Rods that are too wide give way to their digits. */
static void draw_row_of_rods(const struct pager *pager, struct pane pane,
                             const struct block_view *block, const struct pager_line *line) {
    int x = 0;
    for (size_t i = line->first_number; i < line->end_number; i++) {
        const struct number_view number = block->numbers[i];
        const int length = (int)strlen(number.digits);
        const struct pane box = pane_part(pane, x, 0, rods_width(pager->rods, length), pane.height);
        const bool fits = box.width == rods_width(pager->rods, length);
        if (fits)
            draw_rods(box, 0, pager->rods, STYLE_UPPER, number);
        if (block->with_digits || !fits)
            pane_put(box, (box.width - length) / 2, fits ? rods_height(pager->rods) : 0,
                     STYLE_STRONG, number.digits);
        x += pager_rods_width(pager, number);
    }
}

static void draw_line(struct frame *frame, struct pane pane, const struct pager_line *line) {
    const struct block_view block = view_block(frame->pool, frame->app, line->passage);
    if (block.command.action)
        pane_target(pane_part(pane, 0, 0, pane.width, 1), block.command);
    if (block.type == BLOCK_TEXT || block.type == BLOCK_OPTION)
        pane_put(pane, 0, 0, block.words.style, line->text);
    else if (block.type == BLOCK_RODS)
        draw_row_of_rods(&frame->window->pager, pane, &block, line);
    else if (block.words.text)
        pane_fit(pane, 0, 0, block.words.style, block.words.text);
    else
        draw_field(pane_part(pane, 0, 0, pane.width, 1), view_field(frame->app));
}

/* A notice goes under the lines. With no room there it covers the first of them, since a question
 * comes last. */
static void draw_notice(struct notice_view notice, struct pane pane, int used) {
    const char *text = text_joined(&pane.canvas->pool, notice.label, notice.text);
    const int rows = pane_count_lines(pane, text);
    const int top = used + rows <= pane.height ? smaller(used + 1, pane.height - rows) : 0;
    pane = pane_part(pane, 0, top, pane.width, rows);
    pane_clear(pane);
    pane_wrap(pane, 0, STYLE_ACTING, text);
}

/* A tap on either half of the picture turns it that way. */
static void offer_turning(struct pane box, struct pane under) {
    pane_target(box, (struct command){ACTION_TURN, FORWARD});
    pane_target(pane_part(box, 0, 0, box.width / 2, box.height),
                (struct command){ACTION_TURN, BACK});
    const char *words = tr("↑ and ↓ turn it");
    pane_fit(under, larger(0, (under.width - pane_measure(under, words)) / 2), 0, STYLE_QUIET,
             words);
}

/* Returns the pane that is left for the words. */
static struct pane draw_picture(struct frame *frame, struct pane pane) {
    const struct pager *pager = &frame->window->pager;
    const int left = pane.width - pager->picture_width;
    const struct pane box = pane_part(pane, left, 0, pane.width, pager->picture_height);
    const struct story_picture_view picture =
        view_story_picture(frame->pool, frame->app, room_of(box));
    draw_shapes(box, &picture.drawing);
    if (picture.handle_count)
        offer_turning(box, pane_part(pane, left, box.height, pane.width, left > 0));
    return left > 0 ? pane_part(pane, 0, 0, left, pane.height)
                    : pane_part(pane, 0, pager->picture_height, pane.width, pane.height);
}

void draw_story(struct frame *frame, struct pane pane) {
    const struct window *window = frame->window;
    const struct pager *pager = &window->pager;
    const struct story_view story = view_story(frame->app);
    const size_t index = pager->first_screens[story.page] + (size_t)screen_showing(window);
    const struct pager_screen screen = pager->screens[index];
    const char *aside =
        pager->screen_count > 1 && !story.hides_length
            ? pool_format(frame->pool, tr("page %zu of %zu"), index + 1, pager->screen_count)
            : "";

    /* The title holds still from page to page, and stands lower in a tall window if it can. */
    const int drop = larger(0, smaller(window->size.height - STANDARD_HEIGHT,
                                       pager->height - pager->most_rows)) /
                     2;
    pane = draw_title(frame, pane_part(pane, 0, drop, pane.width, pane.height), pager->width,
                      story.title, aside);

    const struct pane words = screen.has_picture ? draw_picture(frame, pane) : pane;
    const int rows = (int)(screen.end - screen.first);
    for (int y = 0; y < rows; y++) {
        const struct pager_line *line = &pager->lines[screen.first + (size_t)y];
        if (!line->is_gap)
            draw_line(frame, pane_part(words, 0, y, words.width, words.height), line);
    }
    struct notice_view notice = view_notice(frame->app);
    if (story.was_turned && !screen.has_picture) /* the picture is on an earlier screen */
        notice = (struct notice_view){.label = "",
                                      .text = view_story_picture_words(frame->pool, frame->app)};
    if (notice.text)
        draw_notice(notice, words.height ? words : pane, rows);
}
