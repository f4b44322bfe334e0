#include "explain/notes.h"

#include "explain/kind.h"
#include "text/join.h"

struct unread_note unread_note(struct pool *pool, const struct working *working) {
    enum { NOTE_DIGITS = 12 };
    struct voice voice = voice_of(pool, NOTE_DIGITS, working->problem.unknown);
    if (!*working->problem.unread)
        return (struct unread_note){"", ""};
    return (struct unread_note){
        phrase(&voice, tr("Not read: %s."), working->problem.unread),
        phrase(&voice, tr("Answered: %s."), working->kind->aim(&voice, working))};
}

const char *unread_text(struct pool *pool, const struct working *working) {
    const struct unread_note note = unread_note(pool, working);
    return text_joined(pool, note.unread, note.answered);
}

const char *note_text(struct voice *voice, const struct working *working, size_t index) {
    const struct placed_fault note = working->problem.notes[index];
    if (note.fault.cause == NOTE_UNREAD)
        return unread_text(voice->pool, working);
    return phrase(voice, tr("Line %zu: %s: “%s”"), note.line, fault_cause(note.fault),
                  words_from(voice->pool, working->problem.source, note.fault.at));
}
