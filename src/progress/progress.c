#include "progress/progress.h"

#include "text/join.h"
#include "text/language.h"

#include <string.h>

void progress_init(struct progress *progress, progress_store *store) {
    *progress = (struct progress){.store = store};
    facts_read(&progress->facts, "", 0);
    progress_refresh(progress);
}

void progress_finish(struct progress *progress) {
    buffer_finish(&progress->facts);
    buffer_finish(&progress->unsaved);
    buffer_finish(&progress->kept);
    buffer_finish(&progress->trouble);
}

static void remember(struct progress *progress, const char *kept, size_t length) {
    buffer_clear(&progress->kept);
    buffer_add_bytes(&progress->kept, kept, length);
}

static const char *take_in(void *context, const char *kept, size_t length) {
    struct progress *progress = context;
    if (length != progress->kept.length ||
        memcmp(kept, buffer_text(&progress->kept), length) != 0) {
        remember(progress, kept, length);
        progress->soundness = facts_read(&progress->facts, kept, length);
        facts_add(&progress->facts, buffer_text(&progress->unsaved));
    }
    return NULL;
}

static bool may_write(const struct progress *progress) {
    const bool is_forgotten = strstr(buffer_text(&progress->unsaved), "forget\n") != NULL;
    return progress->facts.length <= LONGEST_STORED &&
           (progress->soundness == FACTS_SOUND ||
            (progress->soundness == FACTS_SPOILT && is_forgotten));
}

static const char *take_in_and_write(void *context, const char *kept, size_t length) {
    struct progress *progress = context;
    take_in(progress, kept, length);
    return may_write(progress) ? progress->facts.bytes : NULL;
}

static const char *reason_to_leave(enum soundness soundness) {
    if (soundness == FACTS_NEWER)
        return tr("A newer dayan kept the progress here, so it is left alone.");
    return soundness == FACTS_SPOILT
               ? tr("The kept progress is damaged, so it is left alone. To start again, forget it "
                    "in the list of lessons.")
               : tr("The kept progress is full. Erase some of your own lines to make room.");
}

/* False if there is trouble. */
static bool visit_store(struct progress *progress, reviser *revise) {
    struct pool pool = {0};
    struct buffer detail = {0};
    const bool has_worked = progress->store(revise, progress, &detail);
    const char *where = pool_adopt(&pool, &detail);
    const bool is_well = has_worked && may_write(progress);
    if (!is_well) {
        const char *cause = has_worked ? reason_to_leave(progress->soundness)
                                       : tr("Progress cannot be saved here.");
        buffer_clear(&progress->trouble);
        buffer_add(&progress->trouble, *where ? text_joined(&pool, cause, where) : cause);
    }
    pool_clear(&pool);
    return is_well;
}

void progress_refresh(struct progress *progress) {
    if (progress->store && visit_store(progress, take_in) && progress->unsaved.length == 0)
        buffer_clear(&progress->trouble);
}

void progress_save(struct progress *progress) {
    if (!progress->store || progress->unsaved.length == 0 ||
        !visit_store(progress, take_in_and_write))
        return;
    remember(progress, progress->facts.bytes, progress->facts.length);
    progress->soundness = FACTS_SOUND;
    buffer_clear(&progress->unsaved);
    buffer_clear(&progress->trouble);
}

void progress_note(struct progress *progress, const char *format, ...) {
    struct pool pool = {0};
    va_list arguments;
    va_start(arguments, format);
    const char *lines = pool_format(&pool, "%s\n", pool_vformat(&pool, format, arguments));
    va_end(arguments);
    facts_add(&progress->facts, lines);
    buffer_add(&progress->unsaved, progress->store ? lines : "");
    pool_clear(&pool);
}

bool progress_import(struct progress *progress, const struct buffer *facts) {
    const bool has_any = has_facts(facts);
    if (has_any)
        progress_note(progress, "%s", strchr(facts->bytes, '\n') + 1);
    return has_any;
}
