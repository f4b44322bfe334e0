#include "explain/ask/feedback.h"

#include "text/join.h"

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

static void add_to_list(struct buffer *list, const char *item) {
    buffer_add_item(list, tr_in("between the items of a list", ", "), item);
}

static const char *outcome_text(struct pool *pool, enum outcome outcome, size_t count) {
    switch (outcome) {
    case OUTCOME_HINTED:
        return pool_format(pool, tr("%zu with a hint"), count);
    case OUTCOME_MISSED:
        return pool_format(pool, tr("%zu wrong"), count);
    case OUTCOME_SHOWN:
        return pool_format(pool, tr("%zu shown"), count);
    default:
        return pool_format(pool, tr("%zu not tried"), count);
    }
}

static const char *rest_text(struct pool *pool, const struct score *score) {
    struct buffer rest = {0};
    for (enum outcome outcome = OUTCOME_RIGHT + 1; outcome < OUTCOME_COUNT; outcome++) {
        if (score->outcomes[outcome])
            add_to_list(&rest, outcome_text(pool, outcome, score->outcomes[outcome]));
    }
    return pool_adopt(pool, &rest);
}

const char *score_text(struct pool *pool, const struct score *score) {
    const char *text = pool_format(pool, tr("%zu of %zu right at the first try, with no hint."),
                                   score->outcomes[OUTCOME_RIGHT], score->total);
    const char *rest = rest_text(pool, score);
    if (*rest)
        text = text_joined(pool, text, pool_format(pool, tr("The rest: %s."), rest));
    if (score->outcomes[OUTCOME_SHOWN])
        text = text_joined(pool, text, tr("An answer that you saw first counts as shown."));
    return text;
}

const char *brief_score_text(struct pool *pool, const struct score *score) {
    if (score->outcomes[OUTCOME_UNTRIED] == score->total)
        return tr("not tried");
    struct buffer text = {0};
    buffer_add(&text, pool_format(pool, tr("%zu of %zu right"), score->outcomes[OUTCOME_RIGHT],
                                  score->total));
    if (score->outcomes[OUTCOME_RIGHT] < score->total)
        add_to_list(&text, rest_text(pool, score));
    return pool_adopt(pool, &text);
}

static const char *topic_text(struct pool *pool, const struct score *score, enum topic topic) {
    const size_t right = score->right[topic];
    const size_t asked = score->asked[topic];
    switch (topic) {
    case TOPIC_TIMES:
        return pool_format(pool,
                           score->is_textbook ? tr("%zu of %zu for quotients")
                                              : tr("%zu of %zu for how many times"),
                           right, asked);
    case TOPIC_RIGHT:
        return pool_format(pool,
                           score->is_textbook ? tr("%zu of %zu for remainders")
                                              : tr("%zu of %zu for subtracting"),
                           right, asked);
    case TOPIC_LEFT:
        return pool_format(pool,
                           score->is_textbook ? tr("%zu of %zu for back-substitution")
                                              : tr("%zu of %zu for adding"),
                           right, asked);
    case TOPIC_HAND:
        return pool_format(pool, tr("%zu of %zu for moving by hand"), right, asked);
    case TOPIC_TABLE:
        return pool_format(pool, tr("%zu of %zu for filling in the table"), right, asked);
    case TOPIC_ANSWER:
        return pool_format(pool, tr("%zu of %zu for giving the answer"), right, asked);
    default:
        return pool_format(pool, tr("%zu of %zu for the earlier questions"), right, asked);
    }
}

void say_score(struct narration *narration, const struct score *score) {
    struct pool *pool = narration->pool;
    say(narration, PURPOSE_ANSWER, tr("Finished."), "%s", score_text(pool, score));
    if (score->outcomes[OUTCOME_RIGHT] == 0)
        return;
    struct buffer parts = {0};
    for (enum topic topic = TOPIC_TIMES; topic < TOPIC_COUNT; topic++) {
        if (score->asked[topic] && score->asked[topic] < score->total)
            add_to_list(&parts, topic_text(pool, score, topic));
    }
    if (parts.length)
        say(narration, PURPOSE_DETAIL, "", tr("You got %s."), pool_adopt(pool, &parts));
}

static const struct {
    enum purpose purpose;
    const char *label;
} manners[] = {
    [VERDICT_NONE] = {PURPOSE_NOTICE, N_("Hint.")},
    [VERDICT_RIGHT] = {PURPOSE_PRAISE, N_("Right.")},
    [VERDICT_WRONG] = {PURPOSE_CORRECTION, N_("Not quite.")},
    [VERDICT_AGAIN] = {PURPOSE_NOTICE, N_("Once more.")},
    [VERDICT_SHOWN] = {PURPOSE_PRAISE, N_("Shown.")},
};

const char *verdict_label(enum verdict verdict) {
    return tr(manners[verdict].label);
}

void say_feedback(struct narration *narration, enum verdict verdict, const char *feedback) {
    say(narration, manners[verdict].purpose, verdict_label(verdict), "%s", feedback);
}

void say_question(struct narration *narration, const struct question *question, size_t hints,
                  bool follows_reply) {
    say(narration, PURPOSE_WORK, tr("Your turn."), "%s", question->prompt);
    if (hints)
        say(narration, follows_reply ? PURPOSE_DETAIL : PURPOSE_NOTICE,
            phrase(narration, tr("Hint %d of %d."), (int)hints, HINT_COUNT), "%s",
            question->hints[hints - 1]);
}
