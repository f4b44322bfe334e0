/* The reader's finer rules, each on both sides of its edge. The answers were worked out separately.
 */
#include "outcome.h"

/* These texts have no ‸, as the place is not checked. */
static const struct outcome edges[] = {
    /* Which question and which range count */
    {"x = 2 mod 7, closest to 50\nabout 14", "51", DOUBT_UNREAD},
    {"Find the smallest x with x = 2 mod 7, closest to 50", "51", DOUBT_UNREAD},
    {"x is from -80 to 80, x = 0 mod 7. Find the smallest x that is positive.", "7", FAULT_NONE},
    {"Find the positive x with x = 0 mod 7, x > -99", "7", FAULT_NONE},
    {"Find the positive x with x = 0 mod 7, a 1-digit number", "7", FAULT_NONE},
    {"Find the natural number x with x = 6 mod 7 closest to 1", "6", FAULT_NONE},
    {"x = 6 mod 7, closest to 1", "-1", FAULT_NONE},
    {"How many positive whole numbers below 20 are multiples of 5?", "3", FAULT_NONE},
    {"How many whole numbers from 1 to 20 are multiples of 5?", "4", FAULT_NONE},
    {"How many whole numbers x < 20 have x = 1 mod 5?", "4", FAULT_NONE},
    {"Find the third whole number x with x = 0 mod 5", "15", DOUBT_UNREAD},
    {"# Positive ones\n2 7", "4", FAULT_NONE},
    {"# Positive ones\nx = 2 mod 7, x < 0", "-5", DOUBT_UNREAD},
    {"# Positive ones\nFind the positive x with x = 2 mod 7, x > 9", "16", FAULT_NONE},
    {"# Inverses\n3x = 1 mod 5", "2", FAULT_NONE},
    {"# Inverses\n3x = 4 mod 5", "3", FAULT_NONE},
    {"Inverses\n3x = 4 mod 5", "3", DOUBT_UNREAD},
    {"# Plan f\n2 7", "4", FAULT_NONE},
    {"gcd(4, 6), > 9", "2", DOUBT_UNREAD},
    {"x = 2 mod 7, > 9", "16", FAULT_NONE},
    {"Solve x = 2 mod 7. Give between 20 and 30.", "2", DOUBT_UNREAD},
    {"Zork, 100以内，除以7余2，最大是多少？", "100", DOUBT_UNREAD},
    {"2x = 1 mod 7, x above 9 points", "4", DOUBT_UNREAD},
    {"Note that x < y + 2.\n2 7", "4", DOUBT_UNREAD},
    /* Whose bound it is */
    {"x = 2 mod 7, x > 9\n\n2 7", "16|4", FAULT_NONE},
    {"2 7\nFind x over 10:\n2 9", "4|14", FAULT_NONE},
    {"2 7\nFind x over 10.\n\n2 9", "11|5", FAULT_NONE},
    {"2 7\n\nx > 10\n2 9", "4|14", FAULT_NONE},
    {"2 7\n2. x > 10\n2 9", "4|14", FAULT_NONE},
    {"2 7, x > 10\n2. 2 9", "11|5", FAULT_NONE},
    {"Find x over 10:\na) 2 7\nb) Solve 2 9", "11|5", FAULT_NONE},
    {"2 7, 10 < x < 99", "11", FAULT_NONE},
    {"1. x > 10\n2 7\n(2) 2 9", "11|14", FAULT_NONE},
    {"一个大于9的数被7除余2\n2) 2x = 1 mod 9", "16|5", FAULT_NONE},
    {"# Three-digit\n2 7\n2. 2 9", "4|5", DOUBT_UNREAD},
    {"Find the least x that is a multiple of 11.\nx = 2 mod 9", "11", FAULT_NONE},
    {"1. Find the smallest multiple of 9.\nSolve 2x = 1 mod 5", "9|3", FAULT_NONE},
    {"1. Find the smallest multiple of 9.\n2) 2 7", "9|4", FAULT_NONE},
    {"2 7\n\n1. Find the smallest multiple of 9.", "4|9", FAULT_NONE},
    {"x = 2 mod 3\nFind x such that x is a multiple of 5.", "5", FAULT_NONE},
    /* Which lines join */
    {"x leaves 2 when divided by 7\n2 9", "2|5", FAULT_NONE},
    {"x = 2 mod 3\n> Then\nx = 3 mod 5", "8", FAULT_NONE},
    {"x = 2 mod 3\nand\n3x = 4 mod 5", "8", FAULT_NONE},
    {"2x = 1 mod 3\n3x = 4 mod 5\nx = 4 mod 7, x = 5 mod 9", "2|3|32", FAULT_NONE},
    {"1. x = 2 mod 3 2. x = 3 mod 5\n3. 2 7", "8|4", FAULT_NONE},
    {"x = 2 mod 3\n2) x = 3 mod 5", "2|3", DOUBT_ALONE},
    {"The system:\n2 7\n2 9", "4|5", FAULT_NONE},
    {"The system:\n2x = 1 mod 3\n\n2x = 1 mod 5\n\n2x = 1 mod 7", "53", FAULT_NONE},
    {"The system:\n2x = 1 mod 3\n2x = 1 mod 5\n2x = 1 mod 7", "53", FAULT_NONE},
    {"Solve 2x = 1 mod 3\n3x = 4 mod 5\nSolve 2x = 1 mod 7", "8|4", FAULT_NONE},
    {"1. 2x = 1 mod 3\nFind x with 3x = 4 mod 5", "2|3", FAULT_NONE},
    {"x = 2 mod 3\nThen\n1. x = 3 mod 5", "2|3", DOUBT_ALONE},
    {"Solve x = 2 mod 3\nThen\nSolve x = 3 mod 5", "2|3", FAULT_NONE},
    {"x = 2 mod 3\nSolve\nx + 1 = 4 mod 5", "2|3", DOUBT_ALONE},
    {"x + 1 = 0 mod 3\nSolve\nx = 3 mod 5", "2|3", DOUBT_ALONE},
    {"x = 2 mod 3\n::ending\nThen\n\nx = 3 mod 5\n# End", "", FAULT_STRAY_BARE},
    {"t = 2 mod 3;\nx = 3 mod 5", "2|3", FAULT_NONE},
    {"x = 2 mod 3, x = 3 mod 5,\n2x = 1 mod 7", "53", FAULT_NONE},
    {"x = 2 mod 3, x = 3 mod 5,\n\n2x = 1 mod 7", "8|4", FAULT_NONE},
    {"2x = 1 mod 3, and\n2) 3x = 4 mod 5", "2|3", FAULT_NONE},
    {"\\begin{cases} 2x = 1 mod 3 \\\\ 3x = 4 mod 5 \\end{cases}\n2x = 1 mod 7", "8|4", FAULT_NONE},
    {"1x = 2 mod 3\n3x = 4 mod 5", "2|3", FAULT_NONE},
    {"3x = 4 mod 5\n5人一排多4人", "none", FAULT_NONE},
    {"x = 3 mod 5\n5人一排多4人", "none", FAULT_NONE},
    {"2 7\n1. 2 9\n2. 4 9", "4|5|7", FAULT_NONE},
    {"2 7\n1. 2x = 1 mod 9\n2. 4x = 1 mod 9", "4|5|7", FAULT_NONE},
    {"1. x = 3 mod 5 2. x = 3 mod 5", "3", FAULT_NONE},
    {"2 7\nx = 2 mod 3", "", FAULT_STRAY_BARE},
    {"x = 2 mod 3\n2. 2 7", "", FAULT_STRAY_BARE},
    {"2x = 1 mod 9\nThen\nx = 2 mod 3", "", FAULT_STRAY_BARE},
    /* Parts of one line */
    {"2x = 1 mod 7, a) x + 1 = 0 mod 3", "", FAULT_SEVERAL_PROBLEMS},
    {"x = 1 mod 7, b) 3x = 1 mod 8", "", FAULT_SEVERAL_PROBLEMS},
    {"x = 2 mod 3 2. 2 9", "", FAULT_SEVERAL_PROBLEMS},
    {"x = 1 mod 4, x + y = 3", "", FAULT_EQUATIONS},
    {"x + y = 3, x = 1 mod 4", "", FAULT_EQUATIONS},
    {"2x = 1 mod 3, the army leaves 3 when divided by 5", "8", FAULT_NONE},
    {"It leaves 2 when divided by 3, he knows, x = 3 mod 5", "8", DOUBT_UNREAD},
    {"Day 7 of it: 2x = 1 mod 9", "5", DOUBT_UNREAD},
    {"Find x above all 53 satisfying 2x = 1 mod 7", "", FAULT_LOOSE_NUMBER},
    {"4 mod 5, 2 mod, 6 mod 9", "", FAULT_NO_OPERAND},
    {"3^-1 mod 7, 5 7", "", FAULT_LOOSE_NUMBER},
    {"2 11\ngcd(0, 0)", "", FAULT_GCD},
    {"Hint: use Euclid. x = 12 mod 19", "12", FAULT_NONE},
    {"2 7\nHint: gcd(2, 7) = 1.", "4", DOUBT_UNREAD},
    /* Instructions */
    {"The gcd:\n12 18", "6", FAULT_NONE},
    {"The gcd of each pair.\n12 18", "6", FAULT_NONE},
    {"The lcm\n2 7", "4", DOUBT_UNREAD},
    {"Find the gcd and the lcm:\n2 7", "4", DOUBT_UNREAD},
    {"Find the inverse mod {11} of each:\n(a) 3\n(b) 7", "4|8", FAULT_NONE},
    {"Find the inverse mod 1000000007 of each:\n2", "500000004", FAULT_NONE},
    {"Find the inverses.\n(a) (2, 7)", "4", FAULT_NONE},
    {"1) 2 7\n2) (2, 9)", "4|5", DOUBT_GCD},
    {"2 7\n\n(2, 9)", "4|5", DOUBT_GCD},
    {"2 7\n(2, 9)", "4|5", FAULT_NONE},
    /* Notes on what was not solved, or was solved apart */
    {"2 mod 3, 3 mod 5", "8", FAULT_NONE},
    {"Solve the system 2 mod 3, 3 mod 5", "8", FAULT_NONE},
    {"a) 2 mod 3\nb) 3 mod 5", "8", DOUBT_NAMELESS},
    {"3x + 5y = 1\nSolve 3u + 5v = 1", "2 -1|2 -1", FAULT_NONE},
    {"3x + 5y = 1\nb) 2x = 1 mod 7", "2 -1|4", FAULT_NONE},
    {"3x + 5y = 1\n2x = 1 mod 7", "2 -1|4", DOUBT_ALONE},
    {"2x = 1 mod 7\n3x + 5y = 1", "4|2 -1", DOUBT_ALONE},
    {"2 7\n3x + 5y = 1\n2 9", "4|2 -1|5", FAULT_NONE},
    {"2 7\n> 4x + 6y = 3", "4", NOTE_UNSOLVED},
    {"# 9 20\n> 3 mod 8\n> 1, 6x = 5 mod 17\n2 7", "4", FAULT_NONE},
    {"> 2x = 1 mod 7\n2x = 1 mod 7", "4", FAULT_NONE},
    {"> 2x = 1 mod 10^10+1\n2x = 1 mod 10^10+1", "5000000001", FAULT_NONE},
    {"> 3x = 1 mod 10^10+1\n2x = 1 mod 10^10+1", "5000000001", NOTE_UNSOLVED},
    {"> 2x = 1 mod 10^10+1\n2 7", "4", NOTE_UNSOLVED},
    /* Lines that go on, and named values */
    {"5a\n= 5 mod 7", "1", FAULT_NONE},
    {"n =\n6 (mod 7)", "6", FAULT_NONE},
    {"1/2 mod\n13", "7", FAULT_NONE},
    {"7⁻¹ (mod\n15)", "13", FAULT_NONE},
    {"a) a = 4, m = 9\n2x = 1 mod 7", "7|4", FAULT_NONE},
    {"a = 2, n = 7\na^-1 mod n", "4", FAULT_NONE},
    {"a = 45\nb = 27\nFind gcd(a, b).", "9", FAULT_NONE},
    {"a = 3\nm = 7\nb = 2\nSolve ax = b (mod m)", "3", FAULT_NONE},
    {"a = 3\nm = 7\na = 5\nm = 9", "5|2", FAULT_NONE},
    {"x = 12 and y = 18. Find the gcd of x and y.", "6", FAULT_NONE},
    {"If p = 3 and q = 4, evaluate lcm(2p, q).", "12", FAULT_NONE},
    {"If a = 1+1, solve a*x = 1 mod 7", "4", FAULT_NONE},
    {"n = 4", "", FAULT_NAMED_VALUE},
    {"x = 4", "", FAULT_NO_MODULUS},
    {"7 = 3", "", FAULT_NO_MODULUS},
    {"2 7\nThen\n::ending", "", FAULT_STRAY_ENDING},
    {"2 7\nx > 9\n::ending\nThe end", "11", DOUBT_UNREAD},
    /* Tables */
    {"sep=;\nb;a\n7;2", "4", FAULT_NONE},
    {"b,a\n7,2\nsep=;\n2;9", "4|5", FAULT_NONE},
    {"col1\tcol2\n2\t9", "5", FAULT_NONE},
    {"数,模\n2,7", "4", FAULT_NONE},
    {"b,x\n2,7", "4", DOUBT_HEADING},
    {"a,remainder\n2,7", "4", DOUBT_HEADING},
    {"remainder,m\n2,7", "4", DOUBT_HEADING},
    {"b,a\n7,2\n# Next\n2,9", "4|5", FAULT_NONE},
    {"b,a\n7,2\na = 2, m = 9", "4|5", FAULT_NONE},
    {"id;modulus;;a\n1;7;Lin;2", "4", FAULT_NONE},
    {"a,m,remainder\n2,7,3", "", FAULT_THREE_NUMBERS},
    {"name,a,m\nLin,2,7,,", "4", FAULT_NONE},
    {"2,7\n>,20", "4", FAULT_NONE},
    {"2,7\n9\n2,9", "", FAULT_NO_MODULUS},
    {",9", "", FAULT_CELL},
    {"26 077", "3", FAULT_NONE},
    /* Symbols and their spellings */
    {"`2x = 1 mod 7`", "4", FAULT_NONE},
    {"– 2 7\n– 2 9", "4|5", FAULT_NONE},
    {"– 2 7", "", FAULT_DASH},
    {"（一）_2x ≡ 1 (mod 7)_", "4", FAULT_NONE},
    {"7模22的逆元＝（　）", "19", FAULT_NONE},
    {"p = 5, q = 11, e = 3, d = ____", "27", FAULT_NONE},
    {"(2,7", "", FAULT_UNCLOSED},
    {"2x \\equiv 1 \\pmod{7", "", FAULT_UNCLOSED},
    {"2x \\equiv 1 \\pmod 7}", "", FAULT_UNEXPECTED},
    {"3\\cdotθ\\equiv 1\\Mod{7}", "5", FAULT_NONE},
    {"\\left\\{\\begin{array}{l}\n2x=1 mod 3\\\\[2pt]\n3x=4 mod 5\n\\end{array}\\right.\n2 7",
     "8|4", FAULT_NONE},
    {"x≡2 mod 3＆x≡3 mod 5", "8", FAULT_NONE},
    {"2＼7", "", FAULT_SYMBOL},
    {"5 \\\\24", "5", FAULT_NONE},
    {"1 = 3a -5b", "2 1", FAULT_NONE},
    {"1 - 7", "", FAULT_NO_MODULUS},
    {"2/4 mod 0", "", FAULT_ZERO_MODULUS},
    {"5/9 mod 5/3", "", FAULT_NOT_WHOLE},
    {"2x = 1 in ℤ", "", FAULT_NO_MODULUS},
    {"2x - 1", "", FAULT_NO_RELATION},
    {"2x = 1 (mod 7) /", "", FAULT_UNEXPECTED},
    {"x % 5 == 4 = 2", "", FAULT_UNEXPECTED},
    {"Find the inverse of 14 mod 5b", "", FAULT_UNKNOWN_MODULUS},
    {"Solve 3x = 1 mod 7, x't be more than 20", "5", DOUBT_UNREAD},
    {"Modulo 3 is fun.\n2 7", "4", DOUBT_UNREAD},
    {"x = 1 mod 4 or x = 2 mod", "", FAULT_NO_OPERAND},
    {"Solve 2x = 1 mod 7.\nPart B", "4", FAULT_NONE},
};

