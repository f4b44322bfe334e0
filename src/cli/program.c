#include "cli/program.h"

#include "cli/arguments.h"
#include "cli/check.h"
#include "cli/help.h"
#include "cli/locale.h"
#include "cli/message.h"
#include "cli/progress_file.h"
#include "cli/source.h"
#include "launch/source.h"
#include "lessons/lessons.h"
#include "location/kept.h"
#include "state/commands/choices.h"
#include "text/ascii.h"
#include "text/language.h"

#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

static void list_lessons(bool ascii) {
    struct pool pool = {0};
    for (size_t i = 0; i < lesson_count; i++) {
        const char *title = lesson_title(&pool, &lessons[i]);
        printf("%-16s%s\n", lessons[i].name, ascii ? text_ascii(&pool, title) : title);
    }
    pool_clear(&pool);
}

static enum status print_information(const struct options *options) {
    if (options->request == REQUEST_HELP)
        print_help();
    else if (options->request == REQUEST_VERSION)
        puts("dayan " DAYAN_VERSION);
    else
        list_lessons(keeps_to_ascii(options));
    return status_after_writing(fflush(stdout) == 0 ? 0 : errno, STATUS_SOLVED);
}

static uint64_t fresh_seed(void) {
    struct timespec now;
    clock_gettime(CLOCK_REALTIME, &now);
    return (uint64_t)(now.tv_nsec / 1000 ^ now.tv_sec) % FRESH_SEEDS;
}

/* A file may have used up standard input; then the keys come from the terminal itself. */
static FILE *open_keyboard(const struct options *options) {
    if (options->format || options->checked_file || !isatty(STDOUT_FILENO))
        return NULL;
    if (isatty(STDIN_FILENO))
        return stdin;
    return options->file ? fopen("/dev/tty", "r") : NULL;
}

static void report_on_progress(struct app *app, const char *warning) {
    keep_progress(app);
    if (warning)
        complain("%s", warning);
    if (app->progress.trouble.length)
        complain(tr("today's progress was not saved. %s"), app->progress.trouble.bytes);
}

/* False if there is no usable terminal, and then the document is still the caller's. */
static bool show_on_screen(const struct options *options, struct document *document,
                           screen_runner *run_screen) {
    FILE *keyboard = open_keyboard(options);
    if (!keyboard)
        return false;
    struct pool pool = {0};
    struct app app;
    app_init(&app, (struct settings){!terminal_shows_any_writing(), options->worksheet.seed,
                                     save_handout, .store = revise_progress_file});
    app_prefer(&app, options->preferences);
    const struct location asked = location_asked(&app, options, *document);
    *document = (struct document){0};
    open_asked(&app, options, asked, true);
    if (options->worksheet.count && !options->continues && has_place(&app.progress, asked.source))
        app_notify(&app, tr("Welcome back."),
                   tr("Your first tries on this sheet still count. Add --continue to go on where "
                      "you were, or start afresh from a score."));
    const char *warning = progress_file_warning(&pool);
    if (warning)
        app_notify(&app, tr("Progress."), warning);
    const bool was_shown = run_screen(&app, keyboard, keeps_to_ascii(options));
    if (was_shown) {
        report_on_progress(&app, warning);
    } else {
        *document = asked.source->document;
        asked.source->document = (struct document){0};
    }
    app_finish(&app);
    pool_clear(&pool);
    if (keyboard != stdin)
        fclose(keyboard);
    if (!was_shown)
        complain(tr("the screen cannot be drawn with TERM=%s; try TERM=xterm-256color, or install "
                    "this terminal's terminfo entry"),
                 getenv("TERM") ? getenv("TERM") : "");
    return was_shown;
}

static enum status present(const struct options *options, struct document *document,
                           screen_runner *run_screen) {
    report_notes(document, file_name(options->file));
    if (document->doubts && options->accepts_doubts)
        report_doubts(document, file_name(options->file), true);
    if (show_on_screen(options, document, run_screen))
        return STATUS_SOLVED;
    if (options->practice) {
        complain(
            tr("--practice needs a terminal that can show the screen; for paper, try --worksheet"));
        return STATUS_TROUBLE;
    }
    if (options->continues) {
        complain(
            tr("--continue needs a terminal that can show the screen; for paper, try --lesson"));
        return STATUS_TROUBLE;
    }
    if (document->doubts && !options->accepts_doubts) {
        report_doubts(document, file_name(options->file), false);
        complain(
            tr("nothing was solved; add --yes to accept these readings, or rewrite those lines"));
        return STATUS_TROUBLE;
    }
    if (options->checked_file)
        return check_file(options, document);
    if (options->worksheet.count && !options->has_seed && options->format &&
        !options->format->writer)
        complain(tr("the seed of this worksheet is %llu"),
                 (unsigned long long)options->worksheet.seed);
    return print_document(options, document);
}

enum status run_program(int argc, char *argv[], screen_runner *run_screen) {
    set_up_locale();
    signal(SIGXFSZ, SIG_IGN); /* so that a file too large is an error like any other */

    struct options options;
    struct document document = {0};
    enum status status = STATUS_TROUBLE;
    if (options_read(&options, argc, argv)) {
        if (!options.has_seed)
            options.worksheet.seed = fresh_seed();
        if (options.request != REQUEST_SOLVE)
            status = print_information(&options);
        else if (notice_piped_input(&options) && fetch_document(&options, &document))
            status = present(&options, &document, run_screen);
    }
    document_finish(&document);
    buffer_finish(&options.words);
    return status;
}
