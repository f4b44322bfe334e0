#include "explain/feedback.h"

const char *praise_for_times(struct voice *voice, mpz_srcptr chosen, mpz_srcptr most) {
    if (equal(chosen, most))
        return phrase(voice,
                      once_or_plural(most, N_("Once is the most."), "%s time is the most.",
                                     "%s times is the most."),
                      num(voice, most));
    return phrase(voice,
                  once_or_plural(chosen, N_("Once is allowed, though it would go more often."),
                                 "%s time is allowed, though it would go more often.",
                                 "%s times is allowed, though it would go more often."),
                  num(voice, chosen));
}

void say_score(struct voice *voice, const struct score scores[TOPIC_COUNT], bool has_seen_ahead) {
    static const char *const names[TOPIC_COUNT] = {[TOPIC_TIMES] = N_("how many times"),
                                                   [TOPIC_RIGHT] = N_("right column"),
                                                   [TOPIC_LEFT] = N_("left column"),
                                                   [TOPIC_TABLE] = N_("table"),
                                                   [TOPIC_ANSWER] = N_("answer")};
    struct score total = {0};
    struct buffer parts = {0};
    for (size_t topic = 0; topic < TOPIC_COUNT; topic++) {
        const struct score score = scores[topic];
        total.asked += score.asked;
        total.first_try += score.first_try;
        if (score.asked)
            buffer_add_item(
                &parts, tr_in("between the items of a list", ", "),
                phrase(voice, "%s %zu/%zu", tr(names[topic]), score.first_try, score.asked));
    }
    if (total.asked == 0) {
        say(voice, PURPOSE_ANSWER, tr("Finished."), tr("That is the whole working."));
        return;
    }
    say(voice, PURPOSE_ANSWER, tr("Finished."),
        tr("%zu of %zu right at the first try, with no hint."), total.first_try, total.asked);
    if (has_seen_ahead)
        say_also(voice, tr("Some had been on screen before they were asked."));
    say(voice, PURPOSE_DETAIL, "", tr("By kind: %s."), pool_adopt(voice->pool, &parts));
}

void say_feedback(struct voice *voice, enum verdict verdict, const char *feedback) {
    static const struct {
        enum purpose purpose;
        const char *label;
    } manners[] = {
        [VERDICT_RIGHT] = {PURPOSE_PRAISE, N_("Right.")},
        [VERDICT_WRONG] = {PURPOSE_CORRECTION, N_("Not quite.")},
        [VERDICT_AGAIN] = {PURPOSE_NOTICE, N_("Once more.")},
        [VERDICT_SHOWN] = {PURPOSE_PRAISE, N_("Shown.")},
    };
    say(voice, manners[verdict].purpose, tr(manners[verdict].label), "%s", feedback);
}

void say_question(struct voice *voice, const struct question *question, int hints,
                  bool follows_reply) {
    say(voice, PURPOSE_STEP, tr("Your turn."), "%s", question->prompt);
    if (hints)
        say(voice, follows_reply ? PURPOSE_DETAIL : PURPOSE_NOTICE,
            phrase(voice, tr("Hint %d of %d."), hints, HINT_COUNT), "%s",
            question->hints[hints - 1]);
}
