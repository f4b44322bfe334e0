/* Why the six steps work. Each modulus is a dial, and a number sets every dial at once. */
#include "explain/pictures/picture.h"
#include "explain/shapes/dial.h"
#include "explain/system/table.h"
#include "text/unicode.h"

#include <math.h>

enum { MOST_READINGS_LISTED = 8, LEAST_DIAL_HEIGHT = 16, GRID_GAP = 2, GRID_HEADINGS = 2 };

struct row_dial {
    size_t row;
    mpz_srcptr modulus, wanted;
};

struct dials {
    const dayan_table *table;
    struct row_dial *all;
    size_t count;
};

/* Before step 1 there are dials only if the rows can be read off as they are given. */
static bool applies(const struct working *working) {
    return dayan_table_stage(working->table) >= DAYAN_STAGE_PRODUCT ||
           !table_has_stage(working->table, DAYAN_STAGE_PLAIN_FORM);
}

/* A row whose modulus is 1 has nothing to show, and gets no dial. */
static struct dials dials_of(struct pool *pool, const dayan_table *table, bool may_tell) {
    const dayan_system *system = dayan_table_system(table);
    struct dials dials = {table, pool_allocate(pool, dayan_system_count(system), sizeof *dials.all),
                          0};
    for (size_t row = 0; row < dayan_system_count(system); row++) {
        const bool is_fixed = table_shows(table, DAYAN_STAGE_FIXED_MODULUS, row, !may_tell);
        mpz_srcptr modulus =
            dayan_system_term(system, row, is_fixed ? DAYAN_FIXED_MODULUS : DAYAN_MODULUS);
        if (!is_one(modulus))
            dials.all[dials.count++] = (struct row_dial){
                row, modulus,
                modulo(pool, dayan_system_term(system, row, DAYAN_REMAINDER), modulus)};
    }
    return dials;
}

static bool goes_row_by_row(dayan_stage stage) {
    return stage >= DAYAN_STAGE_COFACTOR && stage <= DAYAN_STAGE_TERM;
}

/* The number on the dials at a stop, or NULL. */
static mpz_srcptr number_at(struct pool *pool, const dayan_system *system, dayan_stage stage,
                            size_t row) {
    switch (stage) {
    case DAYAN_STAGE_REDUCED:
        return stage_result(system, DAYAN_STAGE_COFACTOR, row);
    case DAYAN_STAGE_MULTIPLIER:
        return use_number(pool, system, row);
    case DAYAN_STAGE_CHECK:
        return stage_result(system, DAYAN_STAGE_ANSWER, row);
    default:
        return stage < DAYAN_STAGE_PRODUCT ? NULL : stage_result(system, stage, row);
    }
}

static mpz_srcptr number_now(struct pool *pool, const dayan_table *table) {
    return number_at(pool, dayan_table_system(table), dayan_table_stage(table),
                     dayan_table_row(table));
}

/* How far a hand has still to turn. It comes from the number that this one is made of, and the
 * product sends it right round. */
static double turns_to_go(const struct drawing *drawing, const dayan_table *table,
                          struct dial dial) {
    static const dayan_stage sources[DAYAN_STAGE_CHECK + 1] = {
        [DAYAN_STAGE_REDUCED] = DAYAN_STAGE_COFACTOR,
        [DAYAN_STAGE_MULTIPLIER] = DAYAN_STAGE_COFACTOR,
        [DAYAN_STAGE_TERM] = DAYAN_STAGE_MULTIPLIER,
        [DAYAN_STAGE_ANSWER] = DAYAN_STAGE_SUM,
        [DAYAN_STAGE_CHECK] = DAYAN_STAGE_ANSWER};
    struct pool *pool = drawing->narration->pool;
    const dayan_stage stage = dayan_table_stage(table);
    mpz_srcptr now = number_now(pool, table);
    mpz_srcptr source =
        number_at(pool, dayan_table_system(table), sources[stage], dayan_table_row(table));
    double way = dial_turns(pool, dial, source ? minus(pool, now, source) : now);
    if (stage == DAYAN_STAGE_PRODUCT)
        way = 1;
    else if (stage == DAYAN_STAGE_ANSWER)
        way = equal(now, source) ? 0 : -1;
    return way * (1 - eased(drawing->progress, 0, 1));
}

