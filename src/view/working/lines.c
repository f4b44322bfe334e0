#include "view/working/lines.h"

#include "explain/board/board.h"
#include "explain/textbook/lines.h"
#include "state/app.h"

/* Lines of such numbers are slow to write, and little of them can be read. */
enum { LONG_NUMBER = 500, MOST_LONG_ROWS = 4 };

struct writing {
    struct narration *narration;
    const struct euclid *euclid;
    enum blanks blanks; /* of this stop's line */
};

static enum blanks blanks_at(const struct writing *writing, enum euclid_part part, size_t index) {
    const struct euclid *euclid = writing->euclid;
    return euclid->part == part && euclid->index == index ? writing->blanks : BLANKS_NONE;
}

static struct written_line first_block_line(const struct writing *writing, size_t index) {
    const struct euclid *euclid = writing->euclid;
    if (index == euclid->stops[PART_DIVISION])
        return gcd_line(writing->narration, euclid, blanks_at(writing, PART_GCD, 1));
    return division_line(writing->narration,
                         euclid_division(writing->narration->pool, euclid, index + 1),
                         blanks_at(writing, PART_DIVISION, index + 1));
}

static struct written_line row_line(const struct writing *writing, size_t index) {
    return signed_line(writing->narration, writing->euclid, index + 1);
}

/* Every step but the first has two lines: one replaces, and one collects. */
static size_t substitution_lines(const struct euclid *euclid) {
    const size_t steps = euclid_reached(euclid, PART_SUBSTITUTION);
    return steps ? 2 * steps - 1 : 0;
}

static struct written_line substitution_line(const struct writing *writing, size_t index) {
    struct narration *narration = writing->narration;
    const struct euclid *euclid = writing->euclid;
    const size_t step = (index + 3) / 2;
    const size_t current = euclid->part == PART_SUBSTITUTION ? euclid->index : 0;
    const struct substitution made = substitution_at(narration->pool, euclid, step);
    const struct written_line sum =
        index % 2 ? replacing_line(narration, made, step == current)
                  : collected_line(narration, made, blanks_at(writing, PART_SUBSTITUTION, step),
                                   step + 1 == current);
    return made_equal(narration, euclid_figure(euclid, DAYAN_GCD), sum);
}

/* A pair has a line for each unknown. Its two coefficients share one. */
static size_t closing_lines(const struct writing *writing) {
    const struct euclid *euclid = writing->euclid;
    const size_t unknowns = euclid->pair_sign ? 2 : 1;
    const size_t scaled = blanks_at(writing, PART_SCALING, 1) ? 1 : unknowns;
    const bool shows_solution = euclid->part == PART_END && !writing->blanks;
    return euclid_reached(euclid, PART_COEFFICIENT) * (1 + unknowns * shows_solution) +
           euclid_reached(euclid, PART_SCALING) * scaled;
}

static struct written_line second_block_line(const struct writing *writing, size_t index) {
    const struct euclid *euclid = writing->euclid;
    const size_t scaled = euclid->stops[PART_SCALING] * (euclid->pair_sign ? 2 : 1);
    if (index < substitution_lines(euclid))
        return substitution_line(writing, index);
    index -= substitution_lines(euclid);
    if (index > scaled)
        return solution_line(writing->narration, euclid, index > scaled + 1);
    if (index > 0)
        return scaling_line(writing->narration, euclid, index > 1,
                            blanks_at(writing, PART_SCALING, 1));
    const bool lacks_partner =
        euclid->part == PART_COEFFICIENT || blanks_at(writing, PART_PARTNER, 1);
    return coefficient_line(writing->narration, euclid,
                            blanks_at(writing, PART_COEFFICIENT, 1) ? BLANKS_ALL
                            : lacks_partner                         ? BLANKS_LAST
                                                                    : BLANKS_NONE);
}

