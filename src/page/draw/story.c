#include "page/draw/story.h"

#include "page/draw/rods.h"
#include "page/parts.h"
#include "view/story.h"

#include <string.h>

static void draw_tray(struct html html, struct number_view number, bool with_digits) {
    enum { MARGIN = 4, TRAY_HEIGHT = ROD_GRID - 1 + 2 * MARGIN, DIGITS_HEIGHT = 7 };
    const int span = rods_span(strlen(number.digits));
    const int width = span + 2 * MARGIN;
    const int height = TRAY_HEIGHT + (with_digits ? DIGITS_HEIGHT : 0);
    html_put(html,
             "<svg class='wooden upper' viewBox='0 0 %d %d' style='width:%fem' "
             "aria-hidden='true'><rect class='wood' width='%d' height='%d' rx='1.5'/>",
             width, height, width / 4.0, width, height);
    draw_rods_at(html, number, (struct point){MARGIN + span, MARGIN}, 1);
    if (with_digits)
        html_put(html, "<text x='%f' y='%d' font-size='6'>%s</text>", width / 2.0, height - 3,
                 number.digits);
    html_put(html, "</svg>");
}

static void draw_block(const struct frame *frame, size_t passage, struct block_view block,
                       bool is_new) {
    const struct html html = frame->html;
    const char *spoken = is_new ? " data-spoken" : "";
    if (block.type == BLOCK_RODS) {
        html_put(html, "<div class='trays' role='img' aria-label='%s'%s>",
                 view_rods_words(frame->pool, frame->app, passage), spoken);
        for (size_t i = 0; i < block.number_count; i++)
            draw_tray(html, block.numbers[i], block.with_digits);
        html_put(html, "</div>");
    } else if (block.words.text) {
        html_put(html, "<p class='%s'%s%s>",
                 class_of(block.leads_to_question ? STYLE_STRONG : block.words.style), spoken,
                 is_new && block.type == BLOCK_QUESTION ? " data-reveal" : "");
        html_put_sentence(html, block.words.text);
        html_put(html, "</p>");
    }
}

void draw_story_picture(const struct frame *frame) {
    const struct story_view story = view_story(frame->app);
    if (!story.pages[story.page].picture)
        return;
    const struct drawing drawing =
        view_story_picture(frame->pool, frame->app, frame->page->room.picture);
    draw_in_picture_box(frame, &drawing);
}

void draw_story_page(const struct frame *frame) {
    const struct story_view story = view_story(frame->app);
    const struct story_page page = story.pages[story.page];
    const struct part part = part_numbered(frame->app, frame->page->part);
    html_put(frame->html, "<div class='story%s'>", page.picture ? " with-picture" : "");
    open_scroller(frame, "prose", tr("The story"));
    html_put(frame->html, "<div>");
    for (size_t i = part.first; i < part.end; i++) {
        struct block_view block = view_block(frame->pool, frame->app, i);
        if (block.type == BLOCK_TEXT)
            block.words.text = text_in_part(frame->pool, part, i, block.words.text);
        /* The answer just given is new too. */
        draw_block(frame, i, block, i + 1 >= page.fresh);
    }
    draw_notice(frame);
    html_put(frame->html, "</div></section>");
    draw_story_picture(frame);
    html_put(frame->html, "</div>");
}
