/* dayan's own lines, given back to it as a student's: as they are, and with one number changed. */
#include "check/driver.h"
#include "explain/claims.h"
#include "oracle.h"
#include "tui/driver.h"

#include "text/unicode.h"

enum { ROUNDS = 40 };

static const char *handout_of(const struct puzzle *puzzle, enum method method) {
    struct document document = document_of(puzzle->text);
    const char *text = printed_document(
        (struct job){&document, .end = 1, .pace = DAYAN_PACE_DIVIDE, .method = method}, "text");
    document_finish(&document);
    return text;
}

static const char *sentences_of(const struct puzzle *puzzle, enum method method) {
    struct buffer all = {0};
    struct window window;
    start_app(&window, puzzle->text, 100, 24);
    press(&window, method == METHOD_TEXTBOOK ? "a" : "⇥⇥");
    do {
        catch_up(&window);
        buffer_add(&all, remarks_of(&window));
    } while (working_advance(&window.app->working, DAYAN_FORWARD, DAYAN_ONE_STOP));
    stop_app(&window);
    return pool_adopt(pool, &all);
}

START_TEST(no_line_that_dayan_prints_is_called_false) {
    size_t true_lines = 0;
    for (int round = 0; round < ROUNDS; round++, pool_clear(pool)) {
        const struct puzzle puzzle = puzzle_for(_i);
        const enum method method = round % 2 ? METHOD_TEXTBOOK : METHOD_QIN;
        const struct marking *marking =
            marked(puzzle.text,
                   round % 4 < 2 ? handout_of(&puzzle, method) : sentences_of(&puzzle, method));
        for (const struct marked_line *line = marking->lines;
             line < marking->lines + marking->count; line++)
            REQUIRE(line->mark != LINE_FALSE, "%s: %s: %s", puzzle.text, line->text, line->note);
        true_lines += marking->tally[LINE_TRUE];
    }
    ck_assert_uint_gt(true_lines, 50);
}
END_TEST

/* The next run of only numbers and signs that has an =, or NULL. */
static const char *next_sum(const char **text) {
    while (**text) {
        const char *start = *text + strcspn(*text, "0123456789");
        const char *end = start;
        for (const char *at = start;
             *at &&
             (strchr("0123456789+=() ", *at) || starts_with(at, "×") || starts_with(at, "−")) &&
             !starts_with(at, "  ");
             end = at)
            next_point(&at);
        const bool stands_alone = start - *text >= 2 && start[-1] == ' ' &&
                                  strchr(" :", start[-2]) &&
                                  (strchr(".\n", *end) || starts_with(end, "  "));
        *text = end;
        if (stands_alone && memchr(start, '=', (size_t)(end - start)))
            return pool_copy(pool, start, (size_t)(end - start));
    }
    return NULL;
}

static const char *with_number_changed(const char *sum) {
    const char *at;
    do
        at = sum + random_below((long)strlen(sum));
    while (!is_digit(*at) || (at > sum && is_digit(at[-1])));
    char *end;
    const long number = strtol(at, &end, 10) + 1 + random_below(3);
    return pool_format(pool, "%.*s%ld%s", (int)(at - sum), sum, number, end);
}

/* Where the change leaves the sides congruent, it may be told as a missing "mod". */
START_TEST(a_changed_number_is_found_unless_the_line_is_still_true) {
    size_t found = 0;
    size_t congruent = 0;
    for (int round = 0; round < ROUNDS; round++, pool_clear(pool)) {
        const struct puzzle puzzle = puzzle_for(_i);
        const char *text = handout_of(&puzzle, round % 2 ? METHOD_TEXTBOOK : METHOD_QIN);
        for (const char *sum; (sum = next_sum(&text));) {
            REQUIRE(marked(puzzle.text, sum)->lines->mark == LINE_TRUE, "%s", sum);
            const char *changed = with_number_changed(sum);
            const bool is_true =
                !falsehood_in(&(struct claims){.problem = puzzle.text, .unknown = 'x'}, changed);
            const struct marked_line *line = marked(puzzle.text, changed)->lines;
            const char *modulus = strstr(line->note, "(mod ");
            const bool is_told =
                modulus && !falsehood_in(&(struct claims){.problem = puzzle.text, .unknown = 'x'},
                                         pool_format(pool, "%s %.*s)", replaced(changed, "=", "≡"),
                                                     (int)strcspn(modulus, ")"), modulus));
            REQUIRE(is_true ? line->mark == LINE_TRUE : line->mark == LINE_FALSE || is_told,
                    "%s: %s: %s", puzzle.text, changed, line->note);
            found += line->mark == LINE_FALSE;
            congruent += is_told;
        }
    }
    ck_assert_uint_gt(found, 50 + 20 * congruent);
}
END_TEST

/* The oracle only searches. Its period bounds the search for a solution that a claim loses. */
START_TEST(a_claim_about_the_unknown_is_marked_as_a_search_would_mark_it) {
    for (int round = 0; round < 20 * ROUNDS; round++, pool_clear(pool)) {
        const struct puzzle puzzle = random_puzzle(1 + (size_t)random_below(2));
        long period = 0;
        const long answer = search(puzzle.rows, puzzle.count, &period);
        if (!answer)
            continue;
        const long x =
            random_below(2) ? answer + period * (random_below(7) - 3) : random_below(99) - 49;
        ck_assert_str_eq(marks_of(marked(puzzle.text, pool_format(pool, "x = %ld", x))),
                         (x - answer) % period ? "F" : "T");
        const long a = 2 + random_below(9);
        const long modulus = 2 + random_below(random_below(2) ? 5 : period);
        const long c = a * answer + modulus * 9 + random_below(2);
        bool holds = true;
        for (long t = 0; t < modulus; t++)
            holds &= (a * (answer + t * period) - c) % modulus == 0;
        ck_assert_str_eq(
            marks_of(marked(puzzle.text, pool_format(pool, "%ldx ≡ %ld (mod %ld)", a, c, modulus))),
            holds ? "T" : "F");
    }
}
END_TEST

void add_printed_line_tests(TCase *tests) {
    tcase_add_loop_test(tests, no_line_that_dayan_prints_is_called_false, 0,
                        SORTS * (int)language_count);
    tcase_add_loop_test(tests, a_changed_number_is_found_unless_the_line_is_still_true, 0, SORTS);
    tcase_add_test(tests, a_claim_about_the_unknown_is_marked_as_a_search_would_mark_it);
}
