/* A complete LaTeX document, on packages that every installation has. */
#include "export/writers/writer.h"

#include "base/arithmetic.h"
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
    "\\newsavebox{\\board}\\newlength{\\cellwidth}\n"
    "\\newcommand{\\cell}[1]{\\rule[-2mm]{0pt}{7mm}\\makebox[\\cellwidth]{#1}}\n"
    "\\newcommand{\\fourcells}[4]{{\\setlength{\\tabcolsep}{0pt}\\begin{tabular}{|c|c|}\\hline\n"
    "  "
    "\\cell{#1}&\\cell{#2}\\\\\\hline\\cell{#3}&\\cell{#4}\\\\\\hline\\end{tabular}}\\hspace{2mm}}"
    "\n"
    "\\begin{document}\n"
    "\\raggedright\n";

static void put(struct handout *handout, const char *text) {
    latex_put(handout->job, &handout->pool, text);
}

static void heading(struct handout *handout, int depth, const char *text) {
    static const char *const commands[] = {"section", "subsection", "subsubsection",
                                           "subsubsection"};
    fprintf(handout->job->file, "\\%s*{\\raggedright ", commands[depth - 1]);
    put(handout, text);
    fputs("}\n\n", handout->job->file);
}

static void begin(struct handout *handout, const char *title) {
    latex_put_preamble(handout->job);
    fputs(LATEX_INKS, handout->job->file);
    fputs(PREAMBLE, handout->job->file);
    heading(handout, 1, title);
}

