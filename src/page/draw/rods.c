/* A number as rods that lie on wood. */
#include "page/draw/draw.h"

#include "base/memory.h"
#include "markup/svg.h"

#include <string.h>

int rods_span(size_t length) {
    return SVG_ROD_PITCH * ((int)length - 1) + ROD_GRID - 1;
}

/* A five lies across the other rods, and on top of them. */
static struct numeral layer_of(struct numeral numeral, bool is_top) {
    struct numeral layer = {0};
    for (const struct rod *rod = numeral.rods; rod < numeral.rods + numeral.count; rod++) {
        const bool lies_across = (rod->x0 == rod->x1) != numeral.upright;
        if (lies_across == is_top)
            layer.rods[layer.count++] = *rod;
    }
    return layer;
}

static struct numeral rods_of(struct number_view number, size_t power, bool is_moving,
                              bool is_top) {
    const struct rod_digit rods = rods_of_digit(number, power);
    return layer_of(is_moving ? rods.moving : rods.staying, is_top);
}

static void draw_layer(struct html html, struct number_view number, bool is_moving, bool is_top) {
    static const char *const coats[] = {"shadow", "rod", "shine"};
    const size_t length = strlen(number.digits);
    int count = 0;
    for (size_t power = 0; power < length; power++)
        count += rods_of(number, power, is_moving, is_top).count;
    for (size_t coat = 0; count > 0 && coat < COUNT_OF(coats); coat++) {
        html_put(html, "<path class='%s' d='", coats[coat]);
        for (size_t power = 0; power < length; power++)
            svg_trace_rods(html, -rods_span(power + 1), rods_of(number, power, is_moving, is_top));
        html_put(html, "'/>");
    }
}

static void draw_layers(struct html html, struct number_view number, bool is_moving) {
    draw_layer(html, number, is_moving, false);
    draw_layer(html, number, is_moving, true);
    for (size_t power = 0; power < strlen(number.digits); power++) {
        const struct rod_digit rods = rods_of_digit(number, power);
        if (rods.all.count > 0 || rods.changes != is_moving)
            continue;
        html_put(html, "<path class='zero' d='");
        svg_trace_zero(html, -rods_span(power + 1));
        html_put(html, "'/>");
    }
}

void draw_rods_at(struct html html, struct number_view number, struct point corner, double scale) {
    const double full_lift = 3.5;
    html_put(html, "<g transform='translate(%f %f) scale(%f)'>", corner.x, corner.y, scale);
    draw_layers(html, number, false);
    if (strcmp(number.digits, number.other_digits) != 0) {
        html_put(html, "<g transform='translate(0 %f)' stroke-opacity='%f'>",
                 -full_lift * number.lift, 1 - number.lift);
        draw_layers(html, number, true);
        html_put(html, "</g>");
    }
    html_put(html, "</g>");
}