static enum ink ink_of(const struct row_dial *row_dial, mpz_srcptr reading) {
    if (equal(reading, row_dial->wanted))
        return INK_GOAL;
    return mpz_sgn(reading) ? INK_LOWER : INK_PLAIN;
}

static void add_row_dial(struct drawing *drawing, const struct dials *dials,
                         const struct row_dial *row_dial, struct dial dial) {
    struct narration *narration = drawing->narration;
    mpz_srcptr number = drawing->may_tell ? number_now(narration->pool, dials->table) : NULL;
    const char *modulus = num(narration, row_dial->modulus);
    add_dial(drawing, dial);
    if (number) {
        mpz_srcptr reading = modulo(narration->pool, number, row_dial->modulus);
        const double to_go = turns_to_go(drawing, dials->table, dial);
        const enum ink ink = to_go == 0 ? ink_of(row_dial, reading) : INK_PLAIN;
        add_dial_hand(drawing, dial, ink, dial_turns(narration->pool, dial, number) - to_go);
        add_dial_caption(drawing, dial, ink,
                         phrase(narration, tr("mod %s: at %s"), modulus,
                                to_go == 0 ? num(narration, reading) : "?"));
    } else {
        add_dial_caption(
            drawing, dial, INK_GOAL,
            phrase(narration, tr("mod %s: want %s"), modulus, num(narration, row_dial->wanted)));
    }
    add_dial_mark(drawing, dial, INK_GOAL, row_dial->wanted);
}

static void add_round_dials(struct drawing *drawing, const struct dials *dials, int rows) {
    const struct dial_grid grid = {(int)dials->count, rows, 0};
    for (int i = 0; i < grid.count; i++)
        add_row_dial(drawing, dials, &dials->all[i],
                     dial_in_grid(drawing, grid, i, dials->all[i].modulus));
}

struct grid_layout {
    size_t first, end; /* the dials that fit */
    int lead_width, column_width, left, top;
};

/* With no number, the line gives the moduli, or what is wanted. */
static void add_grid_line(struct drawing *drawing, const struct dials *dials,
                          struct grid_layout grid, int line, mpz_srcptr number) {
    struct narration *narration = drawing->narration;
    struct point at = {grid.left + grid.lead_width, (grid.top + line) * LINE_HEIGHT + 1};
    const char *const headings[] = {tr("divided by"), tr("want")};
    add_label(drawing, number ? INK_PLAIN : INK_FAINT, at, ANCHOR_END,
              number ? num(narration, number) : headings[line]);
    for (const struct row_dial *row_dial = dials->all + grid.first;
         row_dial < dials->all + grid.end; row_dial++) {
        mpz_srcptr reading =
            number ? modulo(narration->pool, number, row_dial->modulus) : row_dial->wanted;
        at.x += grid.column_width;
        add_label(drawing, line ? (number ? ink_of(row_dial, reading) : INK_GOAL) : INK_FAINT, at,
                  ANCHOR_END, num(narration, line ? reading : row_dial->modulus));
    }
}

/* A row's number at this stage. NULL if it has none, or has no dial to move. */
static mpz_srcptr number_in_grid(struct pool *pool, const dayan_table *table, size_t row) {
    const dayan_system *system = dayan_table_system(table);
    const dayan_stage stage = dayan_table_stage(table);
    return goes_row_by_row(stage) && !dayan_system_finding(system, row)
               ? NULL
               : number_at(pool, system, stage, row);
}

