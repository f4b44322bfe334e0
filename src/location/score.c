#include "location/score.h"

#include "explain/story/search.h"
#include "lessons/lessons.h"

static enum outcome count(struct score *score, struct history history, enum topic topic,
                          uint64_t question) {
    const enum outcome outcome = first_outcome(history, question);
    score->asked[topic]++;
    score->right[topic] += outcome == OUTCOME_RIGHT;
    score->outcomes[outcome]++;
    score->unanswered += !has_event(history, question, EVENT_RIGHT);
    score->total++;
    return outcome;
}

static void count_story(struct score *score, struct record record, struct history history,
                        enum scene scene, struct story story) {
    for (size_t i = 0; i < story.count; i++) {
        if (story.passages[i].type != PASSAGE_ASK)
            continue;
        const enum outcome outcome =
            count(score, history, TOPIC_STORY, story_question_key(record, (int)scene, story, i));
        if (outcome == OUTCOME_MISSED || outcome == OUTCOME_SHOWN)
            score->lessons_to_revisit |=
                lesson_bit(lesson_named(story.passages[i].question->lesson_name));
    }
}

/* An inverse that was given is one answer, and so is a division by hand. The entries that either
 * passes over count only if they were tried. */
static void count_working(struct score *score, struct history history, struct working *working,
                          unsigned steps) {
    struct practice practice;
    bool has_inverse = false;
    bool is_by_hand = false;
    practice_init(&practice);
    for (practice_start_here(&practice, working, DAYAN_FORWARD); practice.mode == MODE_ASKING;
         practice_pass(&practice, working, NULL)) {
        const uint64_t entry = open_entry(&practice, working);
        const bool is_inverse = has_event(history, entry, EVENT_INVERSE);
        const bool was_tried =
            has_event(history, entry, EVENT_RIGHT) || has_event(history, entry, EVENT_MISS);
        if (!working_board(working) || is_first_of_board(&practice, working))
            has_inverse = is_inverse;
        const bool is_hand_move = has_event(history, entry, EVENT_BY_HAND);
        is_by_hand = is_hand_move || (is_by_hand && is_within_move(&practice, working));
        const bool is_passed_over = has_inverse || (is_by_hand && !is_hand_move);
        const enum topic topic = is_hand_move ? TOPIC_HAND : practice.topic;
        if ((!working->table || steps & current_step(working)) && (was_tried || !is_passed_over))
            count(score, history, is_inverse ? TOPIC_ANSWER : topic, entry);
    }
    practice_finish(&practice);
}

static struct score score_by(enum method method, struct progress *progress,
                             const struct source *source, size_t problem, bool is_for_close) {
    struct pool pool = {0};
    struct score score = {0};
    struct working working;
    const struct record record = record_of(progress, source, problem);
    const struct history history = read_record(&pool, record);
    working_init(&working, &source->document, problem, DAYAN_PACE_DIVIDE);
    working_set_method(&working, method);
    score.is_textbook = working.is_textbook;
    struct narration narration = working_narration(&pool, LONGEST_PASSAGE_NUMBER, &working);
    const unsigned steps =
        is_for_close && record.is_of_lesson ? working.problem.opening.practised_steps : ALL_STEPS;

    count_story(&score, record, history, SCENE_STORY, working.problem.story);
    if (shows_search(&working))
        count_story(&score, record, history, SCENE_SEARCH,
                    search_story(&narration, &working, true));
    if (steps && shows_working(&working))
        count_working(&score, history, &working, steps);
    if (is_for_close)
        count_story(&score, record, history, SCENE_ENDING, working.problem.ending);
    working_finish(&working);
    pool_clear(&pool);
    return score;
}

struct score score_of_working(struct progress *progress, const struct location *here,
                              enum method method) {
    return score_by(method, progress, here->source, here->problem, false);
}

struct score score_for_close(struct progress *progress, const struct source *source, size_t problem,
                             enum method method) {
    const struct score own = score_by(method, progress, source, problem, true);
    if (own.unanswered == 0 || own.outcomes[OUTCOME_UNTRIED] == own.total)
        return own;
    const struct score other =
        score_by(own.is_textbook ? METHOD_QIN : METHOD_TEXTBOOK, progress, source, problem, true);
    return other.total - other.unanswered > own.total - own.unanswered ? other : own;
}

void score_add(struct score *score, struct score more) {
    for (enum outcome outcome = 0; outcome < OUTCOME_COUNT; outcome++)
        score->outcomes[outcome] += more.outcomes[outcome];
    for (enum topic topic = 0; topic < TOPIC_COUNT; topic++) {
        score->asked[topic] += more.asked[topic];
        score->right[topic] += more.right[topic];
    }
    score->total += more.total;
    score->unanswered += more.unanswered;
    score->lessons_to_revisit |= more.lessons_to_revisit;
}
