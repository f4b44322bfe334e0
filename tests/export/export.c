#include "support.h"

#include "export/export.h"
#include "lessons/lessons.h"
#include "markup/html.h"

#define HOSTILE "<b>&\"50% $x$ \\input{f} | `a` _[b]\033[31m"

static const char *const escapes[][2] = {
    {"text", "<b>&\"50% $x$ \\input{f} | `a` _[b]\n"},
    {"json", "\"<b>&\\\"50% $x$ \\\\input{f} | `a` _[b]\""},
    {"html", "&lt;b&gt;&amp;&quot;50% $x$ \\input{f} | `a` _[b]</"},
    {"markdown", "&lt;b&gt;&amp;\"50% \\$x\\$ \\\\input\\{f\\} \\| \\`a\\` \\_\\[b\\]\n"},
    {"latex",
     "\\textless{}b\\textgreater{}\\&\\textquotedbl{}50\\% \\$x\\$ \\textbackslash{}input\\{f\\} "
     "\\textbar{} \\textasciigrave{}a\\textasciigrave{} \\_{[}b{]}"},
};

START_TEST(titles_and_stories_stay_text) {
    const char *text =
        printed("# " HOSTILE "\n> " HOSTILE "\n3 7", escapes[_i][0], DAYAN_PACE_MIXED);
    ck_assert_uint_ge(occurrences(text, escapes[_i][1]), 2);
    ASSERT_LACKS(text, "\033");
    ASSERT_LACKS(text, "31m");
}
END_TEST

START_TEST(a_story_cannot_open_a_markdown_block) {
    const char *text = printed("> - a\n>\n> 12. b\n>\n> ===\n3 7", "markdown", DAYAN_PACE_MIXED);
    ASSERT_HAS(text, "\\- a\n\n12\\. b\n\n\\===\n");
}
END_TEST

START_TEST(markdown_makes_no_links_and_no_code) {
    struct document document =
        document_of("> \u3000\u3000\u3000\u3000a http://b.c WWW.d.e f@g.h\n3 7");
    ASSERT_HAS(printed_document((struct job){.document = &document, .ascii = true}, "markdown"),
               "\na http<!-- -->://b.c WWW<!-- -->.d.e f<!-- -->\\@g.h\n");
    document_finish(&document);
    ASSERT_HAS(printed("> www.a.b\n3 7", "markdown", DAYAN_PACE_MIXED), "\nwww<!-- -->.a.b\n");
}
END_TEST

START_TEST(only_a_short_table_is_kept_on_one_page) {
    static const char opening[] = "<div class=\"grid few-rows\">";
    ASSERT_HAS(printed(repeated("x = 0 mod 1\n", 15), "html", DAYAN_PACE_MIXED), opening);
    ASSERT_LACKS(printed(repeated("x = 0 mod 1\n", 16), "html", DAYAN_PACE_MIXED), opening);
}
END_TEST

static const char *const for_people[] = {"text", "markdown", "latex", "html"};

START_TEST(a_handout_has_every_part_and_elides_long_work) {
    const char *text = printed("168 295", for_people[_i], DAYAN_PACE_MIXED);
    ck_assert_uint_eq(occurrences(text, "Move "), 6);
    ASSERT_HAS(text, "Why it works");
    ASSERT_HAS(text, "295c");
    ASSERT_HAS(text, "12096");

    text = printed("2 10^30+1", for_people[_i], DAYAN_PACE_SUBTRACT);
    ck_assert_uint_eq(occurrences(text, "Move "), 3 + 3 + 1);
    ASSERT_HAS(text, "Left out.");
    ASSERT_HAS(printed("3^700 2^1100", for_people[_i], DAYAN_PACE_DIVIDE), "more divisions");
}
END_TEST

/* Neighbouring Fibonacci numbers F(n), F(n + 1) take n − 2 divisions for an even n. */
START_TEST(a_sheet_without_its_key_has_the_questions_and_no_answer) {
    struct document document =
        document_of("> Guess.\n::ask 4321\n> As 4321 is next.\n168 295\n::ending\n> So 72.");
    struct job job = {.document = &document, .omits_key = true};
    const char *handout = printed_document(job, for_people[_i]);
    ASSERT_HAS(handout, "Guess.");
    ASSERT_HAS(handout, "295");
    static const char *const secrets[] = {"4321", "So 72", "127"};
    for (size_t i = 0; i < COUNT_OF(secrets); i++)
        ASSERT_LACKS(handout, secrets[i]);

    job.worksheet = &(struct worksheet){1, 1, 7};
    const char *sheet = printed_document(job, for_people[_i]);
    ASSERT_HAS(sheet, "295");
    ASSERT_LACKS(sheet, "Key: level");
    ASSERT_LACKS(sheet, "127");
    document_finish(&document);
}
END_TEST

