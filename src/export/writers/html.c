/* One self-contained page, with the rods in SVG. */
#include "export/writers/writer.h"

#include "markup/svg.h"
#include "text/language.h"

#include <string.h>

static const char STYLE[] =
    "body{font:17px/1.45 Georgia,serif;color:#222;background:#fff;max-width:46rem;"
    "margin:2rem auto;padding:0 1rem;overflow-wrap:anywhere;"
    "font-variant-numeric:lining-nums tabular-nums}\n"
    "h1,h2,h3,h4{line-height:1.2;margin:1.4em 0 .5em;break-after:avoid;break-inside:avoid}\n"
    "h1{margin-top:0}h2+p,h3+p,h4+p,.leads{break-after:avoid}\n"
    "p{margin:.35em 0;break-inside:avoid}\n"
    ".formula{display:inline-block}\n"
    ".move{display:grid;grid-template-columns:auto 1fr;gap:0 1.4rem;align-items:start;margin:1rem "
    "0;break-inside:avoid}\n"
    ".move>.board{grid-area:1/1/3;align-self:center}.move>.caption{align-self:end}\n"
    ".caption{color:#666;font-style:italic}.caption:lang(zh){font-style:normal}\n"
    ".long{border-top:1px solid #bbb;margin:1rem 0;font-size:85%}\n"
    "table{border-collapse:collapse}\n"
    ".board td{border:1px solid #777;padding:.4rem .6rem .1rem;text-align:right;min-width:3rem}\n"
    ".changed{color:#a33c00;font-weight:bold;background:#fdf3ea}\n"
    ".figure{display:flex;flex-wrap:wrap;gap:.6rem 1.2rem;align-items:center;margin:1.2rem "
    "0;break-inside:avoid}\n"
    ".figure>div{flex:1 1 14rem}\n"
    ".grid{overflow-x:auto;margin:1rem 0}.few-rows,tr{break-inside:avoid}\n"
    ".grid th,.grid td{border-bottom:1px solid #bbb;padding:.25rem "
    ".5rem;text-align:left;overflow-wrap:normal;white-space:nowrap}\n"
    ".grid .number{text-align:right}\n"
    ".lines{margin:.3rem 0}.lines th{font-weight:normal;color:#666}\n"
    ".lines th,.lines td{padding:0 2rem 0 0;white-space:normal}.lines td{border:0}\n"
    ".exercise{break-inside:avoid;margin:.9rem 0}\n"
    ".exercise .grid{margin:.4rem 0}.exercise .grid td{border:1px solid #777}\n"
    ".exercise .grid td:empty{min-width:7rem}.exercise .grid .number:empty{min-width:3rem}\n"
    ".exercise .lines td{border:0;padding-top:.6rem;color:#777}\n"
    ".short{display:grid;grid-template-columns:13rem "
    "1fr;align-items:center}.short>.groups{grid-area:1/2/3}\n"
    ".short p{margin:.1em "
    "0}.groups,.squares,.blanks{display:flex;flex-wrap:wrap;align-items:center}\n"
    ".groups{gap:.5rem 1.5rem}.squares{gap:.45rem}.blanks{gap:0 2rem}\n"
    ".squares td{border:1px solid "
    "#777;width:2.3rem;height:1.85rem;text-align:center;overflow-wrap:normal}\n"
    ".foot{margin-top:1.2rem;color:#666;font-size:80%;break-before:avoid}\n"
    ".new-page{break-before:page}\n"
    "@media screen and (max-width:36rem){.move,.short{display:block}}\n"
    "@media print{body{font-size:11pt;margin:0;max-width:none}h1{font-size:16pt}"
    ".grid{overflow:visible;font-size:90%}}\n"
    "svg{fill:none;stroke:currentColor;stroke-linecap:round}\n"
    ".rods{display:block;margin-left:auto;height:1.5rem;stroke-width:.8}\n"
    ".picture{stroke-width:.15;max-width:100%;font:1.8px sans-serif;overflow:visible}\n"
    ".picture text,.solid{fill:currentColor;stroke:none}.slab{fill:#ccc}.thick{stroke-width:.5}\n"
    ".faint{color:#777}.upper{color:#0a6db5}.lower{color:#b84a00}.goal{color:#17722a}\n";

static struct html html_of(const struct handout *handout) {
    return (struct html){handout->job->file, handout->job->ascii};
}

static void heading(struct handout *handout, int depth, const char *text) {
    html_put(html_of(handout), "<h%d>%s</h%d>\n", depth, text, depth);
}

static void begin(struct handout *handout, const char *title) {
    html_put(html_of(handout),
             "<!DOCTYPE html>\n<html lang='%s'>\n<head>\n<meta charset='utf-8'>\n"
             "<meta name='viewport' content='width=device-width, initial-scale=1'>\n"
             "<title>%s</title>\n",
             tr_in("the language's tag in HTML", "en"), title);
    fprintf(handout->job->file, "<style>\n%s</style>\n</head>\n<body>\n", STYLE);
    heading(handout, 1, title);
}

static void paragraph(struct handout *handout, const char *label, const char *text) {
    const struct html html = html_of(handout);
    html_put(html, "<p>");
    if (*label)
        html_put(html, "<strong>%s</strong> ", label);
    html_put(html, "%-s", text);
    html_put(html, "</p>\n");
}

