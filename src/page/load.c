#include "page/load.h"

#include "base/memory.h"
#include "launch/source.h"
#include "page/alert.h"
#include "page/controls.h"
#include "page/link.h"
#include "state/commands/actions.h"
#include "state/course.h"
#include "state/open.h"

#include <string.h>

static const struct language *first_language_of(const char *locales) {
    const struct language *found = NULL;
    struct pool pool = {0};
    for (const char *at = locales; *at && !found; at += strspn(at, ",")) {
        const size_t length = strcspn(at, ",");
        char *locale = memcpy(pool_allocate(&pool, length + 1, 1), at, length);
        locale[strcspn(locale, "-")] = strchr(locale, '-') ? '_' : '\0';
        found = language_of(locale);
        at += length;
    }
    pool_clear(&pool);
    return found ? found : languages;
}

void page_init(struct page *page, const char *locales, uint64_t fresh_seed,
               const struct credit *credits) {
    enum { USUAL_WIDTH = 44 }; /* until it is measured */
    *page = (struct page){.app = allocate(1, sizeof *page->app),
                          .browser_language = first_language_of(locales),
                          .fresh_seed = fresh_seed % FRESH_SEEDS,
                          .credits = credits,
                          .room = {USUAL_WIDTH, {USUAL_WIDTH, USUAL_WIDTH, 1}}};
}

void page_finish(struct page *page) {
    app_finish(page->app);
    free(page->app);
    alert_clear(&page->alert);
}

/* Finish the link and the document even on failure. */
static bool load_link(struct page *page, const char *text, struct link *link,
                      struct document *document) {
    *document = (struct document){0};
    if (!link_read(link, text))
        return false;
    if (!link->options.has_seed)
        link->options.worksheet.seed = page->fresh_seed;
    if (link->options.words.length > LARGEST_FILE)
        return complain("%s", tr("That is past the limit of 16 MiB."));
    return load_document(&link->options, document) &&
           (link->number <= document->count ||
            complain(tr("there is no problem %zu; the last is %zu"), (size_t)link->number,
                     document->count));
}

/* Takes over the document. */
static void show_document(struct page *page, struct document document, int level, size_t index) {
    app_do(page->app, (struct command){.action = ACTION_PAUSE});
    open_document(page->app, document, level);
    if (index > 0)
        open_problem(page->app, index);
    page->overlay = OVERLAY_NONE;
    page_follow_app(page);
}

void page_open_link(struct page *page, const char *text) {
    struct link link;
    struct document document;
    alert_listen(&page->alert);
    use_language(page->browser_language);
    if (!load_link(page, text, &link, &document)) {
        page->alert.title = tr("This link could not be opened, so here is the worked example.");
        document_finish(&document);
        link_finish(&link);
        load_link(page, "", &link, &document);
    }
    page->link_names_language = link.options.language != NULL;
    page->app->settings = settings_of(&link.options);
    page->app->settings.is_still |= page->prefers_stillness;
    page->app->settings.store = page->store;
    document_finish(&page->app->document); /* so that the example greets, as it does at first */
    page->app->is_aside = false;
    const size_t index = (size_t)link.number - 1;
    if (document.doubts && !link.options.accepts_doubts) {
        show_document(page, worked_example(), 0, 0);
        ask_about(page->app, (struct doubted){document, .index = index});
    } else {
        show_document(page, document, page->app->settings.level, index);
    }
    recall_progress(page->app);
    page_follow_app(page);
    link_finish(&link);
}

void page_reload(struct page *page) {
    const struct app *app = page->app;
    const struct bookmark place = app->course.progress.place;
    if (app->document.lesson && app->document.lesson == place.lesson && app->index == place.problem)
        page_tap(page, (struct command){ACTION_CONTINUE, FORWARD});
}

const char *page_link(struct pool *pool, const struct page *page) {
    return link_to(pool, page->app,
                   page->link_names_language || current_language() != page->browser_language);
}

void page_open_file(struct page *page, const char *name, const char *bytes, size_t length) {
    struct document document;
    alert_listen(&page->alert);
    page->overlay = OVERLAY_NONE;
    if (load_file(name, bytes, length, JOIN_AS_WRITTEN, &document)) {
        app_do(page->app, (struct command){.action = ACTION_PAUSE});
        ask_about(page->app, (struct doubted){.document = document});
        page_follow_app(page);
        return;
    }
    page->alert.title = tr("This file could not be opened.");
    document_finish(&document);
}

void page_recover(struct page *page, const char *typed, bool was_reply) {
    struct app *app = page->app;
    if (*typed && !(was_reply && app_context(app) & ON_ANY_FIELD))
        open_panel(app, PANEL_DRAFT);
    app_set_field(app, typed);
    alert_clear(&page->alert);
    page->alert.title = tr("dayan stopped, perhaps for want of memory, and has started again. "
                           "Anything that you typed is kept.");
}

/* The worksheet's count is 0 if it could not be made, and then there is no document to finish. */
static struct worksheet load_worksheet(struct page *page, const char *form,
                                       struct document *document) {
    struct link link;
    alert_listen(&page->alert);
    if (!load_link(page, form, &link, document) || link.options.worksheet.count == 0) {
        page->alert.title = tr("This worksheet could not be made.");
        link.options.worksheet.count = 0;
        document_finish(document);
    }
    link_finish(&link);
    return link.options.worksheet;
}

void page_open_worksheet(struct page *page, const char *form) {
    struct document document;
    const struct worksheet sheet = load_worksheet(page, form, &document);
    if (sheet.count == 0)
        return;
    page->app->settings.practice = true;
    page->app->settings.seed = sheet.seed;
    show_document(page, document, sheet.level, 0);
}

static void write_document(struct job job, FILE *file) {
    job.format = format_named("html");
    job.file = file;
    if (export_run(&job) != 0)
        abort(); /* it is written to memory, which has run out */
}

static void write_worksheet(const struct document *document, struct worksheet sheet, FILE *file) {
    write_document((struct job){.document = document,
                                .end = document->count,
                                .worksheet = &sheet,
                                .pace = DAYAN_PACE_DIVIDE},
                   file);
}

void page_write_worksheet(struct page *page, const char *form, FILE *file) {
    struct document document;
    const struct worksheet sheet = load_worksheet(page, form, &document);
    if (sheet.count)
        write_worksheet(&document, sheet, file);
    document_finish(&document);
}

void page_write_handout(const struct page *page, bool of_whole_document, FILE *file) {
    const struct app *app = page->app;
    const struct document *document = &app->document;
    if (of_whole_document && app->settings.level)
        write_worksheet(
            document, (struct worksheet){document->count, app->settings.level, app->settings.seed},
            file);
    else if (of_whole_document)
        write_document(
            (struct job){.document = document, .end = document->count, .pace = app->settings.pace},
            file);
    else
        write_document((struct job){.document = document,
                                    .first = app->index,
                                    .end = app->index + 1,
                                    .pace = app->pace},
                       file);
}
