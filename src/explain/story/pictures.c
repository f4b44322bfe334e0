#include "explain/story/pictures.h"

#include "explain/shapes/dial.h"
#include "explain/story/board.h"
#include "text/unicode.h"

#include <math.h>
#include <stdlib.h>

static long hop_of(const struct passage *ring) {
    return ring->count > RING_HOP ? ring->numbers[RING_HOP] : 1;
}

static long hops_made(const struct passage *ring) {
    return ring->count > RING_HOPS ? ring->numbers[RING_HOPS] : ring->count > RING_HOP;
}

static mpz_srcptr landing(struct pool *pool, const struct passage *ring, long hops) {
    return modulo(pool, multiplied(pool, from_long(pool, hop_of(ring)), from_long(pool, hops)),
                  from_long(pool, ring->numbers[RING_PLACES]));
}

/* But for any full turns. */
static double turns_per_hop(const struct passage *ring) {
    const long places = ring->numbers[RING_PLACES];
    return (double)(hop_of(ring) % places) / (double)places;
}

static const char *hops_text(struct voice *voice, const struct passage *ring, long hops) {
    mpz_srcptr count = from_long(voice->pool, labs(hops));
    const bool goes_back = hops != 0 && (hops < 0) != (hop_of(ring) < 0);
    return phrase(voice,
                  goes_back ? plural(count, "%s hop back", "%s hops back")
                            : plural(count, "%s hop", "%s hops"),
                  num(voice, count));
}

static struct face ring_face(const struct drawing *drawing, const struct passage *ring) {
    return (struct face){{floor(drawing->width / 2.0) + 0.5, drawing->height / 2.0},
                         fmin(drawing->height, drawing->width - 2) / 2 - FACE_MARGIN,
                         from_long(drawing->voice->pool, ring->numbers[RING_PLACES]),
                         true};
}

/* Inside the ring, so that it shows which way the hop went. */
static void add_arrow(struct drawing *drawing, struct face face, double end, double way) {
    const double inset = 2.5;
    const double barb = 1;
    face.radius -= inset;
    const double round = 2 * M_PI * face.radius;
    if (face.radius < 2 * inset || way == 0)
        return;
    const double length = fmin(fabs(way), 5 * barb / round);
    add_face_arc(drawing, face, INK_PLAIN, way > 0 ? end - length : end, length);
    for (int side = -1; side <= 1; side += 2)
        add_span(
            drawing, SHAPE_LINE, INK_PLAIN, point_on(face.centre, face.radius, end),
            point_on(face.centre, face.radius + side * barb, end - copysign(barb / round, way)));
}

static void add_centred(struct drawing *drawing, struct face face, int line, const char *text) {
    if (text_width(text) + 2 < 2 * face.radius)
        add_label(drawing, INK_UPPER,
                  (struct point){face.centre.x, face.centre.y + line * LINE_HEIGHT}, ANCHOR_MIDDLE,
                  text);
}

static void draw_ring(struct drawing *drawing, const struct passage *ring) {
    struct voice *voice = drawing->voice;
    const long places = ring->numbers[RING_PLACES];
    const long hops = hops_made(ring);
    const long sign = (hops > 0) - (hops < 0);
    const struct face face = ring_face(drawing, ring);
    add_face(drawing, face);
    for (long hop = 1; face_shows_places(face) && hop < labs(hops) && hop <= places; hop++)
        add_face_mark(drawing, face, INK_PLAIN, landing(voice->pool, ring, sign * hop));
    if (ring->count > RING_AIM)
        add_face_mark(drawing, face, INK_GOAL, from_long(voice->pool, ring->numbers[RING_AIM]));
    if (ring->count <= RING_HOP)
        return;

    /* The latest hop is drawn; or of hops of one place, all since the last full turn. */
    const long drawn = hops && labs(hop_of(ring)) == 1 ? (labs(hops) - 1) % places + 1 : 1;
    const double part = hops ? eased(drawing->progress, 0, 0.8) : 1;
    const double start =
        face_turns(voice->pool, face, landing(voice->pool, ring, hops - sign * drawn));
    const double way = turns_per_hop(ring) * (double)(sign * drawn) * part;
    add_face_arc(drawing, face, INK_UPPER, start + fmin(way, 0), fabs(way));
    add_arrow(drawing, face, start + way, way);
    add_mark(drawing, INK_UPPER, point_on(face.centre, face.radius, start + way));
    if (ring->count > RING_HOPS && (part == 1 || drawn == 1))
        add_centred(drawing, face, 0, hops_text(voice, ring, part < 1 ? hops - sign : hops));
    if (ring->count > RING_HOPS && part == 1 && !face_numbers_places(face))
        add_centred(drawing, face, 1,
                    phrase(voice, tr("on %s"), num(voice, landing(voice->pool, ring, hops))));
}

