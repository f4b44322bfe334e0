/* A complete LaTeX document, on packages that every installation has. */
#include "export/writers/writer.h"

#include "export/latex/drawing.h"
#include "export/latex/fonts.h"
#include "export/latex/text.h"

static const char PREAMBLE[] =
    "\\usepackage[margin=22mm]{geometry}\n"
    "\\usepackage{array}\n"
    "\\setlength{\\parindent}{0pt}\n"
    "\\setlength{\\parskip}{4pt}\n"
    "\\setlength{\\unitlength}{1.5pt}\n"
    "\\newcolumntype{L}{>{\\raggedright\\arraybackslash}p{0.65\\linewidth}}\n"
    "\\newsavebox{\\board}\n"
    "\\newcommand{\\cell}[1]{\\rule[-2mm]{0pt}{7mm}\\makebox[9mm]{#1}}\n"
    "\\newcommand{\\fourcells}[4]{{\\setlength{\\tabcolsep}{0pt}\\begin{tabular}{|c|c|}\\hline\n"
    "  "
    "\\cell{#1}&\\cell{#2}\\\\\\hline\\cell{#3}&\\cell{#4}\\\\\\hline\\end{tabular}}\\hspace{2mm}}"
    "\n"
    "\\begin{document}\n"
    "\\raggedright\n";

static void put(struct sheet *sheet, const char *text) {
    latex_put(sheet->job, &sheet->pool, text);
}

static void heading(struct sheet *sheet, int depth, const char *text) {
    static const char *const commands[] = {"section", "subsection", "subsubsection",
                                           "subsubsection"};
    fprintf(sheet->job->file, "\\%s*{\\raggedright ", commands[depth - 1]);
    put(sheet, text);
    fputs("}\n\n", sheet->job->file);
}

static void begin(struct sheet *sheet, const char *title) {
    latex_put_opening(sheet->job);
    fputs(LATEX_INKS, sheet->job->file);
    fputs(PREAMBLE, sheet->job->file);
    heading(sheet, 1, title);
}

static void paragraph(struct sheet *sheet, const char *label, const char *text) {
    if (*label) {
        fputs("\\textbf{", sheet->job->file);
        put(sheet, label);
        fputs("} ", sheet->job->file);
    }
    put(sheet, text);
    fputs("\n\n", sheet->job->file);
}

static void put_square(FILE *file, const struct printed_board *printed) {
    fputs("\\sbox{\\board}{\\begin{tabular}{|r|r|}\\hline\n", file);
    for (dayan_row row = DAYAN_UPPER; row <= DAYAN_LOWER; row++) {
        for (dayan_column column = DAYAN_LEFT;
             printed->digits <= MOST_ROD_DIGITS && column <= DAYAN_RIGHT; column++) {
            latex_put_rods(file, printed->cell[row][column], printed->digits);
            fputs(column == DAYAN_LEFT ? "&\n" : "\\\\\n", file);
        }
        for (dayan_column column = DAYAN_LEFT; column <= DAYAN_RIGHT; column++)
            fprintf(file, "\\makebox[%.2fem][r]{%s%s}%s", 0.58 * (double)printed->digits,
                    printed->changed[row] ? "\\bfseries " : "", printed->cell[row][column],
                    column == DAYAN_LEFT ? "&" : "\\\\\\hline\n");
    }
    fputs("\\end{tabular}}\\usebox{\\board}\\hfill\n"
          "\\begin{minipage}{\\dimexpr\\linewidth-\\wd\\board-6mm}\\raggedright\n",
          file);
}

static void board(struct sheet *sheet, const struct printed_board *printed) {
    FILE *file = sheet->job->file;
    const bool is_square = printed->digits <= MOST_SQUARE_DIGITS;
    if (is_square)
        put_square(file, printed);
    fputs("\\textit{", file);
    put(sheet, printed->caption);
    fputs("}\\nopagebreak\n\n", file);
    write_remarks(sheet, printed->words);
    if (is_square)
        fputs("\\end{minipage}\n\n", file);
    else
        printed_board_write_cells(sheet, printed);
    fputs("\\smallskip\n", file);
}

/* The words stand beside several small pictures, and under one wide one. */
static void pictures(struct sheet *sheet, const struct drawing *drawings, size_t count,
                     const struct voice *words) {
    FILE *file = sheet->job->file;
    fputs("\\smallskip\\sbox{\\board}{", file);
    for (size_t i = 0; i < count; i++) {
        latex_put_drawing(sheet, &drawings[i]);
        fputs("\\quad", file);
    }
    fputs(count > 1
              ? "}\\parbox{\\wd\\board}{\\usebox{\\board}}\\hfill\n\\begin{minipage}{"
                "\\dimexpr\\linewidth-\\wd\\board-2mm}\\raggedright\n"
              : "}\\begin{minipage}{\\linewidth}\\raggedright\\usebox{\\board}\\smallskip\n\n",
          file);
    write_remarks(sheet, words);
    fputs("\\end{minipage}\n\n", file);
}

