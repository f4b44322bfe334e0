/* A page of a story, beside its picture. */
#include "page/draw/draw.h"

#include "page/draw/button.h"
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
    } else if (block.command.action) {
        html_put(html,
                 "<button type='button' class='option' data-job='command' data-value='%d "
                 "%d'%s><span>%-s</span></button>",
                 (int)block.command.action, (int)block.command.value, spoken, block.words.text);
    } else if (block.type == BLOCK_OPTION) {
        html_put(html, "<p class='option %s'>%-s</p>", class_of(block.words.style),
                 block.words.text);
    } else if (block.words.text) {
        html_put(html, "<p class='%s'%s%s>%-s</p>",
                 class_of(block.leads_to_question ? STYLE_STRONG : block.words.style), spoken,
                 is_new && block.type == BLOCK_QUESTION ? " data-reveal" : "", block.words.text);
    }
}

void draw_story_picture(const struct frame *frame) {
    const struct story_view story = view_story(frame->app);
    if (!story.pages[story.page].picture)
        return;
    struct story_picture_view picture =
        view_story_picture(frame->pool, frame->app, frame->page->room.picture);
    picture.drawing.description = view_story_picture_words(frame->pool, frame->app);
    draw_in_picture_box(frame, &picture.drawing);
}

/* The script finds from the handles how far a finger has turned the picture. */
static void open_turning(const struct frame *frame) {
    const struct story_picture_view picture =
        view_story_picture(frame->pool, frame->app, frame->page->room.picture);
    struct buffer handles = {0};
    for (const struct handle *handle = picture.handles;
         handle < picture.handles + picture.handle_count; handle++)
        buffer_add_item(&handles, ";",
                        pool_format(frame->pool, "%g %g %g", handle->centre.x, handle->centre.y,
                                    handle->turns_per_notch));
    html_put(frame->html, "<div class='face' data-action='%d' data-handles='%s'>", ACTION_TURN,
             pool_adopt(frame->pool, &handles));
}

static void draw_figure(const struct frame *frame) {
    const struct offer *turn = frame_offer(frame, ACTION_TURN);
    html_put(frame->html, "<div class='figure'>");
    if (turn)
        open_turning(frame);
    else
        html_put(frame->html, "<div class='face'>");
    draw_story_picture(frame);
    html_put(frame->html, "</div>");
    if (turn) {
        html_put(frame->html, "<div class='turning'>");
        draw_command_button(
            frame, (struct button){tr("Turn back"), .icon = ICON_DOWN, .hides_label = true},
            turn->back.command);
        html_put(frame->html, "<span class='quiet'>%s</span>", tr("Drag it round"));
        draw_command_button(frame,
                            (struct button){tr("Turn on"), .icon = ICON_UP, .hides_label = true},
                            turn->forward.command);
        html_put(frame->html, "</div>");
    }
    html_put(frame->html, "</div>");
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
        if (block.type == BLOCK_TEXT || block.type == BLOCK_OPTION)
            block.words.text = text_in_part(frame->pool, part, i, block.words.text);
        /* The answer just given is new too. */
        draw_block(frame, i, block, i + 1 >= page.fresh);
    }
    draw_notice(frame);
    html_put(frame->html, "</div></section>");
    if (page.picture)
        draw_figure(frame);
    html_put(frame->html, "</div>");
}
