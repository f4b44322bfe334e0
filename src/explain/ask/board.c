/* The questions of a board. */
#include "explain/board/board.h"
#include "explain/ask/question.h"
#include "text/join.h"

/* The run of subtractions that comes next. */
struct run {
    dayan_row row;
    mpz_srcptr longest;
    mpz_srcptr changing[2], acting[2];
};

static struct run next_run(struct narration *narration, const dayan_board *board) {
    mpz_ptr longest = pool_number(narration->pool);
    struct run run = {.row = dayan_board_next_run(board, longest), .longest = longest};
    for (dayan_column column = DAYAN_LEFT; column <= DAYAN_RIGHT; column++) {
        run.changing[column] = dayan_board_cell(board, run.row, column);
        run.acting[column] = dayan_board_cell(board, acting_row(run.row), column);
    }
    return run;
}

static struct question ask_times(struct narration *narration, struct run run) {
    struct pool *pool = narration->pool;
    const char *larger = num(narration, run.changing[DAYAN_RIGHT]);
    const char *smaller = num(narration, run.acting[DAYAN_RIGHT]);
    struct question question = {
        .prompt = tr("How many times will you take the smaller right number from the larger?"),
        .hints = {tr("Take it as often as you can while leaving more than 0."),
                  phrase(narration, tr("How often does %s go into %s and leave at least 1?"),
                         smaller, larger),
                  phrase(narration,
                         once_or_plural(run.longest, N_("It can be taken only once: type 1."),
                                        "It can be taken %s time.", "It can be taken %s times."),
                         num(narration, run.longest))},
        .value = run.longest,
        .accepts_fewer = true,
        .otherwise =
            phrase(narration, tr("Too many: %s does not go into %s that often."), smaller, larger),
    };
    add_mistake(&question, from_long(pool, 0),
                phrase(narration,
                       tr("Take %s from %s at least once: it is always the larger that shrinks."),
                       smaller, larger));
    if (mpz_divisible_p(run.changing[DAYAN_RIGHT], run.acting[DAYAN_RIGHT]))
        add_mistake(
            &question, plus(pool, run.longest, from_long(pool, 1)),
            tr("That goes down to 0. Take it once less: a right number always stays above 0."));
    return question;
}

struct question ask_by_hand(struct narration *narration, const dayan_board *board) {
    const struct run run = next_run(narration, board);
    struct question question = ask_times(narration, run);
    question.prompt = tr("Take one row from the other.");
    question.hints[0] = tr("Compare the right numbers. Only the smaller can be taken.");
    question.hints[1] = phrase(
        narration,
        run.row == DAYAN_LOWER ? tr("%s is less than %s, so take the upper row from the lower.")
                               : tr("%s is less than %s, so take the lower row from the upper."),
        num(narration, run.acting[DAYAN_RIGHT]), num(narration, run.changing[DAYAN_RIGHT]));
    return question;
}

const char *refusal_text(struct narration *narration, const dayan_board *board) {
    const struct run run = next_run(narration, board);
    mpz_srcptr larger = run.changing[DAYAN_RIGHT];
    mpz_srcptr smaller = run.acting[DAYAN_RIGHT];
    return phrase(narration,
                  tr("%s − %s = %s, but the right column stays above 0. The larger cannot be taken "
                     "from the smaller, so pick the other row."),
                  num(narration, smaller), num(narration, larger),
                  num(narration, minus(narration->pool, smaller, larger)));
}

