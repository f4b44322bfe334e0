#include "export/export.h"

#include "export/handout/handout.h"
#include "text/language.h"

#include <errno.h>
#include <string.h>

const struct format *format_named(const char *name) {
    for (size_t i = 0; i < format_count; i++) {
        if (strcmp(formats[i].name, name) == 0)
            return &formats[i];
    }
    return NULL;
}

const struct language *format_language(const struct format *format, const struct language *wanted) {
    return format->writer ? wanted : languages;
}

bool export_is_too_long(struct job *job) {
    return job->format->is_too_long && job->format->is_too_long(job);
}

static void export_problem(struct handout *handout) {
    struct job *job = handout->job;
    struct pool pool = {0};
    struct working working;
    working_init(&working, job->document, job->current, job->pace);
    if (handout->writer)
        working_set_method(&working, job->method);
    const struct result result = working.kind->result(&pool, &working);
    job->all_solved &= result.count > 0;
    if (handout->writer)
        handout_problem(handout, &working);
    else
        job->format->print_line(job, &working, result);
    pool_clear(&pool);
    pool_clear(&handout->pool);
    working_finish(&working);
}

int export_run(struct job *job) {
    const struct format *format = job->format;
    struct handout handout = {.job = job, .writer = format->writer};
    const struct language *before =
        use_language(format_language(format, job->language ? job->language : current_language()));
    job->all_solved = true;
    if (handout.writer)
        handout_begin(&handout);
    for (job->current = job->first; job->current < job->end && job_goes_on(job); job->current++) {
        if (!format->print_quickly || !format->print_quickly(job))
            export_problem(&handout);
    }
    if (handout.writer)
        handout_end(&handout);
    use_language(before);
    if (fflush(job->file) == 0 && !ferror(job->file))
        return 0;
    return errno ? errno : EIO;
}
