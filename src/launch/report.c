#include "launch/report.h"

#include "explain/messages/advice.h"
#include "explain/messages/notes.h"
#include "text/language.h"
#include "text/unicode.h"

#include <string.h>

static struct listener listener;

void report_to(struct listener chosen) {
    listener = chosen;
}

static void tell(struct pool *pool, struct message message) {
    message.text = text_harmless(pool, message.text, strlen(message.text));
    listener.hear(listener.context, message);
}

bool complain(const char *format, ...) {
    struct pool pool = {0};
    va_list arguments;
    va_start(arguments, format);
    tell(&pool, (struct message){pool_vformat(&pool, format, arguments), {"", ""}, ""});
    va_end(arguments);
    pool_clear(&pool);
    return false;
}

static void report(struct pool *pool, const struct document *document, struct fault fault,
                   const char *text, const char *advice) {
    tell(pool,
         (struct message){text, excerpt_around(pool, document->text.bytes, fault.at), advice});
}

static void report_encoding(struct pool *pool, const struct document *document) {
    const char *text = encoding_text(pool, document);
    if (text)
        complain("%s", text);
}

void report_faults(const struct document *document, const char *file) {
    struct pool pool = {0};
    for (size_t i = 0; i < document->faults.count; i++) {
        const struct fault fault = document->faults.all[i].fault;
        const size_t line = document->faults.all[i].line;
        const char *where = file ? pool_format(&pool, "%s:%zu: ", file, line) : "";
        report(&pool, document, fault, pool_format(&pool, "%s%s", where, fault_cause(fault)),
               advice_for(&pool, document, fault));
    }
    if (document->faults.count == MOST_FAULTS)
        complain(tr_plural(MOST_FAULTS, "stopped after %d error; there may be more",
                           "stopped after %d errors; there may be more"),
                 MOST_FAULTS);
    report_encoding(&pool, document);
    pool_clear(&pool);
}

static const char *line_name(struct pool *pool, const char *file, size_t line) {
    return file ? pool_format(pool, "%s:%zu", file, line) : pool_format(pool, tr("line %zu"), line);
}

void report_notes(const struct document *document, const char *file) {
    struct pool pool = {0};
    size_t reported = 0;
    for (size_t i = 0; i < document->notes.count && reported < MOST_FAULTS; i++) {
        const struct line_fault note = document->notes.all[i];
        if (is_doubt(note.fault.cause))
            continue;
        report(&pool, document, note.fault,
               pool_format(&pool, tr("%s: note: %s"), line_name(&pool, file, note.line),
                           fault_cause(note.fault)),
               "");
        reported++;
    }
    const size_t count = document->notes.count - document->doubts;
    if (reported < count)
        complain(tr_plural(count, "these are the first %d of %zu note",
                           "these are the first %d of %zu notes"),
                 MOST_FAULTS, count);
    pool_clear(&pool);
}

void report_doubts(const struct document *document, const char *file, bool are_accepted) {
    struct pool pool = {0};
    for (struct doubt doubt = {0}; next_doubt(&pool, document, ALL_DIGITS, &doubt);
         pool_clear(&pool)) {
        const char *reading =
            !doubt.reading
                ? ""
                : pool_format(&pool,
                              are_accepted ? tr("Solved as: %s") : tr("It would be solved as: %s"),
                              doubt.reading);
        report(
            &pool, document, doubt.note.fault,
            pool_format(&pool, tr("%s: %s"), line_name(&pool, file, doubt.note.line), doubt.text),
            reading);
    }
    report_encoding(&pool, document);
    pool_clear(&pool);
}