/* The new number in one column: the sum that the move asks for, and its two usual slips. */
static struct question ask_cell(struct narration *narration, struct run run, dayan_column column,
                                mpz_srcptr times, const char *nudge) {
    static const char *const prompts[2][2] = {
        {N_("What does the upper left become?"), N_("What does the upper right become?")},
        {N_("What does the lower left become?"), N_("What does the lower right become?")}};
    struct pool *pool = narration->pool;
    mpz_srcptr (*const work)(struct pool *, mpz_srcptr, mpz_srcptr) =
        column == DAYAN_LEFT ? plus : minus;
    mpz_srcptr own = run.changing[column];
    mpz_srcptr other = run.acting[column];
    mpz_srcptr value = work(pool, own, multiplied(pool, times, other));
    const char *sum = phrase(narration, column == DAYAN_LEFT ? "%s + %s × %s" : "%s − %s × %s",
                             num(narration, own), num(narration, times), num(narration, other));
    struct question question = ask_sum(narration, value, tr(prompts[run.row][column]), nudge, sum);
    add_mistake(&question, work(pool, own, other),
                phrase(narration, tr("You forgot to multiply by %s."), num(narration, times)));
    const char *wrong_row =
        run.row == DAYAN_UPPER
            ? tr("That is the wrong row. The upper row changes; the lower stays.")
            : tr("That is the wrong row. The lower row changes; the upper stays.");
    add_mistake(&question, work(pool, other, multiplied(pool, times, own)), wrong_row);
    add_mistake(&question, other, wrong_row);
    return question;
}

static struct question ask_right(struct narration *narration, struct run run, mpz_srcptr times) {
    struct pool *pool = narration->pool;
    struct question question =
        ask_cell(narration, run, DAYAN_RIGHT, times,
                 phrase(narration,
                        once_or_plural(times, N_("Take the smaller right number from the larger."),
                                       "Take the smaller right number from the larger %s time.",
                                       "Take the smaller right number from the larger %s times."),
                        num(narration, times)));
    mpz_srcptr own = run.changing[DAYAN_RIGHT];
    mpz_srcptr other = run.acting[DAYAN_RIGHT];
    question.miss = run.row == DAYAN_UPPER ? MISS_PAST : MISS_SHORT;

    add_mistake(&question, from_long(pool, 0),
                tr("That goes down to 0. Take it once less: a right number always stays above 0."));
    add_mistake(&question, plus(pool, own, multiplied(pool, times, other)),
                tr("You added. The right column subtracts; only the left column adds."));
    if (!equal(question.value, other))
        add_mistake(
            &question, minus(pool, question.value, other),
            phrase(narration,
                   once_or_plural(times, N_("You took too many: you chose to take it only once."),
                                  "You took too many: you chose to take it only %s time.",
                                  "You took too many: you chose to take it only %s times."),
                   num(narration, times)));
    return question;
}

static struct question ask_left(struct narration *narration, struct run run, mpz_srcptr times) {
    struct pool *pool = narration->pool;
    struct question question =
        ask_cell(narration, run, DAYAN_LEFT, times,
                 tr("Add the other left number as many times as you subtracted on the right."));
    mpz_srcptr own = run.changing[DAYAN_LEFT];
    mpz_srcptr amount = multiplied(pool, times, run.acting[DAYAN_LEFT]);
    const char *subtracted =
        tr("You subtracted. The left column adds; only the right one subtracts.");
    add_mistake(&question, minus(pool, own, amount), subtracted);
    add_mistake(&question, minus(pool, amount, own), subtracted);
    add_mistake(&question, amount,
                tr("You multiplied, but did not add the number that was there."));
    add_mistake(&question, plus(pool, own, multiplied(pool, times, run.acting[DAYAN_RIGHT])),
                tr("You added a right number. The left column takes only left numbers."));
    return question;
}

static void hint_at_solution(struct narration *narration, const dayan_board *board,
                             struct question *question) {
    mpz_srcptr c = problem_number(board, DAYAN_GIVEN_C);
    mpz_srcptr gcd = problem_number(board, DAYAN_GCD);
    const char *multiplier = num(narration, problem_number(board, DAYAN_MULTIPLIER));
    question->hints[0] = tr("The answer comes from the upper left.");
    question->hints[1] = phrase(
        narration, tr("The upper right is %s, as the problem asks. Read the number beside it."),
        num(narration, gcd));
    if (equal(question->value, question->period)) {
        question->hints[0] = tr("The right side is a multiple of the modulus.");
        question->hints[1] =
            phrase(narration, tr("So 0 works. Answers repeat every %s ÷ %s."),
                   num(narration, problem_number(board, DAYAN_BOARD_B)), num(narration, gcd));
    } else if (!equal(c, gcd)) {
        question->hints[1] =
            phrase(narration, tr("Work out %s × %s, and take its remainder by %s."), multiplier,
                   num(narration, divided(narration->pool, aim_of(narration->pool, board), gcd)),
                   num(narration, question->period));
    }
}

