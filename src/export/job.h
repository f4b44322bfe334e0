/* What is to be printed, where, and how far it has got. */
#pragma once

#include "core/dayan.h"
#include "practice/worksheet.h"

struct job {
    const struct document *document;
    size_t first, end;                 /* the problems to print */
    const struct worksheet *worksheet; /* if the document is one */
    const struct format *format;
    dayan_pace pace;
    enum method method;              /* only a handout has one */
    const struct language *language; /* NULL for the current one */
    bool ascii;
    bool omits_key; /* a student's sheet has the questions alone */
    FILE *file;
    void (*on_progress)(struct job *job); /* may be NULL */
    void *listener;

    size_t current;
    bool all_solved;
};

/* For the formats to call as they go. False once writing has failed. */
static inline bool job_goes_on(struct job *job) {
    if (job->on_progress)
        job->on_progress(job);
    return !ferror(job->file);
}
