/* What the header says of the problem and the place, at each level of detail. */
#include "driver.h"

#include "view/header.h"

#define SYSTEM "x = 2 mod 3, x = 3 mod 5"

static const struct {
    const char *problem, *keys;
    enum detail detail;
    const char *header;
} headers[] = {
    {"# Eggs\n3 7\n4 9", "", DETAIL_ALL, "1/2 · Eggs · 3x ≡ 1 (mod 7) | move 0 of 4"},
    {"# Eggs\n3 7\n4 9", "", DETAIL_NO_TITLE, "1/2 · 3x ≡ 1 (mod 7) | move 0 of 4"},
    {"# Eggs\n3 7\n4 9", "", DETAIL_BRIEF, "1/2 · 3x ≡ 1 (mod 7) | 0/4"},
    {"# Eggs\n3 7\n4 9", "", DETAIL_LEAST, "3x ≡ 1 (mod 7) | 0/4"},
    {"# Eggs\n" SYSTEM, "", DETAIL_SHORT_NUMBERS, "Eggs | start"},
    {"# Eggs\n" SYSTEM, "", DETAIL_BRIEF, "2 congruences | start"},
    {SYSTEM, "g4⏎", DETAIL_SHORT_NUMBERS, "Step 4, row 1 · 2u ≡ 1 (mod 3) | move 0 of 2"},
    {SYSTEM, "g4⏎", DETAIL_BRIEF, "2u ≡ 1 (mod 3) | 0/2"},
    {"1 7", "", DETAIL_SHORT_NUMBERS, "x ≡ 1 (mod 7) | no move to make"},
    {"1 7", "", DETAIL_BRIEF, "x ≡ 1 (mod 7) | "},
    {"3 7", "→p", DETAIL_SHORT_NUMBERS, "3x ≡ 1 (mod 7) | playing · move 1 of 4"},
    {"3 7", "→p", DETAIL_BRIEF, "3x ≡ 1 (mod 7) | 1/4"},
    {"3 7", "⇲pp", DETAIL_BRIEF, "3x ≡ 1 (mod 7) | 0/4"},
    {"3 7", "⇥⇥⇥", DETAIL_BRIEF, "3x ≡ 1 (mod 7) | 0/4 mixed"},
    {"::open divide\n3 7", "", DETAIL_ALL, "3x ≡ 1 (mod 7) | move 0 of 2 · pace: divide"},
    {"3 7\n::open divide\n4 9", "⇥]", DETAIL_BRIEF, "2/2 · 4x ≡ 1 (mod 9) | 0/5 subtract"},
    /* After a score, Enter takes the next of a list, and + makes up a harder one. */
    {"1 7\n4 9", "e→⏎", DETAIL_ALL, "2/2 · 4x ≡ 1 (mod 9) | practice"},
    {"1 7\n4 9", "e→+", DETAIL_SHORT_NUMBERS, "| practice · level 2"},
    {"1 7\n4 9", "e→+", DETAIL_BRIEF, "| practice"},
    {"1 7\n::ending\n> Done.", "e→⏎", DETAIL_ALL, "| practice · level 1"},
};

/* The row of a made-up problem has no title, and starts at the |. */
START_TEST(a_header_gives_up_its_parts_in_order) {
    for (size_t i = 0; i < COUNT_OF(headers); i++) {
        struct app app;
        open_app(&app, headers[i].problem);
        send_keys(&app, headers[i].keys);
        const struct header_view view = view_header(pool, &app, headers[i].detail);
        const char *header =
            replaced(pool_format(pool, "%s | %s", view.title, view.status), "\u00A0", " ");
        const bool is_made_up = *headers[i].header == '|';
        ck_assert_str_eq(is_made_up ? strchr(header, '|') : header, headers[i].header);
        ck_assert_int_eq(view_document(&app).is_made_up, is_made_up);
        app_finish(&app);
    }
}
END_TEST

START_TEST(harder_problems_stop_at_the_last_level) {
    struct app app;
    open_app(&app, "1 7");
    send_keys(&app, "e→");
    for (int level = 2; level <= 7; level++) {
        app_do(&app, (struct command){ACTION_HARDER, FORWARD});
        ASSERT_HAS(view_header(pool, &app, DETAIL_ALL).status,
                   pool_format(pool, "level %d", smaller(level, 6)));
    }
    app_finish(&app);
}
END_TEST

void add_header_tests(TCase *tests) {
    tcase_add_test(tests, a_header_gives_up_its_parts_in_order);
    tcase_add_test(tests, harder_problems_stop_at_the_last_level);
}
