/* Every sum that is printed is worked out again: on screen, in practice and in handouts. */
#include "explain/claims.h"
#include "oracle.h"
#include "tui/driver.h"

#include "text/unicode.h"

enum { ROUNDS = 60, FAR_SOLUTION = 1009, ALL_SUBTRACTIONS = 1 << 30 };

/* The letters of the substitutions after so many single subtractions, starting from a large x. */
static void bind_substitutions(struct claims *claims, struct given given, mpz_srcptr x,
                               long subtractions, bool is_equation) {
    const char *letters = claims->unknown == 'u' ? "yzabcdefghjmnpqrstw" : "yzabcdefghjmnpqrstuw";
    letters += is_equation;
    long right[2] = {given.a > 0 ? given.a : given.a % given.b + labs(given.b), labs(given.b)};
    mpz_srcptr value[2] = {
        x, divided(pool, minus(pool, multiplied(pool, z(right[0]), x), z(given.c)), z(right[1]))};
    bind_letter(claims, pool_copy(pool, letters++, 1), value[1]);
    for (int last = -1; subtractions-- > 0 && right[0] != 1 && right[0] != right[1];) {
        const int changed = right[0] < right[1];
        right[changed] -= right[!changed];
        value[!changed] = minus(pool, value[!changed], value[changed]);
        if (changed != last)
            bind_letter(claims, pool_copy(pool, letters++, 1), NULL);
        claims->values[claims->count - 1] = value[!changed];
        last = changed;
    }
}

static mpz_srcptr partner_of(struct given equation, long x) {
    return z((equation.c - equation.a * x) / equation.b);
}

static struct ladder ladder_for(struct given given) {
    return ladder_of(given.a > 0 ? given.a : given.a % given.b + labs(given.b), labs(given.b));
}

/* The solution that back-substitution gives. */
static long first_found(struct given given) {
    const struct ladder ladder = ladder_for(given);
    return given.c / ladder.remainders[ladder.count] * ladder.of_a[ladder.count];
}

/* Of all the puzzle's rows, or of the one that a board of its system is solving. */
static struct claims claims_about(const struct puzzle *puzzle, const struct given *rows,
                                  size_t count, char unknown, long subtractions) {
    struct claims claims = {.problem = puzzle->text, .unknown = unknown};
    long period = 0;
    long within = 0;
    const long answer = search(rows, count, &period);
    const long far = answer + FAR_SOLUTION * period;
    claims.answer = answer ? z(answer) : NULL;
    bind_letter(&claims, pool_copy(pool, &unknown, 1), z(far));
    if (puzzle->form == PUZZLE_BOUNDED && count == puzzle->count && search_within(puzzle, &within))
        claims.within = z(within);
    if (count == 1) {
        claims.modulus = z(rows->b);
        bind_substitutions(&claims, *rows, z(far), subtractions, puzzle->form == PUZZLE_EQUATION);
        bind_letter(&claims, "x₀", z(first_found(*rows)));
    }
    if (puzzle->form >= PUZZLE_EQUATION) {
        claims.partner = partner_of(*rows, answer);
        bind_letter(&claims, "y", partner_of(*rows, far));
        bind_letter(&claims, "y₀", partner_of(*rows, first_found(*rows)));
    }
    return claims;
}

static void bind_table_letters(struct claims *claims, const struct puzzle *puzzle) {
    static const char *const names[MOST_ROWS_TRIED][3] = {
        {"a₁", "M₁", "y₁"}, {"a₂", "M₂", "y₂"}, {"a₃", "M₃", "y₃"}};
    bind_letter(claims, "M", z(fixed_product(puzzle)));
    for (size_t row = 0; row < puzzle->count && row < COUNT_OF(names); row++) {
        const struct given finding = finding_of(puzzle, row);
        long period;
        bind_letter(claims, names[row][0], z(row_remainder(puzzle, row)));
        bind_letter(claims, names[row][1], z(fixed_product(puzzle) / fixed_modulus(puzzle, row)));
        bind_letter(claims, names[row][2], z(search(&finding, 1, &period) % finding.b));
    }
}

