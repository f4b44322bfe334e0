#include "state/commands/quiz.h"

#include "explain/story/question.h"
#include "lessons/lessons.h"
#include "text/join.h"

enum { FURTHEST_TURN = 9999 };

static const struct story_question *open_question(const struct app *app) {
    return current_story_page(app)->question;
}

static void give_feedback(struct quiz *quiz, const char *label, const char *text) {
    quiz->label = label;
    quiz->turned_last = false;
    buffer_clear(&quiz->feedback);
    buffer_add(&quiz->feedback, text);
}

/* Once the hints run out, repeat the last. */
static const char *next_hint(struct narration *narration, struct app *app) {
    app->quiz.hints += app->quiz.hints < story_hint_count(open_question(app));
    return story_hint(narration, open_question(app), app->quiz.hints - 1);
}

static const char *correction(struct narration *narration, struct app *app, const char *feedback) {
    const struct story_question *question = open_question(app);
    const char *text = feedback;
    if (!text) {
        mpz_srcptr number = read_reply(narration->pool, buffer_text(&app->reply.text)).number;
        text = phrase(narration, tr("It is not %s."), num(narration, number));
    }
    if (!feedback || wants_congruences(question)) /* feedback on congruences ignores the story */
        text = text_joined(narration->pool, text, next_hint(narration, app));
    return with_lesson_to_see(narration->pool, text, question);
}

bool quiz_reply(struct app *app) {
    struct pool pool = {0};
    struct narration narration = narration_of(&pool, LONGEST_PASSAGE_NUMBER, 0);
    struct quiz *quiz = &app->quiz;
    const struct story_question *question = open_question(app);
    const char *text = buffer_text(&app->reply.text);
    const struct judgement judgement =
        judge_story_reply(&narration, question, current_story_page(app)->picture, text);
    /* Several congruences take long to type, so they stay to be mended. */
    const bool keeps_reply = question->count > 2;
    quiz->is_right = judgement.verdict == VERDICT_RIGHT;
    quiz->missed |= judgement.verdict == VERDICT_WRONG;
    if (judgement.verdict == VERDICT_WRONG)
        give_feedback(quiz, tr("Not quite."), correction(&narration, app, judgement.feedback));
    else if (judgement.verdict == VERDICT_AGAIN)
        give_feedback(quiz, tr("Once more."),
                      phrase(&narration, "%s%s", keeps_reply ? "" : echo_of(&pool, text),
                             judgement.feedback));
    if (!keeps_reply)
        editor_clear(&app->reply);
    pool_clear(&pool);
    return quiz->is_right;
}

void quiz_hint(struct app *app) {
    struct pool pool = {0};
    struct narration narration = narration_of(&pool, LONGEST_PASSAGE_NUMBER, 0);
    give_feedback(&app->quiz, tr("Hint."), next_hint(&narration, app));
    pool_clear(&pool);
}

void quiz_turn(struct app *app, int32_t by) {
    by = larger(-FURTHEST_TURN, smaller(by, FURTHEST_TURN));
    app->quiz.turned_last = app_context(app) & ON_TURNABLE;
    if (app->quiz.turned_last)
        app->quiz.turned = larger(-FURTHEST_TURN, smaller(app->quiz.turned + by, FURTHEST_TURN));
}

void quiz_leave(struct app *app) {
    const struct story_question *question = open_question(app);
    const uint64_t lesson = question ? lesson_bit(lesson_named(question->lesson_name)) : 0;
    if (app->quiz.is_right && !app->quiz.missed)
        app->lessons_to_revisit &= ~lesson;
    else
        app->lessons_to_revisit |= lesson;
}
