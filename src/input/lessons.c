#include "input/lessons.h"

#include "base/memory.h"
#include "text/language.h"

#include <string.h>
#include <strings.h>

const struct lesson *lesson_named(const char *name) {
    for (size_t i = 0; i < lesson_count; i++) {
        if (strcasecmp(lessons[i].name, name) == 0)
            return &lessons[i];
    }
    return NULL;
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
    static const char *const parts[][2] = {{"remainders", N_("Before the board")},
                                           {"first-board", N_("Finding one")},
                                           {"sunzi", N_("Many remainders")},
                                           {"yarrow", N_("Qin's book")},
                                           {"rsa", N_("Today")}};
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

void lesson_open(const struct lesson *lesson, struct list *list) {
    list_init(list, text_of(lesson));
    list->lesson = lesson;
}
