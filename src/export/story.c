#include "export/story.h"

#include "explain/story_pictures.h"
#include "text/language.h"

enum { RING_SIZE = 24 };

static void write_picture(struct sheet *sheet, struct story story, size_t index) {
    const struct passage *passage = &story.passages[index];
    const bool is_ring = passage->type == PASSAGE_RING;
    const bool with_digits = !is_ring && rods_show_digits(story, index);
    struct voice words = voice_of(&sheet->pool, ALL_DIGITS, 0);
    if (is_ring)
        say_hops(&words, passage);
    else
        say_rods(&words, passage, with_digits);
    if (!sheet->writer->pictures) {
        write_remarks(sheet, &words);
        return;
    }
    struct voice labels = voice_of(&sheet->pool, ALL_DIGITS, 0);
    struct drawing drawing = drawing_of(&labels, RING_SIZE + 2, RING_SIZE);
    drawing.description = all_said(&words);
    if (is_ring)
        draw_hops(&drawing, passage);
    else
        draw_rod_numbers(&drawing, passage, with_digits);
    sheet->writer->pictures(sheet, &drawing, 1, &labels);
}

static void write_question(struct sheet *sheet, long answer, bool is_answered) {
    struct voice voice = voice_of(&sheet->pool, ALL_DIGITS, 0);
    sheet->writer->paragraph(
        sheet, phrase(&voice, tr("Answer %zu:"), ++sheet->questions),
        is_answered ? phrase(&voice, tr("It is %s."), num(&voice, from_long(voice.pool, answer)))
                    : BLANK);
}

static void write_passages(struct sheet *sheet, struct story story, bool in_answers) {
    for (size_t i = 0; i < story.count && job_goes_on(sheet->job); i++) {
        const struct passage *passage = &story.passages[i];
        if (passage->type == PASSAGE_ASK)
            write_question(sheet, passage->numbers[0], in_answers);
        else if (passage->type == PASSAGE_PAGE || passage->explains_answer != in_answers)
            continue;
        else if (passage->type == PASSAGE_RING || passage->type == PASSAGE_RODS)
            write_picture(sheet, story, i);
        else
            sheet->writer->paragraph(sheet, "", passage->text);
        pool_clear(&sheet->pool);
    }
}

void write_story(struct sheet *sheet, struct story story) {
    write_passages(sheet, story, false);
}

void write_story_answers(struct sheet *sheet) {
    const struct job *job = sheet->job;
    if (sheet->questions == 0)
        return;
    sheet->questions = 0;
    sheet->writer->heading(sheet, 2, tr("Answers to the questions"));
    for (size_t index = job->first; index < job->end; index++) {
        struct problem problem;
        list_problem(job->list, index, &problem);
        write_passages(sheet, problem.story, true);
        write_passages(sheet, problem.ending, true);
        problem_finish(&problem);
    }
}
