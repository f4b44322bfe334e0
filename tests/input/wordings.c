/* Problems in words, and the silence that only a wholly read one earns. */
#include "reading.h"

#include "explain/messages/advice.h"
#include "input/wordings/wordings.h"
#include "text/unicode.h"

/* The text, and its answers with | between them, which were found by searching. */
static const char *const worded[][2] = {
    /* Questions */
    {"Find the second solution of 2x = 3 mod 11", "18"},
    {"What is the 40th smallest positive x with x = 4 mod 9?", "355"},
    {"Find the greatest three-digit number that leaves 5 when divided by 13.", "993"},
    {"x = 2 mod 5, x = 1 mod 6, x < 500, largest", "487"},
    {"Find the largest negative integer with 4x = 1 mod 9", "-2"},
    {"4x = 1 mod 9, x < -20", "-29"},
    {"Find the smallest positive x with 4x = 1 mod 9, -50 < x < 50", "7"},
    {"Find a natural number x with 0 <= x < 9 and 4x = 0 mod 9", "0"},
    {"x = 1 mod 6\nx = 2 mod 5\nWhich solution is nearest to 1000?", "997"},
    {"How many two-digit numbers are divisible by 7?", "13"},
    {"Find the number of solutions of 6x = 3 mod 9 with 0 <= x < 90", "30"},
    {"Find the sum of all x from 1 to 200 with x = 3 mod 11", "1737"},
    {"Find the largest x below 99:\na) 2x = 1 mod 5\nb) 3x = 1 mod 8", "98|91"},
    {"除以6余1的三位数中，最大的是几？", "997"},
    {"被5除余2且被8除余3的正整数从小到大排列，第9项是多少？", "347"},
    {"300以内除以7余4的数共有多少个？", "43"},
    {"除以9余5的两位数之和是多少？", "545"},
    {"除以11余6的数中，与400最接近的是几？", "402"},
    /* Divisors */
    {"A number leaves remainder 3 when divided by 4, 5 and 11, and is more than 3.", "223"},
    {"When divided by 3, 5 and 8, a number leaves remainders 1, 4 and 6 respectively.", "94"},
    {"x leaves 2 when divided by 9, 5x = 1 mod 7", "38"},
    {"x is divisible by 4, 5x = 1 mod 7", "24"},
    {"一个数除以3、7、8，余数分别为2、4、5。", "53"},
    {"一个大于1的数被4、6、7除都余1", "85"},
    {"y÷5余3，y÷8余6", "38"},
    {"x leaves 1 when divided by 2^33\nx = 1 mod 2^31\nx = 2 mod 3", "17179869185"},
    {"x leaves 2 when divided by 3\nx = 1 mod 5\n\nx = 2 mod 3\nx = 1 mod 7", "11|8"},
    {"In piles of 7, 6 are left over.\nx = -1 mod 7\nx = 1 mod 2", "13"},
    /* Groups */
    {"Counted in fives, 2 eggs are left; in rows of 8 there are 3 over.", "27"},
    {"In teams of 6 we are 2 short, and in teams of 7 none are left.", "28"},
    {"一盒饼干，3块3块地数剩2块，7块7块地数正好数完，至少有几块？", "14"},
    {"学生排队，每行6人多4人，每行11人少2人，最少有多少人？", "64"},
    /* Conditions */
    {"Find the least odd x with 2x = 1 mod 7", "11"},
    {"It must be even.\n4x = 1 mod 9", "16"},
    {"Find n such that 3n + 1 is a multiple of 11.", "7"},
    {"x is 3 short of a multiple of 8 and 1 short of a multiple of 5", "29"},
    {"1. Find the smallest multiple of 9 above 100.\n2. Solve 2x = 1 mod 5", "108|3"},
    {"一个偶数是7的倍数，除以5少1", "14"},
    {"lcm(4, 6, 15), lcm(8,120)", "60|120"},
    {"求6、10和14的最小公倍数", "210"},
    {"x is 1 more than a multiple of 7 and 2 short of a multiple of 5", "8"},
    {"A number is 3 short when divided by 5 and 1 short when divided by 4.", "7"},
    {"Eggs taken 2, 3 or 4 at a time leave one over, but taken 5 at a time leave none.", "25"},
    {"苹果有二百多个，三个三个地数剩2个，七个七个地数剩6个。", "209"},
    {"一个班有40多人，每排7人多3人，最多有多少人？", "45"},
    /* Inverses */
    {"Find the inverse of 2 in the integers mod 9.", "5"},
    {"Modulo 31, what is the inverse of 12?", "13"},
    {"(a) In Z_17, find the inverse of 3.", "6"},
    {"Find the reciprocal of 5 with respect to 18.", "11"},
    {"Find the inverses of 2, 4 and 5 mod 9.", "5|7|2"},
    {"Find the inverse mod 11 of each number:\n(a) 3\n(b) 7.", "4|8"},
    {"Find the inverse of each:\na) 3 mod 8\nb) 2 mod 9", "3|5"},
    {"求3、5、6模7的逆元", "5|3|6"},
    {"七、5模8的逆元", "5"},
    {"在模19下，求4的乘法逆元。", "5"},
    /* Named values */
    {"Find the inverse of a = 7 modulo m = 24.", "7"},
    {"Let a = 5 and n = 13. Find the inverse of a mod n.", "8"},
    {"Solve ax = b (mod m), where a = 6, b = 4 and m = 14.", "3"},
    {"a = 45, b = 27\nFind gcd(a, b).", "9"},
    {"a = 4, m = 15", "4"},
    {"With p = 7, q = 13 and e = 5, find the private key d.", "29"},
    {"p = 5\nq = 17\ne = 3\nd = ?", "43"},
    {"已知p=3，q=23，e=5，求私钥d。", "9"},
    {"RSA with primes 5 and 11 and exponent 3", "27"},
    /* Instructions */
    {"Find the gcd of each pair:\n1) 28, 42 2) 15, 40\nSolve\n3 8", "14|5|3"},
    {"Find the lcm of each pair: (4, 10), (9, 6).", "20|18"},
    {"求各组数的最大公因数：\n16和24　21和35", "8|7"},
    {"Write gcd(40, 24) as a linear combination of 40 and 24.", "8"},
    /* Marks */
    {"x = 1 mod 6 ··· (1)\nx = 3 mod 7 ---- (2)", "31"},
    {"x = 1 mod 6 ... (1)\nx = 3 mod 7 ... (2)", "31"},
    {"x ≡ 2 (mod 7) ……① x ≡ 1 (mod 4) ……②", "9"},
    {"Find x s.t. 2x = 1 mod 9 (x is above 20)", "23"},
    {"\\\\(2x \\\\equiv 5 \\\\pmod{13}\\\\)", "9"},
};

