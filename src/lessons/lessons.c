#include "lessons/lessons.h"

#include "base/memory.h"
#include "input/reader.h"
#include "text/join.h"
#include "text/language.h"
#include "text/unicode.h"

#include <string.h>
#include <strings.h>

const struct lesson *lesson_named(const char *name) {
    for (size_t i = 0; name && i < lesson_count; i++) {
        if (strcasecmp(lessons[i].name, name) == 0)
            return &lessons[i];
    }
    return NULL;
}

/* Whether the words are the whole title, or its part before a colon, or before or in brackets. */
static bool is_titled(const struct lesson *lesson, const char *words) {
    static const char *const ends[] = {"\n", ":", "：", " (", "（", ")", "）"};
    const char *title = (const char *)lesson->text + strlen("# ");
    for (const char *at = title; *at != '\n'; at++) {
        const char *before = title + previous_point(title, (size_t)(at - title));
        const bool starts_part = at == title || *before == '(' || starts_with(before, "（");
        if (!starts_part || strncasecmp(at, words, strlen(words)) != 0)
            continue;
        for (size_t i = 0; i < COUNT_OF(ends); i++) {
            if (starts_with(at + strlen(words), ends[i]))
                return true;
        }
    }
    return false;
}

const struct lesson *find_lesson(const char *words) {
    if (!words[strspn(words, "0123456789")]) {
        const unsigned long number = strtoul(words, NULL, 10);
        return number >= 1 && number <= lesson_count ? &lessons[number - 1] : NULL;
    }
    const struct lesson *found = lesson_named(words);
    for (size_t i = 0; !found && i < lesson_count; i++)
        found = is_titled(&lessons[i], words) ? &lessons[i] : NULL;
    for (size_t i = 0; !found && i < translated_lesson_count; i++) {
        if (is_titled(&translated_lessons[i], words))
            found = lesson_named(translated_lessons[i].name);
    }
    return found;
}

size_t lesson_number(const struct lesson *lesson) {
    return (size_t)(lesson - lessons) + 1;
}

uint64_t lesson_bit(const struct lesson *lesson) {
    return lesson ? UINT64_C(1) << (lesson - lessons) : 0;
}

static const char *text_of(const struct lesson *lesson) {
    for (const struct lesson *other = translated_lessons;
         other < translated_lessons + translated_lesson_count; other++) {
        if (strcmp(other->name, lesson->name) == 0 &&
            strcmp(other->language, current_language()->code) == 0)
            return (const char *)other->text;
    }
    return (const char *)lesson->text;
}

const char *lesson_title(struct pool *pool, const struct lesson *lesson) {
    const char *title = text_of(lesson) + strlen("# ");
    return pool_copy(pool, title, strcspn(title, "\n"));
}

const char *lesson_part(const struct lesson *lesson) {
    static const char *const parts[][2] = {
        {"remainders", N_("Before the board")},
        {"first-board", N_("Finding one")},
        {"sunzi", N_("Many remainders")},
        {"yarrow", N_("Qin's book (may be skipped on the way to RSA)")},
        {"rsa", N_("Today")},
        {"check", N_("To look back")},
        {"textbook", N_("For an examination")}};
    size_t part = COUNT_OF(parts) - 1;
    while (lesson < lesson_named(parts[part][0]))
        part--;
    return tr(parts[part][1]);
}

const struct lesson *lesson_beside(const struct lesson *lesson, dayan_direction direction) {
    if (!lesson || lesson == (direction == DAYAN_FORWARD ? &lessons[lesson_count - 1] : lessons))
        return NULL;
    return direction == DAYAN_FORWARD ? lesson + 1 : lesson - 1;
}

const char *with_lesson_to_see(struct pool *pool, const char *text,
                               const struct story_question *question) {
    const struct lesson *lesson = lesson_named(question->lesson_name);
    if (!lesson)
        return text;
    return text_joined(pool, text,
                       pool_format(pool, tr("Lesson %zu goes over it."), lesson_number(lesson)));
}

void lesson_open(const struct lesson *lesson, struct document *document) {
    document_init(document, text_of(lesson));
    document->lesson = lesson;
}
