#include "progress/facts.h"

#include "base/memory.h"
#include "input/decode/decode.h"
#include "lessons/lessons.h"
#include "progress/migration.h"
#include "text/unicode.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#define HEADING "dayan progress "
#define LETTERS "abcdefghijklmnopqrstuvwxyz0123456789- "
enum { VERSION = 4 };

/* How a fact meets an earlier one with the same subject. */
enum rule { RULE_REPLACE, RULE_KEEP_LARGER, RULE_ADD_WORDS };

static const struct fact_type {
    const char *verb;
    size_t subject_words, least_words;
    enum rule rule;
    bool is_work; /* on one source, which can be started afresh */
} types[] = {
    {"continue ", 1, 2, RULE_REPLACE, false},   {"done ", 2, 2, RULE_REPLACE, false},
    {"seen ", 2, 2, RULE_REPLACE, false},       {"place ", 2, 4, RULE_REPLACE, true},
    {"watched ", 3, 4, RULE_KEEP_LARGER, true}, {"record ", 3, 4, RULE_ADD_WORDS, true},
    {"lines ", 2, 2, RULE_REPLACE, false},
};

static const char *next_line(const char *at) {
    at += strcspn(at, "\n");
    return at + (*at == '\n');
}

static const char *after_words(const char *at, size_t count) {
    for (; count > 0; count--) {
        at += *at == ' ';
        at += strcspn(at, " \n");
    }
    return at;
}

/* NULL if the line is no fact. */
static const struct fact_type *type_of(const char *line) {
    for (const struct fact_type *type = types; type < types + COUNT_OF(types); type++) {
        if (starts_with(line, type->verb) && *after_words(line, type->least_words - 1) == ' ')
            return type;
    }
    return NULL;
}

/* The text as dayan would write it: in lower case, with single spaces and no blank lines. */
static const char *tidied(struct pool *pool, const char *text) {
    char *const tidy = pool_allocate(pool, strlen(text) + 2, 1);
    char *to = tidy;
    for (text += strspn(text, " \t\n"); *text;) {
        for (const char *end = text + strcspn(text, " \t\n"); text < end; text++)
            *to++ = (char)tolower((unsigned char)*text);
        text += strspn(text, " \t");
        *to++ = *text == '\n' || !*text ? '\n' : ' ';
        text += strspn(text, " \t\n");
    }
    return tidy;
}

static enum soundness read_text(struct pool *pool, struct buffer *facts, const char *text) {
    const unsigned long long version =
        starts_with(text, HEADING) ? strtoull(text + strlen(HEADING), NULL, 10) : 0;
    if (version == 0)
        return *text ? FACTS_SPOILT : FACTS_SOUND;
    if (version > VERSION)
        return FACTS_NEWER;
    enum soundness soundness = FACTS_SOUND;
    const char *line = version == 1 ? from_version_1(pool, next_line(text)) : next_line(text);
    for (; *line; line = next_line(line)) {
        if (type_of(line) && line[strspn(line, LETTERS)] == '\n')
            buffer_add_bytes(facts, line, (size_t)(next_line(line) - line));
        else
            soundness = FACTS_SPOILT;
    }
    return soundness;
}

enum soundness facts_read(struct buffer *facts, const char *bytes, size_t length) {
    struct pool pool = {0};
    struct decoded decoded;
    buffer_clear(facts);
    buffer_add(facts, pool_format(&pool, HEADING "%d\n", VERSION));
    enum soundness soundness = FACTS_SPOILT;
    if (length <= LONGEST_STORED && decode(&decoded, bytes, length))
        soundness = read_text(&pool, facts, tidied(&pool, pool_adopt(&pool, &decoded.text)));
    pool_clear(&pool);
    return soundness;
}

/* The start of the line with that subject, or NULL. */
static const char *find(struct pool *pool, const struct buffer *facts, const char *subject) {
    const char *start = pool_format(pool, "\n%s", subject);
    const char *at = strstr(facts->bytes, start);
    while (at && !strchr(" \n", at[strlen(start)]))
        at = strstr(at + 1, start);
    return at ? at + 1 : NULL;
}

