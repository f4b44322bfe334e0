#include "export/json.h"

#include "base/memory.h"
#include "explain/proof.h"
#include "explain/system.h"
#include "text/unicode.h"

/* Longer equations would only print every board a second time. */
enum { MOST_EQUATION_BITS = 332 };

static void put_string(struct job *job, const char *text) {
    putc('"', job->file);
    while (*text) {
        const char *start = text;
        const unsigned point = (unsigned)next_point(&text);
        if (point == '"' || point == '\\')
            fprintf(job->file, "\\%c", *start);
        else if (point >= ' ' && (point < 0x7F || !job->ascii))
            fwrite(start, 1, (size_t)(text - start), job->file);
        else if (point <= 0xFFFF)
            fprintf(job->file, "\\u%04x", point);
        else
            fprintf(job->file, "\\u%04x\\u%04x", 0xD7C0 + (point >> 10), 0xDC00 + (point & 0x3FF));
    }
    putc('"', job->file);
}

/* `opening` is everything up to the value, such as , "key": */
static void put_text(struct job *job, const char *opening, const char *text) {
    fputs(opening, job->file);
    if (text)
        put_string(job, text);
    else
        fputs("null", job->file);
}

/* With the minus sign that programs expect. */
static void put_formula(struct job *job, const char *opening, const char *formula) {
    struct buffer plain = {0};
    while (formula && *formula) {
        const int32_t point = next_point(&formula);
        buffer_add_point(&plain, point == U'−' ? '-' : point);
    }
    put_text(job, opening, plain.bytes);
    buffer_finish(&plain);
}

static void put_number(struct job *job, const char *opening, mpz_srcptr number) {
    fputs(opening, job->file);
    if (!number) {
        fputs("null", job->file);
        return;
    }
    putc('"', job->file);
    mpz_out_str(job->file, 10, number);
    putc('"', job->file);
}

/* Converting to decimal is nearly all the work, so each row's text is kept until it changes. */
struct row_text {
    struct pool pool;
    const char *cell[2];
};

static void refresh(struct row_text *text, const dayan_board *board, dayan_row row) {
    pool_clear(&text->pool);
    for (dayan_column column = DAYAN_LEFT; column <= DAYAN_RIGHT; column++)
        text->cell[column] =
            number_text(&text->pool, dayan_board_cell(board, row, column), ALL_DIGITS);
}

static void put_board(struct job *job, const dayan_board *board, const struct row_text rows[2]) {
    const char *const parts[] = {"{\"upper_left\": \"",     rows[DAYAN_UPPER].cell[DAYAN_LEFT],
                                 "\", \"upper_right\": \"", rows[DAYAN_UPPER].cell[DAYAN_RIGHT],
                                 "\", \"lower_left\": \"",  rows[DAYAN_LOWER].cell[DAYAN_LEFT],
                                 "\", \"lower_right\": \"", rows[DAYAN_LOWER].cell[DAYAN_RIGHT],
                                 "\", \"move\": "};
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        fputs(parts[i], job->file);
    if (dayan_board_move(board) == DAYAN_NO_MOVE) {
        fputs("null}", job->file);
        return;
    }
    fprintf(job->file, "{\"kind\": \"%s\", \"row\": \"%s\"",
            dayan_board_move(board) == DAYAN_DIVISION ? "divide" : "subtract",
            dayan_board_changed_row(board) == DAYAN_UPPER ? "upper" : "lower");
    put_number(job, ", \"times\": ", dayan_board_times(board));
    fputs("}}", job->file);
}

/* An empty array if `congruence` is NULL. */
static void put_boards(struct job *job, const char *opening, const dayan_congruence *congruence) {
    fprintf(job->file, "%s[", opening);
    if (congruence) {
        dayan_board *board = dayan_board_create(congruence, job->pace);
        struct row_text rows[2] = {0};
        refresh(&rows[DAYAN_UPPER], board, DAYAN_UPPER);
        refresh(&rows[DAYAN_LOWER], board, DAYAN_LOWER);
        put_board(job, board, rows);
        while (job_goes_on(job) && dayan_board_step(board, DAYAN_FORWARD, DAYAN_ONE_STOP)) {
            const dayan_row changed = dayan_board_changed_row(board);
            refresh(&rows[changed], board, changed);
            fputs(", ", job->file);
            put_board(job, board, rows);
        }
        pool_clear(&rows[DAYAN_UPPER].pool);
        pool_clear(&rows[DAYAN_LOWER].pool);
        dayan_board_destroy(board);
    }
    putc(']', job->file);
}

