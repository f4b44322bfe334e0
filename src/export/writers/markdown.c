/* Markdown, with GitHub's tables. */
#include "export/writers/writer.h"

#include "text/ascii.h"
#include "text/language.h"
#include "text/unicode.h"

#include <string.h>
#include <strings.h>

static void put(struct handout *handout, const char *text) {
    FILE *file = handout->job->file;
    text = handout->job->ascii ? text_ascii(&handout->pool, text) : text;
    text += strspn(text, " "); /* four would open a block of code */
    const char *after_number = text + strspn(text, "0123456789");
    for (const char *at = text; *at; at++) {
        const bool could_open_block = (at == text && strchr("-+=:", *at)) ||
                                      (at == after_number && at > text && strchr(".)", *at));
        if (*at == '@' || starts_with(at, "://") ||
            (*at == '.' && at - text >= 3 && strncasecmp(at - 3, "www", 3) == 0))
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

static void heading(struct handout *handout, int depth, const char *text) {
    fprintf(handout->job->file, "%.*s ", depth, "####");
    put(handout, text);
    fputs("\n\n", handout->job->file);
}

static void begin(struct handout *handout, const char *title) {
    heading(handout, 1, title);
}

static void paragraph(struct handout *handout, const char *label, const char *text) {
    if (*label) {
        fputs("**", handout->job->file);
        put(handout, label);
        fputs("** ", handout->job->file);
    }
    put(handout, text);
    fputs("\n\n", handout->job->file);
}

static void grid(struct handout *handout, const struct grid *grid) {
    FILE *file = handout->job->file;
    for (size_t row = 0; row < grid->rows; row++) {
        for (size_t column = 0; column < grid->columns; column++) {
            fputs("| ", file);
            put(handout, grid_cell(grid, row, column));
            putc(' ', file);
        }
        fputs("|\n", file);
        for (size_t column = 0; row == 0 && column < grid->columns; column++)
            fputs(grid->is_number[column] ? "|--:" : "|---", file);
        fputs(row == 0 ? "|\n" : "", file);
    }
    putc('\n', file);
}

static void board(struct handout *handout, const struct printed_board *printed) {
    if (printed->digits > MOST_SQUARE_DIGITS) {
        paragraph(handout, printed->caption, "");
        printed_board_write_cells(handout, printed);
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
        grid(handout, &(struct grid){3, 3, cells, .is_number = is_number});
    }
    write_remarks(handout, printed->words);
}

/* The squares are those of plain text, in a block of code. */
static void squares(struct handout *handout, const struct squares *group) {
    if (*group->label)
        paragraph(handout, "", group->label);
    fputs("```\n", handout->job->file);
    write_ascii_squares(handout->job->file, group);
    fputs("```\n\n", handout->job->file);
}

static void exercise(struct handout *handout, const struct exercise *exercise) {
    paragraph(handout, exercise->label, exercise->statement);
    if (exercise->table.rows)
        grid(handout, &exercise->table);
    for (size_t i = 0; i < exercise->group_count; i++)
        squares(handout, &exercise->groups[i]);
    write_blanks(handout, exercise);
}

static void foot(struct handout *handout, const char *text) {
    putc('*', handout->job->file);
    put(handout, text);
    fputs("*\n\n", handout->job->file);
}

static void new_page(struct handout *handout) {
    fputs("<div style=\"break-before: page\"></div>\n\n---\n\n", handout->job->file);
}

const struct writer markdown_writer = {begin,   heading,  paragraph, board,    NULL, grid,
                                       squares, exercise, foot,      new_page, NULL};
