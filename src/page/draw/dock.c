/* The large buttons at the foot, and the timeline between them. */
#include "page/draw/draw.h"

#include "page/draw/button.h"
#include "view/header.h"
#include "view/panels/list.h"
#include "view/story.h"
#include "view/working/timeline.h"

enum { MOST_SLIDER_STOPS = 1000, MOST_DOTS = 24 };

static void draw_slider(const struct frame *frame, struct moves_view moves) {
    const int step = SEEK_RANGE / smaller(moves.count, MOST_SLIDER_STOPS);
    html_put(frame->html,
             "<input type='range' min='0' max='%d' step='%d' value='%d' data-action='%d' "
             "style='--done:%f' "
             "aria-label='%s' aria-valuetext='%s'>",
             SEEK_RANGE / step * step, step, (int)(moves.position * SEEK_RANGE), ACTION_SEEK,
             moves.position, tr("Move"),
             view_header(frame->pool, frame->app, DETAIL_SHORT_NUMBERS).status);
}

static void draw_steps(const struct frame *frame, struct timeline_view timeline) {
    static const char *const classes[] = {"past", "present", "future"};
    html_put(frame->html, "<div class='steps'>");
    for (const struct step_view *step = timeline.steps; step < timeline.steps + timeline.step_count;
         step++)
        html_put(
            frame->html,
            "<button type='button' class='%s' data-job='command' data-value='%d %d' "
            "aria-label='%s'%s><span class='full'>%s</span><span class='brief'>%s</span></button>",
            classes[step->tense], (int)step->command.action, (int)step->command.value,
            step->name.full, step->tense == TENSE_PRESENT ? " aria-current=step" : "",
            step->name.full, step->name.brief);
    html_put(frame->html, "</div>");
}

static void draw_timeline(const struct frame *frame) {
    const struct timeline_view timeline = view_timeline(frame->pool, frame->app);
    const bool is_playing = frame->mode.is_playing;
    if (frame_offer(frame, ACTION_HARDER))
        draw_command_button(frame, (struct button){tr("A harder one"), .key = "+"},
                            (struct command){ACTION_HARDER, FORWARD});
    if (frame_offer(frame, ACTION_UNFOLD))
        draw_command_button(frame,
                            (struct button){tr("Open"), "invitation",
                                            .key = key_for(frame->pool, command_to(ACTION_UNFOLD))},
                            (struct command){ACTION_UNFOLD, FORWARD});
    if (!frame_offer(frame, ACTION_PLAY))
        return;
    draw_command_button(frame,
                        (struct button){is_playing ? tr("Pause") : tr("Play"), "play",
                                        .icon = is_playing ? ICON_PAUSE : ICON_PLAY,
                                        .hides_label = true},
                        (struct command){ACTION_PLAY, FORWARD});
    if (timeline.step_count)
        draw_steps(frame, timeline);
    else if (timeline.moves.count)
        draw_slider(frame, timeline.moves);
}

static void draw_dots(const struct frame *frame) {
    const struct story_view story = view_story(frame->app);
    if (story.hides_length || story.page_count < 2 || story.page_count > MOST_DOTS)
        return;
    html_put(frame->html, "<div class='dots' aria-hidden='true'>");
    for (size_t page = 0; page < story.page_count; page++)
        html_put(frame->html, "<i class='%s'></i>", page <= story.page ? "past" : "future");
    html_put(frame->html, "</div>");
}

static void draw_back_and_next(const struct frame *frame) {
    const struct mode_view mode = frame->mode;
    struct button back = {tr("Back"), "large", .icon = ICON_BACK};
    struct button next = {tr("Next"), "large next main", .icon = ICON_NEXT};
    if (view_field(frame->app).text)
        next = (struct button){tr("Show me"), "large next", .icon = ICON_NEXT};
    back.state = mode.is_first_stop ? DISABLED : PLAIN_BUTTON;
    next.state = mode.is_last_stop ? DISABLED : PLAIN_BUTTON;
    draw_command_button(frame, back, (struct command){ACTION_ADVANCE, BACK});
    html_put(frame->html, "<div class='timeline'>");
    if (frame_offer(frame, ACTION_FORGET))
        draw_command_button(frame,
                            (struct button){tr("Start afresh"),
                                            .key = key_for(frame->pool, command_to(ACTION_FORGET))},
                            (struct command){ACTION_FORGET, FORWARD});
    if (view_screen(frame->app) == SCREEN_WORKING)
        draw_timeline(frame);
    else if (view_screen(frame->app) == SCREEN_STORY)
        draw_dots(frame);
    html_put(frame->html, "</div>");
    draw_command_button(frame, next, (struct command){ACTION_ADVANCE, FORWARD});
}

static void draw_forgetting(const struct frame *frame) {
    const struct list_view lessons = view_list(frame->pool, frame->app);
    if (lessons.can_forget || lessons.can_undo)
        draw_command_button(
            frame,
            (struct button){lessons.can_forget ? tr("Forget my progress") : tr("Undo"), "next",
                            .key = key_for(frame->pool, command_to(ACTION_FORGET))},
            (struct command){ACTION_FORGET, FORWARD});
}

/* Edit takes the place of Go, so that a double tap accepts nothing. */
static void draw_consent(const struct frame *frame) {
    draw_command_button(frame, (struct button){tr("Accept"), .class = "large main"},
                        (struct command){ACTION_CONFIRM, FORWARD});
    draw_command_button(frame, (struct button){tr("Edit"), .class = "large next"},
                        (struct command){ACTION_OPEN, PANEL_DRAFT});
}

static void draw_panel_buttons(const struct frame *frame) {
    const enum screen_type screen = view_screen(frame->app);
    if (screen == SCREEN_LIST)
        draw_forgetting(frame);
    if (screen == SCREEN_NOTEBOOK)
        draw_command_button(
            frame,
            (struct button){tr("Stuck?"), .key = key_for(frame->pool, command_to(ACTION_STUCK))},
            (struct command){ACTION_STUCK, FORWARD});
    if (screen == SCREEN_DRAFT || screen == SCREEN_NOTEBOOK)
        draw_command_button(frame,
                            (struct button){screen == SCREEN_DRAFT ? tr("Go") : tr("Check"),
                                            "large next main", .icon = ICON_NEXT},
                            (struct command){ACTION_CONFIRM, FORWARD});
}

void draw_dock(const struct frame *frame) {
    const struct button close = {tr("Close"), "large", .icon = ICON_CLOSE};
    html_put(frame->html, "<footer id='dock'>");
    if (frame->page->overlay)
        draw_overlay_button(frame, close, OVERLAY_NONE);
    else if (frame->mode.asks_consent)
        draw_consent(frame);
    else if (frame->mode.has_panel)
        draw_command_button(frame, close, (struct command){ACTION_CLOSE, FORWARD});
    else
        draw_back_and_next(frame);
    if (!frame->page->overlay)
        draw_panel_buttons(frame);
    html_put(frame->html, "</footer>");
}
