#include "export/data/json.h"

#include "base/memory.h"
#include "explain/board/proof.h"
#include "explain/messages/notes.h"
#include "explain/working.h"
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

/* `start` is everything up to the value, such as , "key": */
static void put_text(struct job *job, const char *start, const char *text) {
    fputs(start, job->file);
    if (text)
        put_string(job, text);
    else
        fputs("null", job->file);
}

/* A formula, with the minus sign that programs expect. */
static void put_formula(struct job *job, const char *start, const char *formula) {
    struct buffer plain = {0};
    while (formula && *formula) {
        const int32_t point = next_point(&formula);
        buffer_add_point(&plain, point == U'−' ? '-' : point);
    }
    put_text(job, start, plain.bytes);
    buffer_finish(&plain);
}

static void put_number(struct job *job, const char *start, mpz_srcptr number) {
    fputs(start, job->file);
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
static void put_boards(struct job *job, const dayan_congruence *congruence) {
    putc('[', job->file);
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

static void put_why(struct job *job, const dayan_congruence *congruence,
                    const struct working *working) {
    struct pool pool = {0};
    struct narration narration = working_narration(&pool, ALL_DIGITS, working);
    dayan_board *board = dayan_board_create(congruence, DAYAN_PACE_DIVIDE);
    const bool is_short =
        mpz_sizeinbase(problem_number(board, DAYAN_BOARD_A), 2) <= MOST_EQUATION_BITS &&
        mpz_sizeinbase(problem_number(board, DAYAN_BOARD_B), 2) <= MOST_EQUATION_BITS;
    const char *start = "{\"steps\": [{\"substitution\": ";
    do {
        put_formula(job, start, proof_substitution(&narration, board));
        put_formula(job, ", \"equation\": ", is_short ? proof_equation(&narration, board) : NULL);
        put_formula(job,
                    ", \"expression\": ", is_short ? proof_expression(&narration, board) : NULL);
        start = "}, {\"substitution\": ";
        pool_clear(&pool);
    } while (dayan_board_step(board, DAYAN_FORWARD, DAYAN_ONE_STOP));
    const bool solvable = dayan_congruence_answer(congruence, DAYAN_RESIDUE) != NULL;
    put_formula(job, "}], \"general_solution\": ",
                solvable ? proof_general_solution(&narration, board) : NULL);
    putc('}', job->file);
    pool_clear(&pool);
    dayan_board_destroy(board);
}

static void put_fields(struct job *job, const struct data_field *fields,
                       const struct working *working) {
    for (const struct data_field *field = fields; field->type != FIELD_END; field++) {
        fputs(field == fields ? "" : ", ", job->file);
        if (field->key)
            fprintf(job->file, "\"%s\": ", field->key);
        if (field->type == FIELD_NUMBER) {
            put_number(job, "", field->number);
        } else if (field->type == FIELD_BOARDS) {
            put_boards(job, field->congruence);
        } else if (field->type == FIELD_PROOF) {
            put_why(job, field->congruence, working);
        } else {
            putc(field->type == FIELD_LIST ? '[' : '{', job->file);
            put_fields(job, field->fields, working);
            putc(field->type == FIELD_LIST ? ']' : '}', job->file);
        }
    }
}

/* `statement` is what a doubtful line was read as. */
static void put_notes(struct job *job, const struct problem *problem, const char *statement) {
    struct pool pool = {0};
    for (size_t i = 0; i < problem->note_count; i++) {
        const struct line_fault note = problem->notes[i];
        fprintf(job->file, "%s{\"line\": %zu", i ? ", " : ", \"notes\": [", note.line);
        put_text(job, ", \"text\": ", note_text(&pool, problem, note.fault));
        if (is_doubt(note.fault.cause))
            put_formula(job, ", \"accepted\": ", statement);
        fputs(i + 1 < problem->note_count ? "}" : "}]", job->file);
        pool_clear(&pool);
    }
}

void json_print(struct job *job, struct working *working, struct result result) {
    struct pool pool = {0};
    struct narration narration = narration_of(&pool, ALL_DIGITS, working->problem.unknown);
    narration.is_for_programs = true;
    mpz_srcptr residue = working_answer(working, DAYAN_RESIDUE);
    const char *statement = working->kind->statement(&narration, working);
    put_formula(job, "{\"problem\": ", statement);
    if (*working->problem.title)
        put_text(job, ", \"title\": ", working->problem.title);
    if (working->problem.story.count)
        put_text(job, ", \"story\": ", story_text(&pool, working->problem.story));
    if (working->problem.ending.count)
        put_text(job, ", \"ending\": ", story_text(&pool, working->problem.ending));
    put_notes(job, &working->problem, statement);
    fputs(residue ? ", \"solvable\": true" : ", \"solvable\": false", job->file);
    put_number(job, ", \"residue\": ", residue);
    put_number(job, ", \"modulus\": ", working_answer(working, DAYAN_PERIOD));
    put_number(job, ", \"smallest_positive\": ", working_answer(working, DAYAN_SMALLEST_POSITIVE));
    if (!residue)
        put_formula(job, ", \"reason\": ", working->kind->obstacle(&narration, working));
    fputs(", ", job->file);
    put_fields(job, working->kind->fields(&pool, working), working);
    put_text(job, ", \"asked\": ", result.asked);
    struct buffer answer = {0};
    for (size_t i = 0; i < result.count; i++)
        buffer_add_item(&answer, " ", num(&narration, result.numbers[i]));
    put_formula(job, ", \"answer\": ", answer.bytes);
    buffer_finish(&answer);
    fputs("}\n", job->file);
    pool_clear(&pool);
}

static void count_boards(mpz_ptr total, const struct data_field *field, dayan_pace pace) {
    for (; field->type != FIELD_END; field++) {
        if (field->type == FIELD_LIST || field->type == FIELD_GROUP)
            count_boards(total, field->fields, pace);
        if (field->type != FIELD_BOARDS || !field->congruence)
            continue;
        dayan_board *board = dayan_board_create(field->congruence, pace);
        mpz_add(total, total, dayan_board_last_index(board));
        mpz_add_ui(total, total, 1);
        dayan_board_destroy(board);
    }
}

static bool has_too_many_boards(const struct job *job) {
    enum { MOST_BOARDS = 1000000 };
    struct pool pool = {0};
    struct working working;
    working_init(&working, job->document, job->current, job->pace);
    mpz_ptr total = pool_number(&pool);
    count_boards(total, working.kind->fields(&pool, &working), job->pace);
    const bool has_too_many = mpz_cmp_ui(total, MOST_BOARDS) > 0;
    pool_clear(&pool);
    working_finish(&working);
    return has_too_many;
}

bool json_is_too_long(struct job *job) {
    /* At the other paces, the limits on input keep a problem well short of a million boards. */
    if (job->pace != DAYAN_PACE_SUBTRACT)
        return false;
    for (job->current = job->first; job->current < job->end; job->current++) {
        if (has_too_many_boards(job))
            return true;
    }
    return false;
}

void json_print_marking(struct job *job, const struct marking *marking) {
    fputs("{\"lines\": [", job->file);
    for (size_t i = 0; i < marking->count; i++) {
        const struct marked_line *line = &marking->lines[i];
        fprintf(job->file, "%s{\"line\": %zu", i ? ", " : "", line->number);
        put_text(job, ", \"verdict\": ", mark_name(line->mark));
        put_text(job, ", \"text\": ", line->text);
        put_text(job, ", \"note\": ", *line->note ? line->note : NULL);
        putc('}', job->file);
    }
    if (marking->first_wrong)
        fprintf(job->file, "], \"first_wrong\": %zu", marking->first_wrong);
    else
        fputs("], \"first_wrong\": null", job->file);
    fprintf(job->file, ", \"finished\": %s, \"right\": %s", marking->is_finished ? "true" : "false",
            marking->is_right ? "true" : "false");
    put_text(job, ", \"summary\": ", marking->summary);
    fputs("}\n", job->file);
}