static struct claims whole_claims(const struct puzzle *puzzle) {
    struct claims claims = claims_about(puzzle, puzzle->rows, puzzle->count, 'x', ALL_SUBTRACTIONS);
    if (puzzle->count == 1 || !claims.answer)
        return claims;
    long sum = 0;
    for (size_t row = 0; row < puzzle->count; row++)
        sum += term_of(puzzle, row);
    bind_table_letters(&claims, puzzle);
    bind_letter(&claims, "product", z(fixed_product(puzzle)));
    bind_letter(&claims, "sum", z(sum));
    return claims;
}

static bool seeks_multiplier(const struct window *window) {
    return dayan_table_stage(window->app->working.table) == DAYAN_STAGE_MULTIPLIER_BOARD;
}

static struct given board_puzzle(const struct puzzle *puzzle, const struct window *window) {
    const size_t row = dayan_table_row(window->app->working.table);
    return seeks_multiplier(window) ? finding_of(puzzle, row) : puzzle->rows[row];
}

static struct claims claims_at(const struct puzzle *puzzle, const struct window *window) {
    if (!working_board(&window->app->working))
        return whole_claims(puzzle);
    const struct given given = board_puzzle(puzzle, window);
    dayan_board *board = dayan_board_copy(working_board(&window->app->working));
    dayan_board_set_pace(board, DAYAN_PACE_SUBTRACT);
    const long subtractions = mpz_get_si(dayan_board_index(board));
    dayan_board_destroy(board);
    struct claims claims =
        claims_about(puzzle, &given, 1, seeks_multiplier(window) ? 'u' : 'x', subtractions);
    if (seeks_multiplier(window))
        bind_table_letters(&claims, puzzle);
    return claims;
}

/* The = before an answer in large digits has only a picture after it. */
static const char *without_banner(const char *screen) {
    char *text = pool_allocate(pool, strlen(screen) + 1, 1);
    memcpy(text, screen, strlen(screen) + 1);
    for (char *sign = text; (sign = strchr(sign, '=')); sign++) {
        const char *next = sign + 1 + strspn(sign + 1, " ");
        if (*next == '\n' || next > sign + 2 || starts_with(next, "\xE2\x96"))
            *sign = ' ';
    }
    return text;
}

/* All that is said, and all that is drawn above it, where a formula is never broken. */
static size_t check_stop(const struct puzzle *puzzle, const struct window *window) {
    struct claims claims = claims_at(puzzle, window);
    check_claims(&claims, remarks_of(window));
    const char *screen = replaced(
        replaced(without_banner(screen_of(window)), "衍母 =", "product ="), "总数 =", "sum =");
    const char *opening = remarks_of(window);
    const char *caption =
        strstr(screen, pool_format(pool, "\n %.*s", (int)strcspn(opening, " "), opening));
    check_claims(&claims,
                 pool_copy(pool, screen, caption ? (size_t)(caption - screen) : strlen(screen)));
    return claims.checked;
}

START_TEST(every_sum_on_screen_is_true) {
    size_t checked = 0;
    for (int round = 0; round < ROUNDS; round++) {
        const struct puzzle puzzle = puzzle_for(_i);
        struct window window;
        start_app(&window, puzzle.text, 100, 24);
        press(&window, round % 3 == 2 ? "a" : repeated("⇥", (size_t)round % 3 * 2));
        do {
            catch_up(&window);
            checked += check_stop(&puzzle, &window);
            press(&window, working_board(&window.app->working) ? "w" : "");
            checked += check_stop(&puzzle, &window);
        } while (working_advance(&window.app->working, DAYAN_FORWARD, DAYAN_ONE_STOP));
        stop_app(&window);
        pool_clear(pool);
    }
    ck_assert_uint_gt(checked, 1000);
}
END_TEST

