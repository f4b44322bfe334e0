#include "view/lessons.h"

#include "input/lessons.h"
#include "state/app.h"

#include <string.h>

struct lessons_view view_lessons(struct pool *pool, const struct app *app) {
    const struct lessons_view view = {tr("Lessons"),
                                      pool_allocate(pool, lesson_count, sizeof *view.all),
                                      lesson_count, app->picked_lesson};
    const char *last_part = "";
    for (size_t i = 0; i < lesson_count; i++) {
        const char *part = lesson_part(&lessons[i]);
        view.all[i] = (struct lesson_view){strcmp(part, last_part) == 0 ? NULL : part,
                                           lesson_title(pool, &lessons[i]),
                                           lessons[i].name,
                                           {ACTION_OPEN_LESSON, (int32_t)i}};
        last_part = part;
    }
    return view;
}
