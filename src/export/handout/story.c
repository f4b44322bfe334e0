#include "export/handout/story.h"

#include "explain/story/pictures.h"
#include "explain/story/question.h"
#include "explain/story/rods.h"
#include "lessons/lessons.h"
#include "text/join.h"
#include "text/language.h"

enum { PICTURE_SIZE = 24, DIAL_WIDTH = 20 };

static void write_picture(struct sheet *sheet, struct story story, size_t index) {
    const struct passage *passage = &story.passages[index];
    const bool is_rods = passage->type == PASSAGE_RODS;
    const bool with_digits = is_rods && rods_show_digits(story, index);
    struct voice words = voice_of(&sheet->pool, ALL_DIGITS, 0);
    if (is_rods)
        say_rods(&words, passage, with_digits);
    else
        say_passage(&words, passage);
    if (!sheet->writer->pictures) {
        write_remarks(sheet, &words);
        return;
    }
    struct voice labels = voice_of(&sheet->pool, ALL_DIGITS, 0);
    const int width = passage->type == PASSAGE_DIALS
                          ? DIAL_WIDTH * (passage->count - DIALS_FIRST_MODULUS)
                          : PICTURE_SIZE + 2;
    struct drawing drawing = drawing_of(&labels, width, PICTURE_SIZE);
    drawing.description = all_said(&words);
    if (is_rods)
        draw_rod_numbers(&drawing, passage, with_digits);
    else
        draw_passage(&drawing, passage);
    sheet->writer->pictures(sheet, &drawing, 1, &labels);
}

/* The answers also say what is wrong with each other choice, and where to go over it. */
static void write_question(struct sheet *sheet, const struct story_question *question,
                           bool is_answered) {
    struct voice voice = voice_of(&sheet->pool, ALL_DIGITS, 0);
    const char *label = phrase(&voice, tr("Answer %zu:"), ++sheet->questions);
    if (!is_answered) {
        sheet->writer->paragraph(sheet, label, BLANK);
        return;
    }
    const char *answer = phrase(&voice, tr("It is %s."), story_answer_text(&voice, question));
    if (question->lesson)
        answer = text_joined(
            voice.pool, answer,
            phrase(&voice, tr("Lesson %zu goes over it."), lesson_number(question->lesson)));
    sheet->writer->paragraph(sheet, label, answer);
    for (size_t i = 0; question->option_count && i < question->aid_count; i++) {
        if (question->aids[i].type == AID_IF)
            sheet->writer->paragraph(sheet,
                                     phrase(&voice, tr("Not %ld:"), question->aids[i].number),
                                     question->aids[i].text);
    }
}

static void write_passages(struct sheet *sheet, struct story story, bool in_answers) {
    for (size_t i = 0; i < story.count && job_goes_on(sheet->job); i++) {
        const struct passage *passage = &story.passages[i];
        if (passage->type == PASSAGE_ASK)
            write_question(sheet, passage->question, in_answers);
        else if (passage->type == PASSAGE_PAGE || passage->explains_answer != in_answers)
            continue;
        else if (!has_text(passage))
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
