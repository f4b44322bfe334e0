/* Each notation that a student may write, with its mark and what is said of it. */
#include "check/driver.h"

#define INVERSE "17x = 1 mod 43"
#define SHARED "8x = 20 mod 36"
#define SYSTEM "x = 2 mod 3, x = 3 mod 5, x = 2 mod 7"
#define EQUATION "78x + 96y = 42"

/* A problem, a mark (T, U or F) for each line, and the lines. */
static const char *const workings[][3] = {
    {INVERSE, "TFTF", "43 = 2 × 17 + 9\n43 = 2·17 + 8\n1 = 9 − (17 − 9)\n1 = 9 − 17 − 9"},
    {INVERSE, "TTTT",
     "1 = (2)43 - (5)17\n1 = 2[43] - 5•17\n1 &= 2\\cdot 43 - 5\\times 17 \\\\\n1=2(43)+-5(17)"},
    {INVERSE, "TFTFTT",
     "43 = 2 x 17 + 9\n43=2x17+8\n1 = 9 - 1x(17-9)\n1 = 9 - 2 x (17-9)\n-6 = 2 x -3\n17x0 = 646"},
    {SYSTEM, "UTF", "35x1 = 1 mod 3\n140 = 2x35x2\n141 = 2 x 35 x 2"},
    {INVERSE, "TFTTU",
     "43/17 = 2 r 9\n43 ÷ 17 = 2 remainder 8\n43÷17=2……9\n34/17 = 2\n43 ÷ 17 = 2"},
    {INVERSE, "TFTUT",
     "gcd(17,43) = 1\ngcd(168,295) = 7\ngcd = 1\ngcd = 2\nthe gcd of 12 and -18 is 6"},
    /* Labels, bullets and the numbers of lines. */
    {INVERSE, "TFTTT",
     "1. 9 = 8 + 1\n2) 9 = 8 + 2\n(3) 9 = 8 + 1\nb) 9 = 8 + 1\nStep 4: 9 = 8 + 1"},
    {INVERSE, "TTFUT", "- 9 = 8 + 1\n- 9 = 1 - 10\n- 9 = 8 + 2\n-9 = 8 + 1\n(3) (5) = 15"},
    {INVERSE, "TTFTT",
     "9 = 8 + 1   (2)\n9 = 1 + 2 (4)\n9 = 8 + 2 (3)\n9 = 8 + 1 ... (2)\n**9 = 8 + 1**"},
    {INVERSE, "TTF", "9 = 8 + 1 ✓\n9 = 8 + 1 (by line 2)\nx ≡ 5 (mod 43) (2)"},
    {INVERSE, "TFT", "1,000 = 10^3\n1,001 = 10^3\nx = 38,124"},
    /* Moduli. */
    {INVERSE, "TTTTF",
     "646 mod 43 = 1\n646 % 43 = 1\n646 = 1 in Z43\n17 × 38 = 646 ≡ 1 \\pmod{43}\n646 = 2 mod 43"},
    {INVERSE, "TUTTT", "17·38 ≡ 1\n17·37 ≡ 1\n12 ≡ 2 (5)\n12 = 2 (5)\n15 ≡ 3(5)"},
    {INVERSE, "UUUU", "17 mod 5 + 3 = 5\n17 mod 5 = 9 mod 7\n9 = 8 = 3 mod n\n9 = 8 mod 1"},
    {INVERSE, "UUUUF", "17·38 = 1\n17^4 = 31^2\n646 - 129 = 1\nmod 7: 9 = 2\n1 = 3(43) - 5(17)"},
    {SYSTEM, "UFF", "35 × 2 = 1\n35 × 3 = 70\n1 = 31 - 4 × 6"},
    {EQUATION, "F", "17 = 1"},
    /* Inverses and fractions. */
    {INVERSE, "TFFTF", "17^-1 = 38\n17⁻¹ = 5\n5 = 1/17 (mod 43)\nx = 1/17 mod 43\nx = 2/17 mod 43"},
    {INVERSE, "TFTFT",
     "so the inverse is 38\nthe inverse is 5\ninverse of 3 mod 7 is 5\nthe inverse of 3 (mod 7) is "
     "4\nthe inverse of 2 is 22"},
    {"17x = 2 mod 43", "TF", "the inverse is 38\nthe inverse is 33"},
    {"6x = 4 mod 7", "UU", "the inverse is 6\nthe inverse is 5"},
    {SHARED, "UUU", "the inverse is 5\n5^-1 = 2\n1/2 = 1/5 mod 9"},
    {SYSTEM, "UFU", "35^-1 = 2\n35^-1 mod 3 = 1\nthe inverse is 2"},
    /* Values and linear claims. */
    {INVERSE, "TTFTTF", "x = 38\nX = -5\nx = 5\n38 = x\nAnswer: 81\nthe answer is 37."},
    {"9n = 1 mod 160", "TU", "n = 89\nN = 160"},
    {INVERSE, "TFU", "x = -5 + 43 = 38\nx = -5 + 43 = 39\nx = -5 = 38"},
    {INVERSE, "TFTTU", "34x = 2 mod 43\n34x = 1 mod 43\n17x = 646\n17x = 1\n17x = 2"},
    {SHARED, "TFTF", "2x ≡ 5 (mod 9)\n2x ≡ 5 (mod 36)\nx ≡ 1 (mod 3)\nx ≡ 1 (mod 2)"},
    {SHARED, "TFU", "x = 7, 16 and 25\nx = 7, 17\nx ≡ 1, 3 (mod 4)"},
    {SYSTEM, "TTFTF", "x = 3k + 2\nx = 8 + 15j, j ∈ Z\nx = 15j + 7\nx = 5k - 2\nx = 24 + 105*t"},
    {SYSTEM, "UU", "x = 2, 5, 8, 11\nx ≡ 2"},
    {EQUATION, "TFTFT", "x = 3, y = -2\nx = 3 y = -3\n(x, y) = (19, -15)\nx = 4\n96y = 42 - 78*3"},
    {EQUATION, "TTTF", "x = 3\ny = -2\nx = 19\ny = -2"},
    {EQUATION, "TFTF", "13x + 16y = 7\n13x + 16y = 8\n13x = 7 mod 16\nx + y = 1"},
    {EQUATION, "TFTU",
     "x = 3 + 16t, y = -2 - 13t\nx = 3 + 16t, y = -2 + 13t\nx = 3 - 16t, y = -2 + 13t\nx = 3 + "
     "16t"},
    {"3x = 1 mod 7, x < 10", "UF", "x = 5 mod 8\nx = 4 mod 8"},
    /* What may be meant otherwise. */
    {INVERSE, "UUUUU",
     "try x = 2\nx = 3: 17 × 3 = 51\nx = 5 doesn't work\nx = 3 gives 51 = 8 mod 43\nx_0 = 5"},
    {INVERSE, "TFU", "x₀ = -5\nlet me see: 3 × 5 = 16\nit is not true that 3 = 4"},
    {INVERSE, "UUUUU",
     "sum of 3 and 4 = 7\n35 over 7 = 5\n17 = 5 threes and 2\na third of 9 = 3\n9 = 8 + 1, the 3 "
     "above"},
    {INVERSE, "UUUUUU",
     "phi(43) = 42\n6 = 3ab\ntotal + 3 = 5\n3! = 6\n(17, 43) = 1\n1 = 9 − (17 − 9"},
    {INVERSE, "UFUU", "M = 3 × 5 = 15\nM = 3 × 5 = 16\nx_1 = 2\n17x + 43y = 1"},
    {INVERSE, "FUU", "hence -9 = 8 mod 43\n2 ≠ 2\nwhat now?"},
    {"7x = 22 mod 26", "UUTF", "7x = 1 mod 26\nx = 15\nx = 15 × 22\nx = 19"},
    {EQUATION, "UUT", "78x + 96y = 6\nx = 5, y = -4\nmultiply by 7: x = 35, y = -28"},
    {"12x = 18 mod 30", "UU", "12x + 30y = 6\nx = -2"},
    {"12x = 18 mod 30", "U", "x = -2, y = 1"},
    {INVERSE, "UF", "17x + 43y = 1\nx = 5"},
    {"8x = 4 mod 36", "TF", "2x = 1 mod 9\nx = 4"},
    {EQUATION, "U", "x = 5 and y = -4 solves 78x + 96y = 6"},
    {EQUATION, "FT", "x = 35 + 96t, y = -28 - 78t\n(x,y) = (3+16k, -2-13k)"},
    {INVERSE, "FT", "x = 38 mod 86\nthe inverse of 2 is 3 since 6 = 1 (mod 5)"},
    {INVERSE, "UU", "x = 38 76, 30\nx = 38, 2 more than 36"},
    {SHARED, "UTU", "the number of solutions is 4\none solution is 7\nno solution for k = 1"},
    {"How many x < 100 have 3x = 1 mod 7?", "TTF",
     "the smallest solution is 5\nthe count is 14\nthe answer is 5"},
    {"gcd(84, -42)", "UTF", "a common divisor is 2\nthe greatest common divisor is 42\nhcf = 21"},
    {INVERSE, "UUU", "In Z/43Z, 41 = -2\n[41] = [-2]\ndivide 35 by 7 = 5"},
    {INVERSE, "FF", "multiplying by 38 gives x ≡ 37\nby 2 we get 2 = 4(43) - 9(17)"},
    {SHARED, "TFU", "the solutions are 7, 16\nsolutions are 7, 13\nsolutions are 9 apart"},
    {INVERSE, "UUF", "total - 3 = 5\nthe inverse is unknown, and 2 = 2 x\nthe inverse -5 = 6"},
    {INVERSE, "TFU", "1 = 9 - 8\n⇒ = 2\n143 - 99 = 1"},
    {INVERSE, "TT", "the answer is x = 38\nthe inverse is what 1 = 1 gave"},
    {INVERSE, "F", "17 × 38 - 43 = 1"},
    {SYSTEM, "TU", "35x = 1 mod 3\nx = 2"},
    {"x = 3 mod 5, x = 4 mod 9", "TF", "2x = 1 mod 5\nx = 2"},
    {"x = 1 mod 4, x = 2 mod 6", "UF", "x = 1 mod 4\nx = 5 mod 12"},
    {SYSTEM, "TF", "2  x = 3 mod 5\n2 x = 4 mod 5"},
    {"6x = 5 mod 9", "UUFT", "0 = 2 mod 3\n2x = 5 mod 3\nx = 2\nso there is no solution"},
    {INVERSE, "FU", "no solution\nif so there is no solution"},
    /* Lines that go on, and arrows. */
    {INVERSE, "TTFT", "1 = 9 - 8\n= 9 - (17 - 9)\n= 2(9) - 16\n= 2(9) - 17"},
    {INVERSE, "FT", "1 = 9 - 7\n= 2"},
    {INVERSE, "TTT", "1 = 9 - 8\nput in 8 = 17 - 9\n= 9 - (17 - 9)"},
    {INVERSE, "UUT", "= 5\n17 × 38\n≡ 1 (mod 43)"},
    {INVERSE, "TTTF",
     "9 = 8 + 1 => 1 = 9 - 8\n9 = 8 + 1 ------> 8 = 8\n\\implies 1 = 1 \\Leftrightarrow 2 = 2\n1 = "
     "1 → 1 = 2"},
    /* Either language is read, whichever is showing. */
    {INVERSE, "TFFTU",
     "因为43=2×17+9，所以9=43-2×17\n所以 x = 5\n17模43的逆元为5\n答案是38\n若 x = 5"},
};

