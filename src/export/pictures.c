#include "export/pictures.h"

#include "base/memory.h"
#include "text/language.h"

enum { LABEL_DIGITS = 7, SENTENCE_DIGITS = 20, DIVISIONS_AT_EACH_END = 3 };
enum { SIDE_WIDTH = 28, SIDE_HEIGHT = 28, DIALS_WIDTH = 100, DIALS_HEIGHT = 22 };

static bool write_pictures(struct sheet *sheet, const struct working *working,
                           const struct diagram *const *diagrams, size_t count, int width,
                           int height) {
    struct voice labels = working_voice(&sheet->pool, LABEL_DIGITS, working);
    struct voice words = working_voice(&sheet->pool, SENTENCE_DIGITS, working);
    struct drawing *drawings = pool_allocate(&sheet->pool, count, sizeof *drawings);
    for (size_t i = 0; i < count; i++) {
        drawings[i] = drawing_of(&labels, width, height);
        diagrams[i]->draw(&drawings[i], working);
        diagrams[i]->say(&words, working);
    }
    if (words.count && sheet->writer->pictures)
        sheet->writer->pictures(sheet, drawings, count, &words);
    else
        write_remarks(sheet, &words);
    pool_clear(&sheet->pool);
    return words.count > 0;
}

void write_board_pictures(struct sheet *sheet, struct working *working) {
    static const struct diagram *const diagrams[] = {&ring_diagram, &squares_diagram};
    const dayan_board *board = working_board(working);
    const size_t divisions = dayan_congruence_divisions(dayan_board_congruence(board));
    sheet->writer->heading(sheet, sheet->depth + 1, tr("Why it works, in pictures"));
    working_set_pace(working, DAYAN_PACE_DIVIDE);
    working_step(working, DAYAN_BACK, DAYAN_ALL_THE_WAY);
    do {
        const size_t division = dayan_board_division(board);
        if (division <= DIVISIONS_AT_EACH_END || divisions - division < DIVISIONS_AT_EACH_END)
            write_pictures(sheet, working, diagrams, COUNT_OF(diagrams), SIDE_WIDTH, SIDE_HEIGHT);
        else if (division == DIVISIONS_AT_EACH_END + 1)
            sheet->writer->paragraph(sheet, tr("Left out."), tr("It goes on in the same way."));
    } while (working_step(working, DAYAN_FORWARD, DAYAN_ONE_STOP));
    working_set_pace(working, sheet->job->pace);
}

bool write_dials(struct sheet *sheet, const struct working *working) {
    static const struct diagram *const diagrams[] = {&dials_diagram};
    const dayan_stage stage = dayan_table_stage(working->table);
    const bool moves_hands = stage >= DAYAN_STAGE_COFACTOR && stage != DAYAN_STAGE_REDUCED;
    return moves_hands &&
           write_pictures(sheet, working, diagrams, COUNT_OF(diagrams), DIALS_WIDTH, DIALS_HEIGHT);
}
