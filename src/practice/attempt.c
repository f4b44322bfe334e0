#include "practice/attempt.h"

#include "explain/story/question.h"
#include "lessons/lessons.h"
#include "practice/stop.h"
#include "text/join.h"
#include "text/unicode.h"

enum { FEEDBACK_DIGITS = 24 };

void attempt_finish(struct attempt *attempt) {
    buffer_finish(&attempt->feedback);
    *attempt = (struct attempt){0};
}

void attempt_entry(struct attempt *attempt, struct record record, const struct practice *practice,
                   const struct working *working) {
    attempt_finish(attempt);
    *attempt = (struct attempt){record, open_entry(practice, working), .hint_count = HINT_COUNT};
    if (!is_first_stop(stop_of(practice, working)) || working_at_end(working, DAYAN_FORWARD))
        record_watched(record, last_entry_shown(practice, working));
}

void attempt_story(struct attempt *attempt, struct record record, struct story_in_sight sight) {
    enum { MOST_IN_SIGHT = 100 }; /* passages; a page may have any number */
    attempt_finish(attempt);
    attempt->record = record;
    for (size_t i = sight.fresh - fewer(sight.fresh - sight.first, MOST_IN_SIGHT); i < sight.end;
         i++) {
        if (sight.story.passages[i].type != PASSAGE_ASK)
            continue;
        attempt->question = story_question_key(record, sight.scene, sight.story, i);
        attempt->hint_count = story_hint_count(sight.story.passages[i].question);
        if (i < sight.fresh)
            record_event(record, attempt->question, EVENT_SHOWN);
    }
}

size_t attempt_hint(struct attempt *attempt) {
    record_event(attempt->record, attempt->question, EVENT_HINT);
    attempt->took_larger = false;
    attempt->hints += attempt->hints < attempt->hint_count;
    return attempt->hints - 1;
}

static void record_verdict(const struct attempt *attempt, enum verdict verdict) {
    static const enum event events[] = {
        [VERDICT_RIGHT] = EVENT_RIGHT, [VERDICT_WRONG] = EVENT_MISS, [VERDICT_SHOWN] = EVENT_SHOWN};
    if (verdict != VERDICT_AGAIN)
        record_event(attempt->record, attempt->question, events[verdict]);
}

static const char *after_echo(struct pool *pool, const char *text, const char *feedback) {
    return pool_format(pool, "%s%s", echo_of(pool, text), feedback);
}

static struct judgement take_inverse(struct narration *narration, const struct attempt *attempt,
                                     struct practice *practice, struct working *working) {
    const size_t row = dayan_table_row(working->table);
    const char *praise =
        ask_congruence(narration, dayan_board_congruence(working_board(working))).praise;
    record_event(attempt->record, attempt->question, EVENT_RIGHT);
    record_event(attempt->record, attempt->question, EVENT_INVERSE);
    while (working_board(working) && dayan_table_row(working->table) == row)
        practice_pass(practice, working, NULL);
    return (struct judgement){VERDICT_RIGHT, praise};
}

struct judgement reply_to_entry(struct pool *pool, struct attempt *attempt,
                                struct practice *practice, struct working *working,
                                const char *text) {
    struct narration narration = working_narration(pool, FEEDBACK_DIGITS, working);
    const struct question question = practice_question(&narration, practice, working);
    const struct reply reply =
        text ? read_reply(pool, text) : (struct reply){.number = question.value};
    mpz_srcptr inverse = dayan_congruence_answer(inverse_to_give(practice, working), DAYAN_RESIDUE);
    if (inverse && reply.form == REPLY_NUMBER && equal(reply.number, inverse))
        return take_inverse(&narration, attempt, practice, working);
    struct judgement judgement = text ? judge(&narration, &question, reply)
                                      : (struct judgement){VERDICT_SHOWN, question.praise};
    record_verdict(attempt, judgement.verdict);
    if (text && judgement.verdict != VERDICT_RIGHT)
        return (struct judgement){judgement.verdict, after_echo(pool, text, judgement.feedback)};
    if (question.accepts_fewer)
        judgement.feedback = praise_for_times(&narration, reply.number, question.value);
    practice_pass(practice, working, reply.number);
    return judgement;
}

struct judgement reply_with_row(struct pool *pool, struct attempt *attempt,
                                struct practice *practice, struct working *working, dayan_row row,
                                const char *text) {
    struct narration narration = working_narration(pool, FEEDBACK_DIGITS, working);
    dayan_board *board = working_board(working);
    const struct question question = ask_by_hand(&narration, board);
    const struct reply reply =
        text ? read_reply(pool, *text ? text : "1") : (struct reply){.number = question.value};
    const bool takes_larger = text && row == dayan_board_next_run(board, NULL);
    const struct judgement judgement =
        takes_larger ? (struct judgement){VERDICT_WRONG, refusal_text(&narration, board)}
        : text       ? judge(&narration, &question, reply)
                     : (struct judgement){.verdict = VERDICT_SHOWN};
    record_verdict(attempt, judgement.verdict);
    attempt->took_larger = takes_larger;
    if (text && judgement.verdict != VERDICT_RIGHT)
        return judgement;
    record_event(attempt->record, attempt->question, EVENT_BY_HAND);
    hand_move(&practice->hand, board, reply.number);
    practice_start_here(practice, working, DAYAN_FORWARD);
    return (struct judgement){judgement.verdict, ""}; /* the move speaks for itself */
}

static const char *correction(struct narration *narration, struct attempt *attempt,
                              const struct story_question *question, const char *reply,
                              const char *feedback) {
    const char *text = feedback ? feedback
                                : phrase(narration, tr("It is not %s."),
                                         num(narration, read_reply(narration->pool, reply).number));
    if (!feedback || wants_congruences(question)) /* feedback on congruences ignores the story */
        text = text_joined(narration->pool, text,
                           story_hint(narration, question, attempt_hint(attempt)));
    return with_lesson_to_see(narration->pool, text, question);
}

struct judgement reply_to_story(struct pool *pool, struct attempt *attempt,
                                const struct story_question *question,
                                const struct passage *picture, const char *text) {
    struct narration narration = narration_of(pool, LONGEST_PASSAGE_NUMBER, 0);
    struct judgement judgement = judge_story_reply(&narration, question, picture, text);
    record_verdict(attempt, judgement.verdict);
    if (judgement.verdict == VERDICT_WRONG)
        judgement.feedback = correction(&narration, attempt, question, text, judgement.feedback);
    else if (judgement.verdict == VERDICT_RIGHT)
        judgement.feedback = ""; /* the next page gives the answer */
    else if (!keeps_reply(question))
        judgement.feedback = after_echo(pool, text, judgement.feedback);
    return judgement;
}

void attempt_tell(struct attempt *attempt, struct judgement judgement) {
    attempt->verdict = judgement.verdict;
    attempt->turned_last = false;
    buffer_clear(&attempt->feedback);
    buffer_add(&attempt->feedback, judgement.feedback);
}