START_TEST(each_line_has_its_mark) {
    for (size_t i = 0; i < language_count; i++) {
        use_language(&languages[i]);
        const char *marks = marks_of(marked(workings[_i][0], workings[_i][2]));
        REQUIRE(strcmp(marks, workings[_i][1]) == 0, "%s for\n%s", marks, workings[_i][2]);
    }
}
END_TEST

static const char *const notes[][3] = {
    {INVERSE, "2 = 4 × 7", "The left side is 2, and the right is 28."},
    {INVERSE, "50 ≡ 9 (mod 7)", "Divided by 7, the left side leaves 1, and the right leaves 2."},
    {INVERSE, "x = 4", "17 × 4, divided by 43, leaves 25, not 1."},
    {INVERSE, "x = 5",
     "17 × 5, divided by 43, leaves 42, not 1. Perhaps a minus sign has gone astray."},
    {INVERSE, "x = 2",
     "17 × 2, divided by 43, leaves 34, not 1. Perhaps that is the coefficient of the other "
     "number."},
    {INVERSE, "3^-1 = 4 mod 7", "3 × 4, divided by 7, leaves 5, not 1."},
    {INVERSE, "4 = 3^-1 mod 7", "3 × 4, divided by 7, leaves 5, not 1."},
    {SYSTEM, "x = 8", "8, divided by 7, leaves 1, not 2."},
    {SHARED, "x = 1 mod 2", "x = 16 solves the problem, but not this line."},
    {SHARED, "x = 0 mod 2", "x = 7 solves the problem, but not this line."},
    {SHARED, "x = 7 mod 36", "7 is a solution, but this leaves other solutions out."},
    {EQUATION, "x + y = 1", "The pair x = 19, y = −15 solves the problem, but not this line."},
    {EQUATION, "x = 5, y = -4",
     "78 × 5 + 96 × (−4) = 6, not 42. It would do for a right side of 6. Perhaps you have yet to "
     "multiply."},
    {EQUATION, "x = 3, y = 2",
     "78 × 3 + 96 × 2 = 426, not 42. Perhaps a minus sign has gone astray."},
    {EQUATION, "y = 1", "No pair of whole numbers with y = 1 solves the equation."},
    {"gcd(84, 35)", "gcd(35, 84) = 14", "That is not the right number."},
    {INVERSE, "M_{1} = 5", "dayan cannot tell what your “M_{1}” stands for."},
    {INVERSE, "-5 = 38",
     "The sides are not equal, but they are congruent. If you mean that, add “(mod 43)”."},
    {INVERSE, "9^9^9^9 = 1", "Not read: this number is past the limit of 10,000 digits."},
    {"7x = 22 mod 26", "7x = 1 mod 26",
     "Here x seems to stand for a helper, and not for the answer. Another letter would be "
     "clearer."},
    {INVERSE, "- 9 = 8 + 2", "The left side is 9, and the right is 10."},
    {INVERSE, "x = 38", ""},
};