START_TEST(each_rule_holds_up_to_its_edge) {
    assert_answers_and_cause(outcome_of(edges[_i].text), edges[_i]);
}
END_TEST

/* Its start is read alone at first. */
START_TEST(a_long_text_is_read_as_one) {
    const size_t before = (size_t)2 * MOST_CONGRUENCES - 4 + (size_t)_i;
    const char *text =
        pool_format(pool, "%s# Last\nx is even\nx = 2 mod 3", repeated("2 7\n", before));
    ck_assert_str_eq(reading_of(text),
                     pool_format(pool, "%s1 0 2, 1 2 3", repeated("2 1 7 | ", before)));
}
END_TEST

START_TEST(a_limit_near_the_start_refuses_without_reading_on) {
    struct document document;
    ck_assert(
        !document_init(&document, pool_format(pool, "%s1 2 3", repeated("x = 1 mod 2\n", 5000))));
    ck_assert_uint_eq(document.faults.count, 1);
    ck_assert(document.faults.all[0].fault.cause == FAULT_TOO_MANY_CONGRUENCES);
    ck_assert_uint_eq(document.faults.all[0].line, 1001);
    document_finish(&document);
}
END_TEST

/* A letter for each passage: P for words, R for a ring and Q for a question. It is small if it
 * explains the answer. */
