/* Translations: whole, the same in substance, and invisible to programs. */
#include "explain/claims.h"
#include "page/driver.h"
#include "tui/driver.h"

#include "lessons/lessons.h"
#include "text/unicode.h"

#include <ctype.h>

static const struct language *chinese(void) {
    return language_of("zh_CN.UTF-8");
}

START_TEST(messages_are_found_by_text_context_and_count) {
    ck_assert_ptr_null(language_of("z"));
    ck_assert_ptr_null(language_of("zhx"));
    ck_assert_str_eq(plural(z(1), "%s hop", "%s hops"), "%s hop");
    ck_assert_str_eq(plural(z(1000001), "%s hop", "%s hops"), "%s hops");
    use_language(chinese());
    ck_assert_str_eq(plural(z(1), "%s hop", "%s hops"), "%s 跳");
    ck_assert_str_eq(tr("divide"), "除一次");
    ck_assert_str_eq(tr_in("pace", "divide"), "直接除");
    ck_assert_str_eq(tr("mixed"), "mixed");
    ck_assert_str_eq(tr(""), "");
}
END_TEST

static const char *const locales[][2] = {{"pt_BR.UTF-8", "pt_BR"},
                                         {"pt-BR", "pt_BR"},
                                         {"pt_BR:sr", "pt_BR"},
                                         {"pt_PT", "pt"},
                                         {"pt", "pt"},
                                         {"pt_B", "pt"},
                                         {"sr_RS.UTF-8@latin", "sr@latin"},
                                         {"sr_RS", "sr_RS"},
                                         {"sr_RS@other", "sr_RS"},
                                         {"sr", "none"},
                                         {"sr:sr@latin", "none"},
                                         {"ptx_BR", "none"},
                                         {"", "none"}};

START_TEST(a_locale_gets_the_nearest_catalogue) {
    static const struct language all[] = {
        {.code = "pt"}, {.code = "pt_BR"}, {.code = "sr_RS"}, {.code = "sr@latin"}};
    const struct language *found = language_among(all, COUNT_OF(all), locales[_i][0]);
    ck_assert_str_eq(found ? found->code : "none", locales[_i][1]);
}
END_TEST

START_TEST(one_is_never_plural) {
    static const char *const problems[] = {"3 1", "1 1", "2 3", "5x = 2 mod 1",
                                           "x = 1 mod 2, x = 1 mod 4"};
    static const char *const plurals[] = {"places", "hops",    "times", "moves",
                                          "trips",  "squares", "steps", "tries"};
    for (size_t i = 0; i < COUNT_OF(problems); i++) {
        struct document document = document_of(problems[i]);
        const char *text =
            replaced(printed_document((struct job){.document = &document}, "text"), "\n", " ");
        for (size_t word = 0; word < COUNT_OF(plurals); word++)
            ASSERT_LACKS(text, pool_format(pool, " 1 %s", plurals[word]));
        ck_assert(i > 0 || strstr(text, "round 1 place."));
        document_finish(&document);
    }
}
END_TEST

static size_t length_before_words(const char *line) {
    if (starts_with(line, "::if "))
        return (size_t)(strchr(line + strlen("::if "), ' ') - line);
    if (starts_with(line, "::option ") || starts_with(line, "::hint "))
        return strcspn(line, " ");
    return strcspn(line, "\n") + 1;
}

/* Its problems and directives, and a > for each paragraph and a # for each title. */
static const char *skeleton_of(const struct lesson *lesson) {
    struct buffer kept = {0};
    const char *last = "";
    for (const char *text = (const char *)lesson->text; *text; text = strchr(text, '\n') + 1) {
        const bool is_words = starts_with(text, "> ") || starts_with(text, "# ");
        if (!is_words || !starts_with(last, "> "))
            buffer_add_bytes(&kept, text, is_words ? 1 : length_before_words(text));
        last = text;
    }
    return replaced(pool_adopt(pool, &kept), "#", "");
}

