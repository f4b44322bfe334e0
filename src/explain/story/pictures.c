#include "explain/story/pictures.h"

#include "explain/shapes/dial.h"
#include "explain/story/board.h"
#include "text/unicode.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static long hop_of(const struct passage *ring) {
    return ring->count > RING_HOP ? ring->numbers[RING_HOP] : 1;
}

static long hops_made(const struct passage *ring) {
    return ring->count > RING_HOPS ? ring->numbers[RING_HOPS] : ring->count > RING_HOP;
}

static mpz_srcptr landing(struct pool *pool, const struct passage *ring, long hops) {
    return modulo(pool, multiplied(pool, from_long(pool, hop_of(ring)), from_long(pool, hops)),
                  from_long(pool, ring->numbers[RING_MODULUS]));
}

/* Full turns are left out. */
static double turns_per_hop(const struct passage *ring) {
    const long modulus = ring->numbers[RING_MODULUS];
    return (double)(hop_of(ring) % modulus) / (double)modulus;
}

static const char *hops_text(struct narration *narration, const struct passage *ring, long hops) {
    mpz_srcptr count = from_long(narration->pool, labs(hops));
    const bool goes_back = hops != 0 && (hops < 0) != (hop_of(ring) < 0);
    return phrase(narration,
                  goes_back ? plural(count, "%s hop back", "%s hops back")
                            : plural(count, "%s hop", "%s hops"),
                  num(narration, count));
}

static struct dial ring_dial(const struct drawing *drawing, const struct passage *ring) {
    return (struct dial){{floor(drawing->width / 2.0) + 0.5, drawing->height / 2.0},
                         fmin(drawing->height, drawing->width - 2) / 2 - DIAL_MARGIN,
                         from_long(drawing->narration->pool, ring->numbers[RING_MODULUS]),
                         true};
}

/* An arrow inside the ring shows which way the hop went. */
static void add_arrow(struct drawing *drawing, struct dial dial, double end, double way) {
    const double inset = 2.5;
    const double barb = 1;
    dial.radius -= inset;
    const double round = 2 * M_PI * dial.radius;
    if (dial.radius < 2 * inset || way == 0)
        return;
    const double length = fmin(fabs(way), 5 * barb / round);
    add_dial_arc(drawing, dial, INK_PLAIN, way > 0 ? end - length : end, length);
    for (int side = -1; side <= 1; side += 2)
        add_span(
            drawing, SHAPE_LINE, INK_PLAIN, point_on(dial.centre, dial.radius, end),
            point_on(dial.centre, dial.radius + side * barb, end - copysign(barb / round, way)));
}

static void add_centred(struct drawing *drawing, struct dial dial, int line, const char *text) {
    if (text_width(text) + 2 < 2 * dial.radius)
        add_label(drawing, INK_UPPER,
                  (struct point){dial.centre.x, dial.centre.y + line * LINE_HEIGHT}, ANCHOR_MIDDLE,
                  text);
}

static void draw_ring(struct drawing *drawing, const struct passage *ring) {
    struct narration *narration = drawing->narration;
    const long modulus = ring->numbers[RING_MODULUS];
    const long hops = hops_made(ring);
    const long sign = (hops > 0) - (hops < 0);
    const struct dial dial = ring_dial(drawing, ring);
    add_dial(drawing, dial);
    for (long hop = 1; dial_has_ticks(dial) && hop < labs(hops) && hop <= modulus; hop++)
        add_dial_mark(drawing, dial, INK_PLAIN, landing(narration->pool, ring, sign * hop));
    if (ring->count > RING_AIM)
        add_dial_mark(drawing, dial, INK_GOAL, from_long(narration->pool, ring->numbers[RING_AIM]));
    if (ring->count <= RING_HOP)
        return;

    /* The latest hop is drawn; or of hops of one place, all since the last full turn. */
    const long drawn = hops && labs(hop_of(ring)) == 1 ? (labs(hops) - 1) % modulus + 1 : 1;
    const double part = hops ? eased(drawing->progress, 0, 0.8) : 1;
    const double start =
        dial_turns(narration->pool, dial, landing(narration->pool, ring, hops - sign * drawn));
    const double way = turns_per_hop(ring) * (double)(sign * drawn) * part;
    add_dial_arc(drawing, dial, INK_UPPER, start + fmin(way, 0), fabs(way));
    add_arrow(drawing, dial, start + way, way);
    add_mark(drawing, INK_UPPER, point_on(dial.centre, dial.radius, start + way));
    if (ring->count <= RING_HOPS)
        return;
    if (part == 1 || drawn == 1)
        add_centred(drawing, dial, 0, hops_text(narration, ring, part < 1 ? hops - sign : hops));
    if (part == 1 && !dial_has_numbers(dial))
        add_centred(
            drawing, dial, 1,
            phrase(narration, tr("on %s"), num(narration, landing(narration->pool, ring, hops))));
}

static void say_ring(struct narration *narration, const struct passage *ring) {
    const long modulus = ring->numbers[RING_MODULUS];
    const long hops = hops_made(ring);
    if (hops == 0)
        say(narration, PURPOSE_DETAIL, tr("Picture."),
            tr("A ring with its places numbered from 0 to %ld."), modulus - 1);
    else
        say(narration, PURPOSE_DETAIL, tr("Picture."),
            tr("A ring of %ld, with a mark on %s after %s."), modulus,
            num(narration, landing(narration->pool, ring, hops)), hops_text(narration, ring, hops));
}

