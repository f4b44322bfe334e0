/* The answer in large digits, in the roomiest place that the rest of the screen has left blank. */
#include "tui/draw/draw.h"

#include <string.h>

enum { LARGEST_SCALE = 3, WIDEST_MARGIN = 9 };

/* For each corner of a cell, how many cells above it and to its left are taken. */
struct taken {
    int *sums, width, height;
};

static int *sum_at(struct taken taken, int x, int y) {
    return &taken.sums[y * (taken.width + 1) + x];
}

static struct taken taken_in(struct pool *pool, struct pane pane, struct area kept) {
    const size_t corners = (size_t)(pane.width + 1) * (size_t)(pane.height + 1);
    const struct taken taken = {pool_allocate(pool, corners, sizeof(int)), pane.width, pane.height};
    for (int y = 0; y < pane.height; y++) {
        for (int x = 0, in_row = 0; x < pane.width; x++) {
            in_row +=
                canvas_cell(pane.canvas, pane.x + x, pane.y + y)->points[0] != ' ' ||
                (x >= kept.x && x < kept.x + kept.width && y >= kept.y && y < kept.y + kept.height);
            *sum_at(taken, x + 1, y + 1) = *sum_at(taken, x + 1, y) + in_row;
        }
    }
    return taken;
}

static bool is_free(struct taken taken, struct area area) {
    const int right = area.x + area.width;
    const int foot = area.y + area.height;
    return right <= taken.width && foot <= taken.height &&
           *sum_at(taken, right, foot) + *sum_at(taken, area.x, area.y) ==
               *sum_at(taken, area.x, foot) + *sum_at(taken, right, area.y);
}

/* Moves the area to the middle of all the places where it fits, or if that is taken, to the last of
 * them. False if there is none. */
static bool find_blank(struct taken taken, struct area *area) {
    struct area place = *area;
    long count = 0;
    long xs = 0;
    long ys = 0;
    for (place.y = 0; place.y < taken.height; place.y++) {
        for (place.x = 0; place.x < taken.width; place.x++) {
            if (!is_free(taken, place))
                continue;
            *area = place;
            count++;
            xs += place.x;
            ys += place.y;
        }
    }
    if (count == 0)
        return false;
    place.x = (int)((xs + count / 2) / count);
    place.y = (int)((ys + count / 2) / count);
    *area = is_free(taken, place) ? place : *area;
    return true;
}

static bool find_roomiest(struct taken taken, struct area *area, int least_margin) {
    for (int margin = WIDEST_MARGIN; margin >= least_margin; margin--) {
        const int down = margin / 3;
        struct area padded = {0, 0, area->width + 2 * margin, area->height + 2 * down};
        if (find_blank(taken, &padded)) {
            *area = (struct area){padded.x + margin, padded.y + down, area->width, area->height};
            return true;
        }
    }
    return false;
}

/* The line over the digits is kept clear, or has their name if that is too wide to stand before
 * them. */
bool draw_banner(struct pane pane, struct answer_view answer, struct area kept, int least_scale) {
    if (!answer.digits)
        return false;
    const struct taken taken = taken_in(&pane.canvas->pool, pane, kept);
    const char *lead = pool_format(&pane.canvas->pool, "%s = ", answer.name);
    const int lead_width = pane_measure(pane, lead);
    for (int scale = LARGEST_SCALE; scale >= least_scale; scale--) {
        const int width = digits_width(scale, (int)strlen(answer.digits));
        for (int over = 0; over <= 1 && !(pane.canvas->ascii && scale % 2); over++) {
            struct area area = {0, 0, over ? larger(width, lead_width) : lead_width + width,
                                digits_height(scale) + 1};
            if (!find_roomiest(taken, &area, scale))
                continue;
            pane = pane_area(pane, area);
            pane_put(pane, over ? (area.width - lead_width + 1) / 2 : 0,
                     over ? 0 : (area.height + 1) / 2, STYLE_RESULT, lead);
            draw_digits(pane, 1, scale, STYLE_RESULT, answer.digits);
            return true;
        }
    }
    return false;
}