static void put_why(struct job *job, struct voice *voice, const dayan_congruence *congruence) {
    dayan_board *board = dayan_board_create(congruence, DAYAN_PACE_DIVIDE);
    const bool is_short =
        mpz_sizeinbase(problem_number(board, DAYAN_BOARD_A), 2) <= MOST_EQUATION_BITS &&
        mpz_sizeinbase(problem_number(board, DAYAN_BOARD_B), 2) <= MOST_EQUATION_BITS;
    const char *opening = ", \"why\": {\"steps\": [{\"substitution\": ";
    do {
        put_formula(job, opening, proof_substitution(voice, board));
        put_formula(job, ", \"equation\": ", is_short ? proof_equation(voice, board) : NULL);
        put_formula(job, ", \"expression\": ", is_short ? proof_expression(voice, board) : NULL);
        opening = "}, {\"substitution\": ";
        voice_clear(voice);
    } while (dayan_board_step(board, DAYAN_FORWARD, DAYAN_ONE_STOP));
    const bool solvable = dayan_congruence_answer(congruence, DAYAN_RESIDUE) != NULL;
    put_formula(
        job, "}], \"general_solution\": ", solvable ? proof_general_solution(voice, board) : NULL);
    putc('}', job->file);
    dayan_board_destroy(board);
}

static const dayan_congruence *coefficient_board(const dayan_system *system, size_t row) {
    const dayan_congruence *given = dayan_system_given(system, row);
    return is_one(dayan_congruence_figure(given, DAYAN_GIVEN_A)) ? NULL : given;
}

static void put_terms(struct job *job, const dayan_system *system) {
    static const char *const openings[] = {
        [DAYAN_REMAINDER] = "{\"remainder\": ",
        [DAYAN_MODULUS] = ", \"modulus\": ",
        [DAYAN_FIXED_MODULUS] = ", \"fixed_modulus\": ",
        [DAYAN_COFACTOR] = ", \"cofactor\": ",
        [DAYAN_REDUCED] = ", \"reduced\": ",
        [DAYAN_TERM_MULTIPLIER] = ", \"multiplier\": ",
        [DAYAN_TERM_PRODUCT] = ", \"product\": ",
    };
    put_number(job, ", \"product\": ", dayan_system_answer(system, DAYAN_PERIOD));
    put_number(job, ", \"sum\": ", dayan_system_sum(system));
    for (size_t row = 0; row < dayan_system_count(system); row++) {
        fputs(row ? ", " : ", \"terms\": [", job->file);
        for (dayan_term term = DAYAN_REMAINDER; term <= DAYAN_TERM_PRODUCT; term++)
            put_number(job, openings[term], dayan_system_term(system, row, term));
        put_boards(job, ", \"boards\": ", dayan_system_finding(system, row));
        put_boards(job, ", \"coefficient_boards\": ", coefficient_board(system, row));
        putc('}', job->file);
    }
    putc(']', job->file);
}

void json_print(struct job *job, struct working *working) {
    struct voice voice = {.digits = ALL_DIGITS, .unknown = working->problem.unknown};
    mpz_srcptr residue = working_answer(working, DAYAN_RESIDUE);
    put_formula(job, "{\"problem\": ", problem_text(&voice, working));
    if (*working->problem.title)
        put_text(job, ", \"title\": ", working->problem.title);
    if (*working->problem.story)
        put_text(job, ", \"story\": ", working->problem.story);
    fputs(residue ? ", \"solvable\": true" : ", \"solvable\": false", job->file);
    put_number(job, ", \"residue\": ", residue);
    put_number(job, ", \"modulus\": ", working_answer(working, DAYAN_PERIOD));
    put_number(job, ", \"smallest_positive\": ", working_answer(working, DAYAN_SMALLEST_POSITIVE));
    if (!residue)
        put_formula(job, ", \"reason\": ",
                    working->system ? conflict_text(&voice, working->system)
                                    : obstacle_text(&voice, working->given[0]));
    if (working->system) {
        put_terms(job, working->system);
    } else {
        put_boards(job, ", \"boards\": ", working->given[0]);
        put_why(job, &voice, working->given[0]);
    }
    fputs("}\n", job->file);
    voice_clear(&voice);
}

static void count_boards(mpz_ptr total, const dayan_congruence *congruence, dayan_pace pace) {
    if (!congruence)
        return;
    dayan_board *board = dayan_board_create(congruence, pace);
    mpz_add(total, total, dayan_board_last_index(board));
    mpz_add_ui(total, total, 1);
    dayan_board_destroy(board);
}

bool json_has_more_boards_than(const struct working *working, dayan_pace pace, unsigned long most) {
    mpz_t total;
    mpz_init(total);
    if (!working->system)
        count_boards(total, working->given[0], pace);
    for (size_t row = 0; working->system && row < working->problem.count; row++) {
        count_boards(total, dayan_system_finding(working->system, row), pace);
        count_boards(total, coefficient_board(working->system, row), pace);
    }
    const bool more = mpz_cmp_ui(total, most) > 0;
    mpz_clear(total);
    return more;
}
