#include "export/handout/pictures.h"

#include "explain/kind.h"
#include "explain/pictures/picture.h"
#include "text/language.h"

enum { LABEL_DIGITS = 7, SENTENCE_DIGITS = 20, DIVISIONS_AT_EACH_END = 3 };
enum { SIDE_WIDTH = 28, SIDE_HEIGHT = 28, TABLE_WIDTH = 100, TABLE_HEIGHT = 22 };

/* The others are about solving for an unknown. */
static bool suits_problem(const struct working *working, const struct picture *picture) {
    return !working->kind->has_no_unknown ||
           picture == board_pictures.all[picture_named(working->kind->picture)];
}

/* Those that suit this stop and have words. False if they have none here. */
static bool write_pictures(struct sheet *sheet, const struct working *working, int width,
                           int height) {
    struct voice labels = working_voice(&sheet->pool, LABEL_DIGITS, working);
    struct voice words = working_voice(&sheet->pool, SENTENCE_DIGITS, working);
    struct drawing *drawings = NULL;
    size_t count = 0;
    size_t capacity = 0;
    const struct picture *picture;
    for (size_t i = 0; (picture = nth_picture(working, 0, i)); i++) {
        if (!picture->say || !suits_problem(working, picture))
            continue;
        drawings = pool_reserve(&sheet->pool, drawings, &capacity, count, sizeof *drawings);
        drawings[count] = drawing_of(&labels, width, height);
        picture->draw(&drawings[count++], working);
        picture->say(&words, working);
    }
    if (words.count && sheet->writer->pictures)
        sheet->writer->pictures(sheet, drawings, count, &words);
    else
        write_remarks(sheet, &words);
    pool_clear(&sheet->pool);
    return words.count > 0;
}

void write_board_pictures(struct sheet *sheet, struct working *working) {
    const dayan_board *board = working_board(working);
    const size_t divisions = dayan_congruence_divisions(dayan_board_congruence(board));
    sheet->writer->heading(sheet, sheet->depth + 1, tr("Why it works, in pictures"));
    working_set_pace(working, DAYAN_PACE_DIVIDE);
    working_step(working, DAYAN_BACK, DAYAN_ALL_THE_WAY);
    do {
        const size_t division = dayan_board_division(board);
        if (division <= DIVISIONS_AT_EACH_END || divisions - division < DIVISIONS_AT_EACH_END)
            write_pictures(sheet, working, SIDE_WIDTH, SIDE_HEIGHT);
        else if (division == DIVISIONS_AT_EACH_END + 1)
            sheet->writer->paragraph(sheet, tr("Left out."), tr("It goes on in the same way."));
    } while (working_step(working, DAYAN_FORWARD, DAYAN_ONE_STOP));
    working_set_pace(working, sheet->job->pace);
}

bool write_table_pictures(struct sheet *sheet, const struct working *working) {
    const dayan_stage stage = dayan_table_stage(working->table);
    const bool has_new_number = stage >= DAYAN_STAGE_COFACTOR && stage != DAYAN_STAGE_REDUCED;
    return has_new_number && write_pictures(sheet, working, TABLE_WIDTH, TABLE_HEIGHT);
}
