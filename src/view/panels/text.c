#include "view/panels/text.h"

#include "explain/board/board.h"
#include "explain/messages/glossary.h"
#include "explain/messages/notes.h"
#include "explain/system/table.h"
#include "explain/working.h"
#include "state/app.h"
#include "view/working/lines.h"
#include "view/working/sentences.h"

#include <string.h>

static void add_item(struct pool *pool, struct text_view *view, enum item_type type,
                     const char *label, const char *text) {
    view->items =
        pool_reserve(pool, view->items, &view->capacity, view->count, sizeof *view->items);
    view->items[view->count++] = (struct text_item){type, label, text, ACTION_NONE};
}

/* The keys of the screen underneath, and how to read it. */
static void write_help(struct pool *pool, struct text_view *view, const struct app *app) {
    view->title = tr("Keys");
    for (const struct binding *binding = bindings; binding < bindings + binding_count; binding++) {
        if (!binding->help || !binding_applies(binding, app_base_context(app)))
            continue;
        add_item(pool, view, ITEM_KEY, binding_label(pool, binding), tr(binding->help));
        view->items[view->count - 1].action = binding->action;
    }
    add_item(pool, view, ITEM_GAP, "", "");
    add_item(
        pool, view, ITEM_TOPIC, tr("Reading it"),
        tr("168x ≡ 1 (mod 295) says that 168 times x, divided by 295, leaves 1. The 295 is called "
           "the modulus."));
    add_item(pool, view, ITEM_TOPIC, tr("The rods"),
             tr("Units and hundreds stand upright; tens and thousands lie flat. A crosswise rod "
                "on top is worth five. A circle is zero."));
    add_item(
        pool, view, ITEM_TOPIC, tr("The ring"),
        tr("The round mark is where the upper row's hops end, past 0, and the square one where "
           "the lower row's end, short of it. The line magnifies the stretch between them. Dots "
           "are earlier landings, and a diamond is the aim."));
    add_item(
        pool, view, ITEM_TOPIC, tr("The others"),
        tr("Squares shows the right column as a rectangle, from which each subtraction cuts "
           "a square. Boards lists the earlier boards. Algebra gives the reason in equations."));
    add_item(
        pool, view, ITEM_TOPIC, tr("The pace"),
        tr("Subtract stops after each subtraction, and divide after each whole run of them. Mixed "
           "takes runs of up to three one by one."));
}

static void write_glossary(struct pool *pool, struct text_view *view) {
    view->title = tr("Glossary");
    for (const struct term *term = glossary; term < glossary + glossary_size; term++) {
        if (!term->meaning && term > glossary)
            add_item(pool, view, ITEM_GAP, "", "");
        add_item(pool, view, term->meaning ? ITEM_TOPIC : ITEM_HEADING,
                 tr_in("glossary", term->word), term->meaning ? tr(term->meaning) : "");
    }
}

static void add_lines(struct pool *pool, struct text_view *view, const struct app *app) {
    enum { MOST_ROWS = 200 };
    const struct lines_view lines =
        view_lines(pool, app, ALL_DIGITS, (int[]){MOST_ROWS, MOST_ROWS});
    for (const struct block_of_lines *block = lines.blocks; block < lines.blocks + lines.count;
         block++) {
        add_item(pool, view, ITEM_GAP, "", "");
        add_item(pool, view, ITEM_HEADING, block->title, "");
        for (const struct line_view *line = block->lines; line < block->lines + block->count;
             line++) {
            struct buffer text = {0};
            for (size_t i = 0; i < line->count; i++)
                buffer_add(&text, line->pieces[i].text);
            add_item(pool, view, ITEM_PROSE, "", pool_adopt(pool, &text));
        }
    }
}

static void add_board(struct narration *narration, struct text_view *view,
                      const struct working *working) {
    for (dayan_row row = DAYAN_UPPER; row <= DAYAN_LOWER; row++) {
        for (dayan_column column = DAYAN_LEFT; column <= DAYAN_RIGHT; column++)
            add_item(narration->pool, view, ITEM_VALUE, cell_name(row, column),
                     num(narration, dayan_board_cell(working_board(working), row, column)));
    }
}

