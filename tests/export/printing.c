#include "support.h"

const char *printed_document(struct job job, const char *format) {
    struct buffer text = {0};
    job.end = job.document->count;
    job.format = format_named(format);
    job.file = open_memstream(&text.bytes, &text.length);
    ck_assert_int_eq(export_run(&job), 0);
    fclose(job.file);
    return pool_adopt(pool, &text);
}

const char *printed(const char *problem, const char *format, dayan_pace pace) {
    struct document document = document_of(problem);
    const char *text = printed_document((struct job){.document = &document, .pace = pace}, format);
    document_finish(&document);
    return text;
}
