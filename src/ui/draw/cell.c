#include "ui/draw/cell.h"

#include "text/language.h"
#include "text/number.h"

#include <string.h>

const char *fitting_form(struct pane pane, const char *const forms[2], int room) {
    for (int form = 0; form < 2; form++) {
        if (forms[form] && pane_measure(pane, forms[form]) <= room)
            return forms[form];
    }
    return "";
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

static const char *digits_of(struct pane pane, mpz_srcptr number) {
    const bool is_whole = has_at_most_digits(number, (size_t)pane.width);
    return number_text(&pane.canvas->pool, number,
                       is_whole ? ALL_DIGITS : (size_t)(pane.width + 1 - pane_measure(pane, "…")));
}

void draw_changing_cell(struct cell_place place, mpz_srcptr from, mpz_srcptr to, double part) {
    const struct parts parts = parts_of(place);
    const struct board_look look = place.size.look;
    const char *before = digits_of(parts.digits, from);
    const char *after = from == to ? before : digits_of(parts.digits, to);
    draw_changing_rods(parts.rods, parts.rods_top, look.rods, place.style, before, after, part);
    draw_digits(parts.digits, parts.digits_top, look.digit_scale, place.style,
                part < 0.5 ? before : after);
}

void draw_cell(struct cell_place place, mpz_srcptr number, const char *const notes[2]) {
    const struct parts parts = parts_of(place);
    const struct pane pane = parts.digits;
    const struct board_look look = place.size.look;
    const char *digits = digits_of(pane, number);
    draw_changing_cell(place, number, number, 1);
    if (!has_at_most_digits(number, (size_t)pane.width) && parts.digits_top + 1 < pane.height) {
        const char *const length[2] = {
            pool_format(&pane.canvas->pool, tr("%zu digits"), digit_count(number))};
        const char *shown = fitting_form(pane, length, pane.width);
        pane_put(pane, pane.width - pane_measure(pane, shown), parts.digits_top + 1, STYLE_QUIET,
                 shown);
    }
    if (look.digits_beside)
        return;

    /* A note that is too long stands over the number, if there is a line to spare. */
    int room = pane.width - digits_width(look.digit_scale, pane_measure(pane, digits)) -
               look_padding(look);
    int y = parts.digits_top + digits_height(look.digit_scale) / 2;
    const bool has_spare_line =
        look.digit_scale > 1 || (look.rods == RODS_NONE && parts.digits_top > 0);
    if (has_spare_line && fitting_form(pane, notes, room) != notes[0]) {
        room = pane.width;
        y = parts.digits_top - 1;
    }
    const char *note = fitting_form(pane, notes, room);
    pane_put(pane, room - pane_measure(pane, note), y, STYLE_PLAIN, note);
}

void draw_travelling_copy(struct cell_place place, mpz_srcptr number, const char *sign) {
    const struct parts parts = parts_of(place);
    const struct pane pane = parts.digits;
    const struct board_look look = place.size.look;
    const int count = pane_measure(pane, digits_of(pane, number));
    const int numerals = digits_width(look.digit_scale, count);
    const int rods =
        look.rods == RODS_NONE ? 0 : rods_width(look.rods, count) + pane.width - parts.rods.width;
    pane_clear(pane_part(pane, pane.width - larger(rods, numerals + 2), parts.rods_top, pane.width,
                         look_height(look)));
    draw_changing_cell(place, number, number, 1);
    if (!look.digits_beside && numerals + 2 <= pane.width)
        pane_put(pane, pane.width - numerals - 2,
                 parts.digits_top + digits_height(look.digit_scale) / 2, place.style, sign);
}
