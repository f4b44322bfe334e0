#include "cli/source.h"

#include "cli/arguments.h"
#include "cli/message.h"
#include "launch/source.h"
#include "lessons/lessons.h"

#include <errno.h>
#include <poll.h>
#include <string.h>
#include <unistd.h>

const char *file_name(const char *path) {
    return path && strcmp(path, "-") == 0 ? tr("standard input") : path;
}

bool read_file(const char *path, struct buffer *bytes) {
    FILE *file = strcmp(path, "-") == 0 ? stdin : fopen(path, "rb");
    char chunk[BUFSIZ];
    while (file && !feof(file) && !ferror(file) && bytes->length <= LARGEST_FILE)
        buffer_add_bytes(bytes, chunk, fread(chunk, 1, sizeof chunk, file));
    const bool ok =
        (file && !ferror(file)) || complain("%s: %s", file_name(path), error_text(errno));
    if (file && file != stdin)
        fclose(file);
    return ok;
}

static bool fetch_file(const struct options *options, struct document *document) {
    struct buffer bytes = {0};
    const bool ok =
        read_file(options->file, &bytes) && load_file(file_name(options->file), buffer_text(&bytes),
                                                      bytes.length, options->joining, document);
    buffer_finish(&bytes);
    return ok;
}

static bool fetch_words(const struct options *options, struct document *document) {
    const char *words = buffer_text(&options->words);
    if (load_document(options, document))
        return true;
    if (lesson_named(words))
        complain(tr("to open that lesson, use --lesson %s"), words);
    else if (access(words, F_OK) == 0)
        complain(tr("to read that file, use --file %s"), words);
    return false;
}

static bool fetch_lesson(const struct options *options, struct document *document) {
    if (!find_lesson(options->lesson))
        return complain(tr("there is no lesson named '%s'; --list-lessons lists them"),
                        options->lesson);
    const struct language *before = use_language(language_of_output(options));
    const bool ok = load_document(options, document);
    use_language(before);
    return ok;
}

/* A pipe that stays silent is not waited for, since a caller may only have left it open. */
bool notice_piped_input(struct options *options) {
    enum { PATIENCE = 1000 }; /* milliseconds */
    if (!opens_example(options) || options->continues || isatty(STDIN_FILENO))
        return true;
    if (poll(&(struct pollfd){STDIN_FILENO, POLLIN, 0}, 1, PATIENCE) == 0)
        return complain(
            tr("no problem was given; to wait for one on standard input, use --file -"));
    if (ungetc(getchar(), stdin) != EOF)
        options->file = "-";
    return true;
}

bool fetch_document(const struct options *options, struct document *document) {
    *document = (struct document){0};
    if (options->file)
        return fetch_file(options, document);
    if (options->has_words)
        return fetch_words(options, document);
    return options->lesson ? fetch_lesson(options, document) : load_document(options, document);
}
