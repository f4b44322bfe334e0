/* The many ways of writing a symbol, folded into one. */
#include "support.h"

#include "input/fold/fold.h"

static const char *folded_part(const char *source, size_t start, size_t end) {
    struct folded folded = {0};
    fold(&folded, source, start, end);
    const char *text = pool_format(pool, "%s", buffer_text(&folded.text));
    folded_finish(&folded);
    return text;
}

static const char *folded_whole(const char *source) {
    return folded_part(source, 0, strlen(source));
}

static const char *const spellings[][2] = {
    {"say \"7x\"", "say  7x "},
    {"x₀ + y₉ + z₁₂", "x_0 + y_9 + z_12"},
    {"x₊", "x₊"},
    {"ﬁnd ½ Ⅳ", "find ½ Ⅳ"},
    /* The first and last numbers in rings, and Word's bullets */
    {"①⒛❶➓\uF0B7\uF0A7", "••••••"},
    {"⒜❵➔", "⒜❵➔"},
    /* LaTeX's arguments go with their command, if they close on the same line. */
    {"\\label{a}7", " 7"},
    {"\\label(a}7", " (a}7"},
    {"\\label{a\n}7", " {a }7"},
    {"\\label{a", " {a"},
    {"\\item[a]7", "•7"},
    /* Two backslashes end a row, unless the text shows that all of them are doubled. */
    {"1\\\\times2", "1;times2"},
    {"1\\\\times2\\\\)", "1*2 $ "},
    {"1\\\\times2\\\\]", "1*2 $ "},
    {"1\\\\times2\\\\equiv3", "1*2=3"},
    {"x\\\\equiv1\\\\ x\\\\equiv2\\\\", "x=1; x=2;"},
    {"x\\\\equiv2\\times3", "x=2*3"},
    /* A command may also be a backslash and one mark, or a backslash and a space. */
    {"1\\,2\\;3\\ 4", "1~2 3  4"},
    {"1\\~2", "1\\~2"},
};

START_TEST(each_spelling_folds_to_the_plain_one) {
    for (size_t i = 0; i < COUNT_OF(spellings); i++) {
        const char *folded = folded_whole(spellings[i][0]);
        REQUIRE(strcmp(folded, spellings[i][1]) == 0, "%s became %s", spellings[i][0], folded);
    }
}
END_TEST

START_TEST(an_argument_is_dropped_only_up_to_80_bytes) {
    ck_assert_str_eq(folded_whole(pool_format(pool, "\\label{%s}", repeated("a", 78))), " ");
    const char *too_long = pool_format(pool, "{%s}", repeated("a", 79));
    ASSERT_HAS(folded_whole(pool_format(pool, "\\label%s", too_long)), too_long);
}
END_TEST

START_TEST(a_cell_is_folded_without_its_neighbours) {
    ck_assert_str_eq(folded_part("12,34,56", 3, 5), "34");
    ck_assert_str_eq(folded_part("12, \t- 5", 3, 5), "  ");
    ck_assert_str_eq(folded_part("12, \t- 5", 3, 8), "— 5");
    ck_assert_str_eq(folded_part("1\\\\times2,\\\\)", 0, 9), "1;times2");
}
END_TEST

START_TEST(each_folded_byte_remembers_where_it_came_from) {
    static const char source[] = "７x \\equiv 12²";
    static const uint32_t origins[] = {0, 3, 4, 5, 11, 12, 13, 14, 14, 14, 16, 16};
    struct folded folded = {0};
    fold(&folded, source, 0, strlen(source));
    ck_assert_str_eq(folded.text.bytes, "7x = 12^(2)");
    ck_assert_mem_eq(folded.origins, origins, sizeof origins);
    folded_finish(&folded);
}
END_TEST

void add_folding_tests(TCase *tests) {
    tcase_add_test(tests, each_spelling_folds_to_the_plain_one);
    tcase_add_test(tests, an_argument_is_dropped_only_up_to_80_bytes);
    tcase_add_test(tests, a_cell_is_folded_without_its_neighbours);
    tcase_add_test(tests, each_folded_byte_remembers_where_it_came_from);
}