static const char *plain_text_of(const char *text, const char *format) {
    static const char *const spellings[][2] = {{"$\\equiv$", "≡"},
                                               {"$\\times$", "×"},
                                               {"$\\div$", "÷"},
                                               {"$-$", "−"},
                                               {"\\textsubscript{0}", "₀"},
                                               {"\\textsubscript{1}", "₁"},
                                               {"\\textsubscript{2}", "₂"},
                                               {"\\textsubscript{3}", "₃"},
                                               {"\\textsubscript{k}", "ₖ"},
                                               {"~", " "},
                                               {"\\dots{}", "…"},
                                               {"\n", " "}};
    struct buffer plain = {0};
    if (strcmp(format, "html") == 0)
        text = replaced(strstr(text, "<body>"), "</span> <span class=\"formula\">= ", " = ");
    text = replaced(text, "</span> <span class=\"formula\">≡ ", " ≡ ");
    for (bool in_tag = false; *text; text++) {
        in_tag |= *text == '<';
        buffer_add_bytes(&plain, in_tag ? "|" : text, 1);
        in_tag &= *text != '>';
    }
    text = pool_adopt(pool, &plain);
    if (strcmp(format, "latex") == 0)
        text = strstr(text, "\\begin{document}");
    for (size_t i = 0; i < COUNT_OF(spellings); i++)
        text = replaced(text, spellings[i][0], spellings[i][1]);
    return text;
}

/* Under "Row 2: 3u ≡ 1", u is that row's multiplier. */
static size_t check_handout(const struct puzzle *puzzle, const char *text) {
    size_t checked = 0;
    struct claims claims = whole_claims(puzzle);
    for (const char *at = text + 1; *text; at++) {
        const bool is_english = starts_with(at, "Row ") && at[strlen("Row 1")] == ':';
        const bool opens_board =
            is_english || (starts_with(at, "第 ") && starts_with(at + strlen("第 1"), " 式："));
        if (*at && !opens_board)
            continue;
        check_claims(&claims, pool_copy(pool, text, (size_t)(at - text)));
        checked += claims.checked;
        text = at;
        claims = whole_claims(puzzle);
        if (!opens_board)
            continue;
        const size_t row = (size_t)(at[strlen("Row ")] - '1');
        bind_letter(&claims, "x₀", z(first_found(puzzle->rows[row])));
        if (strstr(at, " ≡")[-1] != 'u')
            continue;
        const struct given finding = finding_of(puzzle, row);
        long period;
        bind_letter(&claims, "u", z(search(&finding, 1, &period)));
    }
    return checked;
}

START_TEST(every_sum_in_a_handout_is_true) {
    static const char *const formats_for_people[] = {"text", "markdown", "latex", "html"};
    size_t checked = 0;
    for (int round = 0; round < ROUNDS; round++) {
        const struct puzzle puzzle = puzzle_for(_i);
        const char *format = formats_for_people[round % 4];
        struct document document = document_of(puzzle.text);
        const struct job job = {.document = &document,
                                .pace = (dayan_pace)(round % 3),
                                .method = round / 4 % 2 ? METHOD_TEXTBOOK : METHOD_QIN};
        checked += check_handout(&puzzle, plain_text_of(printed_document(job, format), format));
        document_finish(&document);
        pool_clear(pool);
    }
    ck_assert_uint_gt(checked, 300);
}
END_TEST

/* Takes every hint, gives a reply that no question wants, and then the right one. */
static void reply(const struct puzzle *puzzle, struct window *window, const char *right) {
    for (int hint = 0; hint < HINT_COUNT; hint++) {
        press(window, "⇥");
        check_stop(puzzle, window);
    }
    press(window, "-7777777⏎");
    ck_assert_int_ne(window->app->attempt.verdict, VERDICT_RIGHT);
    check_stop(puzzle, window);
    struct claims claims = claims_at(puzzle, window);
    press(window, pool_format(pool, "%s⏎", right));
    REQUIRE(window->app->attempt.verdict == VERDICT_RIGHT, "%s: %s was refused: %s", puzzle->text,
            right, remarks_of(window));
    check_claims(&claims, window->app->attempt.feedback.bytes);
}

