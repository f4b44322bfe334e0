#include "explain/story/rods.h"

#include "explain/shapes/rods.h"

#include <math.h>
#include <string.h>

static void add_numeral(struct drawing *drawing, struct point corner, int digit, size_t power) {
    const double scale = 0.5;
    const double middle = scale * (ROD_GRID - 1) / 2;
    const struct numeral numeral = rod_numeral(digit, power);
    if (digit == 0)
        add_shape(drawing, (struct shape){.form = SHAPE_ARC,
                                          .ink = INK_PLAIN,
                                          .at = {corner.x + middle, corner.y + middle},
                                          .radius = middle * 0.8,
                                          .sweep = 1});
    for (const struct rod *rod = numeral.rods; rod < numeral.rods + numeral.count; rod++)
        add_span(drawing, SHAPE_LINE, INK_PLAIN,
                 (struct point){corner.x + scale * rod->x0, corner.y + scale * rod->y0},
                 (struct point){corner.x + scale * rod->x1, corner.y + scale * rod->y1});
}

void draw_rod_numbers(struct drawing *drawing, const struct passage *rods, bool with_digits) {
    enum { PITCH = 6, GAP = 4, HEIGHT = 9, WIDEST = 96 };
    struct point corner = {1, 1};
    drawing->width = 0;
    for (size_t i = 0; i < rods->count; i++) {
        const char *digits = phrase(drawing->narration, "%ld", rods->numbers[i]);
        const double width = PITCH * (double)strlen(digits);
        if (corner.x + width > WIDEST)
            corner = (struct point){1, corner.y + HEIGHT};
        if (with_digits)
            add_label(drawing, INK_PLAIN,
                      (struct point){corner.x + width / 2 - 1, corner.y + PITCH}, ANCHOR_MIDDLE,
                      digits);
        for (; *digits; digits++, corner.x += PITCH)
            add_numeral(drawing, corner, *digits - '0', strlen(digits) - 1);
        drawing->width = (int)fmax(drawing->width, corner.x);
        corner.x += GAP;
    }
    drawing->height = (int)corner.y + HEIGHT - 1;
}

static const char *numeral_words(struct narration *narration, int digit, size_t power) {
    const bool is_upright = power % 2 == 0;
    if (digit == 0)
        return tr("a circle");
    if (digit <= MOST_RODS)
        return phrase(narration, is_upright ? tr("%d upright") : tr("%d flat"), digit);
    return phrase(narration,
                  is_upright ? tr("%d upright under a five") : tr("%d flat under a five"),
                  digit - MOST_RODS);
}

void say_rods(struct narration *narration, const struct passage *rods, bool with_digits) {
    for (size_t i = 0; i < rods->count; i++) {
        struct buffer words = {0};
        const char *digits = phrase(narration, "%ld", rods->numbers[i]);
        for (const char *digit = digits; *digit; digit++)
            buffer_add_item(&words, " | ",
                            numeral_words(narration, *digit - '0', strlen(digit) - 1));
        say(narration, PURPOSE_DETAIL,
            with_digits ? phrase(narration, tr("%s in rods:"), digits) : tr("In rods:"), "%s",
            pool_adopt(narration->pool, &words));
    }
}

bool rods_show_digits(struct story story, size_t index) {
    do
        index++;
    while (index < story.count && has_text(&story.passages[index]));
    return index == story.count || story.passages[index].type != PASSAGE_ASK;
}
