#include "page/module.h"

#include "base/memory.h"
#include "export/export.h"
#include "export/writers/writer.h"
#include "page/controls.h"
#include "page/draw/screen.h"
#include "page/load.h"
#include "state/commands/clock.h"

#include <string.h>

/* The page writes no other, and so needs no line breaker. */
const struct format formats[] = {{"html", .writer = &html_writer}};
const size_t format_count = COUNT_OF(formats);

extern const struct credit credits[];

static struct page page;
static char *inbox, *outbox;
static size_t inbox_length, outbox_length;

static FILE *open_outbox(void) {
    free(outbox);
    FILE *file = open_memstream(&outbox, &outbox_length);
    if (!file)
        abort();
    return file;
}

static const char *close_outbox(FILE *file) {
    if (ferror(file) || fclose(file) != 0)
        abort();
    return outbox;
}

char *module_inbox_for(size_t length) {
    free(inbox);
    inbox_length = length;
    inbox = allocate(length + 1, 1);
    return inbox;
}

size_t module_largest_file(void) {
    return LARGEST_FILE;
}

static bool revise_storage(reviser *revise, void *context, struct buffer *detail) {
    static char kept[LONGEST_STORED + 1];
    buffer_add(detail, tr("The menu can save it as a file."));
    const int length = browser_recall(kept, sizeof kept);
    if (length < 0)
        return false;
    const char *revised = revise(context, kept, (size_t)length);
    return !revised || browser_keep(revised);
}

void module_start(uint32_t seed) {
    page_init(&page, inbox, seed, credits, revise_storage);
}

void module_open_link(void) {
    page_open_link(&page, inbox);
}

void module_restore(size_t depth) {
    page_restore(&page, inbox, depth);
}

void module_travel(size_t depth) {
    page_travel(&page, inbox, depth);
}

size_t module_depth(void) {
    return page.app->trail.depth;
}

void module_open_file(void) {
    const size_t start = strlen(inbox) + 1;
    page_open_file(&page, inbox, inbox + start, inbox_length - start);
}

void module_open_worksheet(void) {
    page_open_worksheet(&page, inbox);
}

void module_recover(bool was_reply) {
    page_recover(&page, inbox, was_reply);
}

const char *module_press(void) {
    static const char *const names[] = {[KEY_HANDLED] = "nothing",
                                        [KEY_UNUSED] = "usual",
                                        [KEY_FOR_FIELD] = "edit",
                                        [KEY_SAVES] = "save"};
    return names[page_press(&page, inbox)];
}

double module_scroll_for(void) {
    return page_scroll_for(&page, inbox);
}

void module_tap(enum action action, int32_t value) {
    page_tap(&page, (struct command){action, value});
}

void module_tap_reply(void) {
    page_tap_reply(&page, inbox);
}

void module_swipe(int direction) {
    page_swipe(&page, direction);
}

void module_show_overlay(enum overlay overlay) {
    page_show_overlay(&page, overlay);
}

void module_paste(void) {
    page_paste(&page, inbox, inbox_length);
}

void module_set_field(void) {
    page_set_field(&page, inbox);
}

void module_set_device(bool prefers_stillness, bool is_touched) {
    page_prefer_stillness(&page, prefers_stillness);
    page.app->settings.is_touched = is_touched;
}

bool module_set_room(int stage_width, int picture_width, int picture_height) {
    const struct room old = page.room;
    if (stage_width > 0)
        page.room.stage_width = stage_width;
    if (picture_width > 0 && picture_height > 0)
        page.room.picture =
            (struct drawing_room){picture_width, picture_height, old.picture.cut_width};
    return memcmp(&old, &page.room, sizeof old) != 0;
}

bool module_set_time(double milliseconds) {
    return page_set_time(&page, (int64_t)milliseconds);
}

double module_next_time(void) {
    return (double)app_next_time(page.app);
}

const char *module_draw(bool only_motion) {
    FILE *file = open_outbox();
    (only_motion ? draw_page_in_motion : draw_page)(&page, file);
    return close_outbox(file);
}

const char *module_field(void) {
    return view_field(page.app).text ? view_field(page.app).text : "";
}

const char *module_field_before_cursor(void) {
    const struct field_view field = view_field(page.app);
    FILE *file = open_outbox();
    fprintf(file, "%.*s", (int)field.cursor, field.text ? field.text : "");
    return close_outbox(file);
}

const char *module_address(bool for_history) {
    struct pool pool = {0};
    FILE *file = open_outbox();
    fputs(page_link(&pool, &page, for_history), file);
    pool_clear(&pool);
    return close_outbox(file);
}

const char *module_progress(void) {
    progress_refresh(&page.app->progress);
    return page.app->progress.facts.bytes;
}

const char *module_handout(bool of_whole_document) {
    FILE *file = open_outbox();
    page_write_handout(&page, of_whole_document, file);
    return close_outbox(file);
}

const char *module_worksheet(void) {
    FILE *file = open_outbox();
    page_write_worksheet(&page, inbox, file);
    return close_outbox(file);
}