START_TEST(a_very_long_working_keeps_its_ends) {
    mpz_ptr a = pool_number(pool);
    mpz_ptr b = pool_number(pool);
    mpz_fib2_ui(b, a, 603);
    const char *text =
        printed(pool_format(pool, "%s %s", decimal(a), decimal(b)), "text", DAYAN_PACE_DIVIDE);
    ASSERT_HAS(text, "Move 20\n");
    ASSERT_HAS(text, "Left out. 560 more divisions");
    ASSERT_LACKS(text, "Move 580\n");
    ASSERT_HAS(text, "Move 581\n");
    ASSERT_HAS(text, "Move 600\n");
}
END_TEST

START_TEST(a_worksheet_has_its_seed_then_questions_then_a_key) {
    static const char *const page_breaks[] = {"\f", "break-before", "\\newpage",
                                              "<div class=\"new-page\""};
    const struct worksheet sheet = {3, 4, 4711};
    struct document document;
    worksheet_make(sheet, &document);
    const char *text =
        printed_document((struct job){.document = &document, .worksheet = &sheet}, for_people[_i]);
    const char *key = strstr(text, page_breaks[_i]);
    ck_assert_ptr_nonnull(key);
    const char *questions = pool_copy(pool, text, (size_t)(key - text));
    ASSERT_HAS(questions, "seed 4711");
    ck_assert_uint_eq(occurrences(questions, "Answer:"), 2 + 3); /* the first are the examples' */
    ASSERT_HAS(questions, "Name:");
    ck_assert_uint_eq(occurrences(key, "Answer:"), 3);
    ck_assert(strstr(key, "Answers.") < strstr(key, "Answer:"));
    document_finish(&document);
}
END_TEST

START_TEST(markdown_names_a_boards_sides_in_its_language) {
    use_language(&languages[1]);
    const char *text = printed("3 7", "markdown", DAYAN_PACE_DIVIDE);
    ASSERT_HAS(text, "| 左列 | 右列 |");
    ASSERT_LACKS(text, "upper");
}
END_TEST

START_TEST(a_wide_table_is_set_in_parts) {
    const char *text = printed("3x = 5 mod 10^12+1, x = 7^9 mod 10^11", "text", DAYAN_PACE_DIVIDE);
    const char *table = strstr(text, "Step 6");
    ck_assert_uint_ge(occurrences(table, "  row  "), 3);
    ck_assert_uint_eq(occurrences(table, "multiplier"), 1);
    ck_assert_uint_eq(occurrences(table, "  check"), 1);
}
END_TEST

START_TEST(html_keeps_a_formula_together_but_not_the_chinese_before_it) {
    ASSERT_HAS(printed("> So a + b, 物 = 3\n3 7", "html", DAYAN_PACE_MIXED),
               "<p>So <span class=\"formula\">a + b,</span> 物 <span class=\"formula\">= 3</span>");
    ASSERT_HAS(
        printed("> So 1000 × 2000 + 1 = 2000001 ≡ 1 (mod 2)\n3 7", "html", DAYAN_PACE_MIXED),
        "So <span class=\"long formula\"><span class=\"formula\">1000 × 2000 + 1</span> <span "
        "class=\"formula\">= 2000001</span> <span class=\"formula\">≡ 1 (mod 2)</span></span></p>");
}
END_TEST

START_TEST(html_in_ascii_gives_every_other_character_by_number) {
    struct buffer text = {0};
    const struct html html = {open_memstream(&text.bytes, &text.length), .ascii = true};
    html_put(html, "%s", "~\xC2\x80é物");
    fclose(html.file);
    ck_assert_str_eq(pool_adopt(pool, &text), "~&#128;&#233;&#29289;");
}
END_TEST

START_TEST(a_format_is_found_by_its_whole_name) {
    ck_assert_str_eq(format_named("html")->name, "html");
    ck_assert_ptr_null(format_named("htm"));
}
END_TEST

START_TEST(html_stands_alone_and_draws_rods) {
    const char *text = printed("6 7", "html", DAYAN_PACE_MIXED);
    ASSERT_HAS(text, "<path d=\"M4 0L4 8M0 0L8 0\"/></svg>6</td>");
    ASSERT_LACKS(text, "<script");
    ASSERT_LACKS(text, "http");
}
END_TEST