START_TEST(a_mark_comes_with_its_evidence_or_its_reason) {
    ck_assert_str_eq(marked(notes[_i][0], notes[_i][1])->lines->note, notes[_i][2]);
}
END_TEST

static const struct {
    const char *problem, *lines;
    enum { OPEN, FINISHED, RIGHT } standing;
    const char *summary;
} endings[] = {
    {INVERSE, "43 = 2·17 + 9", OPEN, "No line gives the answer yet. Every line is true."},
    {INVERSE, "x = 1/17 mod 43", OPEN, "No line gives the answer yet."},
    {INVERSE, "x = 38", RIGHT, "nothing is left to reduce. Every line is true."},
    {INVERSE, "x = -5", RIGHT,
     "−5 is right, but a book would give the smallest positive solution, 38."},
    {INVERSE, "x = -5\n≡ 38 (mod 43)", RIGHT, "complete, and in range"},
    {"17x = 0 mod 43", "x = 43", RIGHT, "complete, and in range"},
    {INVERSE, "M = 1\nx = 38", FINISHED, "but 1 line could not be checked."},
    {INVERSE, "x = 38\n\n1 = 2\n1 = 3", OPEN,
     "The first false line is line 3. Another line does give"},
    {SHARED, "x = 7, 43\nx = 16 mod 36", OPEN, "there are 4 solutions below 36, and you have 2."},
    {SHARED, "x = 7 mod 36\nx = 16, 25, 34 (mod 36)", RIGHT, "complete, and in range"},
    {SHARED, "x = 7 mod 9\nx = 7 mod 36", OPEN, "you have 1."},
    {SHARED, "x = 16 mod 9", RIGHT, "the smallest positive solution, 7."},
    {INVERSE, "k = 1\nx = 38, 5", OPEN, "is line 2. The slip may be earlier"},
    {SHARED, "x = 7 + 9k", RIGHT, "complete, and in range"},
    {SYSTEM, "x = 8 mod 15", OPEN, "No line gives"},
    {SYSTEM, "x = 233 = 23 mod 105", RIGHT, "complete, and in range"},
    {EQUATION, "x = 3", OPEN, "No line gives"},
    {EQUATION, "y = -28\nx = 35", RIGHT, "that pair solves the equation."},
    {"4x - 3y = 22 in positive integers", "x = 4, y = -2", OPEN, "too small"},
    {"4x + 3y = 22 in positive integers", "x = -2, y = 10", OPEN, "too small"},
    {"4x - 3y = 22 in positive integers", "x = 7, y = 2", RIGHT, "that pair"},
    {"3x = 1 mod 7, 100 < x < 200", "x = 5", OPEN,
     "5 is a solution, but it is not in the range 101 ≤ x ≤ 199."},
    {"3x = 1 mod 7, 100 < x < 200", "x = 201", OPEN, "not in the range"},
    {"3x = 1 mod 7, 100 < x < 200", "x = 110", OPEN, "the problem asks for the smallest solution."},
    {"3x = 1 mod 7, x > 100", "x = 103", RIGHT, "complete, and in range"},
    {"Find all solutions of 6x = 9 mod 21", "x = 5, 12", OPEN, "asks for all"},
    {"Find all solutions of 6x = 9 mod 21", "x = 5, 12, 19", RIGHT, "complete, and in range"},
    {"How many x < 100 have 3x = 1 mod 7?", "x = 5", OPEN, "Give it as “the answer is …”."},
    {"How many x < 100 have 3x = 1 mod 7?", "the answer is 14", RIGHT, "You have the answer."},
    {"gcd(84, 35)", "gcd(84, 35) = gcd(35, 14) = 7", RIGHT, "You have the answer."},
    {"gcd(84, 35)", "gcd(84, 35) = gcd(35, 14)", OPEN, "No line gives"},
    {"gcd(84, 35)", "gcd(35, 14) = 7", OPEN, "No line gives"},
    {"gcd(84, -35)", "gcd(-35, 84) = 7", RIGHT, "You have the answer."},
    {"gcd(84, 35, 10)", "the gcd is 1", RIGHT, "You have the answer."},
    {"gcd(84, 35, 10)", "gcd(7, 10) = 1", OPEN, "No line gives"},
    {"6x = 5 mod 9", "无解", RIGHT, "You have the answer."},
    {"6x = 5 mod 9", "if 3 > 2 there is no solution", OPEN, "No line gives"},
};