static void ask_solvable(struct narration *narration, const dayan_board *board,
                         struct question *question) {
    question->wrong_word = tr("There is an answer. Look at the left column.");
    hint_at_solution(narration, board, question);
    add_mistake(question, problem_number(board, DAYAN_MULTIPLIER),
                phrase(narration,
                       tr("The upper left gives %s, but the problem asks for %s. Scale it."),
                       num(narration, problem_number(board, DAYAN_GCD)),
                       num(narration, problem_number(board, DAYAN_GIVEN_C))));
    add_mistake(question, dayan_board_cell(board, DAYAN_LOWER, DAYAN_LEFT),
                tr("That is the lower left. The answer comes from the upper row."));
    add_mistake(question, problem_number(board, DAYAN_GCD),
                tr("That is the upper right. The answer comes from the left column."));
}

static const char *verdict_text(struct narration *narration, const dayan_congruence *congruence,
                                mpz_srcptr x) {
    const char *inverse = inverse_text(narration, congruence);
    if (!x)
        return text_joined(narration->pool, obstacle_text(narration, congruence),
                           inverse ? phrase(narration, tr("So %s."), inverse) : "");
    return phrase(narration, tr("%s, so %s."), check_text(narration, congruence, x),
                  inverse
                      ? inverse
                      : residue_text(narration, dayan_congruence_answer(congruence, DAYAN_RESIDUE),
                                     dayan_congruence_answer(congruence, DAYAN_PERIOD)));
}

struct question ask_congruence(struct narration *narration, const dayan_congruence *congruence) {
    mpz_srcptr x = dayan_congruence_answer(congruence, DAYAN_SMALLEST_POSITIVE);
    const char *gcd = num(narration, dayan_congruence_figure(congruence, DAYAN_GCD));
    const char *c = num(narration, dayan_congruence_figure(congruence, DAYAN_GIVEN_C));
    struct question question = {.praise = verdict_text(narration, congruence, x),
                                .value = x,
                                .period = dayan_congruence_answer(congruence, DAYAN_PERIOD),
                                .to_test = congruence};
    if (x) {
        question.hints[2] =
            phrase(narration, tr("%s = %s."), unknown(narration), num(narration, x));
        return question;
    }
    question.word = REPLY_NO;
    question.otherwise =
        phrase(narration, tr("The test is whether the greatest common divisor divides %s."), c);
    question.hints[0] = narration->is_textbook
                            ? tr("Compare the greatest common divisor with the right side.")
                            : tr("Equal right numbers are the greatest common divisor.");
    question.hints[1] = phrase(narration, tr("Does %s divide %s?"), gcd, c);
    question.hints[2] = tr("It does not, so type “none”.");
    return question;
}

struct question ask_answer(struct narration *narration, const dayan_board *board) {
    struct question question = ask_congruence(narration, dayan_board_congruence(board));
    question.prompt =
        phrase(narration,
               tr("The board is finished. What is the smallest positive %s that it gives? "
                  "Type “none” if there is no such number."),
               unknown(narration));
    if (question.value)
        ask_solvable(narration, board, &question);
    return question;
}

struct question ask_move(struct narration *narration, const dayan_board *board, enum topic topic,
                         mpz_srcptr times) {
    const struct run run = next_run(narration, board);
    if (topic == TOPIC_TIMES)
        return ask_times(narration, run);
    return topic == TOPIC_RIGHT ? ask_right(narration, run, times)
                                : ask_left(narration, run, times);
}
