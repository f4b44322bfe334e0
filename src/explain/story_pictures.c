#include "explain/story_pictures.h"

#include "explain/face.h"
#include "explain/rods.h"
#include "text/unicode.h"

#include <math.h>
#include <string.h>

static mpz_srcptr landing(struct pool *pool, const struct passage *ring, long hops) {
    return multiplied(pool, from_long(pool, ring->numbers[RING_HOP]), from_long(pool, hops));
}

static long hops_made(const struct passage *ring) {
    return ring->count > RING_HOPS ? ring->numbers[RING_HOPS] : ring->count > RING_HOP;
}

void draw_hops(struct drawing *drawing, const struct passage *ring) {
    struct voice *voice = drawing->voice;
    const long places = ring->numbers[RING_PLACES];
    const long hops = hops_made(ring);
    const struct face face = {{floor(drawing->width / 2.0) + 0.5, drawing->height / 2.0},
                              fmin(drawing->height, drawing->width - 2) / 2 - FACE_MARGIN,
                              from_long(voice->pool, places),
                              true};
    add_face(drawing, face);
    for (long hop = 1; face_shows_places(face) && hop < hops && hop <= places; hop++)
        add_face_mark(drawing, face, INK_PLAIN, landing(voice->pool, ring, hop));
    if (ring->count > RING_AIM)
        add_face_mark(drawing, face, INK_GOAL, from_long(voice->pool, ring->numbers[RING_AIM]));
    if (hops == 0)
        return;

    /* The latest hop is drawn whole, but for any full turns. */
    const double start = face_turns(voice->pool, face, landing(voice->pool, ring, hops - 1));
    const double part = eased(drawing->progress, 0, 0.8);
    const double way = (double)(ring->numbers[RING_HOP] % places) / (double)places * part;
    add_face_arc(drawing, face, INK_UPPER, start + fmin(way, 0), fabs(way));
    add_mark(drawing, INK_UPPER, point_on(face.centre, face.radius, start + way));
    mpz_srcptr made = from_long(voice->pool, part < 1 ? hops - 1 : hops);
    const char *count = phrase(voice, plural(made, "%s hop", "%s hops"), num(voice, made));
    if (ring->count > RING_HOPS && text_width(count) + 2 < 2 * face.radius)
        add_label(drawing, INK_UPPER, face.centre, ANCHOR_MIDDLE, count);
}

void say_hops(struct voice *voice, const struct passage *ring) {
    mpz_srcptr places = from_long(voice->pool, ring->numbers[RING_PLACES]);
    const long hops = hops_made(ring);
    if (hops == 0)
        say(voice, PURPOSE_DETAIL, tr("Picture."),
            tr("A ring with its places numbered from 0 to %ld."), ring->numbers[RING_PLACES] - 1);
    else
        say(voice, PURPOSE_DETAIL, tr("Picture."), tr("A ring of %s, with a mark on %s."),
            num(voice, places),
            num(voice, modulo(voice->pool, landing(voice->pool, ring, hops), places)));
}

static void add_numeral(struct drawing *drawing, struct point corner, int digit, size_t place) {
    const double scale = 0.5;
    const double middle = scale * (ROD_GRID - 1) / 2;
    const struct numeral numeral = rod_numeral(digit, place);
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

/* It sets the picture's size. */
void draw_rod_numbers(struct drawing *drawing, const struct passage *rods, bool with_digits) {
    enum { PITCH = 6, GAP = 4, HEIGHT = 9, WIDEST = 96 };
    struct point corner = {1, 1};
    drawing->width = 0;
    for (size_t i = 0; i < rods->count; i++) {
        const char *digits = phrase(drawing->voice, "%ld", rods->numbers[i]);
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

static const char *numeral_words(struct voice *voice, int digit, size_t place) {
    const bool is_upright = place % 2 == 0;
    if (digit == 0)
        return tr("a circle");
    if (digit <= MOST_RODS)
        return phrase(voice, is_upright ? tr("%d upright") : tr("%d flat"), digit);
    return phrase(voice, is_upright ? tr("%d upright under a five") : tr("%d flat under a five"),
                  digit - MOST_RODS);
}

void say_rods(struct voice *voice, const struct passage *rods, bool with_digits) {
    for (size_t i = 0; i < rods->count; i++) {
        struct buffer places = {0};
        const char *digits = phrase(voice, "%ld", rods->numbers[i]);
        for (const char *digit = digits; *digit; digit++)
            buffer_add_item(&places, " | ", numeral_words(voice, *digit - '0', strlen(digit) - 1));
        say(voice, PURPOSE_DETAIL,
            with_digits ? phrase(voice, tr("%s in rods:"), digits) : tr("In rods:"), "%s",
            pool_adopt(voice->pool, &places));
    }
}

bool rods_show_digits(struct story story, size_t index) {
    do
        index++;
    while (index < story.count && story.passages[index].type == PASSAGE_TEXT);
    return index == story.count || story.passages[index].type != PASSAGE_ASK;
}
