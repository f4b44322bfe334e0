/* The textbook's lines, against the algorithm done as a textbook does it. */
#include "explain/claims.h"
#include "oracle.h"
#include "state/driver.h"

#include "explain/textbook/lines.h"
#include "view/working/lines.h"
#include "view/working/working.h"

static const char *times_text(long times, long number) {
    return times == 1 ? pool_format(pool, "%ld", number)
                      : pool_format(pool, "%ld × %ld", times, number);
}

/* One coefficient is positive, and its term comes first. */
static const char *sum_text(long s, long first, long t, long second) {
    return s > 0 ? pool_format(pool, "%s − %s", times_text(s, first), times_text(-t, second))
                 : pool_format(pool, "%s − %s", times_text(t, second), times_text(-s, first));
}

static void check_lines(long a, long b) {
    const struct ladder ladder = ladder_of(a, b);
    const long *r = ladder.remainders;
    dayan_congruence *congruence = dayan_congruence_create(z(a), z(r[ladder.count]), z(b));
    const struct euclid euclid = euclid_of(congruence, 1);
    REQUIRE(euclid.stops[PART_DIVISION] == ladder.count &&
                euclid.stops[PART_SUBSTITUTION] == ladder.count - 1,
            "%ld %ld", a, b);
    for (size_t i = 1; i <= ladder.count; i++) {
        const struct division division = euclid_division(pool, &euclid, i);
        REQUIRE(strcmp(line_text(&narration, division_line(&narration, division, BLANKS_NONE)),
                       pool_format(pool, "%ld = %ld × %ld + %ld", r[i - 1], r[i - 1] / r[i], r[i],
                                   r[i + 1])) == 0,
                "%ld %ld: division %zu", a, b, i);
    }
    for (size_t i = 1; i < ladder.count; i++) {
        const char *row = line_text(&narration, signed_line(&narration, &euclid, i));
        const char *wanted =
            sum_text(ladder.of_a[i + 1], a, (r[i + 1] - ladder.of_a[i + 1] * a) / b, b);
        REQUIRE(strcmp(row, pool_format(pool, "%ld = %s", r[i + 1], wanted)) == 0, "%s", row);
    }
    for (size_t i = ladder.count - 1; i >= 1; i--) {
        const long s = collected_times(&ladder, i + 1);
        const long t = collected_times(&ladder, i);
        const struct substitution step = substitution_at(pool, &euclid, ladder.count - i);
        const char *sum =
            line_text(&narration, collected_line(&narration, step, BLANKS_NONE, false));
        REQUIRE(strcmp(sum, sum_text(s, r[i - 1], t, r[i])) == 0, "%ld %ld: %s", a, b, sum);
    }
    REQUIRE(equal(euclid_bezout(pool, &euclid).x, z(ladder.of_a[ladder.count])), "%ld %ld", a, b);
    dayan_congruence_destroy(congruence);
    pool_clear(pool);
}

START_TEST(every_line_is_the_one_that_a_textbook_has) {
    for (long a = 1; a <= 60; a++) {
        for (long b = 1; b <= 60; b++)
            check_lines(a, b);
    }
    for (int round = 0; round < 300; round++)
        check_lines(1 + random_below(1000000), 1 + random_below(1000000));
}
END_TEST

/* A letter for each marked piece: the rows, replaced, asked, and the result. */
static const char *marked_lines(const struct app *app, int rows) {
    static const char *const marks[STYLE_COUNT] = {[STYLE_UPPER] = "U",
                                                   [STYLE_LOWER] = "L",
                                                   [STYLE_SELECTED] = "R",
                                                   [STYLE_STRONG] = "A",
                                                   [STYLE_RESULT] = "X"};
    const struct lines_view view = view_lines(pool, app, 9, (int[]){rows, rows});
    struct buffer text = {0};
    for (const struct block_of_lines *block = view.blocks; block < view.blocks + view.count;
         block++) {
        for (const struct line_view *line = block->lines; line < block->lines + block->count;
             line++) {
            buffer_add(&text, line->is_current ? "▸" : "");
            for (const struct styled_text *piece = line->pieces; piece < line->pieces + line->count;
                 piece++)
                buffer_add(&text,
                           marks[piece->style]
                               ? pool_format(pool, "%s[%s]", marks[piece->style], piece->text)
                               : piece->text);
            buffer_add(&text, "\n");
        }
    }
    return pool_adopt(pool, &text);
}

