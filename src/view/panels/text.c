#include "view/panels/text.h"

#include "explain/board/board.h"
#include "explain/kind.h"
#include "explain/messages/glossary.h"
#include "explain/messages/notes.h"
#include "explain/system/table.h"
#include "state/app.h"
#include "view/working/sentences.h"

#include <string.h>

static void add_entry(struct pool *pool, struct text_view *view, enum entry_type type,
                      const char *label, const char *text) {
    view->entries =
        pool_reserve(pool, view->entries, &view->capacity, view->count, sizeof *view->entries);
    view->entries[view->count++] = (struct text_entry){type, label, text, ACTION_NONE};
}

/* The keys of the screen underneath, and how to read it. */
static void write_help(struct pool *pool, struct text_view *view, const struct app *app) {
    view->title = tr("Keys");
    for (const struct binding *binding = bindings; binding < bindings + binding_count; binding++) {
        if (!binding->help || !(binding->contexts & app_base_context(app)))
            continue;
        add_entry(pool, view, ENTRY_KEY, binding_label(pool, binding), tr(binding->help));
        view->entries[view->count - 1].action = binding->action;
    }
    add_entry(pool, view, ENTRY_GAP, "", "");
    add_entry(
        pool, view, ENTRY_TOPIC, tr("Reading it"),
        tr("168x ≡ 1 (mod 295) says that 168 times x, divided by 295, leaves 1. The 295 is called "
           "the modulus."));
    add_entry(pool, view, ENTRY_TOPIC, tr("The rods"),
              tr("Units and hundreds stand upright; tens and thousands lie flat. A crosswise rod "
                 "on top is worth five. A circle is zero."));
    add_entry(
        pool, view, ENTRY_TOPIC, tr("The ring"),
        tr("The round mark is where the upper row's hops end, past 0, and the square one where "
           "the lower row's end, short of it. The line magnifies the stretch between them. Dots "
           "are earlier landings, and a diamond is the aim."));
    add_entry(
        pool, view, ENTRY_TOPIC, tr("The others"),
        tr("Squares shows the right column as a rectangle, from which each subtraction cuts "
           "a square. Boards lists the earlier boards. Algebra gives the reason in equations."));
    add_entry(
        pool, view, ENTRY_TOPIC, tr("The pace"),
        tr("Subtract stops after each subtraction, and divide after each whole run of them. Mixed "
           "takes runs of up to three one by one."));
}

static void write_glossary(struct pool *pool, struct text_view *view) {
    view->title = tr("Glossary");
    for (const struct term *term = glossary; term < glossary + glossary_size; term++) {
        if (!term->meaning && term > glossary)
            add_entry(pool, view, ENTRY_GAP, "", "");
        add_entry(pool, view, term->meaning ? ENTRY_TOPIC : ENTRY_HEADING,
                  tr_in("glossary", term->word), term->meaning ? tr(term->meaning) : "");
    }
}

static void add_board(struct voice *voice, struct text_view *view, const struct working *working) {
    add_entry(voice->pool, view, ENTRY_VALUE, tr("Problem."),
              working->kind->locate(voice, working).subject);
    for (dayan_row row = DAYAN_UPPER; row <= DAYAN_LOWER; row++) {
        for (dayan_column column = DAYAN_LEFT; column <= DAYAN_RIGHT; column++)
            add_entry(voice->pool, view, ENTRY_VALUE, cell_name(row, column),
                      num(voice, dayan_board_cell(working_board(working), row, column)));
    }
}

static void add_table_row(struct voice *voice, struct text_view *view, const struct app *app) {
    const dayan_table *table = app->working.table;
    const size_t row = app->table_row;
    struct table_column columns[MOST_TABLE_COLUMNS];
    const size_t count = table_columns(table, columns);
    add_entry(voice->pool, view, ENTRY_VALUE, tr("row"), phrase(voice, "%zu", row + 1));
    for (size_t i = 0; i < count; i++) {
        if (!table_shows(table, columns[i].stage, row, !revealed(app).entry))
            continue;
        const char *cell = table_cell(voice, table, columns[i], row);
        if (*cell)
            add_entry(voice->pool, view, ENTRY_VALUE, columns[i].heading, cell);
    }
    for (dayan_stage stage = DAYAN_STAGE_PRODUCT; stage <= DAYAN_STAGE_ANSWER; stage++) {
        if (total_name(voice, stage) && table_shows(table, stage, 0, !revealed(app).entry))
            add_entry(voice->pool, view, ENTRY_VALUE, total_name(voice, stage),
                      num(voice, stage_result(dayan_table_system(table), stage, 0)));
    }
}

static void write_in_full(struct pool *pool, struct text_view *view, const struct app *app,
                          bool with_picture) {
    struct voice voice = working_voice(pool, ALL_DIGITS, &app->working);
    view->title = tr("In full");
    if (working_board(&app->working))
        add_board(&voice, view, &app->working);
    else
        add_table_row(&voice, view, app);
    add_entry(pool, view, ENTRY_GAP, "", "");
    const struct sentences_view sentences = view_sentences(pool, app, ALL_DIGITS, with_picture);
    for (size_t i = 0; i < sentences.count; i++)
        add_entry(pool, view, ENTRY_VALUE, sentences.all[i].label, sentences.all[i].text);
}

static void write_doubts(struct pool *pool, struct text_view *view, const struct list *list) {
    enum { MOST_SHOWN = 50, READING_DIGITS = 60 };
    const bool has_lines = strchr(list->text.bytes, '\n') != NULL;
    view->title = tr("Is this what you meant?");
    add_entry(pool, view, ENTRY_PROSE, "",
              tr("dayan is not sure that it understood. Accept if what it would solve is your "
                 "problem. If not, edit the text."));
    if (list->encoding) {
        add_entry(pool, view, ENTRY_GAP, "", "");
        add_entry(pool, view, ENTRY_VALUE, tr("The file"), encoding_text(pool, list));
    }
    size_t shown = 0;
    for (struct doubt doubt = {0};
         shown < MOST_SHOWN && next_doubt(pool, list, READING_DIGITS, &doubt); shown++) {
        add_entry(pool, view, ENTRY_GAP, "", "");
        add_entry(pool, view, ENTRY_VALUE,
                  has_lines ? pool_format(pool, tr("Line %zu"), doubt.note.line) : tr("Your text"),
                  line_around(pool, list->text.bytes, doubt.note.fault.at));
        add_entry(pool, view, ENTRY_VALUE, tr("The doubt"), doubt.text);
        if (doubt.reading)
            add_entry(pool, view, ENTRY_READING, tr("Would solve"), doubt.reading);
    }
    if (shown == list->doubts)
        return;
    add_entry(pool, view, ENTRY_GAP, "", "");
    add_entry(pool, view, ENTRY_PROSE, "",
              pool_format(pool,
                          tr("These are the first %zu doubts of %zu. To accept is to accept all."),
                          shown, list->doubts));
}

struct text_view view_text(struct pool *pool, const struct app *app, bool with_picture) {
    struct text_view view = {.panel = app->panel};
    if (app->panel == PANEL_HELP)
        write_help(pool, &view, app);
    else if (app->panel == PANEL_GLOSSARY)
        write_glossary(pool, &view);
    else if (app->panel == PANEL_DOUBTS)
        write_doubts(pool, &view, &app->doubted.list);
    else
        write_in_full(pool, &view, app, with_picture);
    return view;
}
