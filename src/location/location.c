#include "location/location.h"

#include "text/unicode.h"

#include <stdlib.h>
#include <string.h>

enum { NUMBER_COUNT = 11 };

static const char *const scene_names[SCENE_COUNT] = {"story", "search", "working", "ending", "end"};

/* The order of the numbers is released. Zeros at the end are left out. */
const char *location_text(struct pool *pool, const struct location *location) {
    const struct stop stop = location->stop;
    const size_t numbers[NUMBER_COUNT] = {location->page,
                                          location->practising,
                                          location->unfolded_steps,
                                          stop.stage,
                                          stop.row,
                                          stop.division,
                                          stop.subtractions,
                                          stop.mode,
                                          stop.topic,
                                          stop.times,
                                          stop.line};
    size_t count = NUMBER_COUNT;
    while (count > 0 && numbers[count - 1] == 0)
        count--;
    const char *text = scene_names[location->scene];
    for (size_t i = 0; i < count; i++)
        text = pool_format(pool, "%s-%zu", text, numbers[i]);
    return text;
}

bool location_read(struct location *location, const char *text) {
    const size_t length = strcspn(text, "-");
    enum scene scene = 0;
    while (scene < SCENE_COUNT &&
           (strlen(scene_names[scene]) != length || !starts_with(text, scene_names[scene])))
        scene++;
    unsigned n[NUMBER_COUNT] = {0};
    const char *at = text + length;
    for (size_t i = 0; i < NUMBER_COUNT && at[0] == '-' && is_digit(at[1]); i++) {
        char *end;
        n[i] = (unsigned)strtoull(at + 1, &end, 10);
        at = end;
    }
    if (scene == SCENE_COUNT || *at || n[1] > PRACTICE_BY_HAND || n[7] > MODE_SCORE ||
        n[8] > TOPIC_LEFT)
        return false;
    *location = (struct location){
        location->source,
        location->problem,
        scene,
        n[0],
        (enum practising)n[1],
        n[2],
        .stop = {n[3], n[4], n[5], n[6], (enum mode)n[7], (enum topic)n[8], n[9], n[10]}};
    return true;
}
