#include "page/draw/frame.h"

#include "markup/svg.h"

const struct offer *frame_offer(const struct frame *frame, enum action action) {
    for (size_t i = 0; i < frame->offers.count; i++) {
        if (frame->offers.all[i].forward.command.action == action)
            return &frame->offers.all[i];
    }
    return NULL;
}

const char *class_of(enum style style) {
    static const char *const classes[STYLE_COUNT] = {"plain",   "strong",  "quiet", "acting",
                                                     "changed", "upper",   "lower", "result",
                                                     "failure", "selected"};
    return classes[style];
}

void open_scroller(const struct frame *frame, const char *class, const char *label) {
    html_put(frame->html, "<section class='%s' tabindex='0' aria-label='%s' data-fit>", class,
             label);
}

void draw_in_picture_box(const struct frame *frame, const struct drawing *drawing) {
    html_put(frame->html, "<div id='picture'>");
    svg_put_drawing(frame->html, drawing);
    html_put(frame->html, "</div>");
}

void draw_notice(const struct frame *frame) {
    const struct notice_view notice = view_notice(frame->app);
    if (notice.text)
        html_put(frame->html, "<p class='notice' data-spoken data-reveal><b>%s</b> %-s</p>",
                 notice.label, notice.text);
}

void draw_excerpt(const struct frame *frame, struct excerpt excerpt) {
    if (*excerpt.before || *excerpt.after)
        html_put(frame->html, "<p class='excerpt'>%s<mark>%s</mark></p>", excerpt.before,
                 *excerpt.after ? excerpt.after : " ");
}
