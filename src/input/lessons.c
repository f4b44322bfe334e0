#include "input/lessons.h"

#include "base/memory.h"

#include <string.h>
#include <strings.h>

const struct lesson *lesson_named(const char *name) {
    for (size_t i = 0; i < lesson_count; i++) {
        if (strcasecmp(lessons[i].name, name) == 0)
            return &lessons[i];
    }
    return NULL;
}

const char *lesson_title(struct pool *pool, const struct lesson *lesson) {
    const char *title = (const char *)lesson->text + strlen("# ");
    return pool_copy(pool, title, strcspn(title, "\n"));
}

const char *lesson_part(const struct lesson *lesson) {
    static const char *const parts[][2] = {{"remainders", "Before the board"},
                                           {"first-board", "Finding one"},
                                           {"sunzi", "Many remainders"},
                                           {"yarrow", "Qin's book"},
                                           {"rsa", "Today"}};
    size_t part = COUNT_OF(parts) - 1;
    while (lesson < lesson_named(parts[part][0]))
        part--;
    return parts[part][1];
}

const struct lesson *lesson_beside(const struct lesson *lesson, dayan_direction direction) {
    if (!lesson || lesson == (direction == DAYAN_FORWARD ? &lessons[lesson_count - 1] : lessons))
        return NULL;
    return direction == DAYAN_FORWARD ? lesson + 1 : lesson - 1;
}

void lesson_open(const struct lesson *lesson, struct list *list) {
    list_init(list, (const char *)lesson->text);
    list->lesson = lesson;
}
