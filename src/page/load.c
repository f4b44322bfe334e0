#include "page/load.h"

#include "base/memory.h"
#include "launch/source.h"
#include "page/alert.h"
#include "page/controls.h"
#include "page/link.h"
#include "state/commands/actions.h"
#include "state/commands/choices.h"
#include "state/commands/navigation.h"
#include "state/commands/typing.h"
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
               const struct credit *credits, progress_store *store) {
    enum { USUAL_WIDTH = 44 }; /* until it is measured */
    *page = (struct page){.app = allocate(1, sizeof *page->app),
                          .browser_language = first_language_of(locales),
                          .fresh_seed = fresh_seed % FRESH_SEEDS,
                          .credits = credits,
                          .room = {USUAL_WIDTH, {USUAL_WIDTH, USUAL_WIDTH, 1}}};
    app_init(page->app, (struct settings){.seed = page->fresh_seed, .store = store});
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

static void show(struct page *page, const struct link *link, struct location location,
                 bool replaces) {
    open_asked(page->app, &link->options, location, replaces);
    page->overlay = OVERLAY_NONE;
    page_follow_app(page);
}

static struct location location_of_link(const struct page *page, const struct link *link,
                                        struct document document) {
    struct location location = location_asked(page->app, &link->options, document);
    if (link->number)
        location = (struct location){location.source, (size_t)link->number - 1,
                                     .practising = location.practising};
    if (document.count == 1 && !document.lesson)
        location.source->varied = (size_t)link->varied;
    if (link->at)
        location_read(&location, link->at);
    return location;
}

/* Any problem in it goes to the draft, to be mended. */
static void show_bad_link(struct page *page, const char *text, const struct link *link,
                          bool replaces) {
    const struct buffer words = link->options.words;
    const bool has_problem = words.length > 0 && words.length <= LARGEST_FILE;
    show(page, link, (struct location){.source = source_of_example()}, replaces);
    if (has_problem)
        add_to_draft(page->app, words.bytes, link->options.joining);
    page->alert.link = pool_format(&page->alert.pool, "%s", text + (*text == '#'));
    page->alert.title =
        has_problem ? tr("This link could not be opened. Its problem is here, to be mended.")
                    : tr("This link could not be opened, so here is the worked example.");
}

/* Someone else's link does not set moving what the system keeps still. */
static void take_preferences(struct page *page, const struct link *link, bool is_own) {
    struct preferences preferences = link->options.preferences;
    preferences.prefers_stillness = page->app->preferences.prefers_stillness;
    if (!is_own && preferences.motion == CHOICE_ON)
        preferences.motion = CHOICE_UNMADE;
    app_prefer(page->app, preferences);
    page->link_names_language = link->options.language != NULL;
}

static void take_typing(struct page *page, const struct link *link) {
    if (link->reply)
        app_set_field(page->app, link->reply);
    if (link->draft && page->app->panel != PANEL_DOUBTS) {
        add_to_draft(page->app, link->draft, JOIN_AS_WRITTEN);
        if (!link->open_draft)
            app_do(page->app, (struct command){.action = ACTION_CLOSE});
    }
    if (link->opens_notebook && !page->app->panel)
        app_do(page->app, (struct command){ACTION_OPEN, PANEL_NOTEBOOK});
}

/* Such a link, from the teacher, is how a student comes back to their homework. */
static bool names_only_sheet(const struct link *link) {
    return link->options.worksheet.count && link->options.has_seed && !link->number && !link->at;
}

static void open_link(struct page *page, const char *text, bool is_own) {
    struct link link;
    struct document document;
    page_pause(page);
    alert_listen(&page->alert);
    use_language(page->browser_language);
    const bool is_good = load_link(page, text, &link, &document);
    take_preferences(page, &link, is_own);
    link.options.continues |= !is_own && names_only_sheet(&link);
    if (is_good) {
        show(page, &link, location_of_link(page, &link, document), is_own);
        take_typing(page, &link);
    } else {
        document_finish(&document);
        show_bad_link(page, text, &link, is_own);
    }
    link_finish(&link);
}

void page_open_link(struct page *page, const char *text) {
    open_link(page, text, false);
}

void page_restore(struct page *page, const char *text, size_t depth) {
    go_to_depth(page->app, depth);
    open_link(page, text, true);
}

/* The preferences and the language stay as they are. */
static void open_from_history(struct page *page, const char *text) {
    const struct language *language = current_language();
    struct link link;
    struct document document;
    alert_listen(&page->alert);
    const bool is_good = load_link(page, text, &link, &document);
    if (is_good) {
        const struct location location = location_of_link(page, &link, document);
        use_language(language);
        show(page, &link, location, true);
    } else {
        document_finish(&document);
        use_language(language);
        show_bad_link(page, text, &link, true);
    }
    link_finish(&link);
}

void page_travel(struct page *page, const char *text, size_t depth) {
    page_show_overlay(page, OVERLAY_NONE);
    if (depth != page->app->trail.depth) {
        page_pause(page);
        go_to_depth(page->app, depth);
    }
    if (page->app->is_lost)
        open_from_history(page, text);
    page_follow_app(page);
}

const char *page_link(struct pool *pool, const struct page *page, bool for_history) {
    if (page->alert.link)
        return page->alert.link;
    return link_to(pool, page->app,
                   page->link_names_language || current_language() != page->browser_language,
                   for_history);
}

/* False if the file is no progress. */
static bool open_progress(struct page *page, const char *bytes, size_t length) {
    struct buffer facts = {0};
    const enum soundness soundness = facts_read(&facts, bytes, length);
    const bool has_any = progress_import(&page->app->progress, &facts);
    buffer_finish(&facts);
    if (soundness == FACTS_NEWER) {
        page->alert.title =
            tr("This progress was saved by a newer dayan, and cannot be opened here.");
        return true;
    }
    if (!has_any)
        return false;
    app_do(page->app, (struct command){ACTION_OPEN, PANEL_LESSONS});
    app_notify(page->app, tr("Opened."),
               soundness == FACTS_SOUND
                   ? tr("The file's progress is added to what was here.")
                   : tr("The file is damaged. What could be read is added to what was here."));
    return true;
}

void page_open_file(struct page *page, const char *name, const char *bytes, size_t length) {
    struct document document;
    alert_listen(&page->alert);
    page->overlay = OVERLAY_NONE;
    page_pause(page);
    if (open_progress(page, bytes, length)) {
        page_follow_app(page);
    } else if (load_file(name, bytes, length, JOIN_AS_WRITTEN, &document)) {
        struct source *source = source_create(document, (struct worksheet){0});
        ask_about(
            page->app,
            (struct doubted){.location = {source, .practising = practising_to_come(page->app)}});
        page_follow_app(page);
    } else {
        page->alert.title = tr("This file could not be opened.");
        document_finish(&document);
    }
}

void page_recover(struct page *page, const char *typed, bool was_reply) {
    struct app *app = page->app;
    const bool has_own_field =
        app->panel == PANEL_NOTEBOOK || (was_reply && app_context(app) & ON_ANY_FIELD);
    if (*typed && !has_own_field)
        app_do(app, (struct command){ACTION_OPEN, PANEL_DRAFT});
    app_set_field(app, typed);
    alert_clear(&page->alert);
    page->alert.title = tr("dayan stopped, perhaps for want of memory, and has started again. "
                           "Anything that you typed is kept.");
}

/* On failure there is no document to finish. Finish the link either way. */
static bool load_form(struct page *page, const char *form, struct link *link,
                      struct document *document) {
    alert_listen(&page->alert);
    if (load_link(page, form, link, document) && link->options.worksheet.count > 0)
        return true;
    page->alert.title = tr("This worksheet could not be made.");
    document_finish(document);
    return false;
}

void page_open_worksheet(struct page *page, const char *form) {
    struct link link;
    struct document document;
    if (load_form(page, form, &link, &document)) {
        struct preferences preferences = page->app->preferences;
        preferences.method =
            link.options.preferences.method == METHOD_TEXTBOOK ? METHOD_TEXTBOOK : METHOD_UNSET;
        page_pause(page);
        app_prefer(page->app, preferences);
        show(page, &link, location_of_link(page, &link, document), false);
    }
    link_finish(&link);
}

static void write_document(struct job job, FILE *file) {
    job.format = format_named("html");
    job.file = file;
    if (job.worksheet)
        job.pace = DAYAN_PACE_DIVIDE;
    if (export_run(&job) != 0)
        abort(); /* it is written to memory, which has run out */
}

void page_write_worksheet(struct page *page, const char *form, FILE *file) {
    struct link link;
    struct document document;
    if (load_form(page, form, &link, &document))
        write_document((struct job){.document = &document,
                                    .end = document.count,
                                    .worksheet = &link.options.worksheet,
                                    .method = link.options.preferences.method,
                                    .omits_key = link.options.omits_key},
                       file);
    document_finish(&document);
    link_finish(&link);
}

void page_write_handout(const struct page *page, bool of_whole_document, FILE *file) {
    const struct app *app = page->app;
    const struct source *source = app->here.source;
    struct job job = job_for_problem(app);
    if (of_whole_document) {
        job.first = 0;
        job.end = app->document->count;
        job.pace = app->preferences.pace;
        job.worksheet = source->worksheet.count ? &source->worksheet : NULL;
    }
    write_document(job, file);
}