START_TEST(a_working_is_finished_only_with_all_of_its_answer) {
    const struct marking *marking = marked(endings[_i].problem, endings[_i].lines);
    ASSERT_HAS(marking->summary, endings[_i].summary);
    ck_assert_int_eq(marking->is_finished, endings[_i].standing >= FINISHED);
    ck_assert_int_eq(marking->is_right, endings[_i].standing == RIGHT);
}
END_TEST

START_TEST(each_limit_is_named_at_the_line_that_passes_it) {
    const struct marking *marking = marked(INVERSE, repeated("1 = 1\n", MOST_CHECKED_LINES + 5));
    ck_assert_uint_eq(marking->tally[LINE_TRUE], MOST_CHECKED_LINES);
    ASSERT_HAS(marking->lines[MOST_CHECKED_LINES].limit, "1,000 lines");
    const char *sum = repeated("0 + ", MOST_SIGNS_IN_LINE / 2 - 2);
    const char *digits = repeated("9", MOST_DIGITS);
    marking =
        marked(INVERSE,
               pool_format(pool, "%s1 = +1\n%s1 = 0+1\n%s = %s\n1%s = 1\ngcd(1%s, 2) = 1\n%s1 = 1",
                           sum, sum, digits, digits, digits, digits, repeated("(", 200)));
    ck_assert_str_eq(marks_of(marking), "TUTUUU");
    ASSERT_HAS(marking->lines[1].limit, "1,000 numbers, signs and words");
    ASSERT_HAS(marking->lines[3].limit, "10,000 digits");
    ASSERT_HAS(marking->lines[4].limit, "10,000 digits");
    ASSERT_HAS(marking->lines[5].limit, "100 deep");
}
END_TEST

