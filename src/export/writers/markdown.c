/* Markdown, with GitHub's tables. */
#include "export/writers/writer.h"

#include "text/ascii.h"
#include "text/language.h"
#include "text/unicode.h"

#include <string.h>
#include <strings.h>

static void put(struct sheet *sheet, const char *text) {
    FILE *file = sheet->job->file;
    text = sheet->job->ascii ? text_ascii(&sheet->pool, text) : text;
    text += strspn(text, " "); /* four would open a block of code */
    const char *after_number = text + strspn(text, "0123456789");
    for (const char *at = text; *at; at++) {
        const bool could_open_block = (at == text && strchr("-+=:", *at)) ||
                                      (at == after_number && at > text && strchr(".)", *at));
        if (*at == '@' || starts_with(at, "://") ||
            (*at == '.' && at >= text + 3 && strncasecmp(at - 3, "www", 3) == 0))
            fputs("<!-- -->", file); /* no escape stops an address from becoming a link */
        if (*at == '<')
            fputs("&lt;", file);
        else if (*at == '>')
            fputs("&gt;", file);
        else if (*at == '&')
            fputs("&amp;", file);
        else if (could_open_block || strchr("\\`*_[]{}|#$~^@", *at))
            fprintf(file, "\\%c", *at);
        else
            putc(*at, file);
    }
}

static void heading(struct sheet *sheet, int depth, const char *text) {
    fprintf(sheet->job->file, "%.*s ", depth, "####");
    put(sheet, text);
    fputs("\n\n", sheet->job->file);
}

static void begin(struct sheet *sheet, const char *title) {
    heading(sheet, 1, title);
}

static void paragraph(struct sheet *sheet, const char *label, const char *text) {
    if (*label) {
        fputs("**", sheet->job->file);
        put(sheet, label);
        fputs("** ", sheet->job->file);
    }
    put(sheet, text);
    fputs("\n\n", sheet->job->file);
}

static void grid(struct sheet *sheet, const struct grid *grid) {
    FILE *file = sheet->job->file;
    for (size_t row = 0; row < grid->rows; row++) {
        for (size_t column = 0; column < grid->columns; column++) {
            fputs("| ", file);
            put(sheet, grid_cell(grid, row, column));
            putc(' ', file);
        }
        fputs("|\n", file);
        for (size_t column = 0; row == 0 && column < grid->columns; column++)
            fputs(grid->is_number[column] ? "|--:" : "|---", file);
        fputs(row == 0 ? "|\n" : "", file);
    }
    putc('\n', file);
}

static void board(struct sheet *sheet, const struct printed_board *printed) {
    if (printed->digits > MOST_SQUARE_DIGITS) {
        paragraph(sheet, printed->caption, "");
        printed_board_write_cells(sheet, printed);
    } else {
        static const bool is_number[] = {false, true, true};
        const char *cells[] = {printed->caption,
                               tr_in("of a board", "left"),
                               tr_in("of a board", "right"),
                               tr_in("of a board", "upper"),
                               printed->cell[DAYAN_UPPER][DAYAN_LEFT],
                               printed->cell[DAYAN_UPPER][DAYAN_RIGHT],
                               tr_in("of a board", "lower"),
                               printed->cell[DAYAN_LOWER][DAYAN_LEFT],
                               printed->cell[DAYAN_LOWER][DAYAN_RIGHT]};
        grid(sheet, &(struct grid){3, 3, cells, is_number});
    }
    write_remarks(sheet, printed->words);
}

/* The squares are those of plain text, in a block of code. */
static void exercise(struct sheet *sheet, const struct exercise *exercise) {
    paragraph(sheet, exercise->label, exercise->statement);
    if (exercise->table.rows)
        grid(sheet, &exercise->table);
    for (size_t i = 0; i < exercise->group_count; i++) {
        if (*exercise->groups[i].label)
            paragraph(sheet, "", exercise->groups[i].label);
        fputs("```\n", sheet->job->file);
        write_ascii_squares(sheet->job->file, &exercise->groups[i]);
        fputs("```\n\n", sheet->job->file);
    }
    write_blanks(sheet, exercise);
}

static void foot(struct sheet *sheet, const char *text) {
    putc('*', sheet->job->file);
    put(sheet, text);
    fputs("*\n\n", sheet->job->file);
}

static void new_page(struct sheet *sheet) {
    fputs("<div style=\"break-before: page\"></div>\n\n---\n\n", sheet->job->file);
}

const struct writer markdown_writer = {begin, heading,  paragraph, board,    NULL,
                                       grid,  exercise, foot,      new_page, NULL};
