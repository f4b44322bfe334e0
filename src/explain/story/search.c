#include "explain/story/search.h"

#include <stdlib.h>

enum { LONGEST_SEARCH = 30, HOPS_BEFORE_SKIPPING = 5, HOPS_ON_A_PAGE = 3 };

struct search {
    struct narration *narration;
    const dayan_congruence *congruence;
    long modulus, hop, aim;
    struct story story;
};

static void add_search_ring(struct search *search, long hops) {
    struct pool *pool = search->narration->pool;
    const long numbers[] = {[RING_MODULUS] = search->modulus,
                            [RING_HOP] = search->hop,
                            [RING_HOPS] = hops,
                            [RING_AIM] = search->aim};
    story_add(pool, &search->story, passage_of(pool, PASSAGE_RING, numbers, RING_AIM + 1));
}

static void add_rule(struct search *search, const char *aim) {
    struct narration *narration = search->narration;
    mpz_srcptr length = from_long(narration->pool, labs(search->hop));
    story_add_text(narration->pool, &search->story,
                   phrase(narration,
                          search->hop < 0 ? tr("Start at 0, hop back %s at a time, and aim at %s.")
                                          : tr("Start at 0, hop %s at a time, and aim at %s."),
                          num(narration, length), aim));
}

static void add_hop(struct search *search, long hops) {
    struct narration *narration = search->narration;
    mpz_srcptr count = from_long(narration->pool, hops);
    mpz_srcptr total = multiplied(
        narration->pool, dayan_congruence_figure(search->congruence, DAYAN_GIVEN_A), count);
    story_add_text(narration->pool, &search->story,
                   phrase(narration, tr("Hop %ld ends on %s: %s."), hops,
                          num(narration, modulo(narration->pool, total,
                                                from_long(narration->pool, search->modulus))),
                          trial_text(narration, search->congruence, count)));
}

static void add_finding(struct search *search, mpz_srcptr answer) {
    struct narration *narration = search->narration;
    const char *finding =
        answer ? phrase(narration, tr("That is the aim, so %s = %s."), unknown(narration),
                        num(narration, answer))
               : phrase(narration, tr("From 0 the landings only repeat, so none is on %ld."),
                        search->aim);
    story_add_formula(narration->pool, &search->story, finding);
}

/* The ring stands beside a question, and so is the student's to turn. */
static void leave_to_student(struct search *search, long answer) {
    struct pool *pool = search->narration->pool;
    const struct passage ask = passage_of(pool, PASSAGE_ASK, &answer, 1);
    question_add_aid(
        pool, ask.question,
        (struct aid){AID_HINT, .text = tr("Turn the ring a hop at a time, until the mark "
                                          "is on the diamond. The middle counts the hops.")});
    add_search_ring(search, 0);
    add_rule(search, tr("the diamond"));
    story_add_text(pool, &search->story,
                   tr("Your turn. After how many hops do you first land there?"));
    story_add(pool, &search->story, ask);
    add_search_ring(search, answer);
    add_hop(search, answer);
}

bool shows_search(const struct working *working) {
    if (!working->problem.opening.searches || !working->kind->to_search)
        return false;
    const dayan_congruence *congruence = working->kind->to_search(working);
    return has_at_most_digits(dayan_congruence_figure(congruence, DAYAN_GIVEN_A),
                              LONGEST_PASSAGE_NUMBER) &&
           has_at_most_digits(dayan_congruence_figure(congruence, DAYAN_GIVEN_B),
                              LONGEST_PASSAGE_NUMBER);
}

bool shows_working(const struct working *working) {
    return !(shows_search(working) && working->problem.opening.only_searches);
}

struct story search_story(struct narration *narration, const struct working *working,
                          bool in_pages) {
    struct pool *pool = narration->pool;
    const dayan_congruence *congruence = working->kind->to_search(working);
    mpz_srcptr a = dayan_congruence_figure(congruence, DAYAN_GIVEN_A);
    mpz_srcptr b = dayan_congruence_figure(congruence, DAYAN_BOARD_B);
    struct search search = {
        narration,
        congruence,
        mpz_get_si(b),
        mpz_get_si(a),
        mpz_get_si(modulo(pool, dayan_congruence_figure(congruence, DAYAN_GIVEN_C), b)),
        {0}};
    mpz_srcptr answer = dayan_congruence_answer(congruence, DAYAN_SMALLEST_POSITIVE);
    const long last = mpz_get_si(
        answer ? answer : divided(pool, b, dayan_congruence_figure(congruence, DAYAN_GCD)));

    const bool asks = in_pages && answer && working->problem.opening.student_searches;
    if (asks)
        leave_to_student(&search, last);
    for (long hops = 1; !asks && hops <= last; hops++) {
        const bool skips = last > LONGEST_SEARCH && hops > HOPS_BEFORE_SKIPPING;
        hops = skips ? last : hops;
        if (in_pages || hops == 1) {
            story_add(pool, &search.story, (struct passage){.type = PASSAGE_PAGE});
            add_search_ring(&search, in_pages ? hops : last);
            add_rule(&search, phrase(narration, "%ld", search.aim));
        }
        if (skips)
            story_add_text(pool, &search.story, tr("Many hops later:"));
        const int listed = in_pages && !skips ? smaller((int)hops, HOPS_ON_A_PAGE) : 1;
        for (long earlier = hops + 1 - listed; earlier <= hops; earlier++)
            add_hop(&search, earlier);
    }
    add_finding(&search, answer);
    return search.story;
}
