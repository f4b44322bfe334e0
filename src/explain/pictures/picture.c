#include "explain/pictures/picture.h"

#include <string.h>

int picture_named(const char *name) {
    for (int i = 0; name && picture_names[i]; i++) {
        if (strcmp(picture_names[i], name) == 0)
            return i;
    }
    return NO_PICTURE;
}

const struct picture *nth_picture(const struct working *working, size_t first, size_t nth) {
    const struct picture_list list = working_board(working) ? board_pictures : table_pictures;
    for (size_t i = 0; i < list.count && !working->is_textbook; i++) {
        const struct picture *picture = list.all[(first + i) % list.count];
        if ((!picture->applies || picture->applies(working)) && nth-- == 0)
            return picture;
    }
    return NULL;
}
