#include "export/handout/story.h"

#include "explain/story/pictures.h"
#include "explain/story/question.h"
#include "explain/story/rods.h"
#include "input/reader.h"
#include "lessons/lessons.h"
#include "text/language.h"

#include <string.h>

enum { PICTURE_SIZE = 24, DIAL_WIDTH = 20 };

static void write_picture(struct handout *handout, struct story story, size_t index) {
    const struct passage *passage = &story.passages[index];
    const bool is_rods = passage->type == PASSAGE_RODS;
    const bool with_digits = is_rods && rods_show_digits(story, index);
    struct narration words = narration_of(&handout->pool, ALL_DIGITS, 0);
    if (is_rods)
        say_rods(&words, passage, with_digits);
    else
        say_passage(&words, passage);
    if (!handout->writer->pictures) {
        write_remarks(handout, &words);
        return;
    }
    struct narration labels = narration_of(&handout->pool, ALL_DIGITS, 0);
    const int width = passage->type == PASSAGE_DIALS
                          ? DIAL_WIDTH * (passage->count - DIALS_FIRST_MODULUS)
                          : PICTURE_SIZE + 2;
    struct drawing drawing = drawing_of(&labels, width, PICTURE_SIZE);
    drawing.description = all_said(&words);
    if (is_rods)
        draw_rod_numbers(&drawing, passage, with_digits);
    else
        draw_passage(&drawing, passage);
    handout->writer->pictures(handout, &drawing, 1, &labels);
}

/* The answers also say what is wrong with each other choice, and where to go over it. */
static void write_question(struct handout *handout, const struct story_question *question,
                           bool is_answered) {
    struct narration narration = narration_of(&handout->pool, ALL_DIGITS, 0);
    const char *label = phrase(&narration, tr("Answer %zu:"), ++handout->questions);
    if (!is_answered) {
        handout->writer->paragraph(handout, label, BLANK);
        return;
    }
    const char *answer =
        phrase(&narration, tr("It is %s."), story_answer_text(&narration, question));
    handout->writer->paragraph(handout, label,
                               with_lesson_to_see(narration.pool, answer, question));
    for (size_t i = 0; question->option_count && i < question->aid_count; i++) {
        if (question->aids[i].type == AID_IF)
            handout->writer->paragraph(handout,
                                       phrase(&narration, tr("Not %ld:"), question->aids[i].number),
                                       question->aids[i].text);
    }
}

/* Where problems have headings, those give the labels. */
static const char *words_of(const struct handout *handout, const struct passage *passage) {
    const char *text = passage->text;
    if (passage->type == PASSAGE_TEXT && handout->depth > 1)
        text += passage->count;
    return text + strspn(text, " ");
}

static void write_passages(struct handout *handout, struct story story, bool in_answers) {
    for (size_t i = 0; i < story.count && job_goes_on(handout->job); i++) {
        const struct passage *passage = &story.passages[i];
        if (passage->type == PASSAGE_ASK)
            write_question(handout, passage->question, in_answers);
        else if (passage->type == PASSAGE_PAGE || passage->explains_answer != in_answers)
            continue;
        else if (!has_text(passage))
            write_picture(handout, story, i);
        else
            handout->writer->paragraph(handout, "", words_of(handout, passage));
        pool_clear(&handout->pool);
    }
}

void write_story(struct handout *handout, struct story story) {
    write_passages(handout, story, false);
}

void write_story_answers(struct handout *handout) {
    const struct job *job = handout->job;
    if (handout->questions == 0)
        return;
    handout->questions = 0;
    handout->writer->heading(handout, 2, tr("Answers to the questions"));
    for (size_t index = job->first; index < job->end; index++) {
        struct problem problem;
        document_problem(job->document, index, &problem);
        write_passages(handout, problem.story, true);
        write_passages(handout, problem.ending, true);
        problem_finish(&problem);
    }
}