START_TEST(a_translated_lesson_has_the_same_problems_and_true_sums) {
    ck_assert_uint_eq(translated_lesson_count, lesson_count * (language_count - 1));
    const struct lesson *translated = &translated_lessons[_i];
    const struct lesson *original = lesson_named(translated->name);
    ck_assert_str_eq(skeleton_of(translated), skeleton_of(original));
    struct document document = document_of((const char *)translated->text);
    ck_assert_uint_eq(document.notes.count, 0);
    for (size_t index = 0; index < document.count; index++) {
        struct working working;
        working_init(&working, &document, index, DAYAN_PACE_DIVIDE);
        const struct result result = working.kind->result(pool, &working);
        mpz_srcptr answer = result.count ? result.numbers[0] : NULL;
        struct claims claims = {.problem = original->name, .unknown = 'x', .answer = answer};
        bind_letter(&claims, "x", answer ? answer : z(0));
        bind_letter(&claims, "y", z(working.problem.second_unknown ? 4 : 41));
        const char *words = pool_format(pool, "%s\n%s", story_text(pool, working.problem.story),
                                        story_text(pool, working.problem.ending));
        check_claims(&claims, replaced(replaced(words, "符号 ≡", ""), "在 ≡", ""));
        working_finish(&working);
    }
    document_finish(&document);
}
END_TEST

START_TEST(programs_see_no_difference) {
    struct document document =
        document_of("It is odd.\n6x = 8 mod 21\n\nx = 1 mod 4, x = 2 mod 6\ngcd(4, 6)");
    const char *english = printed_document((struct job){.document = &document}, "json");
    use_language(chinese());
    ck_assert_str_eq(printed_document((struct job){.document = &document}, "json"), english);
    ck_assert_str_eq(printed_document((struct job){.document = &document}, "answer"),
                     "none\nnone\n2\n");
    ck_assert_ptr_eq(current_language(), chinese());
    document_finish(&document);
}
END_TEST

START_TEST(the_key_keeps_the_place_all_through_the_course) {
    struct window window;
    start_app(&window, "3 7", 80, 24);
    press(&window, "o⏎");
    for (int stop = 0; stop < 400; stop++) {
        const bool is_told = window.app->here.scene != SCENE_WORKING;
        const unsigned context = app_context(window.app);
        const size_t place = window.app->here.page;
        const char *said =
            is_told || mode_of(window.app) != MODE_WATCHING ? "" : remarks_of(&window);
        press(&window, "⌃T");
        ck_assert_uint_eq(app_context(window.app), context);
        ck_assert_uint_eq(window.app->here.page, place);
        ck_assert_ptr_null(strpbrk(window.app->working.problem.title, "aeiou"));
        press(&window, "⌃T");
        ck_assert(!*said || strcmp(remarks_of(&window), said) == 0);
        press(&window, "⇟");
        pool_clear(pool);
    }
    window.app->settings.keeps_to_english = true;
    press(&window, "⌃T");
    ck_assert_ptr_eq(current_language(), languages);
    ASSERT_HAS(screen_of(&window), "only English");
    stop_app(&window);
}
END_TEST

static size_t number_in(const unsigned char *bytes) {
    return bytes[0] | (size_t)bytes[1] << 8 | (size_t)bytes[2] << 16;
}

/* A catalogue whose every message is the Chinese one with _ for its Latin letters, so that any
 * word that still shows was never marked. */
static const struct language *pseudo_language(void) {
    static struct language pseudo;
    const unsigned char *real = chinese()->catalogue;
    const size_t count = number_in(real + 8);
    const unsigned char *table = real + number_in(real + 16);
    const size_t size = number_in(table + 8 * count - 4) + number_in(table + 8 * count - 8) + 1;
    unsigned char *copy = memcpy(pool_allocate(pool, size, 1), real, size);
    bool is_directive = false;
    for (size_t at = number_in(table + 4); at < size; at++) {
        const bool ends_directive = is_directive && strchr("sdu", copy[at]);
        copy[at] = isalpha(copy[at]) && !is_directive ? '_' : copy[at];
        is_directive = copy[at] == '%' || (is_directive && !ends_directive);
    }
    pseudo = (struct language){"pseudo", copy, chinese()->plural_form};
    return &pseudo;
}

