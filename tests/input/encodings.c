#include "support.h"

#include "input/fold/decode.h"

#include <iconv.h>

#define WESTERN "# Café für Zoë\n–7·x = 3 mod 2×5\n14 45"
#define CHINESE "# 物不知数\n除以3余2\nx ≡ −3 (mod 5)"

static const struct {
    const char *encoding, *mark, *line_end, *text;
} savings[] = {
    {"UTF-8", "", "\n", CHINESE},
    {"UTF-8", "\uFEFF", "\r\n", WESTERN},
    {"UTF-8", "", "\r", WESTERN},
    {"UTF-16LE", "\uFEFF", "\r\n", CHINESE},
    {"UTF-16BE", "\uFEFF", "\n", WESTERN},
    {"UTF-16LE", "", "\r\n", CHINESE},
    {"UTF-16BE", "", "\n", CHINESE},
    {"GB18030", "", "\r\n", CHINESE},
    {"GB18030", "", "\n", "x ≡ 1 (mod 7)"},
    {"WINDOWS-1252", "", "\r\n", WESTERN},
    {"WINDOWS-1252", "", "\n", "7·x=3 mod 10"},
    {"GBK", "", "\n", "# 孫子算經\n3 7"},
    {"GBK", "", "\n", "求x\n3 7"},
    {"GBK", "", "\n", "3模7的逆元"},
    {"WINDOWS-1252", "", "\n", "# Lição: equações\n3 7"},
    {"WINDOWS-1252", "", "\n", "Größe\n3 7"},
    {"WINDOWS-1252", "", "\n", "Übung: “Reste”s\n3 7"},
};

START_TEST(every_way_of_saving_decodes_to_the_clean_text) {
    struct buffer plain = {0};
    buffer_add(&plain, savings[_i].mark);
    for (const char *at = savings[_i].text; *at; at++)
        buffer_add(&plain, *at == '\n' ? savings[_i].line_end : pool_copy(pool, at, 1));
    char saved[400];
    char *from = plain.bytes;
    char *to = saved;
    size_t room = sizeof saved;
    iconv_t converter = iconv_open(savings[_i].encoding, "UTF-8");
    ck_assert_uint_eq(iconv(converter, &from, &plain.length, &to, &room), 0);
    iconv_close(converter);
    buffer_finish(&plain);

    struct decoded decoded;
    ck_assert(decode(&decoded, saved, sizeof saved - room));
    ck_assert_str_eq(pool_adopt(pool, &decoded.text), savings[_i].text);
}
END_TEST

START_TEST(binary_is_not_text) {
    static const char archive[] = "PK\3\4\24\0\0\0\10\0\0\0!\0";
    struct decoded decoded;
    ck_assert(!decode(&decoded, archive, sizeof archive - 1));
    ck_assert(!decode(&decoded, "14 45\0", 6 + 1));
    ck_assert(!decode(&decoded, repeated("\1\2a", 20), 60));
}
END_TEST

void add_encoding_tests(TCase *tests) {
    tcase_add_loop_test(tests, every_way_of_saving_decodes_to_the_clean_text, 0, COUNT_OF(savings));
    tcase_add_test(tests, binary_is_not_text);
}
