#include "tui/canvas/canvas.h"

#include "base/memory.h"
#include "text/ascii.h"
#include "text/unicode.h"
#include "text/wrap.h"

void canvas_init(struct canvas *canvas, int width, int height, bool ascii) {
    const size_t count = (size_t)width * (size_t)height;
    *canvas = (struct canvas){.width = width,
                              .height = height,
                              .ascii = ascii,
                              .cursor_x = -1,
                              .cursor_y = -1,
                              .cells = allocate(count, sizeof *canvas->cells)};
    for (size_t i = 0; i < count; i++)
        canvas->cells[i].points[0] = ' ';
}

void canvas_finish(struct canvas *canvas) {
    free(canvas->cells);
    pool_clear(&canvas->pool);
}

struct cell *canvas_cell(const struct canvas *canvas, int x, int y) {
    return &canvas->cells[y * canvas->width + x];
}

void canvas_restyle(struct canvas *canvas, struct area area, enum style style) {
    for (int i = 0; i < area.width * area.height; i++)
        canvas_cell(canvas, area.x + i % area.width, area.y + i / area.width)->style = style;
}

struct command canvas_command_at(const struct canvas *canvas, int x, int y) {
    for (size_t i = canvas->target_count; i-- > 0;) {
        const struct area area = canvas->targets[i].area;
        if (x >= area.x && x < area.x + area.width && y >= area.y && y < area.y + area.height)
            return canvas->targets[i].command;
    }
    return (struct command){.action = ACTION_NONE};
}

struct pane pane_part(struct pane pane, int x, int y, int width, int height) {
    x = larger(0, smaller(x, pane.width));
    y = larger(0, smaller(y, pane.height));
    return (struct pane){pane.canvas,
                         pane.x + x,
                         pane.y + y,
                         larger(0, smaller(width, pane.width - x)),
                         larger(0, smaller(height, pane.height - y)),
                         pane.clips};
}

struct pane pane_area(struct pane pane, struct area area) {
    return pane_part(pane, area.x, area.y, area.width, area.height);
}

const char *pane_text(struct pane pane, const char *text) {
    return pane.canvas->ascii ? text_ascii(&pane.canvas->pool, text) : text;
}

int pane_measure(struct pane pane, const char *text) {
    return text_width(pane_text(pane, text));
}

const char *pane_glyph(struct pane pane, enum glyph role) {
    return glyph(role, pane.canvas->ascii);
}

bool pane_is_blank(struct pane pane, int x, int y) {
    while (x < pane.width && canvas_cell(pane.canvas, pane.x + x, pane.y + y)->points[0] == ' ')
        x++;
    return x == pane.width;
}

static struct cell *cell_in(struct pane pane, int x, int y, int width) {
    if (x >= 0 && y >= 0 && x + width <= pane.width && y < pane.height)
        return canvas_cell(pane.canvas, pane.x + x, pane.y + y);
    pane.canvas->oversteps += !pane.clips;
    return NULL;
}

/* Half of a wide character cannot stay when its other half is written over. */
static void break_wide_neighbours(const struct canvas *canvas, struct cell *cell, int width) {
    const struct cell *end = canvas_cell(canvas, 0, canvas->height);
    if (cell[0].points[0] == 0)
        cell[-1] = (struct cell){{' '}, STYLE_PLAIN};
    if (cell + width < end && cell[width].points[0] == 0)
        cell[width] = (struct cell){{' '}, STYLE_PLAIN};
}

int pane_put(struct pane pane, int x, int y, enum style style, const char *text) {
    struct cell *cell = NULL;
    int points = 0;
    for (text = pane_text(pane, text); *text;) {
        const int32_t point = next_point(&text);
        const int width = point_width(point);
        if (width > 0) {
            cell = cell_in(pane, x, y, width);
            points = 0;
            if (cell)
                break_wide_neighbours(pane.canvas, cell, width);
            for (int i = 0; cell && i < width; i++)
                cell[i] = (struct cell){.style = style};
        }
        if (cell && points < MOST_POINTS && point >= ' ')
            cell->points[points++] = point == U'\u00A0' ? ' ' : point;
        x += width;
    }
    return x;
}

int pane_fit(struct pane pane, int x, int y, enum style style, const char *text) {
    text = pane_text(pane, text);
    if (y >= pane.height)
        return x;
    if (x + text_width(text) <= pane.width)
        return pane_put(pane, x, y, style, text);
    int room = pane.width - x - pane_measure(pane, "…");
    if (room < 0)
        return x;
    const char *end = text;
    for (const char *next = text; (room -= point_width(next_point(&next))) >= 0;)
        end = next;
    x = pane_put(pane, x, y, style, pool_copy(&pane.canvas->pool, text, (size_t)(end - text)));
    return pane_put(pane, x, y, style, "…");
}

int pane_wrap(struct pane pane, int y, enum style style, const char *text) {
    for (text = pane_text(pane, text); *text && y < pane.height; y++)
        pane_fit(pane, 0, y, style,
                 y + 1 == pane.height ? text : wrap_next(&pane.canvas->pool, &text, pane.width));
    return y;
}

int pane_count_lines(struct pane pane, const char *text) {
    return wrap_count(pane_text(pane, text), pane.width, pane.height);
}

void pane_pixel(struct pane pane, int x, int pixel_y, enum style style) {
    struct cell *cell = cell_in(pane, x, pixel_y < 0 ? -1 : pixel_y / 2, 1);
    if (!cell)
        return;
    const char *half = pane_glyph(pane, pixel_y % 2 ? GLYPH_LOWER_HALF : GLYPH_UPPER_HALF);
    const char *block = pane_glyph(pane, GLYPH_BLOCK);
    const int32_t point = next_point(&half);
    const bool is_alone =
        cell->points[0] == ' ' || cell->points[0] == point || cell->style != style;
    *cell = (struct cell){{is_alone ? point : next_point(&block)}, style};
}

void pane_dot(struct pane pane, int dot_x, int dot_y, enum style style, char ascii) {
    enum { BRAILLE = 0x2800, ALL_DOTS = 0xFF };
    static const int32_t bits[4][2] = {{0x01, 0x08}, {0x02, 0x10}, {0x04, 0x20}, {0x40, 0x80}};
    struct cell *cell = cell_in(pane, dot_x < 0 ? -1 : dot_x / 2, dot_y < 0 ? -1 : dot_y / 4, 1);
    if (!cell)
        return;
    const int32_t dots = (cell->points[0] & ~ALL_DOTS) == BRAILLE ? cell->points[0] : BRAILLE;
    *cell = (struct cell){{pane.canvas->ascii ? ascii : dots | bits[dot_y % 4][dot_x % 2]}, style};
}

void pane_target(struct pane pane, struct command command) {
    struct canvas *canvas = pane.canvas;
    canvas->targets = pool_reserve(&canvas->pool, canvas->targets, &canvas->target_capacity,
                                   canvas->target_count, sizeof *canvas->targets);
    canvas->targets[canvas->target_count++] =
        (struct target){{pane.x, pane.y, pane.width, pane.height}, command};
}

void pane_clear(struct pane pane) {
    for (int i = 0; i < pane.width * pane.height; i++)
        pane_put(pane, i % pane.width, i / pane.width, STYLE_PLAIN, " ");
}

void pane_cursor(struct pane pane, int x, int y) {
    if (!cell_in(pane, x, y, 1))
        return;
    pane.canvas->cursor_x = pane.x + x;
    pane.canvas->cursor_y = pane.y + y;
}
