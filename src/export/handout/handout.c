#include "export/handout/handout.h"

#include "explain/story/search.h"
#include "export/handout/limits.h"
#include "export/handout/story.h"
#include "export/handout/working.h"
#include "export/handout/worksheet.h"
#include "text/join.h"

/* Writes the questions from `first` to `end`, and any story before each, from the passage `at`.
 * Returns the passage after them. */
static size_t write_unsolved(struct handout *handout, const struct problem *problem, size_t first,
                             size_t end, size_t at) {
    for (size_t i = first; i < end; at = problem->unsolved[i++].end) {
        const struct unsolved *question = &problem->unsolved[i];
        write_story(handout, story_part(problem->story, at, question->first));
        handout->writer->heading(handout, handout->depth, question->label);
        write_story(handout, story_part(problem->story, question->first, question->end));
        if (handout->job->omits_key)
            handout->writer->paragraph(handout, tr("Answer:"), BLANK);
        handout->writer->paragraph(handout, tr("Not solved."),
                                   tr("dayan does not do this kind of question."));
    }
    return at;
}

static void write_introduction(struct handout *handout, const struct working *working,
                               struct story story) {
    const struct problem *problem = &working->problem;
    const char *name = text_joined(&handout->pool, problem->label, problem->title);
    if (handout->depth > 1)
        handout->writer->heading(
            handout, handout->depth,
            *name ? name
                  : pool_format(&handout->pool, tr("Problem %zu"), handout->job->current + 1));
    write_story(handout, story);
    struct narration narration = working_narration(&handout->pool, ALL_DIGITS, working);
    handout->writer->paragraph(handout, tr_in("the problem to solve", "Solve."),
                               working->kind->statement(&narration, working));
}

static void write_search(struct handout *handout, const struct working *working) {
    struct pool pool = {0};
    struct narration narration = working_narration(&pool, WORKING_DIGITS, working);
    write_story(handout, search_story(&narration, working, false));
    pool_clear(&pool);
}

/* An ending is a part of it, since it may give the answer. */
static void write_solution(struct handout *handout, struct working *working) {
    const bool has_working = shows_working(working);
    if (shows_search(working))
        write_search(handout, working);
    if (has_working)
        write_working(handout, working);
    write_story(handout, working->problem.ending);
    if (has_working)
        write_why(handout, working);
}

void handout_begin(struct handout *handout) {
    const struct job *job = handout->job;
    handout->depth = job->end - job->first > 1 ? 2 : 1;
    if (job->worksheet)
        write_exercises(handout);
    else if (handout->depth > 1)
        handout->writer->begin(handout, job->omits_key ? tr("Problems") : tr("Worked problems"));
}

void handout_problem(struct handout *handout, struct working *working) {
    const struct problem *problem = &working->problem;
    const bool has_key = !handout->job->omits_key;
    if (handout->job->worksheet) {
        if (has_key)
            write_worked_exercise(handout, working);
        return;
    }
    if (handout->depth == 1) /* the only problem names the document */
        handout->writer->begin(handout,
                               *problem->title ? problem->title : tr(working->kind->title));
    if (problem->unsolved_count)
        handout->depth = 2;
    const size_t start = write_unsolved(handout, problem, 0, problem->unsolved_before, 0);
    write_introduction(handout, working,
                       story_part(problem->story, start, end_of_own_story(problem)));
    if (has_key)
        write_solution(handout, working);
    else
        handout->writer->paragraph(handout, tr("Answer:"), BLANK);
    const size_t end = write_unsolved(handout, problem, problem->unsolved_before,
                                      problem->unsolved_count, end_of_own_story(problem));
    write_story(handout, story_part(problem->story, end, problem->story.count));
}

void handout_end(struct handout *handout) {
    if (!handout->job->omits_key)
        write_story_answers(handout);
    if (handout->writer->end)
        handout->writer->end(handout);
    pool_clear(&handout->pool);
}
