#include "cli/source.h"

#include "cli/message.h"
#include "input/fold/decode.h"
#include "input/lessons.h"
#include "text/language.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

static const char WORKED_EXAMPLE[] = "168 295";

/* `file` is NULL for the arguments. */
static bool load_bytes(const struct buffer *bytes, const char *file, const struct options *options,
                       struct list *list) {
    struct decoded decoded;
    if (!decode(&decoded, buffer_text(bytes), bytes->length))
        return complain(tr("%s: this is not text; save it as plain text or CSV, in UTF-8"),
                        file ? file : tr("the problem"));
    const bool ok = list_read(list, decoded.text.bytes,
                              (struct read_options){options->joining, decoded.is_close});
    buffer_finish(&decoded.text);
    (ok ? report_notes : report_faults)(list, file);
    if (!ok && decoded.guess)
        complain(tr("the encoding is not marked, and was taken to be %s; if the text above looks "
                    "wrong, save it as UTF-8"),
                 decoded.guess);
    return ok;
}

static bool read_all(FILE *file, const char *name, struct buffer *bytes) {
    char chunk[BUFSIZ];
    while (!feof(file) && !ferror(file) && bytes->length <= LARGEST_FILE)
        buffer_add_bytes(bytes, chunk, fread(chunk, 1, sizeof chunk, file));
    if (ferror(file))
        return complain("%s: %s", name, error_text(errno));
    if (bytes->length > LARGEST_FILE)
        return complain(tr("%s: this is past the limit of 16 MiB for a file"), name);
    return bytes->length > 0 || complain(tr("%s: this file is empty"), name);
}

static bool load_file(const struct options *options, struct list *list) {
    const bool is_standard_input = strcmp(options->file, "-") == 0;
    const char *name = is_standard_input ? tr("standard input") : options->file;
    FILE *file = is_standard_input ? stdin : fopen(options->file, "rb");
    if (!file)
        return complain("%s: %s", name, error_text(errno));
    struct buffer bytes = {0};
    const bool ok = read_all(file, name, &bytes) && load_bytes(&bytes, name, options, list);
    buffer_finish(&bytes);
    if (!is_standard_input)
        fclose(file);
    return ok;
}

static bool load_words(const struct options *options, struct list *list) {
    const char *words = buffer_text(&options->words);
    if (load_bytes(&options->words, NULL, options, list))
        return true;
    if (lesson_named(words))
        complain(tr("to open that lesson, use --lesson %s"), words);
    else if (access(words, F_OK) == 0)
        complain(tr("to read that file, use --file %s"), words);
    return false;
}

static bool load_worksheet(struct worksheet sheet, struct list *list) {
    sheet.count += sheet.count == 0; /* practice by itself needs just one */
    worksheet_make(sheet, list);
    return list->count == sheet.count ||
           complain(
               tr_plural(
                   list->count,
                   "level %d has only %zu different problem; ask for fewer, or a higher level",
                   "level %d has only %zu different problems; ask for fewer, or a higher level"),
               sheet.level, list->count);
}

bool load_list(const struct options *options, struct list *list) {
    *list = (struct list){0};
    if (makes_problems_up(options))
        return load_worksheet(options->worksheet, list);
    if (options->file)
        return load_file(options, list);
    if (options->has_words)
        return load_words(options, list);
    if (!options->lesson)
        return list_init(list, WORKED_EXAMPLE);
    const struct lesson *lesson = lesson_named(options->lesson);
    if (!lesson)
        return complain(tr("there is no lesson named '%s'; --list-lessons lists them"),
                        options->lesson);
    const struct language *before = use_language(language_of_output(options));
    lesson_open(lesson, list);
    use_language(before);
    return true;
}
