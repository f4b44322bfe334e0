#include "explain/ask/feedback.h"

const char *praise_for_times(struct narration *narration, mpz_srcptr chosen, mpz_srcptr most) {
    if (equal(chosen, most))
        return phrase(narration,
                      once_or_plural(most, N_("It can be taken just once."),
                                     "It can be taken %s time.", "It can be taken %s times."),
                      num(narration, most));
    return phrase(narration,
                  once_or_plural(chosen, N_("Once is allowed, though it would go more often."),
                                 "%s time is allowed, though it would go more often.",
                                 "%s times is allowed, though it would go more often."),
                  num(narration, chosen));
}

static const char *score_text(struct narration *narration, enum topic topic, struct score score) {
    const size_t right = score.first_try;
    switch (topic) {
    case TOPIC_TIMES:
        return phrase(narration, tr("%zu of %zu for how many times"), right, score.asked);
    case TOPIC_RIGHT:
        return phrase(narration, tr("%zu of %zu for subtracting"), right, score.asked);
    case TOPIC_LEFT:
        return phrase(narration, tr("%zu of %zu for adding"), right, score.asked);
    case TOPIC_TABLE:
        return phrase(narration, tr("%zu of %zu for filling in the table"), right, score.asked);
    default:
        return phrase(narration, tr("%zu of %zu for giving the answer"), right, score.asked);
    }
}

void say_score(struct narration *narration, const struct score scores[TOPIC_COUNT],
               bool has_seen_ahead) {
    struct score total = {0};
    size_t topics = 0;
    for (size_t topic = 0; topic < TOPIC_COUNT; topic++) {
        total.asked += scores[topic].asked;
        total.first_try += scores[topic].first_try;
        topics += scores[topic].asked > 0;
    }
    if (total.asked == 0) {
        say(narration, PURPOSE_ANSWER, tr("Finished."), tr("That is the whole working."));
        return;
    }
    say(narration, PURPOSE_ANSWER, tr("Finished."),
        tr("%zu of %zu right at the first try, with no hint."), total.first_try, total.asked);
    if (has_seen_ahead)
        say_also(narration, tr("Some had been on screen before they were asked."));
    if (topics == 1) /* its score is the total */
        return;
    struct buffer parts = {0};
    for (enum topic topic = TOPIC_TIMES; topic < TOPIC_COUNT; topic++) {
        if (scores[topic].asked)
            buffer_add_item(&parts, tr_in("between the items of a list", ", "),
                            score_text(narration, topic, scores[topic]));
    }
    say(narration, PURPOSE_DETAIL, "", tr("You got %s."), pool_adopt(narration->pool, &parts));
}

void say_feedback(struct narration *narration, enum verdict verdict, const char *feedback) {
    static const struct {
        enum purpose purpose;
        const char *label;
    } manners[] = {
        [VERDICT_RIGHT] = {PURPOSE_PRAISE, N_("Right.")},
        [VERDICT_WRONG] = {PURPOSE_CORRECTION, N_("Not quite.")},
        [VERDICT_AGAIN] = {PURPOSE_NOTICE, N_("Once more.")},
        [VERDICT_SHOWN] = {PURPOSE_PRAISE, N_("Shown.")},
    };
    say(narration, manners[verdict].purpose, tr(manners[verdict].label), "%s", feedback);
}

void say_question(struct narration *narration, const struct question *question, int hints,
                  bool follows_reply) {
    say(narration, PURPOSE_WORK, tr("Your turn."), "%s", question->prompt);
    if (hints)
        say(narration, follows_reply ? PURPOSE_DETAIL : PURPOSE_NOTICE,
            phrase(narration, tr("Hint %d of %d."), hints, HINT_COUNT), "%s",
            question->hints[hints - 1]);
}
