/* One self-contained page, with the rods in SVG. */
#include "export/writer.h"

#include "export/svg.h"
#include "text/join.h"
#include "text/language.h"
#include "text/unicode.h"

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
    ".exercise{break-inside:avoid;margin:.9rem 0}\n"
    ".exercise .grid{margin:.4rem 0}.exercise .grid td{border:1px solid #777}\n"
    ".short{display:grid;grid-template-columns:13rem "
    "1fr;align-items:center}.short>.groups{grid-area:1/2/3}\n"
    ".short p{margin:.1em "
    "0}.groups,.squares,.blanks{display:flex;flex-wrap:wrap;align-items:center}\n"
    ".groups{gap:.5rem 1.5rem}.squares{gap:.45rem}.blanks{gap:0 2rem}\n"
    ".squares td{border:1px solid "
    "#777;width:2.3rem;height:1.85rem;text-align:center;overflow-wrap:normal}\n"
    ".new-page{break-before:page}\n"
    "@media screen and (max-width:36rem){.move,.short{display:block}}\n"
    "@media print{body{font-size:11pt;margin:0;max-width:none}h1{font-size:16pt}"
    ".grid{overflow:visible;font-size:90%}}\n";

static void put(struct sheet *sheet, const char *text) {
    while (*text) {
        const char *start = text;
        const int32_t point = next_point(&text);
        if (point == '<')
            fputs("&lt;", sheet->job->file);
        else if (point == '>')
            fputs("&gt;", sheet->job->file);
        else if (point == '&')
            fputs("&amp;", sheet->job->file);
        else if (point >= 0x80 && sheet->job->ascii)
            fprintf(sheet->job->file, "&#%d;", point);
        else
            fwrite(start, 1, (size_t)(text - start), sheet->job->file);
    }
}

static void element(struct sheet *sheet, const char *tag, const char *attributes,
                    const char *text) {
    fprintf(sheet->job->file, "<%s%s>", tag, attributes);
    put(sheet, text);
    fprintf(sheet->job->file, "</%s>", tag);
}

static const char *end_of_word(const char *at) {
    for (const char *next = at; *at && *at != ' ' && !is_unspaced(next_point(&next));)
        at = next;
    return at;
}

/* A formula is one block, which breaks only if it is wider than a line. */
static void put_sentence(struct sheet *sheet, const char *text) {
    for (const char *at = text, *end; *at; at = end) {
        const char *word_end = end = end_of_word(at);
        while (end > at && *end == ' ' && is_inside_formula(text, end))
            end = end_of_word(end + 1);
        const bool is_formula = end > word_end;
        /* A browser would let a Chinese stop after a block start a line. */
        const char *after = end;
        const int32_t next = *end ? next_point(&after) : 0;
        if (end == at || (is_formula && is_unspaced(next) && !is_han(next)))
            end = after;
        const char *piece = pool_copy(&sheet->pool, at, (size_t)(end - at));
        if (is_formula)
            element(sheet, "span", " class=\"formula\"", piece);
        else
            put(sheet, piece);
    }
}

static void heading(struct sheet *sheet, int depth, const char *text) {
    element(sheet, pool_format(&sheet->pool, "h%d", depth), "", text);
    putc('\n', sheet->job->file);
}

static void begin(struct sheet *sheet, const char *title) {
    fprintf(sheet->job->file,
            "<!DOCTYPE html>\n<html lang=\"%s\">\n<head>\n<meta charset=\"utf-8\">\n"
            "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n",
            tr_in("the language's tag in HTML", "en"));
    element(sheet, "title", "", title);
    fprintf(sheet->job->file, "\n<style>\n%s%s</style>\n</head>\n<body>\n", STYLE, SVG_STYLE);
    heading(sheet, 1, title);
}

static void paragraph(struct sheet *sheet, const char *label, const char *text) {
    fputs("<p>", sheet->job->file);
    if (*label) {
        element(sheet, "strong", "", label);
        putc(' ', sheet->job->file);
    }
    put_sentence(sheet, text);
    fputs("</p>\n", sheet->job->file);
}

