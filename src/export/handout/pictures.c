#include "export/handout/pictures.h"

#include "explain/pictures/picture.h"
#include "explain/working.h"
#include "text/language.h"

enum { LABEL_DIGITS = 7, SENTENCE_DIGITS = 20, DIVISIONS_AT_EACH_END = 3 };
enum { SIDE_WIDTH = 28, SIDE_HEIGHT = 28, TABLE_WIDTH = 100, TABLE_HEIGHT = 22 };

/* A problem with no unknown gets only its own picture, since the others are about solving. */
static bool suits_problem(const struct working *working, const struct picture *picture) {
    return !working->kind->has_no_unknown ||
           picture == board_pictures.all[picture_named(working->kind->picture)];
}

/* Writes the pictures that suit this stop and have words. False if they say nothing here. */
static bool write_pictures(struct handout *handout, const struct working *working, int width,
                           int height) {
    struct narration labels = working_narration(&handout->pool, LABEL_DIGITS, working);
    struct narration words = working_narration(&handout->pool, SENTENCE_DIGITS, working);
    struct drawing *drawings = NULL;
    size_t count = 0;
    size_t capacity = 0;
    const struct picture *picture;
    for (size_t i = 0; (picture = nth_picture(working, 0, i)); i++) {
        if (!picture->say || !suits_problem(working, picture))
            continue;
        drawings = pool_reserve(&handout->pool, drawings, &capacity, count, sizeof *drawings);
        drawings[count] = drawing_of(&labels, width, height);
        picture->draw(&drawings[count++], working);
        picture->say(&words, working);
    }
    if (words.count && handout->writer->pictures)
        handout->writer->pictures(handout, drawings, count, &words);
    else
        write_remarks(handout, &words);
    pool_clear(&handout->pool);
    return words.count > 0;
}

void write_board_pictures(struct handout *handout, struct working *working) {
    const dayan_board *board = working_board(working);
    const size_t divisions = dayan_congruence_divisions(dayan_board_congruence(board));
    handout->writer->heading(handout, handout->depth + 1, tr("Why it works, in pictures"));
    working_set_pace(working, DAYAN_PACE_DIVIDE);
    working_advance(working, DAYAN_BACK, DAYAN_ALL_THE_WAY);
    do {
        const size_t division = dayan_board_division(board);
        if (division <= DIVISIONS_AT_EACH_END || divisions - division < DIVISIONS_AT_EACH_END)
            write_pictures(handout, working, SIDE_WIDTH, SIDE_HEIGHT);
        else if (division == DIVISIONS_AT_EACH_END + 1)
            handout->writer->paragraph(handout, tr("Left out."), tr("It goes on in the same way."));
    } while (working_advance(working, DAYAN_FORWARD, DAYAN_ONE_STOP));
    working_set_pace(working, handout->job->pace);
}

bool write_table_pictures(struct handout *handout, const struct working *working) {
    const dayan_stage stage = dayan_table_stage(working->table);
    const bool has_new_number = stage >= DAYAN_STAGE_COFACTOR && stage != DAYAN_STAGE_REDUCED;
    return has_new_number && write_pictures(handout, working, TABLE_WIDTH, TABLE_HEIGHT);
}