static void paragraph(struct handout *handout, const char *label, const char *text) {
    if (*label) {
        fputs("\\textbf{", handout->job->file);
        put(handout, label);
        fputs("} ", handout->job->file);
    }
    put(handout, text);
    fputs("\n\n", handout->job->file);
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

static void board(struct handout *handout, const struct printed_board *printed) {
    FILE *file = handout->job->file;
    const bool is_square = printed->digits <= MOST_SQUARE_DIGITS;
    if (is_square)
        put_square(file, printed);
    fputs("\\textit{", file);
    put(handout, printed->caption);
    fputs("}\\nopagebreak\n\n", file);
    write_remarks(handout, printed->words);
    if (is_square)
        fputs("\\end{minipage}\n\n", file);
    else
        printed_board_write_cells(handout, printed);
    fputs("\\smallskip\n", file);
}

/* The words stand beside several small pictures, and under one wide one. */
static void pictures(struct handout *handout, const struct drawing *drawings, size_t count,
                     const struct narration *words) {
    FILE *file = handout->job->file;
    fputs("\\smallskip\\sbox{\\board}{", file);
    for (size_t i = 0; i < count; i++) {
        latex_put_drawing(handout, &drawings[i]);
        fputs("\\quad", file);
    }
    fputs(count > 1
              ? "}\\parbox{\\wd\\board}{\\usebox{\\board}}\\hfill\n\\begin{minipage}{"
                "\\dimexpr\\linewidth-\\wd\\board-2mm}\\raggedright\n"
              : "}\\begin{minipage}{\\linewidth}\\raggedright\\usebox{\\board}\\smallskip\n\n",
          file);
    write_remarks(handout, words);
    fputs("\\end{minipage}\n\n", file);
}

static void put_row(struct handout *handout, const struct grid *grid, size_t row, bool underlined) {
    for (size_t column = 0; column < grid->columns; column++) {
        fputs(column ? " & " : "", handout->job->file);
        put(handout, grid_cell(grid, row, column));
    }
    fputs(underlined ? "\\\\\\hline\n" : "\\\\\n", handout->job->file);
}

/* The headings, and the rows from `first` to `end`. */
static void put_tabular(struct handout *handout, const struct grid *grid, size_t first, size_t end,
                        bool ruled) {
    FILE *file = handout->job->file;
    fputs(ruled ? "\\begin{tabular}{|" : "\\begin{tabular}{", file);
    for (size_t column = 0; column < grid->columns; column++) {
        const bool must_wrap = grid_column_width(grid, column) > PAPER_WIDTH * 2 / 3;
        fputs(must_wrap ? "L" : grid->is_number[column] ? "r" : "l", file);
        fputs(ruled ? "|" : "", file);
    }
    fputs("}\\hline\n", file);
    put_row(handout, grid, 0, true);
    for (size_t row = first; row < end; row++)
        put_row(handout, grid, row, ruled || row + 1 == end);
    fputs("\\end{tabular}", file);
}

/* In pieces that fit a page, since a longtable comes out right only on a second run. */
static void grid(struct handout *handout, const struct grid *grid) {
    enum { PIECE = 16 };
    for (size_t first = 1; first < grid->rows; first += PIECE) {
        fputs("\\smallskip{\\small", handout->job->file);
        put_tabular(handout, grid, first, fewer(first + PIECE, grid->rows), false);
        fputs("}\n\n\\smallskip\n", handout->job->file);
    }
}

static void squares(struct handout *handout, const struct squares *group) {
    fprintf(handout->job->file, "\\setlength{\\cellwidth}{%dmm}", 2 * group->digits + 1);
    put(handout, group->label);
    fputs(*group->label ? "~" : "", handout->job->file);
    for (size_t i = 0; i < group->count; i++) {
        const char *const *cell = group->cells[i];
        fprintf(handout->job->file, "\\fourcells{%s}{%s}{%s}{%s}%%\n", cell[0], cell[1], cell[2],
                cell[3]);
    }
    fputs("\n", handout->job->file);
}

static void put_blanks(struct handout *handout, const struct exercise *exercise) {
    for (const struct blank *blank = exercise->blanks;
         blank < exercise->blanks + exercise->blank_count; blank++) {
        put(handout, blank->label);
        putc('~', handout->job->file);
        put(handout, blank->value);
        fputs(*blank->value ? "\\qquad\n" : "\\rule{22mm}{0.4pt}\\qquad\n", handout->job->file);
    }
}

/* A lone row of squares stands beside the statement and its blanks. */
static void exercise(struct handout *handout, const struct exercise *exercise) {
    static const char COLUMN[] = "\\begin{minipage}{%s}\\raggedright\\setlength{\\parskip}{5pt}"
                                 "\\setlength{\\lineskip}{5pt}\n";
    FILE *file = handout->job->file;
    const bool has_table = exercise->table.rows > 0;
    fputs("\\medskip", file);
    fprintf(file, COLUMN, has_table ? "\\linewidth" : "0.33\\linewidth");
    paragraph(handout, exercise->label, exercise->statement);
    if (has_table) {
        fputs("{\\small\\renewcommand{\\arraystretch}{1.4}", file);
        put_tabular(handout, &exercise->table, 1, exercise->table.rows, !exercise->table.has_lines);
        fputs("}\n\n", file);
    } else {
        put_blanks(handout, exercise);
        fputs("\\end{minipage}\\hfill", file);
        fprintf(file, COLUMN, "0.66\\linewidth");
    }
    for (size_t i = 0; i < exercise->group_count; i++)
        squares(handout, &exercise->groups[i]);
    if (has_table)
        put_blanks(handout, exercise);
    fputs("\\end{minipage}\n\n", file);
}

static void foot(struct handout *handout, const char *text) {
    fputs("\\nopagebreak\\vfill{\\footnotesize ", handout->job->file);
    put(handout, text);
    fputs("\\par}\n\n", handout->job->file);
}

static void new_page(struct handout *handout) {
    fputs("\\newpage\n", handout->job->file);
}

static void end(struct handout *handout) {
    fputs("\\end{document}\n", handout->job->file);
}

const struct writer latex_writer = {begin,   heading,  paragraph, board,    pictures, grid,
                                    squares, exercise, foot,      new_page, end};
