#include "tui/draw/cell.h"

#include "text/language.h"

const char *fitting_form(struct pane pane, struct wording wording, int room) {
    if (wording.full && pane_measure(pane, wording.full) <= room)
        return wording.full;
    return wording.brief && pane_measure(pane, wording.brief) <= room ? wording.brief : "";
}

/* Where a cell's parts go. */
struct parts {
    struct pane rods, digits;
    int rods_top, digits_top;
};

static struct parts parts_of(struct cell_place place) {
    const struct board_look look = place.size.look;
    const int padding = look_padding(look);
    const int top = (place.pane.height - look_height(look) + (look.rods != RODS_NONE)) / 2;
    struct pane inner =
        pane_part(place.pane, padding, 0, place.pane.width - 2 * padding, place.pane.height);
    inner.y += place.shift;
    if (look.digits_beside)
        return (struct parts){
            pane_part(inner, 0, 0, inner.width - place.size.digits - 1, inner.height), inner, top,
            top + 1};
    return (struct parts){inner, inner, top,
                          top + look_height(look) - digits_height(look.digit_scale)};
}

static void draw_number(struct parts parts, struct board_look look, enum style style,
                        struct number_view number) {
    draw_rods(parts.rods, parts.rods_top, look.rods, style, number);
    draw_digits(parts.digits, parts.digits_top, look.digit_scale, style, number.digits);
}

static void draw_length(struct parts parts, size_t length) {
    const struct pane pane = parts.digits;
    const char *text =
        pool_format(&pane.canvas->pool, tr_plural(length, "%zu digit", "%zu digits"), length);
    const int x = pane.width - pane_measure(pane, text);
    if (x >= 0 && parts.digits_top + 1 < pane.height)
        pane_put(pane, x, parts.digits_top + 1, STYLE_QUIET, text);
}

/* One that is too long stands over the number, if there is a line to spare. */
static void draw_note(struct parts parts, struct board_look look, const struct cell_view *cell) {
    const struct pane pane = parts.digits;
    int room = pane.width -
               digits_width(look.digit_scale, pane_measure(pane, cell->number.digits)) -
               look_padding(look);
    int y = parts.digits_top + digits_height(look.digit_scale) / 2;
    const bool has_spare_line =
        look.digit_scale > 1 || (look.rods == RODS_NONE && parts.digits_top > 0);
    if (has_spare_line && fitting_form(pane, cell->note, room) != cell->note.full) {
        room = pane.width;
        y = parts.digits_top - 1;
    }
    const char *note = fitting_form(pane, cell->note, room);
    pane_put(pane, room - pane_measure(pane, note), y, STYLE_PLAIN, note);
}

void draw_cell(struct cell_place place, const struct cell_view *cell) {
    const struct parts parts = parts_of(place);
    draw_number(parts, place.size.look, cell->style, cell->number);
    if (cell->number.length)
        draw_length(parts, cell->number.length);
    if (!place.size.look.digits_beside)
        draw_note(parts, place.size.look, cell);
}

void draw_travelling_copy(struct cell_place place, struct copy_view copy, enum style style) {
    const struct parts parts = parts_of(place);
    const struct pane pane = parts.digits;
    const struct board_look look = place.size.look;
    const int count = pane_measure(pane, copy.number.digits);
    const int numerals = digits_width(look.digit_scale, count);
    const int rods =
        look.rods == RODS_NONE ? 0 : rods_width(look.rods, count) + pane.width - parts.rods.width;
    pane_clear(pane_part(pane, pane.width - larger(rods, numerals + 2), parts.rods_top, pane.width,
                         look_height(look)));
    draw_number(parts, look, style, copy.number);
    if (!look.digits_beside && numerals + 2 <= pane.width)
        pane_put(pane, pane.width - numerals - 2,
                 parts.digits_top + digits_height(look.digit_scale) / 2, style, copy.sign);
}