/* The dials as a grid of remainders, with the step's earlier numbers if there is room. */
static void add_grid(struct drawing *drawing, const struct dials *dials, int widest_modulus) {
    struct narration *narration = drawing->narration;
    const dayan_table *table = dials->table;
    const size_t row = dayan_table_row(table);
    struct grid_layout grid = {
        .lead_width = (int)fmax(text_width(tr("divided by")), (double)narration->digits),
        .column_width = widest_modulus + GRID_GAP};
    const size_t fitting =
        (size_t)fmax(1, fmin(floor((drawing->width - grid.lead_width) / (double)grid.column_width),
                             (double)dials->count));
    while (grid.first + fitting < dials->count && dials->all[grid.first + fitting / 2].row < row)
        grid.first++;
    grid.top =
        drawing->height / LINE_HEIGHT > GRID_HEADINGS + 1; /* a clear line, if it can be spared */
    grid.end = grid.first + fitting;
    grid.left = (drawing->width - grid.lead_width - (int)fitting * grid.column_width) / 2;

    int line = 0;
    while (line < GRID_HEADINGS)
        add_grid_line(drawing, dials, grid, line++, NULL);
    const int room = drawing->height / LINE_HEIGHT - grid.top - line;
    size_t first = row + 1;
    for (int shown = 0; drawing->may_tell && first > 0 && shown < room;)
        shown += number_in_grid(narration->pool, table, --first) != NULL;
    for (size_t earlier = first; earlier <= row; earlier++) {
        mpz_srcptr number = number_in_grid(narration->pool, table, earlier);
        if (number)
            add_grid_line(drawing, dials, grid, line++, number);
    }
}

/* Round dials show one number, and the grid those of all the rows. */
static bool has_many_numbers(const struct working *working) {
    return working_is_folded(working) && goes_row_by_row(dayan_table_stage(working->table));
}

static void draw(struct drawing *drawing, const struct working *working) {
    struct narration *narration = drawing->narration;
    const struct dials dials = dials_of(narration->pool, working->table, drawing->may_tell);
    mpz_srcptr largest = from_long(narration->pool, 1);
    for (size_t i = 0; i < dials.count; i++)
        largest = larger_number(largest, dials.all[i].modulus);
    if (dials.count == 0)
        return;
    const int widest = text_width(num(narration, largest));
    const int caption =
        text_width(phrase(narration, tr("mod %s: want %s"), "", "")) + 2 * widest + 1;
    const int across = drawing->width / larger(LEAST_DIAL_WIDTH, caption);
    const int rows = across ? ((int)dials.count + across - 1) / across : 0;
    if (rows && drawing->height >= rows * LEAST_DIAL_HEIGHT && !has_many_numbers(working))
        add_round_dials(drawing, &dials, rows);
    else
        add_grid(drawing, &dials, widest);
}

static const char *readings_text(struct narration *narration, const dayan_table *table,
                                 mpz_srcptr number) {
    const struct dials dials = dials_of(narration->pool, table, true);
    struct buffer list = {0};
    for (size_t i = 0; i < dials.count; i++) {
        if (list_shows(&list, tr_in("between numbers in a sentence", ", "), i, dials.count,
                       MOST_READINGS_LISTED))
            buffer_add(&list,
                       num(narration, modulo(narration->pool, number, dials.all[i].modulus)));
    }
    return pool_adopt(narration->pool, &list);
}

/* Speaks, and returns true, only if trimming has moved the row's mark off its remainder. */
static bool say_trimmed_mark(struct narration *narration, const char *label,
                             const dayan_system *system, size_t row) {
    mpz_srcptr remainder = dayan_system_term(system, row, DAYAN_REMAINDER);
    mpz_srcptr fixed = dayan_system_term(system, row, DAYAN_FIXED_MODULUS);
    if (is_one(fixed) || is_remainder(remainder, fixed))
        return false;
    say(narration, PURPOSE_PICTURE, label,
        tr("Row %zu keeps its remainder, %s. On a dial of %s, that is the same place as %s."),
        row + 1, num(narration, remainder), num(narration, fixed),
        num(narration, modulo(narration->pool, remainder, fixed)));
    return true;
}

