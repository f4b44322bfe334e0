#include "page/draw/screen.h"

#include "page/draw/button.h"
#include "page/draw/draw.h"
#include "text/unicode.h"
#include "view/header.h"
#include "view/panels/draft.h"
#include "view/panels/list.h"
#include "view/panels/notebook.h"
#include "view/story.h"

static struct header_view story_header(const struct frame *frame) {
    const struct story_view story = view_story(frame->app);
    const bool shows_page_number = story.page_count > 1 && !story.hides_length;
    return (struct header_view){story.title, shows_page_number
                                                 ? pool_format(frame->pool, tr("page %zu of %zu"),
                                                               story.page + 1, story.page_count)
                                                 : ""};
}

static struct header_view working_header(const struct frame *frame) {
    enum { LONGEST_TITLE = 56 };
    enum detail detail = DETAIL_ALL;
    struct header_view header = view_header(frame->pool, frame->app, detail);
    while (detail < DETAIL_SHORT_NUMBERS &&
           larger(text_width(header.title), text_width(header.status)) > LONGEST_TITLE)
        header = view_header(frame->pool, frame->app, ++detail);
    return header;
}

static struct header_view header_of(const struct frame *frame, enum screen_type screen,
                                    const struct text_view *text) {
    if (frame->page->overlay)
        return (struct header_view){overlay_title(frame->page->overlay), ""};
    switch (screen) {
    case SCREEN_STORY:
        return story_header(frame);
    case SCREEN_TEXT:
        return (struct header_view){text->panel == PANEL_HELP ? tr("Help") : text->title, ""};
    case SCREEN_LIST: {
        const struct list_view list = view_list(frame->pool, frame->app);
        return (struct header_view){list.title, list.status};
    }
    case SCREEN_DRAFT:
        return (struct header_view){view_draft(frame->pool, frame->app).title, ""};
    case SCREEN_NOTEBOOK: {
        const struct notebook_view notebook = view_notebook(frame->pool, frame->app);
        return (struct header_view){notebook.title, notebook.status};
    }
    default:
        return working_header(frame);
    }
}

/* A file may give a title of any length, but only its start could be seen. */
static const char *shortened(struct pool *pool, const char *title) {
    enum { MOST_CHARACTERS = 200 };
    const char *end = title;
    for (int count = 0; *end && count < MOST_CHARACTERS; count++)
        next_point(&end);
    return pool_format(pool, "%.*s%s", (int)(end - title), title, *end ? "…" : "");
}

static void draw_language_button(const struct frame *frame) {
    const struct language *current = use_language(next_language());
    const struct button button = {tr_in("the language's own name", "English"),
                                  .language = tr_in("the language's tag in HTML", "en")};
    use_language(current);
    draw_command_button(frame, button, (struct command){ACTION_LANGUAGE, FORWARD});
}

static void draw_invitation(const struct frame *frame) {
    const size_t lesson = frame->mode.invitation_lesson;
    const char *label = frame->mode.is_variation ? tr("Put it back")
                        : lesson ? pool_format(frame->pool, tr("Continue lesson %zu"), lesson)
                        : frame->mode.invitation == ACTION_CONTINUE ? tr("Start lesson 1")
                                                                    : tr("Back to where you were");
    draw_command_button(frame, (struct button){label, .class = "invitation"},
                        (struct command){frame->mode.invitation, FORWARD});
}

static void draw_tools(const struct frame *frame) {
    html_put(frame->html, "<nav>");
    draw_command_button(
        frame,
        (struct button){tr("Lessons"), .key = key_for(frame->pool, command_to_open(PANEL_LESSONS))},
        (struct command){ACTION_OPEN, PANEL_LESSONS});
    draw_command_button(
        frame,
        (struct button){tr("New"), .key = key_for(frame->pool, command_to_open(PANEL_DRAFT))},
        (struct command){ACTION_OPEN, PANEL_DRAFT});
    if (frame->mode.is_practising)
        draw_command_button(frame, (struct button){tr("Watch"), .class = "mode"},
                            (struct command){ACTION_CLOSE, FORWARD});
    else if (frame_offer(frame, ACTION_PRACTISE) && view_screen(frame->app) == SCREEN_WORKING)
        draw_command_button(frame, (struct button){tr("Practise"), .class = "mode"},
                            (struct command){ACTION_PRACTISE, FORWARD});
    if (view_screen(frame->app) == SCREEN_WORKING && !frame->mode.has_panel)
        draw_command_button(frame, (struct button){tr("Your work"), .class = "mode if-roomy"},
                            (struct command){ACTION_OPEN, PANEL_NOTEBOOK});
    draw_language_button(frame);
    draw_job_button(frame,
                    (struct button){tr("Full screen"), "needs-full-screen if-wide",
                                    .icon = ICON_FULL_SCREEN, .hides_label = true},
                    "full-screen", "");
    draw_overlay_button(
        frame, (struct button){overlay_title(OVERLAY_MENU), .icon = ICON_MENU, .hides_label = true},
        frame->page->overlay == OVERLAY_MENU ? OVERLAY_NONE : OVERLAY_MENU);
    html_put(frame->html, "</nav>");
}

