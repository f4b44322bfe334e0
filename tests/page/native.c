/* What this machine's own build shows, for the page to be held to: native LANGUAGE PROBLEM KEY...
 * It prints a paragraph for the start, and one after each key. It uses none of the page's code. */
#include "input/reader.h"
#include "state/commands/actions.h"
#include "state/commands/choices.h"
#include "state/open.h"
#include "view/panels/text.h"
#include "view/working/board.h"
#include "view/working/sentences.h"
#include "view/working/table.h"
#include "view/working/working.h"

#include <stdlib.h>

enum { DIGITS = 20, TOTAL_DIGITS = 24 };

static void print_working(struct pool *pool, const struct app *app) {
    const struct working_view working = view_working(app);
    if (working.stage == STAGE_BOARD) {
        const struct board_view board = view_board(pool, app, (struct cell_room){DIGITS, DIGITS});
        for (size_t i = 0; i < 4; i++)
            puts(board.columns[i / 2].cells[i % 2].number.digits);
    } else if (working.stage == STAGE_TABLE) {
        struct styled_text totals[MOST_TOTALS];
        const size_t count = view_totals(pool, app, TOTAL_DIGITS, totals);
        for (size_t i = 0; i < count; i++)
            puts(totals[i].text);
    }
    const struct sentences_view sentences =
        view_sentences(pool, app, DIGITS, working.picture_count > 0 && !working.beside);
    for (size_t i = 0; i < sentences.count; i++) {
        if (!sentences.all[i].is_invitation) /* the page has a button for it */
            printf("%s %s\n", sentences.all[i].label, sentences.all[i].text);
    }
}

static void print_screen(const struct app *app) {
    struct pool pool = {0};
    if (view_screen(app) == SCREEN_WORKING) {
        print_working(&pool, app);
    } else if (view_screen(app) == SCREEN_TEXT) {
        const struct text_view text = view_text(&pool, app, !view_working(app).beside);
        for (size_t i = 0; i < text.count; i++) {
            if (text.items[i].type == ITEM_VALUE)
                printf("%s %s\n", text.items[i].label, text.items[i].text);
        }
    }
    putchar('\n');
    pool_clear(&pool);
}

int main(int argc, char *argv[]) {
    struct document document;
    struct app app;
    if (argc < 3 || !document_init(&document, argv[2]))
        return EXIT_FAILURE;
    use_language(language_of(argv[1]));
    app_init(&app, (struct settings){0});
    app_prefer(&app, (struct preferences){.motion = CHOICE_OFF});
    open_location(&app, (struct location){.source = source_create(document, (struct worksheet){0})},
                  false);
    print_screen(&app);
    for (int i = 3; i < argc; i++) {
        app_do(&app, command_for_key(app_context(&app), (int32_t)strtol(argv[i], NULL, 10)));
        print_screen(&app);
    }
    app_finish(&app);
    return EXIT_SUCCESS;
}