static void put_row(struct sheet *sheet, const struct grid *grid, size_t row, bool underlined) {
    for (size_t column = 0; column < grid->columns; column++) {
        fputs(column ? " & " : "", sheet->job->file);
        put(sheet, grid_cell(grid, row, column));
    }
    fputs(underlined ? "\\\\\\hline\n" : "\\\\\n", sheet->job->file);
}

/* The headings, and the rows from `first` to `end`. */
static void put_tabular(struct sheet *sheet, const struct grid *grid, size_t first, size_t end,
                        bool ruled) {
    FILE *file = sheet->job->file;
    fputs(ruled ? "\\begin{tabular}{|" : "\\begin{tabular}{", file);
    for (size_t column = 0; column < grid->columns; column++) {
        const bool must_wrap = grid_column_width(grid, column) > PAGE_WIDTH * 2 / 3;
        fputs(must_wrap ? "L" : grid->is_number[column] ? "r" : "l", file);
        fputs(ruled ? "|" : "", file);
    }
    fputs("}\\hline\n", file);
    put_row(sheet, grid, 0, true);
    for (size_t row = first; row < end; row++)
        put_row(sheet, grid, row, ruled || row + 1 == end);
    fputs("\\end{tabular}", file);
}

/* In pieces that fit a page, since a longtable comes out right only on a second run. */
static void grid(struct sheet *sheet, const struct grid *grid) {
    enum { PIECE = 16 };
    for (size_t first = 1; first < grid->rows; first += PIECE) {
        fputs("\\smallskip{\\small", sheet->job->file);
        put_tabular(sheet, grid, first, first + PIECE < grid->rows ? first + PIECE : grid->rows,
                    false);
        fputs("}\n\n\\smallskip\n", sheet->job->file);
    }
}

static void put_squares(struct sheet *sheet, const struct squares *squares) {
    put(sheet, squares->label);
    fputs(*squares->label ? "~" : "", sheet->job->file);
    for (size_t i = 0; i < squares->count; i++) {
        const char *const *cell = squares->cells[i];
        fprintf(sheet->job->file, "\\fourcells{%s}{%s}{%s}{%s}%%\n", cell[0], cell[1], cell[2],
                cell[3]);
    }
    fputs("\n", sheet->job->file);
}

static void put_blanks(struct sheet *sheet, const struct exercise *exercise) {
    for (const struct blank *blank = exercise->blanks;
         blank < exercise->blanks + exercise->blank_count; blank++) {
        put(sheet, blank->label);
        putc('~', sheet->job->file);
        put(sheet, blank->value);
        fputs(*blank->value ? "\\qquad\n" : "\\rule{22mm}{0.4pt}\\qquad\n", sheet->job->file);
    }
}

/* A lone row of squares stands beside the statement and its blanks. */
static void exercise(struct sheet *sheet, const struct exercise *exercise) {
    static const char COLUMN[] = "\\begin{minipage}{%s}\\raggedright\\setlength{\\parskip}{5pt}"
                                 "\\setlength{\\lineskip}{5pt}\n";
    FILE *file = sheet->job->file;
    const bool has_table = exercise->table.rows > 0;
    fputs("\\medskip", file);
    fprintf(file, COLUMN, has_table ? "\\linewidth" : "0.33\\linewidth");
    paragraph(sheet, exercise->label, exercise->statement);
    if (has_table) {
        fputs("{\\small\\renewcommand{\\arraystretch}{1.4}", file);
        put_tabular(sheet, &exercise->table, 1, exercise->table.rows, true);
        fputs("}\n\n", file);
    } else {
        put_blanks(sheet, exercise);
        fputs("\\end{minipage}\\hfill", file);
        fprintf(file, COLUMN, "0.66\\linewidth");
    }
    for (size_t i = 0; i < exercise->group_count; i++)
        put_squares(sheet, &exercise->groups[i]);
    if (has_table)
        put_blanks(sheet, exercise);
    fputs("\\end{minipage}\n\n", file);
}

static void foot(struct sheet *sheet, const char *text) {
    fputs("\\nopagebreak\\vfill{\\footnotesize ", sheet->job->file);
    put(sheet, text);
    fputs("\\par}\n\n", sheet->job->file);
}

static void new_page(struct sheet *sheet) {
    fputs("\\newpage\n", sheet->job->file);
}

static void end(struct sheet *sheet) {
    fputs("\\end{document}\n", sheet->job->file);
}

const struct writer latex_writer = {begin, heading,  paragraph, board,    pictures,
                                    grid,  exercise, foot,      new_page, end};
