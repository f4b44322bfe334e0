#include "export/handout/worksheet.h"

#include "export/handout/figures.h"
#include "export/handout/lines.h"
#include "export/handout/working.h"
#include "input/reader.h"
#include "text/language.h"

/* Goes through the working, with a square for each board that it stops at. */
static void add_squares(struct narration *narration, struct exercise *exercise,
                        struct working *working, bool is_worked) {
    size_t capacity = 0;
    do {
        if (!working_board(working))
            continue;
        exercise->groups = pool_reserve(narration->pool, exercise->groups, &capacity,
                                        exercise->group_count, sizeof *exercise->groups);
        exercise->groups[exercise->group_count++] = squares_of(narration, working, is_worked);
    } while (working_advance(working, DAYAN_FORWARD, DAYAN_ONE_STOP));
}

static void add_blank(struct exercise *exercise, const char *label, const char *value) {
    exercise->blanks[exercise->blank_count++] = (struct blank){label, value};
}

static const char *answer_text(struct narration *narration, const struct working *working) {
    const struct result result = working->kind->result(narration->pool, working);
    return result.count ? num(narration, result.numbers[0]) : tr("none");
}

static void write_exercise(struct handout *handout, struct working *working, const char *label,
                           bool is_worked) {
    struct narration narration = working_narration(&handout->pool, ALL_DIGITS, working);
    struct exercise exercise = {.label = label,
                                .statement = working->kind->statement(&narration, working)};
    if (working->is_textbook && is_worked) {
        handout->writer->heading(handout, handout->depth + 1,
                                 phrase(&narration, "%s %s", label, exercise.statement));
        write_short_working(handout, working);
        return;
    }
    if (working_lines(working))
        exercise.table = blank_lines(&handout->pool, working_lines(working));
    if (working->table) {
        exercise.table =
            system_grid(&narration, working->table, is_worked ? WITHOUT_CHECK : LEFT_BLANK);
        add_blank(&exercise, tr("Product:"),
                  is_worked ? num(&narration, working_answer(working, DAYAN_PERIOD)) : "");
        add_blank(&exercise, tr("Sum:"),
                  is_worked ? num(&narration, dayan_system_sum(working->system)) : "");
    }
    add_blank(&exercise, tr("Answer:"), is_worked ? answer_text(&narration, working) : "");
    if (is_worked && !working_answer(working, DAYAN_PERIOD))
        add_blank(&exercise, tr("Why:"), working->kind->obstacle(&narration, working));
    if (!working->is_textbook)
        add_squares(&narration, &exercise, working, is_worked);
    handout->writer->exercise(handout, &exercise);
    pool_clear(&handout->pool);
}

static const char *number_label(struct handout *handout, size_t index) {
    return pool_format(&handout->pool, "%zu.", index + 1);
}

/* The seed means nothing to a student, so it stays out of the title. */
static void write_foot(struct handout *handout) {
    const struct worksheet *worksheet = handout->job->worksheet;
    const unsigned long long seed = worksheet->seed;
    handout->writer->foot(handout,
                          pool_format(&handout->pool,
                                      tr("To make this sheet again, use level %d and seed %llu."),
                                      worksheet->level, seed));
}

void write_worked_exercise(struct handout *handout, struct working *working) {
    write_exercise(handout, working, number_label(handout, handout->job->current), true);
    if (handout->job->current + 1 == handout->job->end)
        write_foot(handout);
}

/* No level has any of the examples, so they give no problem away. */
static void write_example(struct handout *handout, const char *problem) {
    struct document document;
    struct working working;
    document_init(&document, problem);
    working_init(&working, &document, 0, DAYAN_PACE_DIVIDE);
    working_set_method(&working, handout->job->method);
    write_exercise(handout, &working, tr("Example."), true);
    working_finish(&working);
    document_finish(&document);
}

static void write_board_reminder(struct handout *handout, int level) {
    handout->writer->paragraph(
        handout, "",
        tr("Find the smallest positive answer to each problem. Use one square to start, "
           "and one for each division."));
    handout->writer->paragraph(
        handout, tr("Reminder."),
        tr("Take the smaller right number from the larger as often as you can, without "
           "reaching 0. Add the left number beside it to the other left number as many "
           "times. Stop when the upper right is 1, and read the upper left."));
    if (level == HARDEST_LEVEL)
        handout->writer->paragraph(
            handout, "",
            tr("Equal right numbers also stop a board. If the upper right does not "
               "divide the right side, write none. If it does, multiply the upper left "
               "by that quotient, and keep the remainder by modulus ÷ upper right."));
    write_example(handout, "13x = 1 mod 55");
}

