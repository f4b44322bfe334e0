/* Every digit and sentence of the present stop. */
#include "explain/board.h"
#include "explain/kind.h"
#include "explain/table.h"
#include "text/language.h"
#include "ui/mode.h"
#include "ui/remarks.h"
#include "ui/view.h"

enum { INDENT = 15 };

static void add_table_figures(struct page *page, struct voice *voice, const struct app *app) {
    const dayan_table *table = app->working.table;
    const size_t row = app->table_row;
    struct table_column columns[MOST_TABLE_COLUMNS];
    const size_t count = table_columns(table, columns);
    page_add(page, tr("row"), INDENT, phrase(voice, "%zu", row + 1));
    for (size_t i = 0; i < count; i++) {
        if (!table_shows(table, columns[i].stage, row, !revealed(app).entry))
            continue;
        const char *cell = table_cell(voice, table, columns[i], row);
        if (*cell)
            page_add(page, columns[i].heading, INDENT, cell);
    }
    for (dayan_stage stage = DAYAN_STAGE_PRODUCT; stage <= DAYAN_STAGE_ANSWER; stage++) {
        if (total_name(voice, stage) && table_shows(table, stage, 0, !revealed(app).entry))
            page_add(page, total_name(voice, stage), INDENT,
                     num(voice, stage_result(dayan_table_system(table), stage, 0)));
    }
}

static void add_stop(struct page *page, struct voice *voice, const struct app *app) {
    const dayan_board *board = working_board(&app->working);
    if (board) {
        page_add(page, tr("Problem."), INDENT,
                 app->working.kind->locate(voice, &app->working).subject);
        for (dayan_row row = DAYAN_UPPER; row <= DAYAN_LOWER; row++) {
            for (dayan_column column = DAYAN_LEFT; column <= DAYAN_RIGHT; column++)
                page_add(page, cell_name(row, column), INDENT,
                         num(voice, dayan_board_cell(board, row, column)));
        }
    } else {
        add_table_figures(page, voice, app);
    }
    page_add_gap(page);
    gather_remarks(voice, app);
    for (size_t i = 0; i < voice->count; i++)
        page_add(page, voice->remarks[i].label, INDENT, voice->remarks[i].sentence);
}

static void write_whole(struct page *page, const struct app *app) {
    struct voice voice = working_voice(&page->pool, ALL_DIGITS, &app->working);
    page->title = tr("In full");
    page->width = page->room;
    add_stop(page, &voice, app);
}

const struct view whole_view = {.draw = draw_page, .context = ON_PAGE, .write = write_whole};
