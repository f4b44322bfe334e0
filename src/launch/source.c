#include "launch/source.h"

#include "input/reader.h"
#include "launch/report.h"
#include "lessons/lessons.h"
#include "location/kept.h"
#include "state/commands/choices.h"
#include "state/open.h"

static bool decode_or_complain(const char *name, const char *bytes, size_t length,
                               struct decoded *decoded) {
    if (decode(decoded, bytes, length))
        return true;
    return decoded->encoding ? complain(tr("%s: this cannot be read as %s, which it looks most "
                                           "like; save it as plain text or CSV, in UTF-8"),
                                        name, decoded->encoding)
                             : complain(tr("%s: this is not text in an encoding that can be "
                                           "told; save it as plain text or CSV, in UTF-8"),
                                        name);
}

bool decode_file(const char *name, const char *bytes, size_t length, struct decoded *decoded) {
    if (length > LARGEST_FILE)
        return complain(tr("%s: this is past the limit of 16 MiB for a file"), name);
    if (length == 0)
        return complain(tr("%s: this file is empty"), name);
    return decode_or_complain(name, bytes, length, decoded);
}

/* Frees the text. `file` is NULL for the words of the options. */
static bool load_text(struct decoded *decoded, const char *file, enum joining joining,
                      struct document *document) {
    const bool ok = document_read(document, decoded->text.bytes, joining);
    buffer_finish(&decoded->text);
    if (decoded->encoding)
        document->encoding = pool_format(&document->pool, "%s", decoded->encoding);
    if (!ok)
        report_faults(document, file);
    return ok;
}

bool load_file(const char *name, const char *bytes, size_t length, enum joining joining,
               struct document *document) {
    struct decoded decoded = {0};
    *document = (struct document){0};
    return decode_file(name, bytes, length, &decoded) &&
           load_text(&decoded, name, joining, document);
}

/* Practice by itself needs just one problem. */
static struct worksheet worksheet_of(const struct options *options) {
    struct worksheet sheet = options->worksheet;
    sheet.count += sheet.count == 0;
    return makes_problems_up(options) ? sheet : (struct worksheet){0};
}

static bool load_worksheet(struct worksheet sheet, struct document *document) {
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
        return load_worksheet(worksheet_of(options), document);
    struct decoded words;
    if (options->has_words)
        return decode_or_complain(tr("the problem"), buffer_text(&options->words),
                                  options->words.length, &words) &&
               load_text(&words, NULL, options->joining, document);
    if (!options->lesson)
        return document_init(document, WORKED_EXAMPLE);
    const struct lesson *lesson = find_lesson(options->lesson);
    if (!lesson)
        return complain(tr("there is no lesson named '%s'"), options->lesson);
    lesson_open(lesson, document);
    return true;
}

struct location location_asked(const struct app *app, const struct options *options,
                               struct document document) {
    struct worksheet sheet = worksheet_of(options);
    if (options->continues && opens_example(options)) {
        document_finish(&document);
        return place_in_course(&app->progress);
    }
    if (options->continues && sheet.count && !options->has_seed &&
        take_latest_seed(&app->progress, &sheet)) {
        document_finish(&document);
        worksheet_make(sheet, &document);
    }
    struct source *source = source_create(document, sheet);
    source->is_example = opens_example(options);
    source->omits_key = options->omits_key;
    struct location location = options->continues ? kept_place(&app->progress, source)
                                                  : (struct location){.source = source};
    if (options->practice && !sheet.count)
        location.practising = PRACTICE_ON;
    return location;
}

void open_asked(struct app *app, const struct options *options, struct location location,
                bool replaces) {
    /* Work that was left in the textbook's way goes on in it. */
    if (options->continues && location.stop.line && !app->preferences.method) {
        struct preferences preferences = app->preferences;
        preferences.method = METHOD_TEXTBOOK;
        app_prefer(app, preferences);
    }
    if (!location.source->document.doubts || options->accepts_doubts) {
        open_location(app, location, replaces);
        return;
    }
    open_location(app, (struct location){.source = source_of_example()}, replaces);
    ask_about(app, (struct doubted){location, .replaces = true});
}

struct job job_for_problem(const struct app *app) {
    return (struct job){.document = app->document,
                        .first = app->here.problem,
                        .end = app->here.problem + 1,
                        .pace = shown_pace(app),
                        .method = app->preferences.method,
                        .omits_key = app->here.source->omits_key};
}
