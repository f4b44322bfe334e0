#include "explain/textbook/lines.h"

#include "explain/board/board.h"

static const struct piece ASKED = {"?", MARK_ASKED}, LATER = {"…", MARK_NONE};

static struct piece plain(const char *text) {
    return (struct piece){text, MARK_NONE};
}

static struct piece in_row(struct narration *narration, mpz_srcptr number, dayan_row row) {
    return (struct piece){num(narration, number), row == DAYAN_UPPER ? MARK_UPPER : MARK_LOWER};
}

static void add(struct written_line *line, struct piece piece) {
    line->pieces[line->count++] = piece;
}

/* Of a line with two entries. */
static struct piece first_entry(struct piece piece, enum blanks blanks) {
    return blanks == BLANKS_ALL ? ASKED : piece;
}

static struct piece last_entry(struct piece piece, enum blanks blanks) {
    return blanks == BLANKS_NONE ? piece : blanks == BLANKS_LAST ? ASKED : LATER;
}

const char *line_text(struct narration *narration, struct written_line line) {
    struct buffer text = {0};
    for (size_t i = 0; i < line.count; i++)
        buffer_add(&text, line.pieces[i].text);
    return pool_adopt(narration->pool, &text);
}

struct written_line division_line(struct narration *narration, struct division division,
                                  enum blanks blanks) {
    return (struct written_line){
        {in_row(narration, division.dividend, division.row), plain(" = "),
         first_entry(plain(num(narration, division.quotient)), blanks), plain(" × "),
         in_row(narration, division.divisor, acting_row(division.row)), plain(" + "),
         last_entry(in_row(narration, division.remainder, division.row), blanks)},
        7};
}

struct written_line gcd_line(struct narration *narration, const struct euclid *euclid,
                             enum blanks blanks) {
    return (struct written_line){
        {plain(phrase(narration,
                      "gcd(%s, %s) = ", num(narration, euclid_figure(euclid, DAYAN_BOARD_A)),
                      num(narration, euclid_figure(euclid, DAYAN_BOARD_B)))),
         first_entry(plain(num(narration, euclid_figure(euclid, DAYAN_GCD))), blanks)},
        2};
}

/* Once goes without saying. `piece` is how the times are written. */
static void add_times(struct written_line *line, mpz_srcptr times, struct piece piece) {
    if (is_one(times) && piece.mark != MARK_ASKED)
        return;
    add(line, piece);
    add(line, plain(" × "));
}

struct written_line signed_line(struct narration *narration, const struct euclid *euclid,
                                size_t number) {
    const struct signed_row row = euclid_row(narration->pool, euclid, number);
    struct written_line line = {{in_row(narration, row.right, row.row)}, 1};
    for (int term = 0; term < 2; term++) {
        const bool is_of_a = (term == 0) == (row.row == DAYAN_UPPER);
        add(&line, plain(term ? " − " : " = "));
        if (is_of_a)
            add_times(&line, row.left, in_row(narration, row.left, row.row));
        else
            add_times(&line, row.turns, plain(num(narration, row.turns)));
        add(&line,
            plain(num(narration, euclid_figure(euclid, is_of_a ? DAYAN_BOARD_A : DAYAN_BOARD_B))));
    }
    return line;
}

/* The divisor's coefficient is the one that a step changes, so `before` follows from `after`. */
struct substitution substitution_at(struct pool *pool, const struct euclid *euclid, size_t step) {
    const size_t number = euclid->remainders + 1 - step;
    const struct division division = euclid_division(pool, euclid, number);
    const struct combination after = euclid_combination(pool, euclid, number - 1);
    const dayan_row kept = acting_row(division.row);
    struct combination before = after;
    before.right[division.row] = division.remainder;
    before.times[kept] = minus(pool, after.times[kept],
                               multiplied(pool, division.quotient, after.times[division.row]));
    return (struct substitution){division, before, after};
}

/* `replaced` is written for the number in the division's row. */
static struct written_line combination_line(struct narration *narration, struct combination made,
                                            dayan_row row, struct piece replaced,
                                            enum blanks blanks) {
    struct written_line line = {0};
    for (int term = 0; term < 2; term++) {
        const dayan_row own = term ? acting_row(made.added) : made.added;
        const struct piece times = plain(num(narration, made.times[own]));
        if (term)
            add(&line, plain(" − "));
        add_times(&line, made.times[own], own == row ? times : first_entry(times, blanks));
        add(&line, own == row ? replaced : in_row(narration, made.right[own], own));
    }
    return line;
}

