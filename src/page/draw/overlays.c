/* The menu, the worksheet's form, and the credits. */
#include "page/draw/draw.h"

#include "base/memory.h"
#include "page/draw/button.h"
#include "page/link.h"
#include "practice/worksheet.h"
#include "view/header.h"

/* A longer document would be more paper than a browser can lay out. */
enum { MOST_PROBLEMS_ON_PAPER = 100 };

const char *overlay_title(enum overlay overlay) {
    static const char *const titles[OVERLAY_COUNT] = {"", N_("Menu"), N_("Make a worksheet"),
                                                      N_("About dayan")};
    return tr(titles[overlay]);
}

/* The other actions have buttons in plain sight, or mean nothing here. */
static bool belongs_in_menu(const struct offer *offer, struct document_view document) {
    const struct command command = offer->forward.command;
    switch (command.action) {
    case ACTION_OPEN:
        return command.value == PANEL_GO_TO || command.value == PANEL_IN_FULL ||
               command.value == PANEL_NOTEBOOK;
    case ACTION_PROBLEM:
        return document.count > 1;
    case ACTION_GO_BACK:
    case ACTION_WHOLE_STEP:
    case ACTION_ENDS:
    case ACTION_METHOD:
    case ACTION_PACE:
    case ACTION_SPEED:
    case ACTION_MOTION:
    case ACTION_TAPS:
    case ACTION_QIN_NAMES:
        return offer->help != NULL;
    default:
        return false;
    }
}

static struct button switch_of(const char *label, bool is_on) {
    return (struct button){label, .state = is_on ? SWITCHED_ON : SWITCHED_OFF};
}

/* A button has the help's words, except that a setting says how it stands. */
static struct button button_of(const struct frame *frame, const struct offer *offer) {
    const struct mode_view mode = frame->mode;
    switch (offer->forward.command.action) {
    case ACTION_PACE:
        return (struct button){
            .label = pool_format(frame->pool, tr("change the pace, which is now %s"), mode.pace)};
    case ACTION_METHOD:
        return switch_of(tr("work problems the textbook's way"), mode.is_textbook);
    case ACTION_MOTION:
        return switch_of(tr("show moves in motion"), !mode.is_still);
    case ACTION_TAPS:
        return switch_of(tr("tap the right half to go on, the left to go back"), mode.takes_taps);
    case ACTION_QIN_NAMES:
        return switch_of(tr("show Qin's own names for the numbers"), mode.shows_qin_names);
    default:
        return (struct button){.label = offer->help};
    }
}

static void open_row(const struct frame *frame, const char *label) {
    html_put(frame->html, "<div class='row' role='group' aria-label='%s'><span>%s</span>", label,
             label);
}

static void draw_offer(const struct frame *frame, const struct offer *offer) {
    if (!offer->back.key) {
        struct button button = button_of(frame, offer);
        button.class = "row";
        draw_command_button(frame, button, offer->forward.command);
        return;
    }
    open_row(frame, offer->help);
    draw_command_button(frame, (struct button){tr("Back"), .icon = ICON_BACK, .hides_label = true},
                        offer->back.command);
    draw_command_button(frame, (struct button){tr("Next"), .icon = ICON_NEXT, .hides_label = true},
                        offer->forward.command);
    html_put(frame->html, "</div>");
}

static void draw_paper_buttons(const struct frame *frame, const char *what) {
    draw_job_button(frame, (struct button){.label = tr("Print")}, "print", what);
    draw_job_button(frame, (struct button){.label = tr("Save")}, "save", what);
}

static void draw_paper_row(const struct frame *frame, const char *label, const char *what) {
    open_row(frame, label);
    draw_paper_buttons(frame, what);
    html_put(frame->html, "</div>");
}

static void draw_paper_rows(const struct frame *frame, struct document_view document) {
    const char *worksheet =
        document.omits_key ? tr("this worksheet") : tr("this worksheet, with its key");
    draw_paper_row(frame, tr("this problem's handout"), "problem");
    if (document.count > 1 && (document.is_made_up || document.count <= MOST_PROBLEMS_ON_PAPER))
        draw_paper_row(
            frame, document.is_made_up ? worksheet : tr("a handout of all these problems"), "list");
    draw_overlay_button(frame, (struct button){tr("make a worksheet"), .class = "row"},
                        OVERLAY_WORKSHEET);
}

static void draw_file_rows(const struct frame *frame) {
    const bool is_whole = fits_in_link(frame->app);
    draw_job_button(frame, (struct button){tr("open a lesson or homework file"), .class = "row"},
                    "file", "");
    open_row(frame, tr("your progress, as a file"));
    draw_job_button(frame,
                    (struct button){tr("Save"), .state = view_document(frame->app).has_progress
                                                             ? PLAIN_BUTTON
                                                             : DISABLED},
                    "progress", "");
    draw_job_button(frame, (struct button){.label = tr("Open")}, "file", "");
    html_put(frame->html, "</div>");
    draw_job_button(frame, (struct button){tr("copy a link to this place"), .class = "row"}, "copy",
                    is_whole ? tr("The link is copied.")
                             : tr("Only this problem's link is copied, without its story."));
    html_put(frame->html, "<p class='quiet'>%s</p>",
             is_whole ? tr("A link works for others only if this file is on a website.")
                      : tr("This text is too long for a link, which would hold only this problem, "
                           "without its story. To share it all, send the file."));
}

