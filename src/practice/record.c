#include "practice/record.h"

#include <stdlib.h>
#include <string.h>

static const char *value_of(struct pool *pool, struct record record, const char *verb) {
    const char *value =
        fact_value(pool, &record.progress->facts,
                   pool_format(pool, "%s %s %zu", verb, record.source, record.problem + 1));
    return value ? value : "";
}

struct history read_record(struct pool *pool, struct record record) {
    return (struct history){pool_format(pool, " %s", value_of(pool, record, "record")),
                            strtoull(value_of(pool, record, "watched"), NULL, 10)};
}

size_t next_recorded_problem(struct record record) {
    struct pool pool = {0};
    const char *start = pool_format(&pool, "\nrecord %s ", record.source);
    size_t next = SIZE_MAX - 1;
    for (const char *at = record.progress->facts.bytes; (at = strstr(at + 1, start));) {
        const size_t problem = strtoul(at + strlen(start), NULL, 10) - 1;
        next = problem >= record.problem ? fewer(next, problem) : next;
    }
    pool_clear(&pool);
    return next;
}

/* NULL if it has not happened. */
static const char *find_event(struct history history, uint64_t question, enum event event) {
    char word[32];
    snprintf(word, sizeof word, " %llu%c", (unsigned long long)question, event);
    return strstr(history.events, word);
}

bool has_event(struct history history, uint64_t question, enum event event) {
    return find_event(history, question, event) != NULL;
}

static bool comes_first(const char *event, const char *other) {
    return event && (!other || event < other);
}

enum outcome first_outcome(struct history history, uint64_t question) {
    const char *miss = find_event(history, question, EVENT_MISS);
    const char *right = find_event(history, question, EVENT_RIGHT);
    const char *shown = find_event(history, question, EVENT_SHOWN);
    if (comes_first(right, miss) && comes_first(right, shown))
        return comes_first(find_event(history, question, EVENT_HINT), right) ? OUTCOME_HINTED
                                                                             : OUTCOME_RIGHT;
    if (comes_first(miss, shown))
        return OUTCOME_MISSED;
    return shown || question <= history.watched ? OUTCOME_SHOWN : OUTCOME_UNTRIED;
}

static uint64_t signature_of(const struct story_question *question) {
    struct pool pool = {0};
    uint64_t hash = hash_text(question->option_count, "");
    for (size_t i = 0; i < question->count; i++)
        hash = hash_text(hash, pool_format(&pool, "%ld", question->numbers[i]));
    pool_clear(&pool);
    return hash_text(hash, question->lesson_name ? question->lesson_name : "");
}

/* Any other source is named after its text, and so never changes. A lesson may be reworded or gain
 * a question, so its questions go by their answers, and only twins by their order. */
uint64_t story_question_key(struct record record, int scene, struct story story, size_t passage) {
    const uint64_t past_entries = 100000000000;
    uint64_t number = passage;
    if (record.is_of_lesson) {
        const uint64_t signature = signature_of(story.passages[passage].question);
        number = signature % (past_entries / 1000) * 10;
        for (const struct passage *one = story.passages; one < story.passages + passage; one++)
            number += one->type == PASSAGE_ASK && signature_of(one->question) == signature;
    }
    return past_entries + number * 10 + (uint64_t)scene;
}

static void add_event(struct record record, uint64_t question, enum event event) {
    progress_note(record.progress, "record %s %zu %llu%c", record.source, record.problem + 1,
                  (unsigned long long)question, event);
}

void record_event(struct record record, uint64_t question, enum event event) {
    struct pool pool = {0};
    const struct history history = read_record(&pool, record);
    const enum outcome outcome = first_outcome(history, question);
    /* An entry that was only watched has no event yet to say so. */
    const bool is_shown_first =
        outcome == OUTCOME_SHOWN || (outcome == OUTCOME_UNTRIED && event == EVENT_SHOWN);
    if (is_shown_first && !has_event(history, question, EVENT_SHOWN))
        add_event(record, question, EVENT_SHOWN);
    if (event != EVENT_SHOWN && !has_event(history, question, event))
        add_event(record, question, event);
    pool_clear(&pool);
}

void record_watched(struct record record, uint64_t entry) {
    struct pool pool = {0};
    if (entry > read_record(&pool, record).watched)
        progress_note(record.progress, "watched %s %zu %llu", record.source, record.problem + 1,
                      (unsigned long long)entry);
    pool_clear(&pool);
}
