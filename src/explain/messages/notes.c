#include "explain/messages/notes.h"

#include "explain/formula.h"
#include "explain/working.h"

const char *note_text(struct pool *pool, const struct problem *problem, struct fault note) {
    return note.cause == DOUBT_UNREAD
               ? pool_format(pool, tr("%s: %s"), fault_cause(note), problem->unread)
               : fault_cause(note);
}

const char *encoding_text(struct pool *pool, const struct document *document) {
    return document->encoding
               ? pool_format(pool,
                             tr("this was read as %s; if its words look wrong, save it as UTF-8"),
                             document->encoding)
               : NULL;
}

/* The problem in symbols. A bound may leave several solutions, so it says which is meant. */
static const char *reading_text(struct narration *narration, const struct working *working) {
    const struct problem *problem = &working->problem;
    const char *statement = working->kind->statement(narration, working);
    const bool is_bounded = problem->second_unknown ? problem->range.least : problem->range.most;
    return is_bounded && problem->asked == ASKED_SMALLEST
               ? phrase(narration, "%s, %s", statement, question_text(narration, problem))
               : statement;
}

static size_t first_doubt_from(const struct faults *notes, size_t index) {
    while (index < notes->count && !is_doubt(notes->all[index].fault.cause))
        index++;
    return index;
}

bool next_doubt(struct pool *pool, const struct document *document, size_t digits,
                struct doubt *doubt) {
    const struct faults *notes = &document->notes;
    const size_t current = first_doubt_from(notes, doubt->next);
    if (current == notes->count)
        return false;
    const struct line_fault note = notes->all[current];
    *doubt =
        (struct doubt){note, fault_cause(note.fault), NULL, first_doubt_from(notes, current + 1)};
    const size_t index = document_index_at(document, note.fault.at);
    const bool is_last = doubt->next == notes->count ||
                         document_index_at(document, notes->all[doubt->next].fault.at) != index;
    if (!is_last && note.fault.cause != DOUBT_UNREAD)
        return true; /* a long system may have a doubt in each line, and is solved only once */
    struct working working;
    working_init(&working, document, index, DAYAN_PACE_DIVIDE);
    struct narration narration = narration_of(pool, digits, working.problem.unknown);
    doubt->text = note_text(pool, &working.problem, note.fault);
    doubt->reading = is_last ? reading_text(&narration, &working) : NULL;
    working_finish(&working);
    return true;
}
