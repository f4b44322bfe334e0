#include "page/draw/lists.h"

#include "text/unicode.h"
#include "view/lessons.h"

#include <string.h>

void draw_lesson_list(const struct frame *frame) {
    const struct html html = frame->html;
    const struct lessons_view lessons = view_lessons(frame->pool, frame->app);
    open_scroller(frame, "lessons", lessons.title);
    html_put(html, "<div class='columns'>");
    for (size_t i = 0; i < lessons.count; i++) {
        const struct lesson_view *lesson = &lessons.all[i];
        html_put(html, "<div>");
        if (lesson->part)
            html_put(html, "<h2>%s</h2>", lesson->part);
        html_put(html,
                 "<button type='button' data-job='command' data-value='%d %d'%s><span "
                 "class='quiet'>%zu</span> <span>%s</span></button></div>",
                 (int)lesson->command.action, (int)lesson->command.value,
                 i == lessons.picked ? " aria-current=true data-spoken data-reveal" : "", i + 1,
                 lesson->title);
    }
    html_put(html, "</div></section>");
}

/* A browser keeps Ctrl for itself. */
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
    for (const struct text_entry *entry = text->entries; entry < text->entries + text->count;
         entry++) {
        if (entry->type == ENTRY_KEY && entry->action != ACTION_QUIT &&
            !starts_with(entry->label, "Ctrl-"))
            draw_key(frame, entry->label, entry->text);
    }
    draw_key(frame, "F5", tr("full screen"));
    draw_key(frame, "Shift+Tab", tr("to the buttons; Tab then goes through them"));
}

/* The keys come last, since many readers have none. */
void draw_entries(const struct frame *frame, const struct text_view *text) {
    const bool is_help = !text->has_long_numbers;
    open_scroller(frame, is_help ? "help" : "in-full", text->title);
    html_put(frame->html, "<dl class='%s' data-spoken>", is_help ? "columns" : "");
    for (const struct text_entry *entry = text->entries; entry < text->entries + text->count;
         entry++) {
        if (entry->type == ENTRY_TOPIC || entry->type == ENTRY_VALUE)
            html_put(frame->html, "<div class='topic'><dt>%s</dt> <dd>%s</dd></div> ", entry->label,
                     entry->text);
    }
    if (is_help)
        draw_keys(frame, text);
    html_put(frame->html, "</dl></section>");
}
