#include "tui/draw/cell.h"

#include "text/language.h"

const char *fitting_form(struct pane pane, struct text_forms forms, int room) {
    if (forms.full && pane_measure(pane, forms.full) <= room)
        return forms.full;
    return forms.brief && pane_measure(pane, forms.brief) <= room ? forms.brief : "";
}

struct cell_parts parts_of_cell(struct pane pane, struct board_size size) {
    const struct board_look look = size.look;
    const int padding = look_padding(look);
    const int top = (pane.height - look_height(look) + (look.rods != RODS_NONE)) / 2;
    const struct pane inner = pane_part(pane, padding, 0, pane.width - 2 * padding, pane.height);
    if (look.digits_beside)
        return (struct cell_parts){
            look, pane_part(inner, 0, 0, inner.width - size.digits - 1, inner.height), inner, top,
            top + 1};
    return (struct cell_parts){look, inner, inner, top,
                               top + look_height(look) - digits_height(look.digit_scale)};
}

int row_beside_digits(struct cell_parts parts) {
    return parts.digits_top + digits_height(parts.look.digit_scale) / 2;
}

void draw_number(struct cell_parts parts, enum style style, struct number_view number) {
    draw_rods(parts.rods, parts.rods_top, parts.look.rods, style, number);
    draw_digits(parts.digits, parts.digits_top, parts.look.digit_scale, style, number.digits);
}

static void draw_length(struct cell_parts parts, size_t length) {
    const struct pane pane = parts.digits;
    const char *text =
        pool_format(&pane.canvas->pool, tr_plural(length, "%zu digit", "%zu digits"), length);
    const int x = pane.width - pane_measure(pane, text);
    if (x >= 0 && parts.digits_top + 1 < pane.height)
        pane_put(pane, x, parts.digits_top + 1, STYLE_QUIET, text);
}

struct fitted_annotation {
    const char *text;
    int end, y;
};

/* An annotation that is too long stands over the number, if there is a line to spare. */
static struct fitted_annotation fit_annotation(struct cell_parts parts,
                                               struct text_forms annotation, const char *digits) {
    const struct pane pane = parts.digits;
    const struct board_look look = parts.look;
    const int room = pane.width - digits_width(look.digit_scale, pane_measure(pane, digits)) -
                     look_padding(look);
    const bool has_spare_line =
        look.rods == RODS_NONE ? parts.digits_top > 0 : look.digit_scale > 0;
    if (look.digits_beside)
        return (struct fitted_annotation){.text = ""};
    if (has_spare_line && fitting_form(pane, annotation, room) != annotation.full)
        return (struct fitted_annotation){fitting_form(pane, annotation, pane.width), pane.width,
                                          parts.digits_top - 1};
    return (struct fitted_annotation){fitting_form(pane, annotation, room), room,
                                      row_beside_digits(parts)};
}

/* While the old rods leave, the sum stands in place of their digits, if it fits. */
void draw_cell(struct cell_parts parts, const struct cell_view *cell) {
    const struct number_view number = cell->number;
    const struct fitted_annotation annotation = fit_annotation(
        parts, cell->annotation, cell->awaits_result ? number.other_digits : number.digits);
    const bool has_sum_alone = cell->awaits_result && annotation.text == cell->annotation.full;
    if (has_sum_alone)
        draw_rods(parts.rods, parts.rods_top, parts.look.rods, cell->style, number);
    else
        draw_number(parts, cell->style, number);
    if (number.length)
        draw_length(parts, number.length);
    if (has_sum_alone || !cell->awaits_result)
        pane_put(parts.digits, annotation.end - pane_measure(parts.digits, annotation.text),
                 annotation.y, STYLE_PLAIN, annotation.text);
}