START_TEST(each_wording_is_answered_in_silence) {
    struct document document = document_of(worded[_i][0]);
    ck_assert_str_eq(answers_to(&document), worded[_i][1]);
    ck_assert_msg(document.notes.count == 0, "%s has a note", worded[_i][0]);
    document_finish(&document);
}
END_TEST

static void assert_not_silent(const char *before, size_t length, const char *after) {
    static const char *const unknown_words[] = {" zork ", "魑", " won't ", " Blib ", " не "};
    struct pool own = {0};
    const char *text =
        pool_format(&own, "%s%.*s%s%s", strchr("#>", *before) ? "x " : "", (int)length, before,
                    unknown_words[random_below(COUNT_OF(unknown_words))], after);
    struct document document;
    const bool is_silent = document_init(&document, text) && document.doubts == 0;
    REQUIRE(!is_silent, "silence for: %s", text);
    document_finish(&document);
    pool_clear(&own);
}

START_TEST(an_unknown_word_anywhere_in_a_problem_is_noticed) {
    const char *text = worded[_i][0];
    for (const char *at = text; *at; next_point(&at))
        assert_not_silent(text, (size_t)(at - text), at);
    assert_not_silent(text, strlen(text), "");
}
END_TEST

/* Sentences that between them use every atom of every pattern. */
struct sampler {
    const struct graph *graph;
    bool *is_seen, *is_written; /* by node; by place in the text of the wordings */
    uint32_t path[400];
    size_t sentences;
};