/* Set to the right, in room for `length` digits. */
static void put_rods(struct html html, const char *digits, size_t length) {
    html_put(html, "<svg class='rods' viewBox='-1 -1 %zu %d' aria-hidden='true'><path d='",
             SVG_ROD_PITCH * length - 2, ROD_GRID + 1);
    for (const char *digit = digits; *digit; digit++) {
        const size_t power = strlen(digit + 1);
        const int left = SVG_ROD_PITCH * (int)(length - 1 - power);
        if (*digit == '0')
            svg_trace_zero(html, left);
        svg_trace_rods(html, left, rod_numeral(*digit - '0', power));
    }
    html_put(html, "'/></svg>");
}

static void put_square(struct html html, const struct printed_board *printed) {
    html_put(html, "<table class='board'>");
    for (dayan_row row = DAYAN_UPPER; row <= DAYAN_LOWER; row++) {
        html_put(html, printed->changed[row] ? "<tr class='changed'>" : "<tr>");
        for (dayan_column column = DAYAN_LEFT; column <= DAYAN_RIGHT; column++) {
            html_put(html, "<td title='%s'>", cell_name(row, column));
            if (printed->digits <= MOST_ROD_DIGITS)
                put_rods(html, printed->cell[row][column], printed->digits);
            html_put(html, "%s</td>", printed->cell[row][column]);
        }
        html_put(html, "</tr>");
    }
    html_put(html, "</table>\n");
}

static void board(struct handout *handout, const struct printed_board *printed) {
    const struct html html = html_of(handout);
    const bool is_square = printed->digits <= MOST_SQUARE_DIGITS;
    html_put(html, "<div class='%s'><p class='caption leads'>%s</p>", is_square ? "move" : "long",
             printed->caption);
    if (is_square)
        put_square(html, printed);
    html_put(html, "<div>");
    write_remarks(handout, printed->words);
    if (!is_square)
        printed_board_write_cells(handout, printed);
    html_put(html, "</div></div>\n");
}

static void pictures(struct handout *handout, const struct drawing *drawings, size_t count,
                     const struct narration *words) {
    const struct html html = html_of(handout);
    html_put(html, "<div class='figure'>");
    for (size_t i = 0; i < count; i++)
        svg_put_drawing(html, &drawings[i]);
    html_put(html, "<div>");
    write_remarks(handout, words);
    html_put(html, "</div></div>\n");
}

static void grid(struct handout *handout, const struct grid *grid) {
    enum { FEW_ROWS = 16 };
    const struct html html = html_of(handout);
    html_put(html, "<div class='grid%s%s'><table>\n", grid->rows <= FEW_ROWS ? " few-rows" : "",
             grid->has_lines ? " lines" : "");
    for (size_t row = 0; row < grid->rows; row++) {
        const char *tag = row ? "td" : "th";
        html_put(html, "<tr>");
        for (size_t column = 0; column < grid->columns; column++)
            html_put(html, grid->is_number[column] ? "<%s class='number'>%s</%s>" : "<%s>%s</%s>",
                     tag, grid_cell(grid, row, column), tag);
        html_put(html, "</tr>\n");
    }
    html_put(html, "</table></div>\n");
}

static void squares(struct handout *handout, const struct squares *group) {
    const struct html html = html_of(handout);
    html_put(html, "<div class='squares'>");
    if (*group->label)
        html_put(html, "<p class='caption'>%s</p>", group->label);
    for (size_t i = 0; i < group->count; i++) {
        const char *const *cell = group->cells[i];
        html_put(html,
                 "\n<table><tr><td>%s</td><td>%s</td></tr><tr><td>%s</td><td>%s</td></tr></table>",
                 cell[0], cell[1], cell[2], cell[3]);
    }
    html_put(html, "</div>\n");
}

/* A lone row of squares stands beside the statement and its blanks. */
static void exercise(struct handout *handout, const struct exercise *exercise) {
    const struct html html = html_of(handout);
    html_put(html, "<div class='exercise%s'>", exercise->table.rows ? "" : " short");
    paragraph(handout, exercise->label, exercise->statement);
    if (exercise->table.rows)
        grid(handout, &exercise->table);
    html_put(html, "<div class='groups'>");
    for (size_t i = 0; i < exercise->group_count; i++)
        squares(handout, &exercise->groups[i]);
    html_put(html, "</div><div class='blanks'>");
    for (const struct blank *blank = exercise->blanks;
         blank < exercise->blanks + exercise->blank_count; blank++)
        paragraph(handout, "",
                  pool_format(&handout->pool, "%s %s", blank->label,
                              *blank->value ? blank->value : BLANK));
    html_put(html, "</div></div>\n");
}

static void foot(struct handout *handout, const char *text) {
    html_put(html_of(handout), "<p class='foot'>%s</p>\n", text);
}

static void new_page(struct handout *handout) {
    html_put(html_of(handout), "<div class='new-page'></div>\n");
}

static void end(struct handout *handout) {
    html_put(html_of(handout), "</body>\n</html>\n");
}

const struct writer html_writer = {begin,   heading,  paragraph, board,    pictures, grid,
                                   squares, exercise, foot,      new_page, end};
