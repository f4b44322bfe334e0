#include "support.h"

#include "input/decode/decode.h"
#include "lessons/lessons.h"

#include <iconv.h>

#define WESTERN "# Café für Zoë\n–7·x = 3 mod 2×5\n14 45"
#define CHINESE "# 物不知数\n除以3余2\nx ≡ −3 (mod 5)"

/* Fails the test unless the text, saved in that encoding, decodes to `clean`. */
static const char *detected_in(const char *encoding, const char *text, const char *clean) {
    size_t length = strlen(text);
    char *from = pool_allocate(pool, length + 1, 1);
    memcpy(from, text, length + 1);
    size_t room = 2 * length;
    char *const saved = pool_allocate(pool, room, 1);
    char *to = saved;
    iconv_t converter = iconv_open(encoding, "UTF-8");
    ck_assert_uint_eq(iconv(converter, &from, &length, &to, &room), 0);
    iconv_close(converter);

    struct decoded decoded;
    ck_assert(decode(&decoded, saved, (size_t)(to - saved)));
    ck_assert_msg(strcmp(pool_adopt(pool, &decoded.text), clean) == 0, "misread as %s: %.60s",
                  decoded.encoding, clean);
    return decoded.encoding;
}

static const struct {
    const char *encoding, *mark, *line_end, *text;
} savings[] = {
    {"UTF-8", "", "\n", CHINESE},
    {"UTF-8", "\uFEFF", "\r\n", WESTERN},
    {"UTF-8", "", "\r", WESTERN},
    {"UTF-8", "", "\n", "3 7"},
    /* uchardet by itself misjudges these three. */
    {"UTF-8", "", "\n", "模 3 7"},
    {"UTF-8", "", "\n", "3模7的逆元"},
    {"UTF-8", "", "\n", "# Bézout\n3 7"},
    {"UTF-16LE", "\uFEFF", "\r\n", CHINESE},
    {"UTF-16BE", "\uFEFF", "\n", WESTERN},
    {"GB18030", "", "\r\n", CHINESE},
    {"WINDOWS-1252", "", "\r\n", WESTERN},
    {"WINDOWS-1252", "", "\n", "7·x=3 mod 10"},
    {"WINDOWS-1252", "", "\n", "# Lição: equações\n3 7"},
    {"WINDOWS-1252", "", "\n", "Größe\n3 7"},
    {"WINDOWS-1252", "", "\n", "Übung: “Reste”s\n3 7"},
};

START_TEST(every_way_of_saving_decodes_to_the_clean_text) {
    const char *text = pool_format(pool, "%s%s", savings[_i].mark,
                                   replaced(savings[_i].text, "\n", savings[_i].line_end));
    const char *detected = detected_in(savings[_i].encoding, text, savings[_i].text);
    ck_assert((detected == NULL) == (strcmp(savings[_i].encoding, "UTF-8") == 0));
}
END_TEST

START_TEST(every_chinese_lesson_is_read_in_gb18030) {
    size_t count = 0;
    for (size_t i = 0; i < translated_lesson_count; i++) {
        if (strcmp(translated_lessons[i].language, "zh") != 0)
            continue;
        const char *text = (const char *)translated_lessons[i].text;
        ck_assert_str_eq(detected_in("GB18030", text, text), "GB18030");
        count++;
    }
    ck_assert_uint_eq(count, lesson_count);
}
END_TEST

START_TEST(a_last_letter_that_could_take_an_accent_is_kept) {
    struct buffer text = {0};
    ck_assert(convert_to_utf8(&text, "WINDOWS-1258", "1 = 3x", 6));
    ck_assert_str_eq(pool_adopt(pool, &text), "1 = 3x");
}
END_TEST

START_TEST(an_unknown_encoding_is_not_converted) {
    struct buffer text = {0};
    ck_assert(!convert_to_utf8(&text, "NO-SUCH-ENCODING", "3 7", 3));
    buffer_finish(&text);
}
END_TEST

static const char *const broken[][2] = {
    {"\xFF\xFEx", "UTF-16"},
    {"\uFEFF3 7 \xFF", "UTF-8"},
    {"\uFEFF3 7 \xF4\x90\x80\x80", "UTF-8"},
};

START_TEST(a_refusal_names_what_was_detected) {
    struct decoded decoded;
    ck_assert(!decode(&decoded, broken[_i][0], strlen(broken[_i][0])));
    ck_assert_str_eq(decoded.encoding, broken[_i][1]);
    ck_assert_ptr_null(decoded.text.bytes);
}
END_TEST

START_TEST(binary_is_not_text) {
    static const char archive[] = "PK\3\4\24\0\0\0\10\0\0\0!\0";
    static const char picture[] = "\x89PNG\r\n\x1A\n\0\0\0\rIHDR";
    struct decoded decoded;
    ck_assert(!decode(&decoded, archive, sizeof archive - 1));
    ck_assert(!decode(&decoded, picture, sizeof picture - 1));
    ck_assert(!decode(&decoded, "14 45\0", 6 + 1));
}
END_TEST

void add_encoding_tests(TCase *tests) {
    tcase_add_loop_test(tests, every_way_of_saving_decodes_to_the_clean_text, 0, COUNT_OF(savings));
    tcase_add_test(tests, every_chinese_lesson_is_read_in_gb18030);
    tcase_add_test(tests, a_last_letter_that_could_take_an_accent_is_kept);
    tcase_add_test(tests, an_unknown_encoding_is_not_converted);
    tcase_add_loop_test(tests, a_refusal_names_what_was_detected, 0, COUNT_OF(broken));
    tcase_add_test(tests, binary_is_not_text);
}