static const char *text_of(const struct node *node) {
    if (node->type == NODE_ATOM)
        return pool_copy(pool, node->text, node->length);
    if (node->type != NODE_HOLE && node->type != NODE_REPEAT)
        return "";
    return strchr("xl", node->name) ? "x" : strchr("ra", node->name) ? "2" : "7";
}

/* The path so far, and then a random way on from its last node. */
static void try_sentence(struct sampler *sampler, size_t length) {
    const struct node *nodes = sampler->graph->nodes;
    struct buffer text = {0};
    size_t places[200];
    size_t count = 0;
    uint32_t at = sampler->path[0];
    for (size_t step = 1; nodes[at].type != NODE_END && count < COUNT_OF(places); step++) {
        if (*text_of(&nodes[at])) {
            places[count++] = text.length;
            buffer_add(&text, pool_format(pool, "%s ", text_of(&nodes[at])));
            sampler->is_written[nodes[at].text - (const char *)wordings_text] = true;
        }
        const bool turns = nodes[at].type == NODE_CHOICE && random_below(3);
        at = step < length ? sampler->path[step] : turns ? nodes[at].other : nodes[at].next;
    }
    const size_t end = text.length;
    buffer_add(&text, random_below(2) ? "\n3x = 1 mod 7, x < 99" : "");
    for (size_t i = 0; i <= count; i++)
        assert_not_silent(text.bytes, i < count ? places[i] : end,
                          text.bytes + (i < count ? places[i] : end));
    buffer_finish(&text);
    sampler->sentences++;
}

static void sample_from(struct sampler *sampler, uint32_t index, size_t length) {
    const struct node *node = &sampler->graph->nodes[index];
    if (sampler->is_seen[index] || node->type == NODE_END || length == COUNT_OF(sampler->path))
        return;
    sampler->is_seen[index] = true;
    sampler->path[length++] = index;
    if (*text_of(node) && !sampler->is_written[node->text - (const char *)wordings_text])
        try_sentence(sampler, length);
    sample_from(sampler, node->next, length);
    if (node->type == NODE_CHOICE)
        sample_from(sampler, node->other, length);
}

START_TEST(an_unknown_word_anywhere_in_any_wording_is_noticed) {
    const struct graph *graph = graph_of(PHRASES);
    struct sampler sampler = {graph, pool_allocate(pool, graph->count, 1),
                              pool_allocate(pool, strlen((const char *)wordings_text), 1),
                              .sentences = 0};
    for (uint32_t index = 1; index < graph->count; index++) {
        if (graph->nodes[index].chain)
            sample_from(&sampler, index, 0);
    }
    for (size_t index = 1; index < graph->count; index++) {
        const struct node *node = &graph->nodes[index];
        REQUIRE(!*text_of(node) || sampler.is_written[node->text - (const char *)wordings_text],
                "never tried: %.30s", node->text);
    }
    ck_assert_uint_gt(sampler.sentences, 1000);
}
END_TEST

/* What it would answer instead, and the words that it quotes. */
static const char *const half_read[][3] = {
    {"Solve 3x = 1 mod 7, x is never more than 20", "5", "“never more than 20”"},
    {"Solve 3x = 1 mod 7 and post it after 9", "5", "“post it after 9”"},
    {"Find the largest lucky x < 99 with 3x = 1 mod 7", "5", "“largest lucky”"},
    {"Find the second largest x < 99 with 3x = 1 mod 7", "5", "“second largest”"},
    {"Find x with 3x = 1 mod 7 that is not even", "5", "“not even”"},
    {"Find a lucky number above 9 with 3x = 1 mod 7", "12", "“lucky”"},
    {"除以7余2，不能被3整除", "2", "“不能被3整除”"},
    {"不是三位数，除以7余2", "2", "“不是三位数”"},
    {"Find all but the largest x < 99 with 3x = 1 mod 7", "5", "“all but the largest”"},
    {"Find the inverse of the solution of 3x = 1 mod 7", "5", "“inverse”"},
    {"3个3个数余2，至少有几组？", "2", "“至少有几组”"},
    {"7模22的逆元是（　）　A.3　B.19", "19", "“3　B.19”"},
    {"一个数除100余2", "2", "“除”"},
    {"How many whole numbers below 20 are multiples of 5?", "3", "“whole”"},
    {"100以内，除以7余2，有几个？", "2", "“有几个”"},
    {"Solve 4x = 6 mod 10. Hint: gcd(4, 10) = 2.", "4", "“gcd(4, 10) = 2”"},
    {"Solve 4x = 6 mod 10. (Hint: x > 5)\nfoo", "9", "“foo”"},
    {"Solve 4x = 6 mod 10.\n(A) 3 (B) 4 (C) 5", "4", "“3 (B) 4 (C) 5”"},
    {"Solve 4x = 6 mod 10.\nA. x = 3\nB. x = 4", "4", "“x = 3” “x = 4”"},
    {"Solve 4x = 6 mod 10.\nA. x = 3 mod 5\nB. x = 4 mod 5", "4", "“x = 3 mod 5” “x = 4 mod 5”"},
    {"one\ntwo\nthree\nfour\n2 7", "4", "“one” “two” “three” …"},
    {"It was a dark and stormy night in the old town\n2 7", "4",
     "“dark and stormy night in the o…”"},
};

