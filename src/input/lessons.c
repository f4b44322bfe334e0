#include "input/lessons.h"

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

void lesson_open(const struct lesson *lesson, struct list *list) {
    list_init(list, (const char *)lesson->text);
    list->built_in = true;
}