static void add_table_row(struct narration *narration, struct text_view *view,
                          const struct app *app) {
    const dayan_table *table = app->working.table;
    const size_t row = app->table_row;
    struct table_column columns[MOST_TABLE_COLUMNS];
    const size_t count = table_columns(narration, table, columns);
    add_item(narration->pool, view, ITEM_VALUE, tr("row"), phrase(narration, "%zu", row + 1));
    for (size_t i = 0; i < count; i++) {
        if (!table_shows(table, columns[i].stage, row, !revealed(app).entry))
            continue;
        const char *cell = table_cell(narration, table, columns[i], row);
        if (*cell)
            add_item(narration->pool, view, ITEM_VALUE, columns[i].heading, cell);
    }
    for (dayan_stage stage = DAYAN_STAGE_PRODUCT; stage <= DAYAN_STAGE_ANSWER; stage++) {
        if (total_name(narration, stage) && table_shows(table, stage, 0, !revealed(app).entry))
            add_item(narration->pool, view, ITEM_VALUE, total_name(narration, stage),
                     num(narration, stage_result(dayan_table_system(table), stage, 0)));
    }
}

static void write_in_full(struct pool *pool, struct text_view *view, const struct app *app,
                          bool with_picture) {
    struct narration narration = working_narration(pool, ALL_DIGITS, &app->working);
    view->title = tr("In full");
    if (working_board(&app->working))
        add_item(pool, view, ITEM_VALUE, tr("Problem."),
                 app->working.kind->heading(&narration, &app->working).subject);
    if (working_lines(&app->working))
        add_lines(pool, view, app);
    else if (working_board(&app->working))
        add_board(&narration, view, &app->working);
    else
        add_table_row(&narration, view, app);
    add_item(pool, view, ITEM_GAP, "", "");
    const struct sentences_view sentences = view_sentences(pool, app, ALL_DIGITS, with_picture);
    for (size_t i = 0; i < sentences.count; i++)
        add_item(pool, view, ITEM_VALUE, sentences.all[i].label, sentences.all[i].text);
}

static void write_doubts(struct pool *pool, struct text_view *view,
                         const struct document *document) {
    enum { MOST_SHOWN = 50, READING_DIGITS = 60 };
    const bool has_lines = strchr(document->text.bytes, '\n') != NULL;
    view->title = tr("Is this what you meant?");
    add_item(pool, view, ITEM_PROSE, "",
             tr("dayan is not sure that it understood. Accept if what it would solve is your "
                "problem. If not, edit the text."));
    if (document->encoding) {
        add_item(pool, view, ITEM_GAP, "", "");
        add_item(pool, view, ITEM_VALUE, tr("The file"), encoding_text(pool, document));
    }
    size_t shown = 0;
    for (struct doubt doubt = {0};
         shown < MOST_SHOWN && next_doubt(pool, document, READING_DIGITS, &doubt); shown++) {
        add_item(pool, view, ITEM_GAP, "", "");
        add_item(pool, view, ITEM_VALUE,
                 has_lines ? pool_format(pool, tr("Line %zu"), doubt.note.line) : tr("Your text"),
                 line_around(pool, document->text.bytes, doubt.note.fault.at));
        add_item(pool, view, ITEM_VALUE, tr("The doubt"), doubt.text);
        if (doubt.reading)
            add_item(pool, view, ITEM_READING, tr("Would solve"), doubt.reading);
    }
    if (shown == document->doubts)
        return;
    add_item(pool, view, ITEM_GAP, "", "");
    add_item(pool, view, ITEM_PROSE, "",
             pool_format(pool,
                         tr("These are the first %zu doubts of %zu. To accept is to accept all."),
                         shown, document->doubts));
}

struct text_view view_text(struct pool *pool, const struct app *app, bool with_picture) {
    struct text_view view = {.panel = app->panel};
    if (app->panel == PANEL_HELP)
        write_help(pool, &view, app);
    else if (app->panel == PANEL_GLOSSARY)
        write_glossary(pool, &view);
    else if (app->panel == PANEL_DOUBTS)
        write_doubts(pool, &view, &app->doubted.location.source->document);
    else
        write_in_full(pool, &view, app, with_picture);
    return view;
}
