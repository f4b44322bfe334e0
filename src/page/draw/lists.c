/* The lessons, the help, and a stop in full. */
#include "page/draw/draw.h"

#include "text/unicode.h"
#include "view/panels/list.h"

#include <string.h>

static void draw_row(const struct frame *frame, const struct list_row *row, bool is_picked) {
    const struct html html = frame->html;
    html_put(html, "<div>");
    if (row->part)
        html_put(html, "<h2>%s</h2>", row->part);
    html_put(html, "<button type='button' data-job='command' data-value='%d %d'%s>",
             (int)row->command.action, (int)row->command.value,
             is_picked ? " aria-current=true data-spoken data-reveal" : "");
    if (row->number)
        html_put(html, "<span class='quiet'>%s</span> ", row->number);
    html_put(html, row->number ? "<span>%-s</span>" : "<span class='continue'>%s</span>",
             row->title);
    if (row->is_done)
        html_put(html, " <span class='result' role='img' aria-label='%s'>✓</span>", tr("done"));
    if (row->result)
        html_put(html, " <span class='how'>%s</span>", row->result);
    html_put(html, "</button></div>");
}

void draw_rows(const struct frame *frame) {
    const struct list_view list = view_list(frame->pool, frame->app);
    open_scroller(frame, list.is_of_lessons ? "lessons" : "lessons results", list.title);
    if (list.remark)
        html_put(frame->html, "<p class='notice' data-spoken>%s</p>", list.remark);
    if (list.introduction)
        html_put(frame->html, "<p data-spoken>%s</p>", list.introduction);
    html_put(frame->html, list.is_of_lessons ? "<div class='columns'>" : "<div>");
    for (size_t i = 0; i < list.count; i++)
        draw_row(frame, &list.rows[i], i == list.picked);
    html_put(frame->html, "</div></section>");
}

/* Keys with Ctrl are left out, since a browser keeps them for itself. */
static void draw_key_names(const struct frame *frame, const char *names) {
    for (const char *at = names; *at; at += strspn(at, " ")) {
        const char *name = pool_copy(frame->pool, at, strcspn(at, " "));
        if (!starts_with(name, "Ctrl-"))
            html_put(frame->html, strcmp(name, "/") == 0 ? "%s " : "<kbd>%s</kbd> ", name);
        at += strlen(name);
    }
}

static void draw_key(const struct frame *frame, const char *names, const char *help) {
    html_put(frame->html, "<div class='key'><dt>");
    draw_key_names(frame, names);
    html_put(frame->html, "</dt><dd>%s</dd></div>", help);
}

static void draw_keys(const struct frame *frame, const struct text_view *text) {
    for (const struct text_item *item = text->items; item < text->items + text->count; item++) {
        if (item->type == ITEM_KEY && item->action != ACTION_QUIT &&
            !starts_with(item->label, "Ctrl-"))
            draw_key(frame, item->label, item->text);
    }
    draw_key(frame, "F5", tr("full screen"));
    draw_key(frame, "Shift+Tab", tr("to the buttons; Tab then goes through them"));
}

/* The keys come last, since many users have no keyboard. */
void draw_items(const struct frame *frame, const struct text_view *text) {
    static const char *const names[] = {[PANEL_HELP] = "help",
                                        [PANEL_IN_FULL] = "in-full",
                                        [PANEL_GLOSSARY] = "glossary",
                                        [PANEL_DOUBTS] = "doubts"};
    static const char *const classes[] = {[ITEM_HEADING] = "part",
                                          [ITEM_TOPIC] = "topic",
                                          [ITEM_VALUE] = "topic",
                                          [ITEM_PROSE] = "prose",
                                          [ITEM_READING] = "topic reading"};
    const bool is_help = text->panel == PANEL_HELP;
    open_scroller(frame, names[text->panel], text->title);
    html_put(frame->html, "<dl class='%s' data-spoken>",
             is_help || text->panel == PANEL_GLOSSARY ? "columns" : "");
    for (const struct text_item *item = text->items; item < text->items + text->count; item++) {
        if (item->type != ITEM_GAP && item->type != ITEM_KEY)
            html_put(frame->html, "<div class='%s'><dt>%s</dt> <dd>%-s</dd></div> ",
                     classes[item->type], item->label, item->text);
    }
    if (is_help)
        draw_keys(frame, text);
    html_put(frame->html, "</dl></section>");
}
