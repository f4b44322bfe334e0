#include "cli/output.h"

#include "cli/arguments.h"
#include "cli/locale.h"
#include "cli/message.h"
#include "cli/ticker.h"
#include "launch/source.h"
#include "text/language.h"
#include "text/unicode.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

enum status status_after_writing(int error, enum status otherwise) {
    if (error && error != EPIPE) /* a closed pipe only means that its reader has enough */
        complain(tr("cannot write the output: %s"), error_text(error));
    return error ? STATUS_TROUBLE : otherwise;
}

enum status print_document(const struct options *options, const struct document *document) {
    static char buffer[1 << 16]; /* far fewer writes than stdio's own */
    struct job job = {
        .document = document,
        .end = document->count,
        .worksheet = options->worksheet.count ? &options->worksheet : NULL,
        .format = options->format ? options->format : format_named("text"),
        .pace = options->preferences.pace,
        .method = options->preferences.method,
        .language = language_of_output(options),
        .ascii = options->ascii,
        .omits_key = options->omits_key,
        .file = stdout,
    };
    /* Only text is read in the terminal; the other formats are UTF-8 whatever the locale. */
    job.ascii |= job.format == format_named("text") && !unicode_is_safe();
    if (job.worksheet && job.format->writer && !options->preferences.has_pace)
        job.pace = DAYAN_PACE_DIVIDE; /* so that the key matches the squares */
    struct ticker ticker;
    ticker_init(&ticker, &job);
    if (export_is_too_long(&job)) {
        complain(tr("problem %zu is past the limit of 1,000,000 boards in json; try --pace divide"),
                 job.current + 1);
        return STATUS_TROUBLE;
    }
    setvbuf(stdout, buffer, _IOFBF, sizeof buffer);
    const int error = export_run(&job);
    ticker_finish(&ticker);
    return status_after_writing(error, job.all_solved ? STATUS_SOLVED : STATUS_NO_SOLUTION);
}

/* Takes the first name that is free, so nothing is overwritten. */
static FILE *create_handout(struct pool *pool, const char **name) {
    FILE *file = NULL;
    errno = EEXIST;
    for (unsigned number = 1; !file && errno == EEXIST; number++) {
        *name = pool_format(pool, "dayan-handout-%u.html", number);
        file = fopen(*name, "wx");
    }
    return file;
}

/* Returns 0, or the errno of a failure, which leaves no file behind. */
static int write_and_close(struct job *job, const char *name) {
    int error = export_run(job);
    if (fclose(job->file) != 0 && !error)
        error = errno;
    if (error)
        remove(name);
    return error;
}

bool save_handout(const struct app *app, struct buffer *outcome) {
    struct pool pool = {0};
    const char *name = NULL;
    struct job job = job_for_problem(app);
    job.format = format_named("html");
    job.file = create_handout(&pool, &name);
    const int error = job.file ? write_and_close(&job, name) : errno;

    char folder[4096];
    const char *path =
        pool_format(&pool, "%s/%s", getcwd(folder, sizeof folder) ? folder : ".", name);
    const char *outcome_text =
        error ? pool_format(&pool, "%s: %s.", path, error_text(error)) : path;
    buffer_add(outcome, text_harmless(&pool, outcome_text, strlen(outcome_text)));
    pool_clear(&pool);
    return !error;
}