static void draw_alert(const struct frame *frame) {
    const struct alert *alert = &frame->page->alert;
    html_put(frame->html, "<div id='alert' role='alert'>");
    if (alert->title) {
        html_put(frame->html, "<div tabindex='0'><b>%s</b>", alert->title);
        for (size_t i = 0; i < alert->count; i++) {
            html_put(frame->html, "<p>%s</p>", alert->messages[i].text);
            draw_excerpt(frame, alert->messages[i].excerpt);
            if (*alert->messages[i].advice)
                html_put(frame->html, "<p>%s</p>", alert->messages[i].advice);
        }
        html_put(frame->html, "</div>");
        draw_overlay_button(frame,
                            (struct button){tr("Close"), .icon = ICON_CLOSE, .hides_label = true},
                            frame->page->overlay);
    }
    html_put(frame->html, "</div>");
}

static void draw_body(const struct frame *frame, const struct text_view *text) {
    const enum screen_type screen = view_screen(frame->app);
    html_put(frame->html, "<main id='main'>");
    html_put(frame->html, "<div id='body'%s>",
             screen == SCREEN_TEXT || frame->page->overlay ? " data-keys-scroll" : "");
    if (frame->page->overlay)
        draw_overlay(frame);
    else if (screen == SCREEN_WORKING)
        draw_stop(frame);
    else if (screen == SCREEN_STORY)
        draw_story_page(frame);
    else if (screen == SCREEN_TEXT)
        draw_items(frame, text);
    else if (screen == SCREEN_LIST)
        draw_rows(frame);
    else if (screen == SCREEN_NOTEBOOK)
        draw_own_lines(frame);
    else
        draw_new_problem(frame);
    html_put(frame->html, "</div>");
    if (!frame->page->overlay && screen != SCREEN_DRAFT && screen != SCREEN_NOTEBOOK &&
        view_field(frame->app).text)
        draw_reply(frame);
    html_put(frame->html, "</main>");
}

void draw_page(const struct page *page, FILE *file) {
    struct pool pool = {0};
    const struct app *app = page->app;
    const struct frame frame = {page,          app, &pool, {file, false}, view_offers(&pool, app),
                                view_mode(app)};
    const enum screen_type screen = view_screen(app);
    const struct text_view text = screen == SCREEN_TEXT
                                      ? view_text(&pool, app, !view_working(app).beside)
                                      : (struct text_view){0};
    struct header_view header = header_of(&frame, screen, &text);
    header.title = shortened(&pool, header.title);
    /* The script scrolls back to the top when the place changes. */
    html_put(frame.html, "<div id='app' lang='%s' data-place='%d %d %d %zu'%s>",
             tr_in("the language's tag in HTML", "en"), (int)page->overlay, (int)screen,
             (int)page->arrival, page->part, frame.mode.takes_taps ? " data-takes-taps" : "");
    html_put(
        frame.html,
        "<header><div class='lead%s'><div class='heading'><h1>%-s</h1><p data-spoken>%s</p></div>",
        screen == SCREEN_WORKING ? " steady" : "", header.title, header.status);
    if (frame.mode.invitation && !page->overlay)
        draw_invitation(&frame);
    html_put(frame.html, "</div>");
    draw_tools(&frame);
    html_put(frame.html, "</header>");
    draw_alert(&frame);
    draw_body(&frame, &text);
    draw_dock(&frame);
    html_put(frame.html, "</div>");
    pool_clear(&pool);
}

void draw_page_in_motion(const struct page *page, FILE *file) {
    struct pool pool = {0};
    const struct frame frame = {page, page->app, &pool, .html = {file, false}};
    if (view_screen(page->app) == SCREEN_WORKING && !page->overlay)
        draw_stop_in_motion(&frame);
    else if (view_screen(page->app) == SCREEN_STORY && !page->overlay)
        draw_story_picture(&frame);
    pool_clear(&pool);
}