START_TEST(a_number_has_the_colour_of_its_row_and_the_replaced_one_is_marked) {
    struct app app;
    open_app(&app, "168 295");
    send_keys(&app, "a→→");
    ck_assert_str_eq(marked_lines(&app, 9),
                     "L[295] = 1 × U[168] + L[127]\n▸U[168] = 1 × L[127] + U[41]\n");
    ASSERT_NUMBER(dayan_board_cell(working_board(&app.working), DAYAN_UPPER, DAYAN_RIGHT), "41");
    send_keys(&app, "→→→");
    ASSERT_HAS(marked_lines(&app, 9), "L[4] = 4 × 295 − L[7] × 168\nU[1] = U[72] × 168 − 41 × 295");
    send_keys(&app, "→→");
    ASSERT_HAS(marked_lines(&app, 9), "▸L[127] = 3 × U[41] + L[4]\nU[41] = 10 × L[4] + U[1]\n"
                                      "1 = U[41] − 10 × R[4]\n"
                                      "1 = U[41] − 10 × R[(127 − 3 × 41)]\n"
                                      "▸1 = 31 × U[41] − 10 × L[127]\n");
    send_keys(&app, "→");
    ck_assert_uint_eq(occurrences(marked_lines(&app, 9), "R["), 2);
    ASSERT_HAS(marked_lines(&app, 9), "31 × R[41] − 10 × L[127]\n1 = 31 × R[(168 − 1 × 127)]");
    app_finish(&app);
}
END_TEST

START_TEST(long_lines_fold_round_the_current_one) {
    struct app app;
    open_app(&app, "832040 1346269"); /* Fibonacci numbers: 28 divisions, all of quotient 1 */
    send_keys(&app, "ag20⏎");
    ck_assert_str_eq(replaced(replaced(marked_lines(&app, 4), "U[", "["), "L[", "["),
                     "… 17 more lines\n[377] = 1 × [233] + [144]\n[233] = 1 × [144] + [89]\n"
                     "▸[144] = 1 × [89] + [55]\n");
    send_keys(&app, "g45⏎");
    const char *lines = marked_lines(&app, 5);
    ck_assert_uint_eq(occurrences(lines, "\n"), 10);
    ASSERT_HAS(lines, "… 11 more lines\n");
    ASSERT_HAS(lines, "\n… 14 more lines\n… 27 more lines\n");
    ck_assert_uint_eq(occurrences(lines, "▸"), 2);
    app_finish(&app);
}
END_TEST

START_TEST(lines_of_many_digits_are_true_wherever_they_are_opened) {
    for (int round = 0; round < 6; round++) {
        struct app app;
        mpz_srcptr a = random_bits(900);
        mpz_srcptr b = random_bits(900);
        open_app(&app, pool_format(pool, "gcd(%s, %s)", decimal(a), decimal(b)));
        send_keys(&app, "a");
        for (int jump = 0; jump < 8; jump++) {
            struct claims claims = {.problem = "long", .unknown = 'x', .answer = z(1)};
            app_do(&app, (struct command){ACTION_SEEK, (int32_t)random_below(SEEK_RANGE - 9000)});
            const struct lines_view view = view_lines(pool, &app, ALL_DIGITS, (int[]){2, 2});
            const struct block_of_lines block = view.blocks[view.count - 1];
            for (const struct line_view *line = block.lines; line < block.lines + block.count;
                 line++) {
                struct buffer text = {0};
                for (size_t i = 0; i < line->count; i++)
                    buffer_add(&text, line->pieces[i].text);
                check_claims(&claims, pool_adopt(pool, &text));
            }
            ck_assert_uint_eq(claims.checked, (size_t)block.count);
        }
        app_finish(&app);
    }
}
END_TEST

static const char *const endings[][2] = {
    {"17 43", "the inverse of 17 modulo 43 is 38"},
    {"6 21", "6 has no inverse"},
    {"6x = 9 mod 15", "x ≡ 4 (mod 5)"},
    {"x = 3 mod 7, x = 4 mod 9, x = 5 mod 11", "x ≡ 346 (mod 693)"},
    {"252s + 198t = gcd(252, 198)", "s = 4 + 11k and t = −5 − 14k"},
    {"gcd(252, 198)", "252 × 4"},
};

/* Watched, printed and practised. */
START_TEST(either_method_ends_in_the_words_of_an_examination) {
    const char *const *ending = endings[_i / 2];
    const enum method method = _i % 2 ? METHOD_TEXTBOOK : METHOD_QIN;
    struct app app;
    open_app(&app, ending[0]);
    send_keys(&app, method == METHOD_TEXTBOOK ? "a⇲" : "⇲");
    ASSERT_HAS(words_shown(&app), ending[1]);
    const struct job job = {.document = app.document, .method = method};
    ASSERT_HAS(printed_document(job, "markdown"), ending[1]);
    struct buffer said = {0};
    for (send_keys(&app, "e"); mode_of(&app) != MODE_SCORE; buffer_add(&said, words_shown(&app)))
        answer_or_go_on(&app);
    ASSERT_HAS(pool_adopt(pool, &said), ending[1]);
    app_finish(&app);
}
END_TEST

void add_textbook_tests(TCase *tests) {
    tcase_add_test(tests, every_line_is_the_one_that_a_textbook_has);
    tcase_add_test(tests, a_number_has_the_colour_of_its_row_and_the_replaced_one_is_marked);
    tcase_add_test(tests, long_lines_fold_round_the_current_one);
    tcase_add_test(tests, lines_of_many_digits_are_true_wherever_they_are_opened);
    tcase_add_loop_test(tests, either_method_ends_in_the_words_of_an_examination, 0,
                        2 * COUNT_OF(endings));
}
