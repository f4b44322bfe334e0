#include "explain/shapes.h"

const struct shape *nth(const struct drawing *drawing, enum shape_form form, enum ink ink,
                        size_t skipped) {
    for (size_t i = 0; i < drawing->count; i++) {
        const struct shape *shape = &drawing->shapes[i];
        if (shape->form == form && (ink == INK_COUNT || shape->ink == ink) && skipped-- == 0)
            return shape;
    }
    return NULL;
}

bool has_label(const struct drawing *drawing, enum ink ink, const char *text) {
    for (size_t i = 0; nth(drawing, SHAPE_LABEL, ink, i); i++) {
        if (strcmp(nth(drawing, SHAPE_LABEL, ink, i)->text, text) == 0)
            return true;
    }
    return false;
}

const char *labels_of(const struct drawing *drawing, enum ink ink) {
    struct buffer all = {0};
    double y = 0;
    const struct shape *label;
    for (size_t i = 0; (label = nth(drawing, SHAPE_LABEL, ink, i)); i++) {
        REQUIRE(label->at.x >= 0 && label->at.x <= drawing->width && label->at.y > 0 &&
                    label->at.y < drawing->height,
                "%s is out of view", label->text);
        buffer_add_item(&all, label->at.y == y ? "|" : "\n", label->text);
        y = label->at.y;
    }
    return pool_adopt(pool, &all);
}