struct written_line replacing_line(struct narration *narration, struct substitution substitution,
                                   bool marks_brackets) {
    const struct division division = substitution.division;
    const char *brackets =
        phrase(narration, "(%s − %s × %s)", num(narration, division.dividend),
               num(narration, division.quotient), num(narration, division.divisor));
    return combination_line(narration, substitution.before, division.row,
                            (struct piece){brackets, marks_brackets ? MARK_REPLACED : MARK_NONE},
                            BLANKS_NONE);
}

struct written_line collected_line(struct narration *narration, struct substitution substitution,
                                   enum blanks blanks, bool marks_next) {
    const struct division division = substitution.division;
    struct written_line line =
        combination_line(narration, substitution.after, division.row,
                         in_row(narration, division.dividend, division.row), blanks);
    const enum mark divisor = division.row == DAYAN_UPPER ? MARK_LOWER : MARK_UPPER;
    for (size_t i = 0; marks_next && i < line.count; i++) {
        if (line.pieces[i].mark == divisor)
            line.pieces[i].mark = MARK_REPLACED;
    }
    return line;
}

struct written_line made_equal(struct narration *narration, mpz_srcptr gcd,
                               struct written_line sum) {
    struct written_line line = {{plain(phrase(narration, "%s = ", num(narration, gcd)))}, 1};
    for (size_t i = 0; i < sum.count; i++)
        add(&line, sum.pieces[i]);
    return line;
}

struct written_line coefficient_line(struct narration *narration, const struct euclid *euclid,
                                     enum blanks blanks) {
    const struct bezout bezout = euclid_bezout(narration->pool, euclid);
    const char *gcd = num(narration, bezout.gcd);
    struct written_line line = {{plain(phrase(narration, "%s × ", num(narration, bezout.a))),
                                 first_entry(plain(operand(narration, bezout.x)), blanks)},
                                2};
    if (!euclid->pair_sign) {
        add(&line, plain(phrase(narration, " ≡ %s (mod %s)", gcd, num(narration, bezout.b))));
        return line;
    }
    add(&line, plain(phrase(narration, " + %s × ", operand(narration, bezout.b))));
    add(&line, last_entry(plain(operand(narration, bezout.y)), blanks));
    add(&line, plain(phrase(narration, " = %s", gcd)));
    return line;
}

struct written_line scaling_line(struct narration *narration, const struct euclid *euclid,
                                 bool is_partner, enum blanks blanks) {
    const struct bezout bezout = euclid_bezout(narration->pool, euclid);
    mpz_srcptr coefficient = is_partner ? bezout.y : bezout.x;
    const char *name = is_partner ? second_unknown(narration) : unknown(narration);
    if (blanks)
        return (struct written_line){{plain(phrase(narration, "%s₀ = ", name)), ASKED}, 2};
    return (struct written_line){
        {plain(phrase(narration, "%s₀ = %s × %s = %s", name, num(narration, bezout.scale),
                      operand(narration, coefficient),
                      num(narration, multiplied(narration->pool, bezout.scale, coefficient))))},
        1};
}

struct written_line solution_line(struct narration *narration, const struct euclid *euclid,
                                  bool is_partner) {
    struct pool *pool = narration->pool;
    const struct bezout bezout = euclid_bezout(pool, euclid);
    mpz_srcptr x = first_solution(pool, bezout);
    mpz_srcptr residue = dayan_congruence_answer(euclid->congruence, DAYAN_RESIDUE);
    mpz_srcptr period = dayan_congruence_answer(euclid->congruence, DAYAN_PERIOD);
    const char *text;
    if (is_partner)
        text = family_text(
            narration, second_unknown(narration), multiplied(pool, bezout.scale, bezout.y),
            divided(pool, multiplied(pool, bezout.a, period), negated(pool, bezout.b)));
    else if (euclid->pair_sign)
        text = family_text(narration, unknown(narration), x, period);
    else if (equal(x, residue))
        text = residue_text(narration, residue, period);
    else
        text = phrase(narration, "%s ≡ %s ≡ %s (mod %s)", unknown(narration), num(narration, x),
                      num(narration, residue), num(narration, period));
    return (struct written_line){{{text, MARK_RESULT}}, 1};
}