static void put_square(struct sheet *sheet, const struct printed_board *printed) {
    FILE *file = sheet->job->file;
    fputs("<table class=\"board\">", file);
    for (dayan_row row = DAYAN_UPPER; row <= DAYAN_LOWER; row++) {
        fputs(printed->changed[row] ? "<tr class=\"changed\">" : "<tr>", file);
        for (dayan_column column = DAYAN_LEFT; column <= DAYAN_RIGHT; column++) {
            fputs("<td title=\"", file);
            put(sheet, cell_name(row, column));
            fputs("\">", file);
            if (printed->digits <= MOST_ROD_DIGITS)
                svg_put_rods(file, printed->cell[row][column], printed->digits);
            fprintf(file, "%s</td>", printed->cell[row][column]);
        }
        fputs("</tr>", file);
    }
    fputs("</table>\n", file);
}

static void board(struct sheet *sheet, const struct printed_board *printed) {
    const bool is_square = printed->digits <= MOST_SQUARE_DIGITS;
    fputs(is_square ? "<div class=\"move\">" : "<div class=\"long\">", sheet->job->file);
    element(sheet, "p", " class=\"caption leads\"", printed->caption);
    if (is_square)
        put_square(sheet, printed);
    fputs("<div>", sheet->job->file);
    write_remarks(sheet, printed->words);
    if (!is_square)
        printed_board_write_cells(sheet, printed);
    fputs("</div></div>\n", sheet->job->file);
}

static void pictures(struct sheet *sheet, const struct drawing *drawings, size_t count,
                     const struct voice *words) {
    fputs("<div class=\"figure\">", sheet->job->file);
    for (size_t i = 0; i < count; i++)
        svg_put_drawing(sheet, &drawings[i], put);
    fputs("<div>", sheet->job->file);
    write_remarks(sheet, words);
    fputs("</div></div>\n", sheet->job->file);
}

static void grid(struct sheet *sheet, const struct grid *grid) {
    enum { FEW_ROWS = 16 };
    fprintf(sheet->job->file, "<div class=\"grid%s\"><table>\n",
            grid->rows <= FEW_ROWS ? " few-rows" : "");
    for (size_t row = 0; row < grid->rows; row++) {
        fputs("<tr>", sheet->job->file);
        for (size_t column = 0; column < grid->columns; column++)
            element(sheet, row ? "td" : "th", grid->is_number[column] ? " class=\"number\"" : "",
                    grid_cell(grid, row, column));
        fputs("</tr>\n", sheet->job->file);
    }
    fputs("</table></div>\n", sheet->job->file);
}

static void put_squares(struct sheet *sheet, const struct squares *squares) {
    FILE *file = sheet->job->file;
    fputs("<div class=\"squares\">", file);
    if (*squares->label)
        element(sheet, "p", " class=\"caption\"", squares->label);
    for (size_t i = 0; i < squares->count; i++) {
        const char *const *cell = squares->cells[i];
        fprintf(file,
                "\n<table><tr><td>%s</td><td>%s</td></tr><tr><td>%s</td><td>%s</td></tr></table>",
                cell[0], cell[1], cell[2], cell[3]);
    }
    fputs("</div>\n", file);
}

/* A lone row of squares stands beside the statement and its blanks. */
static void exercise(struct sheet *sheet, const struct exercise *exercise) {
    FILE *file = sheet->job->file;
    fputs(exercise->table.rows ? "<div class=\"exercise\">" : "<div class=\"exercise short\">",
          file);
    paragraph(sheet, exercise->label, exercise->statement);
    if (exercise->table.rows)
        grid(sheet, &exercise->table);
    fputs("<div class=\"groups\">", file);
    for (size_t i = 0; i < exercise->group_count; i++)
        put_squares(sheet, &exercise->groups[i]);
    fputs("</div><div class=\"blanks\">", file);
    for (const struct blank *blank = exercise->blanks;
         blank < exercise->blanks + exercise->blank_count; blank++)
        paragraph(sheet, "",
                  pool_format(&sheet->pool, "%s %s", blank->label,
                              *blank->value ? blank->value : "__________"));
    fputs("</div></div>\n", file);
}

static void new_page(struct sheet *sheet) {
    fputs("<div class=\"new-page\"></div>\n", sheet->job->file);
}

static void end(struct sheet *sheet) {
    fputs("</body>\n</html>\n", sheet->job->file);
}

const struct writer html_writer = {begin, heading,  paragraph, board, pictures,
                                   grid,  exercise, new_page,  end};
