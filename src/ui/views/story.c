/* The words that come before a problem. */
#include "explain/kind.h"
#include "text/wrap.h"
#include "ui/view.h"

enum { STATEMENT_DIGITS = 26, NOTICE_INDENT = 11 };

static void write_story(struct page *page, const struct app *app) {
    const struct working *working = &app->working;
    struct voice voice = voice_of(&page->pool, STATEMENT_DIGITS, working->problem.unknown);
    page->title = *working->problem.title ? working->problem.title : "The story";
    if (app->notice.length) {
        page_add(page, app->notice_label, NOTICE_INDENT, app->notice.bytes);
        page_add_gap(page);
    }
    for (const char *story = working->problem.story; *story;) {
        page_add(page, "", 0, next_paragraph(&page->pool, &story));
        page_add_gap(page);
    }
    page_add(page, working->kind->statement(&voice, working), 0, "");
    page_add_gap(page);
    page_add(page, "", 0, phrase(&voice, "Press %s to begin.", key_for(&page->pool, ACTION_STEP)));
}

const struct view story_view = {.draw = draw_page, .context = ON_STORY, .write = write_story};
