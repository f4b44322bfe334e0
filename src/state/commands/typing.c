#include "state/commands/typing.h"

#include "explain/messages/advice.h"
#include "input/decode/decode.h"
#include "input/reader.h"
#include "state/commands/forgetting.h"
#include "state/commands/navigation.h"
#include "state/commands/replies.h"
#include "state/go.h"
#include "state/open.h"
#include "text/unicode.h"

#include <string.h>

static struct editor *editor_of(struct app *app) {
    return app->panel == PANEL_NOTEBOOK ? &app->notebook.line
           : app->panel == PANEL_DRAFT  ? &app->draft
           : asks_to_forget(app)        ? &app->consent
                                        : &app->reply;
}

/* A fault points into the draft as it was, so a change forgets it. */
static struct editor *editor_to_change(struct app *app) {
    if (app->panel == PANEL_DRAFT)
        app->draft_fault.cause = FAULT_NONE;
    return editor_of(app);
}

static void note_change(struct app *app) {
    if (app->panel == PANEL_NOTEBOOK)
        notebook_changed(&app->notebook);
}

/* Says so if the field cannot take the text, and then be that long. */
static bool has_room(struct app *app, const char *text, size_t length) {
    const bool is_notebook = app->panel == PANEL_NOTEBOOK;
    const bool fits =
        is_notebook ? notebook_has_room(&app->notebook, text, length) : length <= LARGEST_FILE;
    if (!fits && is_notebook)
        app_notify(app, tr("No room."), tr("A working is limited to 1,000 lines and 64 KiB."));
    else if (!fits)
        app_notify(app, tr("Not pasted."), tr("That is past the limit of 16 MiB."));
    return fits;
}

/* Only what can be seen goes in, so that what is judged is what the field shows. A draft keeps
 * its lines and columns, and the notebook its lines. */
static void insert(struct app *app, const char *text) {
    const char *kept = app->panel == PANEL_DRAFT      ? "\n\t"
                       : app->panel == PANEL_NOTEBOOK ? "\n"
                                                      : "";
    struct buffer visible = {0};
    while (*text) {
        struct pool pool = {0};
        const size_t length = strcspn(text, kept);
        const size_t breaks = strspn(text + length, kept);
        buffer_add(&visible, text_harmless(&pool, text, length));
        buffer_add_bytes(&visible, text + length, breaks);
        text += length + breaks;
        pool_clear(&pool);
    }
    if (visible.length)
        editor_insert(editor_to_change(app), visible.bytes);
    buffer_finish(&visible);
    note_change(app);
}

void type_point(struct app *app, int32_t point) {
    struct buffer typed = {0};
    buffer_add_point(&typed, point);
    if (has_room(app, typed.bytes, editor_of(app)->text.length + typed.length))
        insert(app, typed.bytes);
    buffer_finish(&typed);
}

void type_afresh(struct app *app, const char *text) {
    if (!has_room(app, text, strlen(text)))
        return;
    editor_clear(editor_to_change(app));
    insert(app, text);
}

/* What was in the draft stays, on a line of its own. */
static void start_line(struct app *app) {
    if (app->draft.text.length)
        insert(app, "\n");
}

void open_draft(struct app *app) {
    const bool edits_file = app->panel == PANEL_DOUBTS && !app->doubted.is_draft;
    app->panel = PANEL_DRAFT;
    app->recall.back = 0;
    editor_move(&app->draft, DAYAN_FORWARD, REACH_END);
    if (edits_file) {
        const struct document *doubted = &app->doubted.location.source->document;
        add_to_draft(app, doubted->text.bytes, doubted->joining);
    }
}

void add_to_draft(struct app *app, const char *text, enum joining joining) {
    app->panel = PANEL_DRAFT;
    start_line(app);
    insert(app, text);
    app->draft_joining = joining;
}

/* As it was typed, if it stands alone. */
static void remember_problem(struct app *app) {
    const struct document *document = app->document;
    const bool is_alone = document->count == 1 && !document->lesson && !document->joining;
    struct pool pool = {0};
    struct narration narration = problem_narration(&pool, ALL_DIGITS, &app->working.problem);
    recall_add(&app->recall, is_alone ? document->text.bytes
                                      : app->working.kind->statement(&narration, &app->working));
    pool_clear(&pool);
}

