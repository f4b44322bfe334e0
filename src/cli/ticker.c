#include "cli/ticker.h"

#include "text/language.h"

#include <sys/stat.h>
#include <unistd.h>

static void update_ticker(struct job *job) {
    enum { CALLS_PER_LOOK = 16, UPDATES_PER_SECOND = 5 };
    struct ticker *ticker = job->listener;
    if (++ticker->calls % CALLS_PER_LOOK || clock() < ticker->due)
        return;
    ticker->due = clock() + CLOCKS_PER_SEC / UPDATES_PER_SECOND;
    ticker->is_shown = true;
    fputs("\rdayan: ", stderr);
    fprintf(stderr, tr("problem %zu of %zu, %lld MB written"), job->current + 1, job->end,
            (long long)ftello(job->file) / 1000000);
}

void ticker_init(struct ticker *ticker, struct job *job) {
    *ticker = (struct ticker){.due = clock() + CLOCKS_PER_SEC / 4};
    struct stat output;
    if (isatty(STDERR_FILENO) && fstat(fileno(job->file), &output) == 0 &&
        S_ISREG(output.st_mode)) {
        job->on_progress = update_ticker;
        job->listener = ticker;
    }
}

void ticker_finish(const struct ticker *ticker) {
    if (ticker->is_shown)
        fprintf(stderr, "%s\n", tr(", done"));
}
