#include "ui/page.h"

#include "base/memory.h"
#include "explain/board.h"
#include "explain/table.h"
#include "text/unicode.h"
#include "text/wrap.h"
#include "ui/remarks.h"

enum { WIDEST_PROSE = 78, ROOMY_HEIGHT = 16 };

static void add_line(struct page *page, struct page_line line) {
    page->lines = reserve(page->lines, &page->capacity, page->count + 1, sizeof *page->lines);
    page->lines[page->count++] = line;
}

static void add_gap(struct page *page) {
    add_line(page, (struct page_line){"", 0, ""});
}

/* The text hangs at `indent` beside the lead, or goes under it if that would be too narrow. */
static void add(struct page *page, const char *lead, int indent, const char *text) {
    struct pool *pool = &page->voice.pool;
    if (page->ascii) {
        lead = text_ascii(pool, lead);
        text = text_ascii(pool, text);
    }
    if (text_width(lead) >= indent || indent > page->width / 2 + 2 || !*text) {
        while (*lead)
            add_line(page, (struct page_line){wrap_next(pool, &lead, page->width), 0, ""});
        indent = indent > 2 ? 2 : indent;
    }
    for (; *text; lead = "")
        add_line(page,
                 (struct page_line){lead, indent, wrap_next(pool, &text, page->width - indent)});
}

static void add_story(struct page *page, const struct app *app) {
    struct voice *voice = &page->voice;
    const struct working *working = &app->working;
    page->title = *working->problem.title ? working->problem.title : "The story";
    if (app->notice.length) {
        add(page, app->notice_label, 11, app->notice.bytes);
        add_gap(page);
    }
    for (const char *story = working->problem.story; *story;) {
        add(page, "", 0, next_paragraph(&voice->pool, &story));
        add_gap(page);
    }
    voice->digits = WIDEST_PROSE / 3;
    add(page, problem_text(voice, working), 0, "");
    add_gap(page);
    add(page, "", 0, phrase(voice, "Press %s to begin.", key_for(&voice->pool, ACTION_STEP)));
}

static void add_help(struct page *page, const struct app *app) {
    struct pool *pool = &page->voice.pool;
    page->title = "Keys";
    const int indent = page->width > WIDEST_PROSE / 2 + 20 ? 32 : 11;
    for (const struct binding *binding = bindings; binding < bindings + binding_count; binding++) {
        if (binding->help && binding->contexts & app_base_context(app))
            add(page, binding_label(pool, binding, true, page->ascii), indent, binding->help);
    }
    add_gap(page);
    add(page, "Reading it", 13,
        "168x ≡ 1 (mod 295) says that 168 times x, divided by 295, leaves 1. The 295 is called "
        "the modulus.");
    add(page, "The rods", 13,
        "Units and hundreds stand upright; tens and thousands lie flat. A crosswise rod on top is "
        "worth five. A circle is zero.");
    add(page, "The pace", 13,
        "Subtract stops after each subtraction, and divide after each whole run of them. Mixed "
        "takes runs of up to three one by one.");
}

/* In practice, only what the student has already been shown. */
static void add_table_figures(struct page *page, const struct app *app) {
    struct voice *voice = &page->voice;
    const dayan_table *table = app->working.table;
    const size_t row = app->table_row;
    struct table_column columns[MOST_TABLE_COLUMNS];
    const size_t count = table_columns(table, columns);
    add(page, "row", 15, phrase(voice, "%zu", row + 1));
    for (size_t i = 0; i < count; i++) {
        if (!table_shows(table, columns[i].stage, row, is_asking(app)))
            continue;
        const char *cell = table_cell(voice, table, columns[i].stage, row);
        if (*cell)
            add(page, columns[i].heading, 15, cell);
    }
    for (dayan_stage stage = DAYAN_STAGE_PRODUCT; stage <= DAYAN_STAGE_ANSWER; stage++) {
        if (total_name(voice, stage) && table_shows(table, stage, 0, is_asking(app)))
            add(page, total_name(voice, stage), 15,
                num(voice, stage_result(app->working.system, stage, 0)));
    }
}

static void add_whole(struct page *page, const struct app *app) {
    struct voice *voice = &page->voice;
    const dayan_board *board = working_board(&app->working);
    page->title = "In full";
    if (board) {
        add(page, "Problem.", 15, congruence_text(voice, dayan_board_congruence(board), false));
        for (dayan_row row = DAYAN_UPPER; row <= DAYAN_LOWER; row++) {
            for (dayan_column column = DAYAN_LEFT; column <= DAYAN_RIGHT; column++)
                add(page, cell_name(row, column), 15,
                    num(voice, dayan_board_cell(board, row, column)));
        }
    } else {
        add_table_figures(page, app);
    }
    add_gap(page);
    gather_remarks(voice, app);
    for (size_t i = 0; i < voice->count; i++)
        add(page, voice->remarks[i].label, 15, voice->remarks[i].sentence);
}

void page_init(struct page *page, const struct app *app) {
    *page =
        (struct page){.width = app->width > 3 ? app->width - 2 : 1,
                      .ascii = app->settings.ascii,
                      .voice = {.digits = ALL_DIGITS, .unknown = working_unknown(&app->working)}};
    if (app->panel != PANEL_WHOLE && page->width > WIDEST_PROSE)
        page->width = WIDEST_PROSE;
    if (app->panel == PANEL_HELP) {
        add_help(page, app);
    } else if (app->panel == PANEL_WHOLE) {
        add_whole(page, app);
    } else {
        page->voice.unknown = app->working.problem.unknown;
        add_story(page, app);
    }
}

void page_finish(struct page *page) {
    voice_clear(&page->voice);
    free(page->lines);
}

int page_height(const struct app *app) {
    const int margins = app->height >= ROOMY_HEIGHT ? 4 : 2;
    return app->height > margins ? app->height - margins : 1;
}

int page_overflow(const struct app *app) {
    struct page page;
    page_init(&page, app);
    const int overflow = (int)page.count - page_height(app);
    page_finish(&page);
    return overflow > 0 ? overflow : 0;
}