void recall_problem(struct app *app, dayan_direction direction) {
    if (app->panel != PANEL_DRAFT)
        return;
    if (app->recall.back == 0)
        remember_problem(app);
    recall_step(&app->recall, editor_to_change(app), direction);
}

void type_paste(struct app *app, const char *bytes, size_t length) {
    if (!(app_context(app) & ON_ANY_FIELD)) {
        open_draft(app);
        start_line(app);
    }
    const size_t held = editor_of(app)->text.length;
    struct decoded pasted;
    if (!has_room(app, "", held + length))
        return;
    if (!decode(&pasted, bytes, length)) {
        app_notify(app, tr("Not pasted."), tr("That is not text."));
        return;
    }
    if (pasted.text.length && pasted.text.bytes[pasted.text.length - 1] == '\n')
        buffer_splice(&pasted.text, pasted.text.length - 1, 1, "", 0);
    if (has_room(app, buffer_text(&pasted.text), held + pasted.text.length))
        insert(app, buffer_text(&pasted.text));
    buffer_finish(&pasted.text);
}

void move_cursor(struct app *app, dayan_direction direction, enum reach reach) {
    editor_move(editor_of(app), direction, reach);
}

void erase_text(struct app *app, dayan_direction direction, enum reach reach) {
    editor_erase(editor_to_change(app), direction, reach);
    note_change(app);
}

static void submit_draft(struct app *app) {
    struct document document;
    if (document_read(&document, buffer_text(&app->draft.text), app->draft_joining)) {
        struct source *source = source_create(document, (struct worksheet){0});
        remember_problem(app);
        ask_about(app, (struct doubted){{source, .practising = practising_to_come(app)},
                                        .is_draft = true});
        return;
    }
    app->draft_fault = document.faults.all[0].fault;
    struct pool pool = {0};
    buffer_clear(&app->draft_advice);
    buffer_add(&app->draft_advice, advice_for(&pool, &document, app->draft_fault));
    pool_clear(&pool);
    /* At the fault; but where that is a whole line, at its end, so that it can be erased. */
    const char *text = buffer_text(&app->draft.text);
    const size_t at = app->draft_fault.at;
    const bool starts_line = at == 0 || text[at - 1] == '\n';
    app->draft.cursor = starts_line ? at + strcspn(text + at, "\n") : at;
    document_finish(&document);
}

static void submit_move_number(struct app *app) {
    struct pool pool = {0};
    mpz_srcptr number = read_reply(&pool, buffer_text(&app->reply.text)).number;
    const dayan_board *board = working_board(&app->working);
    bool arrived = app->reply.text.length == 0;
    if (number && board)
        arrived = board_go_to(&app->working, number);
    else if (number && mpz_cmpabs_ui(number, LAST_STEP) <= 0)
        arrived = working_go_to_step(&app->working, (int)mpz_get_si(number));
    pool_clear(&pool);

    if (!arrived) {
        app_notify(app, tr("Not found."),
                   board ? tr("There is no such move.") : tr("There is no such step."));
        return;
    }
    app->panel = PANEL_NONE;
    go_to_working(app, LAND_AT_START);
}

void choose_option(struct app *app, int32_t number) {
    const char digit[] = {(char)('0' + larger(0, smaller(number, MOST_OPTIONS))), '\0'};
    if (app_context(app) & ON_STORY_QUESTION)
        give_reply(app, digit);
}

void submit(struct app *app) {
    if (app->panel == PANEL_DRAFT)
        submit_draft(app);
    else if (app->panel == PANEL_NOTEBOOK)
        notebook_go_to(&app->notebook, NEW_LINE);
    else if (app->panel == PANEL_GO_TO)
        submit_move_number(app);
    else if (asks_to_forget(app))
        submit_consent(app);
    else if (app_context(app) & (ON_QUESTION | ON_STORY_QUESTION))
        give_reply(app, buffer_text(&app->reply.text));
}