static void draw_menu(const struct frame *frame) {
    const struct html html = frame->html;
    const struct document_view document = view_document(frame->app);
    html_put(html, "<div class='menu'><div><h2>%s</h2>", tr("Paper"));
    draw_paper_rows(frame, document);
    html_put(html, "<h2>%s</h2>", tr("Files and links"));
    draw_file_rows(frame);
    html_put(html, "<h2>dayan</h2>");
    draw_command_button(
        frame, (struct button){tr("help: reading the board, and the keys"), .class = "row"},
        (struct command){ACTION_OPEN, PANEL_HELP});
    draw_command_button(frame,
                        (struct button){tr("the glossary: what each word means"), .class = "row"},
                        (struct command){ACTION_OPEN, PANEL_GLOSSARY});
    draw_job_button(frame, (struct button){tr("full screen"), .class = "row needs-full-screen"},
                    "full-screen", "");
    draw_overlay_button(frame, (struct button){tr("about, and credits"), .class = "row"},
                        OVERLAY_ABOUT);
    html_put(html, "</div><div><h2>%s</h2>", tr("On this screen"));
    for (size_t i = 0; i < frame->offers.count; i++) {
        if (belongs_in_menu(&frame->offers.all[i], document))
            draw_offer(frame, &frame->offers.all[i]);
    }
    if (!view_notice(frame->app).is_about_question)
        draw_notice(frame);
    html_put(html, "</div></div>");
}

static void draw_worksheet_form(const struct frame *frame) {
    static const char *const levels[HARDEST_LEVEL] = {N_("two divisions"),
                                                      N_("four divisions"),
                                                      N_("five to eight divisions"),
                                                      N_("systems"),
                                                      N_("systems with shared factors"),
                                                      N_("a mixture, some with no solution")};
    const struct html html = frame->html;
    html_put(html,
             "<form id='worksheet'><label>%s<input name='worksheet' value='10' inputmode='none' "
             "autocomplete='off'></label><label>%s<select name='level'>",
             tr("How many problems"), tr("Level"));
    for (int level = EASIEST_LEVEL; level <= HARDEST_LEVEL; level++)
        html_put(html, "<option value='%d'%s>%d · %s</option>", level,
                 level == DEFAULT_LEVEL ? " selected" : "", level, tr(levels[level - 1]));
    html_put(html,
             "</select></label><label>%s<select name='method'><option value='qin'>%s</option>"
             "<option value='textbook'%s>%s</option>",
             tr("Method"), tr("Qin's way"), frame->mode.is_textbook ? " selected" : "",
             tr("the textbook's way"));
    html_put(html,
             "</select></label><label>%s<select name='key'><option value='with'>%s</option>"
             "<option value='without'>%s</option>",
             tr("Key"), tr("with the key, for a teacher"), tr("without the key, for a student"));
    html_put(html,
             "</select></label><label>%s<input name='seed' value='%d' inputmode='none' "
             "autocomplete='off'></label><p class='quiet'>%s</p>",
             tr("Seed (any number)"), (int)frame->page->fresh_seed,
             tr("The same seed always gives the same problems. The key is on pages of its own."));
    draw_number_pad(frame);
    html_put(html, "<div class='verdicts'>");
    draw_paper_buttons(frame, "form");
    draw_job_button(frame, (struct button){.label = tr("Practise on screen")}, "worksheet", "");
    html_put(html, "</div></form>");
}

static void draw_about(const struct frame *frame) {
    const struct html html = frame->html;
    html_put(html, "<div class='about'><p>%s</p><p>%s</p><h2>%s</h2><p>%s</p>",
             tr("dayan teaches Qin Jiushao's method of finding one, from 1247, and the Chinese "
                "remainder theorem built on it. The worked example and the exercises are from an "
                "essay by David E. Joyce."),
             tr("This file is all of it. It uses no network, and sends nothing anywhere. The "
                "Chinese is model-translated."),
             tr("Libraries in this file"),
             tr("They are unchanged from Debian's packages. To use another version of one, build "
                "this file again from dayan's source."));
    for (const struct credit *credit = frame->page->credits; credit->name; credit++)
        html_put(html,
                 "<details lang='en'><summary><b>%s</b> · %s · %s</summary><pre>%s</pre></details>",
                 credit->name, credit->licence, credit->source, (const char *)credit->licence_text);
    html_put(html, "</div>");
}

void draw_overlay(const struct frame *frame) {
    static void (*const drawers[OVERLAY_COUNT])(const struct frame *) = {
        [OVERLAY_MENU] = draw_menu,
        [OVERLAY_WORKSHEET] = draw_worksheet_form,
        [OVERLAY_ABOUT] = draw_about};
    open_scroller(frame, "overlay", overlay_title(frame->page->overlay));
    drawers[frame->page->overlay](frame);
    html_put(frame->html, "</section>");
}