static void say_first_trimmed_mark(struct narration *narration, const char *label,
                                   const dayan_system *system) {
    for (size_t row = 0; row < dayan_system_count(system); row++) {
        if (say_trimmed_mark(narration, label, system, row))
            return;
    }
}

static void say_dials(struct narration *narration, const struct working *working) {
    const dayan_table *table = working->table;
    const dayan_stage stage = dayan_table_stage(table);
    const char *label = tr("On the dials.");
    if (working_is_folded(working) && stage == DAYAN_STAGE_FIXED_MODULUS)
        say_first_trimmed_mark(narration, label, working->system);
    if (working_is_folded(working) || (working->folded_steps && stage == DAYAN_STAGE_STATEMENT))
        return;
    if (stage == DAYAN_STAGE_STATEMENT)
        say(narration, PURPOSE_PICTURE, label,
            tr("Each hand will show what a number leaves. Aim for the diamonds, which mark the "
               "remainders."));
    const size_t row = dayan_table_row(table);
    if (stage == DAYAN_STAGE_FIXED_MODULUS)
        say_trimmed_mark(narration, label, working->system, row);
    mpz_srcptr number = number_now(narration->pool, table);
    if (!number || stage == DAYAN_STAGE_CHECK || is_one(working_answer(working, DAYAN_PERIOD)) ||
        (goes_row_by_row(stage) && !dayan_system_finding(working->system, row)))
        return;
    const char *shown = num(narration, number);
    const char *readings = readings_text(narration, table, number);
    unsay(narration, PURPOSE_REASON);
    if (table_repeats_reason(table))
        say(narration, PURPOSE_PICTURE, label, tr("%s sets the dials to %s."), shown, readings);
    else if (stage == DAYAN_STAGE_PRODUCT)
        say(narration, PURPOSE_PICTURE, label,
            tr("%s sets the dials to %s. It turns each right round, so adding it changes nothing."),
            shown, readings);
    else if (stage == DAYAN_STAGE_COFACTOR)
        say(narration, PURPOSE_PICTURE, label,
            tr("%s sets the dials to %s: it moves only its own row's dial."), shown, readings);
    else if (stage == DAYAN_STAGE_REDUCED && is_one(stage_result(working->system, stage, row)))
        say(narration, PURPOSE_PICTURE, label,
            tr("%s sets the dials to %s. That is a move of exactly 1, which we want, since "
               "repeating it reaches any mark."),
            shown, readings);
    else if (stage == DAYAN_STAGE_REDUCED)
        say(narration, PURPOSE_PICTURE, label,
            tr("%s sets the dials to %s. We want a move of exactly 1, since repeating that reaches "
               "any mark that could be asked for."),
            shown, readings);
    else if (stage == DAYAN_STAGE_MULTIPLIER)
        say(narration, PURPOSE_PICTURE, label,
            tr("%s sets the dials to %s: its row's dial moves by exactly 1. That is why we find "
               "one."),
            shown, readings);
    else if (stage == DAYAN_STAGE_TERM)
        say(narration, PURPOSE_PICTURE, label,
            tr("%s sets the dials to %s: its row's dial is on the mark, and the others stay at 0."),
            shown, readings);
    else if (stage == DAYAN_STAGE_SUM)
        say(narration, PURPOSE_PICTURE, label,
            tr("%s sets the dials to %s: each term has set one."), shown, readings);
    else
        say(narration, PURPOSE_PICTURE, label,
            tr("%s sets the dials to %s too, since taking the product away changes none of them."),
            shown, readings);
    if (stage == DAYAN_STAGE_TERM)
        say_trimmed_mark(narration, "", working->system, row);
    if (stage == DAYAN_STAGE_SUM && dayan_table_visits(table, DAYAN_STAGE_FIXED_MODULUS, 0))
        say_also(narration, tr("Because the rows agree, it fits the untrimmed moduli too."));
}

const struct picture dials_picture = {
    .title = N_("Dials"), .applies = applies, .draw = draw, .say = say_dials};