static int dial_count(const struct passage *dials) {
    return dials->count - DIALS_FIRST_MODULUS;
}

/* The dials stand under their number, in one row or two, whichever makes them larger. */
static struct dial nth_dial(const struct drawing *drawing, const struct passage *dials, int index) {
    mpz_srcptr modulus =
        from_long(drawing->narration->pool, dials->numbers[DIALS_FIRST_MODULUS + index]);
    const struct dial in_one = dial_in_grid(
        drawing, (struct dial_grid){dial_count(dials), 1, LINE_HEIGHT}, index, modulus);
    const struct dial in_two = dial_in_grid(
        drawing, (struct dial_grid){dial_count(dials), 2, LINE_HEIGHT}, index, modulus);
    return in_two.radius > in_one.radius ? in_two : in_one;
}

static const char *reading_text(struct narration *narration, const struct passage *dials,
                                int index) {
    mpz_srcptr modulus = from_long(narration->pool, dials->numbers[DIALS_FIRST_MODULUS + index]);
    mpz_srcptr number = from_long(narration->pool, dials->numbers[DIALS_NUMBER]);
    return phrase(narration, tr("mod %s: at %s"), num(narration, modulus),
                  num(narration, modulo(narration->pool, number, modulus)));
}

static void draw_dials(struct drawing *drawing, const struct passage *dials) {
    struct narration *narration = drawing->narration;
    mpz_srcptr number = from_long(narration->pool, dials->numbers[DIALS_NUMBER]);
    const bool has_dials = nth_dial(drawing, dials, 0).radius >= 2;
    const double top = has_dials ? nth_dial(drawing, dials, 0).centre.y -
                                       nth_dial(drawing, dials, 0).radius - DIAL_MARGIN - 1
                                 : 1;
    add_label(drawing, INK_STRONG, (struct point){drawing->width / 2.0, top}, ANCHOR_MIDDLE,
              phrase(narration, tr("the number %s"), num(narration, number)));
    for (int i = 0; i < dial_count(dials); i++) {
        const struct dial dial = nth_dial(drawing, dials, i);
        if (!has_dials) {
            add_label(drawing, INK_UPPER,
                      (struct point){drawing->width / 2.0, top + LINE_HEIGHT * (i + 1)},
                      ANCHOR_MIDDLE, reading_text(narration, dials, i));
            continue;
        }
        add_dial(drawing, dial);
        add_dial_hand(drawing, dial, INK_UPPER, dial_turns(narration->pool, dial, number));
        add_dial_mark(drawing, dial, INK_UPPER, number);
        add_dial_caption(drawing, dial, INK_UPPER, reading_text(narration, dials, i));
    }
}

static void say_dials(struct narration *narration, const struct passage *dials) {
    struct buffer readings = {0};
    for (int i = 0; i < dial_count(dials); i++)
        buffer_add_item(&readings, tr_in("between the items of a list", ", "),
                        reading_text(narration, dials, i));
    say(narration, PURPOSE_DETAIL, tr("Picture."), tr("Dials that show %s (%s)."),
        num(narration, from_long(narration->pool, dials->numbers[DIALS_NUMBER])),
        pool_adopt(narration->pool, &readings));
}

void draw_passage(struct drawing *drawing, const struct passage *picture) {
    if (picture->type == PASSAGE_RING)
        draw_ring(drawing, picture);
    else if (picture->type == PASSAGE_DIALS)
        draw_dials(drawing, picture);
    else
        draw_story_board(drawing, picture);
}

void say_passage(struct narration *narration, const struct passage *picture) {
    if (picture->type == PASSAGE_RING)
        say_ring(narration, picture);
    else if (picture->type == PASSAGE_DIALS)
        say_dials(narration, picture);
    else
        say_story_board(narration, picture);
}

bool can_turn(const struct passage *picture) {
    return picture && (picture->type == PASSAGE_RING || picture->type == PASSAGE_DIALS);
}

struct passage turned(struct pool *pool, const struct passage *picture, long by) {
    long numbers[MOST_PASSAGE_NUMBERS] = {0};
    memcpy(numbers, picture->numbers, picture->count * sizeof *numbers);
    if (picture->type == PASSAGE_DIALS) {
        numbers[DIALS_NUMBER] += by;
        return passage_of(pool, PASSAGE_DIALS, numbers, picture->count);
    }
    numbers[RING_HOP] = hop_of(picture);
    numbers[RING_HOPS] = hops_made(picture) + by;
    return passage_of(pool, PASSAGE_RING, numbers, (uint8_t)larger(picture->count, RING_HOPS + 1));
}

const struct handle *handles_of(const struct drawing *drawing, const struct passage *picture,
                                size_t *count) {
    const bool is_ring = picture->type == PASSAGE_RING;
    *count = is_ring ? 1 : (size_t)dial_count(picture);
    struct handle *handles = pool_allocate(drawing->narration->pool, *count, sizeof *handles);
    for (size_t i = 0; i < *count; i++) {
        const struct dial dial =
            is_ring ? ring_dial(drawing, picture) : nth_dial(drawing, picture, (int)i);
        handles[i] = (struct handle){dial.centre, is_ring ? turns_per_hop(picture)
                                                          : 1 / mpz_get_d(dial.modulus)};
    }
    return handles;
}