START_TEST(a_line_within_the_limit_may_grow_in_symbols) {
    ck_assert_str_eq(
        marks_of(marked(EQUATION, repeated("x=3+16t,y=-2-13t;", MOST_SIGNS_IN_LINE / 2))), "T");
}
END_TEST

START_TEST(marking_again_gives_what_marking_afresh_does) {
    static const char *const lines[] = {
        "x = 7\n", "x = 16 mod 36\n", "= 16\n", "x = 25, 34\n", "2x = 1 mod 9\n", "x = 5\n", "\n"};
    struct working working = working_of(SHARED, DAYAN_PACE_DIVIDE);
    struct marking again;
    marking_init(&again, &working);
    for (int round = 0; round < 300; round++) {
        const char *text = "";
        for (long count = random_below(5); count > 0; count--)
            text = pool_format(pool, "%s%s", text,
                               lines[random_below(count == 1 ? COUNT_OF(lines) : 3)]);
        mark_lines(&again, text);
        ck_assert_str_eq(marks_of(&again), marks_of(marked(SHARED, text)));
        ck_assert_str_eq(again.summary, marked(SHARED, text)->summary);
    }
    marking_finish(&again);
    working_finish(&working);
}
END_TEST

void add_mark_tests(TCase *tests) {
    tcase_add_loop_test(tests, each_line_has_its_mark, 0, COUNT_OF(workings));
    tcase_add_loop_test(tests, a_mark_comes_with_its_evidence_or_its_reason, 0, COUNT_OF(notes));
    tcase_add_loop_test(tests, a_working_is_finished_only_with_all_of_its_answer, 0,
                        COUNT_OF(endings));
    tcase_add_test(tests, each_limit_is_named_at_the_line_that_passes_it);
    tcase_add_test(tests, a_line_within_the_limit_may_grow_in_symbols);
    tcase_add_test(tests, marking_again_gives_what_marking_afresh_does);
}