static void reply_number(const struct puzzle *puzzle, struct window *window, long number) {
    reply(puzzle, window, pool_format(pool, "%ld", number));
}

/* All but the answer. */
static void work_lines(const struct puzzle *puzzle, struct window *window, struct given given) {
    const struct ladder ladder = ladder_for(given);
    const long *r = ladder.remainders;
    const long gcd = r[ladder.count];
    const bool wants_pair = puzzle->form >= PUZZLE_EQUATION;
    const size_t divisions = ladder.count - (gcd == 1 && !wants_pair);
    for (size_t i = 1; i <= divisions; i++) {
        reply_number(puzzle, window, r[i - 1] / r[i]);
        reply_number(puzzle, window, r[i + 1]);
    }
    if (divisions == ladder.count)
        reply_number(puzzle, window, gcd);
    if (divisions == 0 || given.c % gcd)
        return;
    for (size_t i = ladder.count - 1; i >= 1; i--) {
        const long t = collected_times(&ladder, i);
        reply_number(puzzle, window, random_below(2) ? t : labs(t));
    }
    reply_number(puzzle, window, ladder.of_a[ladder.count]);
    if (wants_pair)
        reply_number(puzzle, window, (gcd - given.a * ladder.of_a[ladder.count]) / given.b);
    if (given.c != gcd)
        reply_number(puzzle, window, first_found(given));
}

static void work_moves(const struct puzzle *puzzle, struct window *window, struct given given) {
    long left[2] = {1, 0};
    long right[2] = {given.a > 0 ? given.a : given.a % given.b + labs(given.b), labs(given.b)};
    while (right[0] != 1 && right[0] != right[1]) {
        const int changed = right[0] < right[1];
        const long most = (right[changed] - 1) / right[!changed];
        const long times = random_below(4) ? most : 1 + random_below(most);
        reply_number(puzzle, window, times);
        reply_number(puzzle, window, right[changed] -= times * right[!changed]);
        reply_number(puzzle, window, left[changed] += times * left[!changed]);
    }
}

static void work_board(const struct puzzle *puzzle, struct window *window, struct given given) {
    const bool is_textbook = window->app->working.is_textbook;
    long period;
    long answer = search(&given, 1, &period);
    (is_textbook ? work_lines : work_moves)(puzzle, window, given);
    if (puzzle->form == PUZZLE_GCD)
        answer = given.c;
    if (puzzle->form != PUZZLE_GCD || !is_textbook)
        reply(puzzle, window, answer ? pool_format(pool, "%ld", answer) : "none");
}

static void work_table(const struct puzzle *puzzle, struct window *window) {
    long period = 1;
    long moduli = 1;
    for (const struct given *row = puzzle->rows; row < puzzle->rows + puzzle->count; row++) {
        if (row->a != 1)
            work_board(puzzle, window, *row);
        if (!search(row, 1, &period))
            return;
        moduli *= period;
    }
    const long answer = search(puzzle->rows, puzzle->count, &period);
    const long product = fixed_product(puzzle);
    if (moduli != product)
        reply(puzzle, window, answer ? "yes" : "no");
    if (!answer)
        return;
    for (size_t row = 0; moduli != product && row < puzzle->count; row++)
        reply_number(puzzle, window, fixed_modulus(puzzle, row));
    reply_number(puzzle, window, product);
    for (size_t row = 0; row < puzzle->count; row++)
        reply_number(puzzle, window, product / fixed_modulus(puzzle, row));
    for (size_t row = 0; row < puzzle->count; row++)
        reply_number(puzzle, window, finding_of(puzzle, row).a);
    for (size_t row = 0; row < puzzle->count; row++) {
        if (finding_of(puzzle, row).a > 1)
            work_board(puzzle, window, finding_of(puzzle, row));
    }
    long sum = 0;
    for (size_t row = 0; row < puzzle->count; row++) {
        sum += term_of(puzzle, row);
        reply_number(puzzle, window, term_of(puzzle, row));
    }
    reply_number(puzzle, window, sum);
    reply_number(puzzle, window, answer % product);
}