static void assert_no_english(const char *text) {
    static const char allowed[] =
        " mod gcd Tab Enter Esc Home End PgUp PgDn Bksp Del Ctrl Shift dayan English lt gt ";
    for (const char *at = text; *at; at += *at != '\0') {
        const size_t length = strspn(at, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ");
        const char *word = length > 1 ? pool_format(pool, " %.*s ", (int)length, at) : " ";
        REQUIRE(strstr(allowed, word), "%s was not marked in:\n%.3000s", word, text);
        at += length;
    }
}

static const char *const samples[] = {
    "168 295",
    "6x = 8 mod 21",
    "-6x = 9 mod -21, x > 9",
    "13 40",
    "3x = 0 mod 7",
    "12x + 7y = 100",
    "gcd(84, 35)",
    "2 10^30+1",
    "x = 2 mod 3, x = 3 mod 5, x < 5",
    "3x = 2 mod 7, x = 5 mod 1, 4x = 2 mod 6, x = 50 mod 10",
    "x = 1 mod 4, x = 2 mod 6",
    "有 40 个\n::ring 5 1 2\n::rods 60 7\n::ask 1\n::open search\n3 7\n::ending\n> 完"};

START_TEST(all_english_is_marked_for_translation) {
    static const char *const detours[] = {"",    "t",   "tw",   "wd",  "d",   "d?",  "⎋v", "⎋g99⏎",
                                          "⎋⎋m", "mp+", "pn(⏎", "⎋e⇥", "77⏎", "⇥⇥→", "⎋"};
    use_language(pseudo_language());
    for (int width = 50; width <= 130; width += 80) {
        struct window window;
        start_app(&window, samples[_i], width, 30);
        for (int stop = 0; stop < 45; stop++) {
            assert_no_english(screen_of(&window));
            const bool takes_detour =
                stop % 10 == 4 && app_context(window.app) & (ON_BOARD | ON_TABLE);
            for (size_t i = 0; takes_detour && i < COUNT_OF(detours); i++) {
                press(&window, detours[i]);
                assert_no_english(screen_of(&window));
            }
            press(&window, stop == 25 ? "⇱e" : "→");
        }
        stop_app(&window);
    }
    struct worksheet sheet = {3, 1 + _i % 6, 1};
    struct document document = document_of(samples[_i]);
    assert_no_english(printed_document((struct job){.document = &document}, "text"));
    document_finish(&document);
    worksheet_make(sheet, &document);
    assert_no_english(
        printed_document((struct job){.document = &document, .worksheet = &sheet}, "text"));
    document_finish(&document);
    for (enum cause cause = FAULT_NONE + 1; cause < FAULT_COUNT; cause++)
        assert_no_english(fault_cause((struct fault){cause, 0}));
}
END_TEST

START_TEST(all_the_pages_english_is_marked_too) {
    static const char *const detours[] = {"",   "t→→w", "d?", "⎋v", "⎋g",
                                          "⎋p", "n",    "(⏎", "⎋e", "→→→→→→→→→→→→→→→→→→→→→→→→→→→"};
    struct page page;
    open_page(&page, "");
    use_language(pseudo_language());
    page_open_file(&page, "1", samples[_i], strlen(samples[_i]));
    for (size_t i = 0; i < COUNT_OF(detours); i++) {
        press_on_page(&page, detours[i]);
        assert_no_english(words_of(&page));
        for (enum overlay overlay = OVERLAY_WORKSHEET; i == 0 && overlay != OVERLAY_NONE;
             overlay--) {
            page_show_overlay(&page, overlay);
            assert_no_english(words_of(&page));
        }
        page_show_overlay(&page, OVERLAY_NONE);
    }
    page_finish(&page);
}
END_TEST

void add_language_tests(TCase *tests) {
    tcase_add_test(tests, messages_are_found_by_text_context_and_count);
    tcase_add_loop_test(tests, a_translated_lesson_has_the_same_problems_and_true_sums, 0,
                        (int)translated_lesson_count);
    tcase_add_loop_test(tests, a_locale_gets_the_nearest_catalogue, 0, COUNT_OF(locales));
    tcase_add_test(tests, one_is_never_plural);
    tcase_add_test(tests, programs_see_no_difference);
    tcase_add_test(tests, the_key_keeps_the_place_all_through_the_course);
    tcase_add_loop_test(tests, all_english_is_marked_for_translation, 0, COUNT_OF(samples));
    tcase_add_loop_test(tests, all_the_pages_english_is_marked_too, 0, COUNT_OF(samples));
}