START_TEST(a_figure_in_a_story_has_words_that_give_no_answer_away) {
    const char *text = printed("::ring 5 1 23\n::rods 60\n::page\n::rods 8\n::ask 8\n3 7", "html",
                               DAYAN_PACE_MIXED);
    ASSERT_HAS(text,
               "role=\"img\" aria-label=\"Picture. A ring of 5, with a mark on 3 after 23 hops.\"");
    ASSERT_HAS(text, "aria-label=\"60 in rods: 1 flat under a five | a circle\"");
    ASSERT_HAS(text, "aria-label=\"In rods: 3 upright under a five\"");
}
END_TEST

START_TEST(answers_and_what_explains_them_go_at_the_end) {
    const char *text =
        printed("# A\n> Where?\n::ask 4711\n::ring 5 1 23\n> Because.\n>\n> Onward.\n3 7\n"
                "# B\n4 9\n::ending\n> When?\n::ask 815\n>\n> Lastly.",
                for_people[_i], DAYAN_PACE_MIXED);
    static const char *const in_order[] = {"Where?",
                                           "Answer 1:",
                                           "Onward.",
                                           "When?",
                                           "Answer 2:",
                                           "Lastly.",
                                           "Answers to the questions",
                                           "Answer 1:",
                                           "is 4711.",
                                           "Because.",
                                           "Answer 2:",
                                           "is 815."};
    ck_assert_uint_eq(occurrences(text, "4711") + occurrences(text, "Because."), 2);
    for (size_t i = 0; i < COUNT_OF(in_order); i++) {
        text = strstr(text, in_order[i]);
        REQUIRE(text, "%s is missing, or too early", in_order[i]);
    }
    ASSERT_LACKS(printed("3 7", for_people[_i], DAYAN_PACE_MIXED), "Answers to");
}
END_TEST

START_TEST(a_gcd_solves_no_equation) {
    const char *text = printed("gcd(84, 35)", for_people[_i], DAYAN_PACE_MIXED);
    ASSERT_HAS(text, "As squares.");
    ASSERT_LACKS(text, "in algebra");
    ASSERT_LACKS(text, "Which hop");
}
END_TEST

START_TEST(latex_names_the_engine_that_it_needs) {
    for (size_t i = 0; i < lesson_count; i++) {
        struct document document;
        lesson_open(&lessons[i], &document);
        const char *text = printed_document((struct job){.document = &document}, "latex");
        ASSERT_HAS(pool_copy(pool, text, 25), "% Compile with pdflatex.\n");
        for (; *text; text++)
            REQUIRE((unsigned char)*text < 0x80, "%s has %.20s", lessons[i].name, text);
        document_finish(&document);
    }
    const char *text = printed("# Rice (余米)\n3 7", "latex", DAYAN_PACE_MIXED);
    ASSERT_HAS(pool_copy(pool, text, 24), "% Compile with xelatex.\n");
    ASSERT_HAS(text, "余米");
}
END_TEST

static const struct {
    const char *problem, *checks;
    bool has_cjk;
} unusual[] = {
    {"# ✓ ①\n> ① é ≡\n3 7", "{2460,2713}", false},
    {"> 賸\n3 7", "{8CF8}", true},
    {"> の\n3 7", "{306E}", true},
    {"> 한\n3 7", "{D55C}", true},
    {"3 7\n::ending\n> e\u0301 \U0001F980", "{0301,1F980}", false},
    {"It is 5 ☃.\n3 7", "{2603}", false},
    {"5ξ + 3ж = 1", "{03BE,0436}", false},
    {"> αβγδεζηθικλμν\n3 7",
     "{03B1,03B2,03B3,03B4,03B5,03B6,03B7,03B8,03B9,03BA,03BB,03BC,%\n  03BD}", false},
};

START_TEST(latex_checks_the_fonts_for_each_unusual_character) {
    const char *text = printed(unusual[_i].problem, "latex", DAYAN_PACE_MIXED);
    ASSERT_HAS(text, pool_format(pool, "\n\\checkcharacters%s\n", unusual[_i].checks));
    ck_assert_uint_eq(occurrences(text, "\\usepackage{xeCJK}"), unusual[_i].has_cjk);
}
END_TEST

START_TEST(latex_keeps_its_fallbacks_to_the_preamble_and_to_xelatex) {
    const char *text = printed("> a ✓ 한 글\n3 7", "latex", DAYAN_PACE_MIXED);
    ASSERT_HAS(text, "\na ✓ 한 글\n");
    ASSERT_HAS(text, "CJKspace=true");
    ASSERT_LACKS(printed("> 余 米\n3 7", "latex", DAYAN_PACE_MIXED), "CJKspace");
    ASSERT_LACKS(printed("> é ≡ ł\n3 7", "latex", DAYAN_PACE_MIXED), "checkcharacters");
}
END_TEST

