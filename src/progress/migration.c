#include "progress/migration.h"

#include <string.h>

/* A tick is unchanged. The one place was "place LESSON PROBLEM SCENE" and five numbers: a story's
 * page, or else the stage, row, division and subtractions, and 1 if a question was open. */
const char *from_version_1(struct pool *pool, const char *lines) {
    struct buffer facts = {0};
    for (const char *at = lines; *at; at += strspn(at, "\n")) {
        const char *line = pool_copy(pool, at, strcspn(at, "\n"));
        at += strlen(line);
        char lesson[32];
        char problem[12];
        char scene[12];
        char numbers[5][12] = {"0", "0", "0", "0", "0"};
        if (sscanf(line, "place %31s %11s %11s %11s %11s %11s %11s %11s", lesson, problem, scene,
                   numbers[0], numbers[1], numbers[2], numbers[3], numbers[4]) < 3) {
            buffer_add(&facts, pool_format(pool, "%s\n", line));
            continue;
        }
        /* To be watching is to have switched off any practice that the problem opens with. */
        const char *practising = strcmp(numbers[4], "0") == 0 ? "2" : "0";
        const char *stop = strcmp(scene, "working") == 0
                               ? pool_format(pool, "0-%s-0-%s-%s-%s-%s-%s", practising, numbers[0],
                                             numbers[1], numbers[2], numbers[3], numbers[4])
                               : numbers[0];
        buffer_add(&facts, pool_format(pool, "place %s %s %s-%s\ncontinue %s\n", lesson, problem,
                                       scene, stop, lesson));
    }
    return pool_adopt(pool, &facts);
}
