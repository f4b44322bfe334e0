#include "launch/source.h"

#include "input/decode/decode.h"
#include "input/reader.h"
#include "launch/report.h"
#include "lessons/lessons.h"

struct document worked_example(void) {
    struct document document;
    document_init(&document, "168 295");
    return document;
}

/* `file` is NULL for the words of the options. */
static bool load_bytes(const char *bytes, size_t length, const char *file, enum joining joining,
                       struct document *document) {
    struct decoded decoded;
    const char *name = file ? file : tr("the problem");
    if (!decode(&decoded, bytes, length))
        return decoded.encoding ? complain(tr("%s: this cannot be read as %s, which it looks most "
                                              "like; save it as plain text or CSV, in UTF-8"),
                                           name, decoded.encoding)
                                : complain(tr("%s: this is not text in an encoding that can be "
                                              "told; save it as plain text or CSV, in UTF-8"),
                                           name);
    const bool ok = document_read(document, decoded.text.bytes, joining);
    buffer_finish(&decoded.text);
    if (decoded.encoding)
        document->encoding = pool_format(&document->pool, "%s", decoded.encoding);
    if (!ok)
        report_faults(document, file);
    return ok;
}

bool load_file(const char *name, const char *bytes, size_t length, enum joining joining,
               struct document *document) {
    *document = (struct document){0};
    if (length > LARGEST_FILE)
        return complain(tr("%s: this is past the limit of 16 MiB for a file"), name);
    if (length == 0)
        return complain(tr("%s: this file is empty"), name);
    return load_bytes(bytes, length, name, joining, document);
}

static bool load_worksheet(struct worksheet sheet, struct document *document) {
    sheet.count += sheet.count == 0; /* practice by itself needs just one */
    worksheet_make(sheet, document);
    return document->count == sheet.count ||
           complain(
               tr_plural(
                   document->count,
                   "level %d has only %zu different problem; ask for fewer, or a higher level",
                   "level %d has only %zu different problems; ask for fewer, or a higher level"),
               sheet.level, document->count);
}

bool load_document(const struct options *options, struct document *document) {
    *document = (struct document){0};
    if (makes_problems_up(options))
        return load_worksheet(options->worksheet, document);
    if (options->has_words)
        return load_bytes(buffer_text(&options->words), options->words.length, NULL,
                          options->joining, document);
    if (!options->lesson) {
        *document = worked_example();
        return true;
    }
    const struct lesson *lesson = find_lesson(options->lesson);
    if (!lesson)
        return complain(tr("there is no lesson named '%s'"), options->lesson);
    lesson_open(lesson, document);
    return true;
}