/* Released: keys may be added after these, but these stay. */
START_TEST(json_keeps_its_shape) {
    ASSERT_HAS(printed("5 6", "json", DAYAN_PACE_MIXED),
               "{\"problem\": \"5x ≡ 1 (mod 6)\", \"solvable\": true, \"residue\": \"5\", "
               "\"modulus\": \"6\", \"smallest_positive\": \"5\", \"boards\": ["
               "{\"upper_left\": \"1\", \"upper_right\": \"5\", \"lower_left\": \"0\", "
               "\"lower_right\": \"6\", \"move\": null}, "
               "{\"upper_left\": \"1\", \"upper_right\": \"5\", \"lower_left\": \"1\", "
               "\"lower_right\": \"1\", \"move\": {\"kind\": \"subtract\", \"row\": \"lower\", "
               "\"times\": \"1\"}}, "
               "{\"upper_left\": \"5\", \"upper_right\": \"1\", \"lower_left\": \"1\", "
               "\"lower_right\": \"1\", \"move\": {\"kind\": \"divide\", \"row\": \"upper\", "
               "\"times\": \"4\"}}]");
    ASSERT_HAS(
        printed("x = 2 mod 3, x = 3 mod 5, x = 2 mod 7", "json", DAYAN_PACE_MIXED),
        "\"product\": \"105\", \"sum\": \"233\", \"terms\": [{\"remainder\": \"2\", "
        "\"modulus\": \"3\", \"fixed_modulus\": \"3\", \"cofactor\": \"35\", \"reduced\": \"2\", "
        "\"multiplier\": \"2\", \"product\": \"140\", \"boards\": [{");
    ASSERT_HAS(printed("6 21", "json", DAYAN_PACE_MIXED),
               "\"solvable\": false, \"residue\": null, \"modulus\": null, "
               "\"smallest_positive\": null, \"reason\": \"3 divides");
}
END_TEST

START_TEST(json_refuses_one_board_past_a_million) {
    struct document document = document_of("2 1999997\n2 1999999");
    struct job job = {.document = &document,
                      .end = 2,
                      .format = format_named("json"),
                      .pace = DAYAN_PACE_SUBTRACT};
    ck_assert(export_is_too_long(&job));
    ck_assert_uint_eq(job.current, 1);
    document_finish(&document);
}
END_TEST

void add_export_tests(TCase *tests) {
    tcase_add_loop_test(tests, titles_and_stories_stay_text, 0, COUNT_OF(escapes));
    tcase_add_test(tests, markdown_makes_no_links_and_no_code);
    tcase_add_test(tests, only_a_short_table_is_kept_on_one_page);
    tcase_add_test(tests, a_story_cannot_open_a_markdown_block);
    tcase_add_loop_test(tests, a_handout_has_every_part_and_elides_long_work, 0,
                        COUNT_OF(for_people));
    tcase_add_loop_test(tests, a_worksheet_has_its_seed_then_questions_then_a_key, 0,
                        COUNT_OF(for_people));
    tcase_add_loop_test(tests, a_sheet_without_its_key_has_the_questions_and_no_answer, 0,
                        COUNT_OF(for_people));
    tcase_add_test(tests, a_very_long_working_keeps_its_ends);
    tcase_add_test(tests, markdown_names_a_boards_sides_in_its_language);
    tcase_add_test(tests, a_wide_table_is_set_in_parts);
    tcase_add_test(tests, html_keeps_a_formula_together_but_not_the_chinese_before_it);
    tcase_add_test(tests, html_in_ascii_gives_every_other_character_by_number);
    tcase_add_test(tests, a_format_is_found_by_its_whole_name);
    tcase_add_test(tests, html_stands_alone_and_draws_rods);
    tcase_add_test(tests, a_figure_in_a_story_has_words_that_give_no_answer_away);
    tcase_add_loop_test(tests, answers_and_what_explains_them_go_at_the_end, 0,
                        COUNT_OF(for_people));
    tcase_add_loop_test(tests, a_gcd_solves_no_equation, 0, COUNT_OF(for_people));
    tcase_add_test(tests, latex_names_the_engine_that_it_needs);
    tcase_add_loop_test(tests, latex_checks_the_fonts_for_each_unusual_character, 0,
                        COUNT_OF(unusual));
    tcase_add_test(tests, latex_keeps_its_fallbacks_to_the_preamble_and_to_xelatex);
    tcase_add_test(tests, json_keeps_its_shape);
    tcase_add_test(tests, json_refuses_one_board_past_a_million);
}