static const char *const scene_story[][2] = {
    {"one\ntwo\n\nthree\n2 7", "PP"},
    {"Find x over 10:\nx < 99\n> x < 50\n2 7", "PP"},
    {"::ask 2\n> why\n>\n> more\n2 7", "QpP"},
    {"::ask 2\n::ring 5\n> why\n2 7", "Qrp"},
    {"::ask 2\n> why\n::ring 5\n2 7", "QpR"},
    {"::ask 2\n\n> more\n2 7", "QP"},
    {"::ask 2\n2 7\n> more", "QP"},
    {"::ring 5\n> more\n2 7", "RP"},
};

START_TEST(only_what_is_straight_under_a_question_explains_it) {
    struct document document = document_of(scene_story[_i][0]);
    struct problem problem;
    struct buffer letters = {0};
    document_problem(&document, 0, &problem);
    for (size_t i = 0; i < problem.story.count; i++) {
        const struct passage *passage = &problem.story.passages[i];
        const char *cases = has_text(passage) ? "Pp" : is_picture(passage) ? "Rr" : "Qq";
        buffer_add_bytes(&letters, cases + passage->explains_answer, 1);
    }
    ck_assert_str_eq(pool_adopt(pool, &letters), scene_story[_i][1]);
    problem_finish(&problem);
    document_finish(&document);
}
END_TEST

void add_rule_tests(TCase *tests) {
    tcase_add_loop_test(tests, each_rule_holds_up_to_its_edge, 0, COUNT_OF(edges));
    tcase_add_loop_test(tests, a_long_text_is_read_as_one, 0, 5);
    tcase_add_test(tests, a_limit_near_the_start_refuses_without_reading_on);
    tcase_add_loop_test(tests, only_what_is_straight_under_a_question_explains_it, 0,
                        COUNT_OF(scene_story));
}