static struct line_view line_view_of(struct pool *pool, struct written_line line, bool is_current) {
    static const enum style styles[] = {
        [MARK_NONE] = STYLE_PLAIN,   [MARK_UPPER] = STYLE_UPPER,
        [MARK_LOWER] = STYLE_LOWER,  [MARK_REPLACED] = STYLE_SELECTED,
        [MARK_ASKED] = STYLE_STRONG, [MARK_RESULT] = STYLE_RESULT};
    const struct line_view view = {pool_allocate(pool, line.count, sizeof *view.pieces), line.count,
                                   is_current};
    for (size_t i = 0; i < line.count; i++)
        view.pieces[i] = (struct styled_text){line.pieces[i].text, styles[line.pieces[i].mark]};
    return view;
}

static struct line_view left_out(struct pool *pool, size_t count) {
    struct styled_text *words = pool_allocate(pool, 1, sizeof *words);
    *words = (struct styled_text){
        pool_format(pool, tr_plural(count, "… %zu more line", "… %zu more lines"), count),
        STYLE_QUIET};
    return (struct line_view){words, 1, false};
}

struct listing {
    const char *title;
    struct written_line (*line)(const struct writing *writing, size_t index);
    size_t count;
    size_t current; /* the count, if no line is */
};

static struct block_of_lines block_of(const struct writing *writing, struct listing listing,
                                      int most_rows) {
    enum { FEWEST_ROWS_WITH_GAPS = 3 };
    struct pool *pool = writing->narration->pool;
    const size_t rows = fewer((size_t)larger(1, most_rows), listing.count);
    const size_t first =
        fewer(listing.current - fewer(listing.current, rows / 2), listing.count - rows);
    const size_t later = listing.count - first - rows;
    const struct block_of_lines block = {listing.title,
                                         pool_allocate(pool, rows, sizeof *block.lines), (int)rows};
    for (size_t row = 0; row < rows; row++) {
        const size_t index = first + row;
        const size_t gap = row == 0 ? first : row + 1 == rows ? later : 0;
        block.lines[row] =
            gap && rows >= FEWEST_ROWS_WITH_GAPS
                ? left_out(pool, gap + 1)
                : line_view_of(pool, listing.line(writing, index), index == listing.current);
    }
    return block;
}

/* Back-substitution points to the division that it is using. */
static struct listing first_listing(const struct euclid *euclid) {
    const size_t count = euclid_reached(euclid, PART_DIVISION) + euclid_reached(euclid, PART_GCD);
    const bool is_writing = euclid->part == PART_DIVISION || euclid->part == PART_GCD;
    return (struct listing){tr("Euclid's algorithm"), first_block_line, count,
                            euclid->part == PART_SUBSTITUTION ? euclid->remainders - euclid->index
                                                              : count - is_writing};
}

static struct listing second_listing(const struct writing *writing) {
    const struct euclid *euclid = writing->euclid;
    if (euclid->part == PART_SIGNS)
        return (struct listing){tr("The rows, with their signs"), row_line, euclid->remainders,
                                euclid->remainders};
    const size_t count = substitution_lines(euclid) + closing_lines(writing);
    return (struct listing){tr("Back-substitution"), second_block_line, count,
                            count - (euclid->part != PART_END)};
}

struct lines_view view_lines(struct pool *pool, const struct app *app, size_t digits,
                             const int most_rows[MOST_BLOCKS]) {
    struct narration narration = working_narration(pool, digits, &app->working);
    const struct writing writing = {&narration, working_lines(&app->working),
                                    revealed(app).entry                  ? BLANKS_NONE
                                    : app->practice.topic == TOPIC_RIGHT ? BLANKS_LAST
                                                                         : BLANKS_ALL};
    const bool is_long = cell_digits(working_board(&app->working)) > LONG_NUMBER;
    const struct listing listings[] = {first_listing(writing.euclid), second_listing(&writing)};
    struct lines_view view = {.count = 1 + (listings[1].count > 0)};
    for (int i = 0; i < view.count; i++)
        view.blocks[i] = block_of(&writing, listings[i],
                                  is_long ? smaller(most_rows[i], MOST_LONG_ROWS) : most_rows[i]);
    view.is_cut = narration.has_shortened;
    return view;
}