static const char *rest_of_line(struct pool *pool, const char *at) {
    at += *at == ' ';
    return pool_copy(pool, at, strcspn(at, "\n"));
}

const char *fact_value(struct pool *pool, const struct buffer *facts, const char *subject) {
    const char *line = find(pool, facts, subject);
    return line ? rest_of_line(pool, line + strlen(subject)) : NULL;
}

const char *newest_fact(struct pool *pool, const struct buffer *facts, const char *start) {
    const char *newest = NULL;
    for (const char *line = facts->bytes; *line; line = next_line(line))
        newest = starts_with(line, start) ? line : newest;
    return newest ? rest_of_line(pool, newest + strlen(start)) : NULL;
}

bool has_facts(const struct buffer *facts) {
    return *next_line(buffer_text(facts)) != '\0';
}

static void remove_line(struct buffer *facts, const char *line) {
    buffer_splice(facts, (size_t)(line - facts->bytes), (size_t)(next_line(line) - line), "", 0);
}

static const char *with_new_words(struct pool *pool, const char *old, const char *new) {
    const char *const spaced = pool_format(pool, " %s ", old);
    struct buffer words = {0};
    buffer_add(&words, old);
    for (; *new; new += strspn(new, " ")) {
        const char *word = pool_copy(pool, new, strcspn(new, " "));
        if (!strstr(spaced, pool_format(pool, " %s ", word)))
            buffer_add_item(&words, " ", word);
        new += strlen(word);
    }
    return pool_adopt(pool, &words);
}

static void add_fact(struct pool *pool, struct buffer *facts, const struct fact_type *type,
                     const char *line) {
    const char *end = after_words(line, type->subject_words);
    const char *subject = pool_copy(pool, line, (size_t)(end - line));
    const char *value = rest_of_line(pool, end);
    for (const char *earlier; (earlier = find(pool, facts, subject)); remove_line(facts, earlier)) {
        const char *old = rest_of_line(pool, earlier + strlen(subject));
        if (type->rule == RULE_ADD_WORDS)
            value = with_new_words(pool, old, value);
        if (type->rule == RULE_KEEP_LARGER && strtoull(old, NULL, 10) > strtoull(value, NULL, 10))
            value = old;
    }
    buffer_add(facts, pool_format(pool, "%s%s%s\n", subject, *value ? " " : "", value));
}

/* NULL if the fact is not about the work on a source. */
static const char *source_of(struct pool *pool, const char *line) {
    const char *name = after_words(line, 1) + 1;
    return type_of(line)->is_work ? pool_copy(pool, name, strcspn(name, " ")) : NULL;
}

static void forget(struct pool *pool, struct buffer *facts, const char *wanted) {
    for (const char *line = next_line(facts->bytes); *line;) {
        const char *source = source_of(pool, line);
        if (!*wanted || (source && strcmp(source, wanted) == 0))
            remove_line(facts, line);
        else
            line = next_line(line);
    }
}

/* A student's own lines never make room, and so take none of it. */
static void make_room(struct pool *pool, struct buffer *facts) {
    size_t room = LONGEST_FACTS;
    for (const char *line = facts->bytes; *line && facts->length > room; line = next_line(line))
        room += starts_with(line, "lines ") ? (size_t)(next_line(line) - line) : 0;
    for (const char *line = next_line(facts->bytes); *line && facts->length > room;) {
        const char *source = source_of(pool, line);
        if (source && !lesson_named(source))
            remove_line(facts, line);
        else
            line = next_line(line);
    }
}

void facts_add(struct buffer *facts, const char *lines) {
    struct pool pool = {0};
    for (const char *line = lines; *line; line = next_line(line), pool_clear(&pool)) {
        if (type_of(line))
            add_fact(&pool, facts, type_of(line), line);
        else if (starts_with(line, "forget"))
            forget(&pool, facts, rest_of_line(&pool, after_words(line, 1)));
    }
    make_room(&pool, facts);
    pool_clear(&pool);
}
