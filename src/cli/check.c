#include "cli/check.h"

#include "cli/arguments.h"
#include "cli/message.h"
#include "cli/source.h"
#include "export/data/json.h"
#include "launch/source.h"
#include "text/ascii.h"
#include "text/unicode.h"

#include <errno.h>

static void print_marks(struct pool *pool, const struct marking *marking, bool ascii) {
    int widest = 0;
    for (enum line_mark mark = 0; mark < LINE_MARKS; mark++)
        widest = larger(widest, text_width(tr(mark_name(mark))));
    struct buffer text = {0};
    for (const struct marked_line *line = marking->lines; line < marking->lines + marking->count;
         line++) {
        const char *name = tr(mark_name(line->mark));
        buffer_add(&text, pool_format(pool, "%4zu  %s%*s  %s\n", line->number, name,
                                      widest - text_width(name), "", line->text));
        if (*line->note)
            buffer_add(&text, pool_format(pool, "%4s  %*s    %s\n", "", widest, "", line->note));
    }
    const char *all = pool_format(pool, "%s\n%s", pool_adopt(pool, &text), marking->summary);
    puts(ascii ? text_ascii(pool, all) : all);
}

static enum status check_lines(const struct options *options, const struct working *working,
                               const char *text) {
    const struct language *before = use_language(language_of_output(options));
    struct marking marking;
    marking_init(&marking, working);
    mark_lines(&marking, text);
    use_language(before);
    enum status status = STATUS_TROUBLE;
    const char *name = file_name(options->checked_file);
    const struct marked_line *refused = marking.lines;
    while (refused < marking.lines + marking.count && !refused->limit)
        refused++;
    if (refused < marking.lines + marking.count) {
        complain("%s:%zu: %s", name, refused->number, refused->limit);
    } else if (marking.count == 0) {
        complain(tr("%s: this file is empty"), name);
    } else {
        if (options->format == format_named("json"))
            json_print_marking(&(struct job){.file = stdout, .ascii = options->ascii}, &marking);
        else
            print_marks(&marking.pool, &marking, keeps_to_ascii(options));
        status = status_after_writing(fflush(stdout) == 0 && !ferror(stdout) ? 0 : errno,
                                      marking.first_wrong ? STATUS_FALSE_LINE : STATUS_SOLVED);
    }
    marking_finish(&marking);
    return status;
}

enum status check_file(const struct options *options, const struct document *document) {
    if (document->count > 1) {
        complain(tr("--check takes one problem, and that text has more"));
        return STATUS_TROUBLE;
    }
    struct buffer bytes = {0};
    struct decoded decoded = {0};
    enum status status = STATUS_TROUBLE;
    if (read_file(options->checked_file, &bytes) &&
        decode_file(file_name(options->checked_file), buffer_text(&bytes), bytes.length,
                    &decoded)) {
        struct working working;
        working_init(&working, document, 0, DAYAN_PACE_DIVIDE);
        status = check_lines(options, &working, buffer_text(&decoded.text));
        working_finish(&working);
        buffer_finish(&decoded.text);
    }
    buffer_finish(&bytes);
    return status;
}