START_TEST(practice_takes_the_replies_of_plain_arithmetic_and_its_hints_are_true) {
    for (int round = 0; round < ROUNDS / 2; round++) {
        const struct puzzle puzzle = puzzle_for(_i);
        struct window window;
        if (puzzle.form == PUZZLE_BOUNDED) /* whose last question is its own */
            continue;
        start_app(&window, puzzle.text, 100, 24);
        press(&window, round % 2 ? "ae" : "e");
        if (puzzle.count == 1)
            work_board(&puzzle, &window, puzzle.rows[0]);
        else
            work_table(&puzzle, &window);
        REQUIRE(mode_of(window.app) == MODE_SCORE, "%s asks more: %s", puzzle.text,
                remarks_of(&window));
        stop_app(&window);
        pool_clear(pool);
    }
}
END_TEST

static const char *const falsehoods[] = {"9 ÷ 3 = 9",
                                         "so x = 73.",
                                         "x = 72 + 294k",
                                         "168x ≡ 2 (mod 295)",
                                         "Let z = 2a + b.",
                                         "2 × 168 ≡ 42",
                                         "12 = 2 × 7 + (−3)",
                                         "127 divided by 41 is 2, with 45 left over",
                                         "it = 3",
                                         "1 = 41 − 10 × (127 − 2 × 41)",
                                         "gcd(6, 15) = 6",
                                         "x₀ = 3 × 5 = 15"};

START_TEST(a_false_sum_is_found) {
    struct claims claims = claims_about(&(struct puzzle){.text = "the example"},
                                        &(struct given){168, 1, 295}, 1, 'x', ALL_SUBTRACTIONS);
    check_claims(&claims, "x = 72 + 295k, and z = 3a + b");
    ck_assert_ptr_null(falsehood_in(&claims, "9 ÷ 3 = 3"));
    ck_assert_ptr_nonnull(falsehood_in(&claims, falsehoods[_i]));
}
END_TEST

static const struct {
    struct puzzle puzzle;
    const char *truth, *falsehood;
} other_forms[] = {
    {{{{3, 1, 7}}, 1, "bounded", PUZZLE_BOUNDED, 20, 30},
     "So far. x = 5. Answer. x = 26.",
     "Answer. x = 5."},
    {{{{3, 1, 7}}, 1, "bounded", PUZZLE_BOUNDED, 20, 30}, "x = 5 + 7k", "So far. x = 26."},
    {{{{3, 1, -7}}, 1, "equation", PUZZLE_EQUATION, 0, 0}, "3x − 7y = 1, y = 2", "y = −2"},
    {{{{3, 1, -7}}, 1, "equation", PUZZLE_EQUATION, 0, 0}, "y = 2 + 3k", "y = 3 + 3k"},
};

START_TEST(a_false_answer_to_a_bound_or_an_equation_is_found) {
    struct claims claims = whole_claims(&other_forms[_i].puzzle);
    check_claims(&claims, other_forms[_i].truth);
    ck_assert_ptr_nonnull(falsehood_in(&claims, other_forms[_i].falsehood));
}
END_TEST

void add_truth_tests(TCase *tests) {
    tcase_add_loop_test(tests, a_false_answer_to_a_bound_or_an_equation_is_found, 0,
                        COUNT_OF(other_forms));
    tcase_add_loop_test(tests, a_false_sum_is_found, 0, COUNT_OF(falsehoods));
    tcase_add_loop_test(tests, every_sum_on_screen_is_true, 0, SORTS * (int)language_count);
    tcase_add_loop_test(tests, every_sum_in_a_handout_is_true, 0, SORTS * (int)language_count);
    tcase_add_loop_test(tests,
                        practice_takes_the_replies_of_plain_arithmetic_and_its_hints_are_true, 0,
                        SORTS * (int)language_count);
}
