/* Plain text. Cells are named in words and nothing is drawn, so that a screen reader can follow. */
#include "export/writers/writer.h"

#include "text/ascii.h"
#include "text/join.h"
#include "text/unicode.h"
#include "text/wrap.h"

#include <string.h>

static const char *shown(struct handout *handout, const char *text) {
    return handout->job->ascii ? text_ascii(&handout->pool, text) : text;
}

/* A number cut over lines could not be copied, so such a paragraph is left to the terminal. */
static bool has_long_number(const char *text) {
    for (; *text; text += *text != '\0') {
        const size_t digits = strspn(text, "0123456789");
        if (digits > PAPER_WIDTH / 2)
            return true;
        text += digits;
    }
    return false;
}

static void write_blank_line(struct handout *handout, bool in_any_case) {
    if (handout->blank_line_is_due || in_any_case)
        putc('\n', handout->job->file);
    handout->blank_line_is_due = false;
}

static void paragraph(struct handout *handout, const char *label, const char *text) {
    write_blank_line(handout, false);
    text = shown(handout, text_joined(&handout->pool, label, text));
    if (has_long_number(text)) {
        fprintf(handout->job->file, "%s\n", text);
        return;
    }
    while (*text)
        fprintf(handout->job->file, "%s\n", wrap_next(&handout->pool, &text, PAPER_WIDTH));
}

static void begin(struct handout *handout, const char *title) {
    fprintf(handout->job->file, "%s\n", shown(handout, title));
    handout->blank_line_is_due = true;
}

static void heading(struct handout *handout, int depth, const char *text) {
    write_blank_line(handout, true);
    fprintf(handout->job->file, depth == handout->depth ? "\n%s\n" : "%s\n", shown(handout, text));
}

static void board(struct handout *handout, const struct printed_board *printed) {
    FILE *file = handout->job->file;
    const bool is_square = printed->digits <= MOST_SQUARE_DIGITS;
    write_blank_line(handout, true);
    fprintf(file, "%s\n", shown(handout, printed->caption));
    write_remarks(handout, printed->words);
    if (!is_square)
        printed_board_write_cells(handout, printed);
    for (dayan_row row = DAYAN_UPPER; is_square && row <= DAYAN_LOWER; row++) {
        for (dayan_column column = DAYAN_LEFT; column <= DAYAN_RIGHT; column++)
            fprintf(file, "    %s %*s", cell_name(row, column), (int)printed->digits,
                    printed->cell[row][column]);
        putc('\n', file);
    }
    handout->blank_line_is_due = true;
}

static void grid(struct handout *handout, const struct grid *original) {
    struct pool *pool = &handout->pool;
    struct grid grid = *original;
    grid.cells = pool_allocate(pool, grid.rows * grid.columns, sizeof *grid.cells);
    for (size_t i = 0; i < grid.rows * grid.columns; i++)
        grid.cells[i] = shown(handout, original->cells[i]);
    int *widths = pool_allocate(pool, grid.columns, sizeof *widths);
    for (size_t column = 0; column < grid.columns; column++)
        widths[column] = grid_column_width(&grid, column);

    write_blank_line(handout, true);
    for (size_t row = 0; row < grid.rows; row++) {
        int owed = 0; /* spaces are written only when something follows them */
        for (size_t column = 0; column < grid.columns; column++) {
            const char *cell = grid_cell(&grid, row, column);
            const int slack = widths[column] - text_width(cell);
            owed += 2 + (grid.is_number[column] ? slack : 0);
            if (*cell)
                fprintf(handout->job->file, "%*s%s", owed, "", cell);
            owed = (*cell ? 0 : owed) + (grid.is_number[column] ? 0 : slack);
        }
        putc('\n', handout->job->file);
    }
    handout->blank_line_is_due = true;
}

static void squares(struct handout *handout, const struct squares *group) {
    paragraph(handout, "", group->label);
    write_ascii_squares(handout->job->file, group);
}

static void exercise(struct handout *handout, const struct exercise *exercise) {
    write_blank_line(handout, true);
    paragraph(handout, exercise->label, exercise->statement);
    if (exercise->table.rows)
        grid_write(handout, &exercise->table);
    for (size_t i = 0; i < exercise->group_count; i++)
        squares(handout, &exercise->groups[i]);
    write_blanks(handout, exercise);
    handout->blank_line_is_due = true;
}

static void foot(struct handout *handout, const char *text) {
    paragraph(handout, "", text);
}

static void new_page(struct handout *handout) {
    putc('\f', handout->job->file);
}

const struct writer text_writer = {begin,   heading,  paragraph, board,    NULL, grid,
                                   squares, exercise, foot,      new_page, NULL};
