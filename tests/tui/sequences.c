/* One sequence or character at a time, with no app and no clock. */
#include "support.h"

#include "state/keys.h"
#include "text/unicode.h"
#include "tui/sequence.h"

#include <locale.h>

struct row {
    const char *bytes;
    struct sequence wanted;
};

static void require_rows(const struct row *rows, size_t count) {
    static const struct known_key none[MOST_KNOWN_KEYS];
    for (size_t i = 0; i < count; i++) {
        const struct sequence got = read_sequence(rows[i].bytes, strlen(rows[i].bytes), none);
        const struct sequence wanted = rows[i].wanted;
        REQUIRE(got.type == wanted.type && got.length == wanted.length && got.key == wanted.key &&
                    got.x == wanted.x && got.y == wanted.y,
                "row %zu gives type %d, %zu bytes, key %d, at %d, %d", i, (int)got.type, got.length,
                (int)got.key, got.x, got.y);
    }
}

static const struct row controls[] = {
    {"\033[<0;12;5M", {SEQUENCE_TAP, .length = 10, .x = 11, .y = 4}},
    {"\033[<0;9999;9999M", {SEQUENCE_TAP, .length = 15, .x = 9998, .y = 9998}},
    {"\033[<0;10000;1M", {SEQUENCE_OTHER, .length = 13}},
    {"\033[<0;1;10000M", {SEQUENCE_OTHER, .length = 13}},
    {"\033[M !\"", {SEQUENCE_TAP, .length = 6, .x = 0, .y = 1}},
    {"\033[M \xFF\x80", {SEQUENCE_TAP, .length = 6, .x = 222, .y = 95}},
    {"\033[M !", {.type = SEQUENCE_UNFINISHED}},
    {"\033\033[", {.type = SEQUENCE_UNFINISHED}},
    /* ECMA-48 allows a space inside a sequence, and ends one with any of @ to ~. */
    {"\033[1 qx", {SEQUENCE_KEY, .length = 5, .key = PRESS_NOTHING}},
    {"\033[2@x", {SEQUENCE_KEY, .length = 4, .key = PRESS_NOTHING}},
    {"\033[2\177", {SEQUENCE_OTHER, .length = 3}},
};

START_TEST(a_control_sequence_gives_its_length_and_meaning) {
    require_rows(controls, COUNT_OF(controls));
}
END_TEST

static const struct row characters[] = {
    {"é", {SEQUENCE_KEY, .length = 2, .key = U'é'}},
    {"ก", {SEQUENCE_KEY, .length = 3, .key = U'ก'}},
    {"😀", {SEQUENCE_KEY, .length = 4, .key = U'😀'}},
    {"\xC3", {.type = SEQUENCE_UNFINISHED}},
    {"\xE0\xB8", {.type = SEQUENCE_UNFINISHED}},
    {"\xF0\x9F\x98", {.type = SEQUENCE_UNFINISHED}},
    {"\x80", {SEQUENCE_KEY, .length = 1, .key = REPLACEMENT_POINT}},
    {"\xE2\x89x", {SEQUENCE_KEY, .length = 2, .key = REPLACEMENT_POINT}},
    {"\033\xC3", {.type = SEQUENCE_UNFINISHED}},
    {"\033é", {SEQUENCE_KEY, .length = 3, .key = PRESS_NOTHING}},
};

START_TEST(characters_are_utf8_in_the_c_locale) {
    static const struct row overlong[] = {
        {"\xC0", {.type = SEQUENCE_UNFINISHED}},
        {"\xC0\x80", {SEQUENCE_KEY, .length = 2, .key = REPLACEMENT_POINT}}};
    require_rows(characters, COUNT_OF(characters));
    require_rows(overlong, COUNT_OF(overlong));
}
END_TEST

START_TEST(characters_read_the_same_in_a_utf8_locale) {
    REQUIRE(setlocale(LC_CTYPE, "C.UTF-8") || setlocale(LC_CTYPE, "en_US.UTF-8"),
            "there is no UTF-8 locale");
    require_rows(characters, COUNT_OF(characters));
    setlocale(LC_CTYPE, "C");
}
END_TEST

void add_sequence_tests(TCase *tests) {
    tcase_add_test(tests, a_control_sequence_gives_its_length_and_meaning);
    tcase_add_test(tests, characters_are_utf8_in_the_c_locale);
    tcase_add_test(tests, characters_read_the_same_in_a_utf8_locale);
}
