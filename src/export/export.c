#include "export/export.h"

#include "base/memory.h"
#include "explain/kind.h"
#include "export/answer.h"
#include "export/handout.h"
#include "export/json.h"
#include "text/language.h"

#include <errno.h>
#include <string.h>

const struct format formats[] = {
    {"text", NULL, &text_writer},   {"answer", answer_print, NULL},
    {"json", json_print, NULL},     {"markdown", NULL, &markdown_writer},
    {"latex", NULL, &latex_writer}, {"html", NULL, &html_writer},
};
const size_t format_count = COUNT_OF(formats);

const struct format *format_named(const char *name) {
    for (size_t i = 0; i < format_count; i++) {
        if (strcmp(formats[i].name, name) == 0)
            return &formats[i];
    }
    return NULL;
}

bool export_is_too_long(struct job *job) {
    /* At the other paces, the limits on input keep a problem well short of a million boards. */
    if (job->format->print_line != json_print || job->pace != DAYAN_PACE_SUBTRACT)
        return false;
    for (job->current = job->first; job->current < job->end; job->current++) {
        struct working working;
        working_init(&working, job->list, job->current, job->pace);
        const bool too_long = json_has_more_boards_than(&working, job->pace, MOST_JSON_BOARDS);
        working_finish(&working);
        if (too_long)
            return true;
    }
    return false;
}

int export_run(struct job *job) {
    struct sheet sheet = {.job = job, .writer = job->format->writer};
    const struct language *before =
        use_language(job->language ? job->language : current_language());
    if (!sheet.writer) /* what programs read is the same for everyone */
        use_language(languages);
    job->all_solved = true;
    if (sheet.writer)
        handout_begin(&sheet);
    for (job->current = job->first; job->current < job->end && job_goes_on(job); job->current++) {
        if (job->format->print_line == answer_print && answer_print_small(job))
            continue;
        struct working working;
        working_init(&working, job->list, job->current, job->pace);
        job->all_solved &= working.kind->result(&sheet.pool, &working).first != NULL;
        pool_clear(&sheet.pool);
        if (sheet.writer)
            handout_problem(&sheet, &working);
        else
            job->format->print_line(job, &working);
        working_finish(&working);
    }
    if (sheet.writer)
        handout_end(&sheet);
    use_language(before);
    if (fflush(job->file) == 0 && !ferror(job->file))
        return 0;
    return errno ? errno : EIO;
}