START_TEST(one_doubt_quotes_what_was_left_over) {
    struct document document = document_of(half_read[_i][0]);
    struct problem problem;
    document_problem(&document, 0, &problem);
    ck_assert_str_eq(answers_to(&document), half_read[_i][1]);
    ck_assert_str_eq(problem.unread, half_read[_i][2]);
    ck_assert_uint_eq(document.notes.count, 1);
    problem_finish(&problem);
    document_finish(&document);
}
END_TEST

static const char *const advised[][2] = {
    {"17 mod 5", "For the remainder, type “x = 17 mod 5”. For the inverse, type “17x = 1 mod 5”."},
    {"Find the largest x with 3x = 1 mod 7", "With a bound of your choice, this form works: 3x ≡ 1 "
                                             "(mod 7), 1 ≤ x ≤ 70, the largest solution"},
    {"Find all x < 708 with 3x = 1 mod 7", "They are x = 5 + 7k, for k from 0 to 100."},
    /* Part of a problem has another answer, so only an example is given. */
    {"Find the inverse of 8 mod 35 in the range {1, ..., 34}", ""},
    {"除以4余1，再加5", ""},
    {"7x - 5y = 1, 0 < x < 10", "This form works: 4x = 7 (mod 15), x > 200"},
    {"Find the largest x with 3x = 1 mod 7\nand a zork",
     "This form works: 3x = 1 mod 7, 0 < x < 100, the largest solution"},
    {"What is the remainder when 9 is divided by 4?", "For the remainder, type “x = 9 mod 4”."},
    {"What is the remainder when 7^100 is divided by 13?", ""},
    {"26 mod 13",
     "For the remainder, type “x = 26 mod 13, x ≥ 0”. For the inverse, type “26x = 1 mod 13”."},
    {"It goes into 70 and 125, sparing 5 and 8", "This form works: x = 2 mod 3, x = 3 mod 5"},
    {"14,45\nNA,20", "This form works: 168,295"},
    {"2 10^10000", ""},
};

START_TEST(a_refusal_suggests_the_same_problem_in_symbols) {
    struct document document;
    ck_assert(!document_init(&document, advised[_i][0]));
    const char *advice = advice_for(pool, &document, document.faults.all[0].fault);
    ck_assert_str_eq(advice, advised[_i][1]);
    if (strchr(advice, ':'))
        ck_assert_str_ne(reading_of(strchr(advice, ':') + 1), "");
    document_finish(&document);
}
END_TEST

void add_wording_tests(TCase *tests) {
    tcase_add_loop_test(tests, each_wording_is_answered_in_silence, 0, COUNT_OF(worded));
    tcase_add_loop_test(tests, an_unknown_word_anywhere_in_a_problem_is_noticed, 0,
                        COUNT_OF(worded));
    tcase_add_test(tests, an_unknown_word_anywhere_in_any_wording_is_noticed);
    tcase_add_loop_test(tests, one_doubt_quotes_what_was_left_over, 0, COUNT_OF(half_read));
    tcase_add_loop_test(tests, a_refusal_suggests_the_same_problem_in_symbols, 0,
                        COUNT_OF(advised));
}