/* It has just the columns that the level's own tables have. */
static const char *example_system(int level) {
    if (level == HARDEST_LEVEL)
        return "2N = 3 mod 17, N = 2 mod 3";
    return level_shares_factors(level) ? "N = 2 mod 3, N = 3 mod 4, N = 7 mod 10"
                                       : "N = 1 mod 2, N = 3 mod 5, N = 4 mod 7";
}

static const char *trimming_reminder(void) {
    return tr("Where moduli share a prime, only the one with its highest power keeps it; in "
              "a tie, the smallest. Write what is left of each under “fixed”, and use that "
              "as the modulus from then on. If it is 1, the row's term is 0.");
}

static void write_table_reminder(struct handout *handout, int level) {
    const struct writer *writer = handout->writer;
    const char *introduction = tr("Fill it in one column at a time.");
    if (level == HARDEST_LEVEL)
        introduction =
            tr("First solve the row that has a coefficient by itself, in the first squares. "
               "Write the result under “that is”, and use its remainder from then on.");
    else if (level_shares_factors(level))
        introduction = trimming_reminder();
    writer->paragraph(handout, tr("A system's table."), introduction);
    writer->paragraph(handout, "",
                      tr("Multiply the moduli to get the product. A row's cofactor is the product "
                         "÷ its modulus. Divide the cofactor by that modulus, and write what is "
                         "left over under “reduced”."));
    writer->paragraph(
        handout, "",
        tr("Find the multiplier in the row's squares, marked step 4. Start with the "
           "reduced number above the modulus on the right, and 1 above 0 on the left."));
    writer->paragraph(handout, "",
                      tr("The use number is cofactor × multiplier. The term is the remainder in "
                         "the row's congruence × the use number. Add the terms, and divide the sum "
                         "by the product: what is left over is the answer."));
    write_example(handout, example_system(level));
}

static void write_textbook_reminder(struct handout *handout, int level) {
    handout->writer->paragraph(
        handout, "",
        tr("Find the smallest positive answer to each problem, or write none. Show your lines."));
    if (level_shares_factors(level))
        handout->writer->paragraph(handout, tr("Reminder."), trimming_reminder());
    if (level == HARDEST_LEVEL || !level_has_systems(level))
        write_example(handout, level == HARDEST_LEVEL ? "26x = 6 mod 140" : "13x = 1 mod 55");
    if (level_has_systems(level))
        write_example(handout, example_system(level));
}

void write_exercises(struct handout *handout) {
    struct job *job = handout->job;
    const struct writer *writer = handout->writer;
    const int level = job->worksheet->level;
    writer->begin(handout, pool_format(&handout->pool, tr("Worksheet: level %d"), level));
    writer->paragraph(handout, "",
                      pool_format(&handout->pool, "%s %s   %s %s", tr("Name:"), BLANK BLANK,
                                  tr("Class:"), BLANK));
    const bool is_textbook = job->method == METHOD_TEXTBOOK;
    (is_textbook ? write_textbook_reminder : write_board_reminder)(handout, level);
    if (!is_textbook && level_has_systems(level))
        write_table_reminder(handout, level);

    struct buffer answers = {0};
    for (size_t index = job->first; index < job->end && job_goes_on(job); index++) {
        struct working working;
        working_init(&working, job->document, index, DAYAN_PACE_DIVIDE);
        working_set_method(&working, job->method);
        struct narration narration =
            narration_of(&handout->pool, ALL_DIGITS, working.problem.unknown);
        buffer_add_item(
            &answers, ", ",
            phrase(&narration, "(%zu)\u00A0%s", index + 1, answer_text(&narration, &working)));
        write_exercise(handout, &working, number_label(handout, index), false);
        working_finish(&working);
    }
    write_foot(handout);
    if (!job->omits_key) {
        writer->new_page(handout);
        writer->heading(handout, 1, pool_format(&handout->pool, tr("Key: level %d"), level));
        writer->paragraph(handout, tr("Answers."), buffer_text(&answers));
    }
    buffer_finish(&answers);
}
