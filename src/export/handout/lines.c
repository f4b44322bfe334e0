#include "export/handout/lines.h"

#include "explain/textbook/words.h"
#include "export/handout/limits.h"

enum { MOST_COLUMNS = 3 };

static const bool NO_NUMBERS[MOST_COLUMNS] = {false};

typedef void row_writer(struct narration *narration, const struct euclid *euclid, size_t number,
                        const char **cells);

static void division_row(struct narration *narration, const struct euclid *euclid, size_t number,
                         const char **cells) {
    const struct division division = euclid_division(narration->pool, euclid, number);
    cells[0] = line_text(narration, division_line(narration, division, BLANKS_NONE));
    cells[1] = cells[2] = "";
    if (number > euclid->remainders || !euclid->stops[PART_SIGNS])
        return;
    const struct signed_row row = euclid_row(narration->pool, euclid, number);
    cells[1] = phrase(narration, row.row == DAYAN_UPPER ? tr("upper %s, %s") : tr("lower %s, %s"),
                      num(narration, row.left), num(narration, row.right));
    cells[2] = line_text(narration, signed_line(narration, euclid, number));
}

static void substitution_row(struct narration *narration, const struct euclid *euclid,
                             size_t number, const char **cells) {
    const struct substitution step = substitution_at(narration->pool, euclid, number);
    const char *gcd = num(narration, euclid_figure(euclid, DAYAN_GCD));
    const char *sum = line_text(narration, collected_line(narration, step, BLANKS_NONE, false));
    if (number > 1)
        sum = phrase(narration, "%s = %s",
                     line_text(narration, replacing_line(narration, step, false)), sum);
    cells[0] = phrase(narration, "%s = %s", gcd, sum);
    cells[1] = number > 1 ? num(narration, step.division.remainder) : "";
}

struct listing {
    const char *headings[MOST_COLUMNS];
    size_t columns, count;
    row_writer *row;
};

/* A very long one keeps its two ends. */
static void write_listing(struct handout *handout, const struct working *working,
                          struct listing listing) {
    struct narration narration = working_narration(&handout->pool, TABLE_DIGITS, working);
    const size_t skipped =
        listing.count > MOST_DIVISIONS ? listing.count - (size_t)2 * DIVISION_ENDS : 0;
    const size_t rows = 1 + listing.count - skipped + (skipped > 0);
    struct grid grid = {rows, listing.columns,
                        pool_allocate(&handout->pool, rows * listing.columns, sizeof *grid.cells),
                        NO_NUMBERS, .has_lines = true};
    for (size_t row = 0; row < rows; row++) {
        struct listing made = listing;
        const char **cells = made.headings;
        if (skipped && row == DIVISION_ENDS + 1) {
            cells[0] = phrase(&narration, tr_plural(skipped, "… %zu more line", "… %zu more lines"),
                              skipped);
            cells[1] = cells[2] = "";
        } else if (row > 0) {
            listing.row(&narration, &working->euclid,
                        skipped && row > DIVISION_ENDS ? row + skipped - 1 : row, cells);
        }
        for (size_t column = 0; column < listing.columns; column++)
            grid.cells[row * listing.columns + column] = cells[column];
    }
    if (listing.count)
        grid_write(handout, &grid);
    pool_clear(&handout->pool);
}

/* Goes to that stop, and says what the lines do not show by themselves. */
static void write_stop(struct handout *handout, struct working *working, size_t stop) {
    board_go_to(working, from_long(&handout->pool, (long)stop));
    struct narration narration = working_narration(&handout->pool, WORKING_DIGITS, working);
    explain_line(&narration, &working->euclid);
    unsay(&narration, PURPOSE_REASON);
    unsay(&narration, PURPOSE_DETAIL);
    write_remarks(handout, &narration);
    pool_clear(&handout->pool);
}

void write_lines(struct handout *handout, struct working *working, bool has_rows) {
    const struct euclid *euclid = &working->euclid;
    const size_t *stops = euclid->stops;
    const size_t divided = stops[PART_DIVISION] + stops[PART_GCD];
    write_listing(
        handout, working,
        (struct listing){{tr("Euclid's algorithm"), tr("Qin's row"), tr("with its signs")},
                         has_rows ? MOST_COLUMNS : 1,
                         stops[PART_DIVISION],
                         division_row});
    write_stop(handout, working, divided);
    write_listing(handout, working,
                  (struct listing){{tr("Back-substitution"), tr("replacing")},
                                   stops[PART_SUBSTITUTION] > 1 ? 2 : 1,
                                   stops[PART_SUBSTITUTION],
                                   substitution_row});
    for (size_t stop = divided + stops[PART_SIGNS] + stops[PART_SUBSTITUTION] + 1;
         stop <= euclid_last_stop(euclid); stop++)
        write_stop(handout, working, stop);
}

struct grid blank_lines(struct pool *pool, const struct euclid *euclid) {
    const size_t rows = 1 + euclid->stops[PART_DIVISION];
    const char **cells = pool_allocate(pool, 2 * rows, sizeof *cells);
    for (size_t row = 0; row < rows; row++) {
        cells[2 * row] = row ? BLANK BLANK : tr("Euclid's algorithm");
        cells[2 * row + 1] = row ? BLANK BLANK BLANK BLANK : tr("Back-substitution");
    }
    return (struct grid){rows, 2, cells, NO_NUMBERS, .has_lines = true};
}