static void say_ring(struct voice *voice, const struct passage *ring) {
    const long places = ring->numbers[RING_PLACES];
    const long hops = hops_made(ring);
    if (hops == 0)
        say(voice, PURPOSE_DETAIL, tr("Picture."),
            tr("A ring with its places numbered from 0 to %ld."), places - 1);
    else
        say(voice, PURPOSE_DETAIL, tr("Picture."), tr("A ring of %ld, with a mark on %s after %s."),
            places, num(voice, landing(voice->pool, ring, hops)), hops_text(voice, ring, hops));
}

static int dial_count(const struct passage *dials) {
    return dials->count - DIALS_FIRST_MODULUS;
}

/* Under a line for the number, in one row or two, whichever makes them larger. */
static struct face dial_face(const struct drawing *drawing, const struct passage *dials,
                             int index) {
    mpz_srcptr places =
        from_long(drawing->voice->pool, dials->numbers[DIALS_FIRST_MODULUS + index]);
    const struct face in_one =
        face_in_grid(drawing, (struct face_grid){dial_count(dials), 1, LINE_HEIGHT}, index, places);
    const struct face in_two =
        face_in_grid(drawing, (struct face_grid){dial_count(dials), 2, LINE_HEIGHT}, index, places);
    return in_two.radius > in_one.radius ? in_two : in_one;
}

static const char *reading_text(struct voice *voice, const struct passage *dials, int index) {
    mpz_srcptr modulus = from_long(voice->pool, dials->numbers[DIALS_FIRST_MODULUS + index]);
    mpz_srcptr number = from_long(voice->pool, dials->numbers[DIALS_NUMBER]);
    return phrase(voice, tr("mod %s: at %s"), num(voice, modulus),
                  num(voice, modulo(voice->pool, number, modulus)));
}

static void draw_dials(struct drawing *drawing, const struct passage *dials) {
    struct voice *voice = drawing->voice;
    mpz_srcptr number = from_long(voice->pool, dials->numbers[DIALS_NUMBER]);
    const bool has_faces = dial_face(drawing, dials, 0).radius >= 2;
    const double top = has_faces ? dial_face(drawing, dials, 0).centre.y -
                                       dial_face(drawing, dials, 0).radius - FACE_MARGIN - 1
                                 : 1;
    add_label(drawing, INK_STRONG, (struct point){drawing->width / 2.0, top}, ANCHOR_MIDDLE,
              phrase(voice, tr("the number %s"), num(voice, number)));
    for (int i = 0; i < dial_count(dials); i++) {
        const struct face face = dial_face(drawing, dials, i);
        if (!has_faces) {
            add_label(drawing, INK_UPPER,
                      (struct point){drawing->width / 2.0, top + LINE_HEIGHT * (i + 1)},
                      ANCHOR_MIDDLE, reading_text(voice, dials, i));
            continue;
        }
        add_face(drawing, face);
        add_face_hand(drawing, face, INK_UPPER, face_turns(voice->pool, face, number));
        add_face_mark(drawing, face, INK_UPPER, number);
        add_face_caption(drawing, face, INK_UPPER, reading_text(voice, dials, i));
    }
}

static void say_dials(struct voice *voice, const struct passage *dials) {
    struct buffer readings = {0};
    for (int i = 0; i < dial_count(dials); i++)
        buffer_add_item(&readings, tr_in("between the items of a list", ", "),
                        reading_text(voice, dials, i));
    say(voice, PURPOSE_DETAIL, tr("Picture."), tr("Dials that show %s (%s)."),
        num(voice, from_long(voice->pool, dials->numbers[DIALS_NUMBER])),
        pool_adopt(voice->pool, &readings));
}

void draw_passage(struct drawing *drawing, const struct passage *picture) {
    if (picture->type == PASSAGE_RING)
        draw_ring(drawing, picture);
    else if (picture->type == PASSAGE_DIALS)
        draw_dials(drawing, picture);
    else
        draw_story_board(drawing, picture);
}

void say_passage(struct voice *voice, const struct passage *picture) {
    if (picture->type == PASSAGE_RING)
        say_ring(voice, picture);
    else if (picture->type == PASSAGE_DIALS)
        say_dials(voice, picture);
    else
        say_story_board(voice, picture);
}

bool can_turn(const struct passage *picture) {
    return picture && (picture->type == PASSAGE_RING || picture->type == PASSAGE_DIALS);
}

struct passage turned(struct pool *pool, const struct passage *picture, long by) {
    long numbers[MOST_PASSAGE_NUMBERS] = {0};
    for (size_t i = 0; i < picture->count; i++)
        numbers[i] = picture->numbers[i];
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
    struct handle *handles = pool_allocate(drawing->voice->pool, *count, sizeof *handles);
    for (size_t i = 0; i < *count; i++) {
        const struct face face =
            is_ring ? ring_face(drawing, picture) : dial_face(drawing, picture, (int)i);
        handles[i] = (struct handle){face.centre,
                                     is_ring ? turns_per_hop(picture) : 1 / mpz_get_d(face.places)};
    }
    return handles;
}
