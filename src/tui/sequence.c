#include "tui/sequence.h"

#include "base/arithmetic.h"
#include "base/memory.h"
#include "state/keys.h"
#include "text/unicode.h"

#include <locale.h>
#include <string.h>
#include <wchar.h>

enum { LONGEST_CHARACTER = 4, OLD_MOUSE_REPORT = 6 };

static const struct sequence UNFINISHED = {.type = SEQUENCE_UNFINISHED};

/* What follows Esc. Terminals often send these whatever TERM says. */
/* clang-format off */
static const struct known_key common_keys[] = {
    {"[A", PRESS_UP}, {"[B", PRESS_DOWN}, {"[C", PRESS_RIGHT}, {"[D", PRESS_LEFT},
    {"OA", PRESS_UP}, {"OB", PRESS_DOWN}, {"OC", PRESS_RIGHT}, {"OD", PRESS_LEFT},
    {"[H", PRESS_HOME}, {"OH", PRESS_HOME}, {"[1~", PRESS_HOME}, {"[7~", PRESS_HOME},
    {"[F", PRESS_END}, {"OF", PRESS_END}, {"[4~", PRESS_END}, {"[8~", PRESS_END},
    {"[3~", PRESS_DELETE}, {"[5~", PRESS_PAGE_UP}, {"[6~", PRESS_PAGE_DOWN},
    {"OM", PRESS_ENTER}, {"OX", '='},
    {"b", PRESS_WORD_LEFT}, {"\033[D", PRESS_WORD_LEFT}, {"\033OD", PRESS_WORD_LEFT},
    {"[1;3D", PRESS_WORD_LEFT}, {"[1;5D", PRESS_WORD_LEFT}, {"Od", PRESS_WORD_LEFT},
    {"f", PRESS_WORD_RIGHT}, {"\033[C", PRESS_WORD_RIGHT}, {"\033OC", PRESS_WORD_RIGHT},
    {"[1;3C", PRESS_WORD_RIGHT}, {"[1;5C", PRESS_WORD_RIGHT}, {"Oc", PRESS_WORD_RIGHT},
    {"\177", PRESS_WORD_BACKSPACE}, {"\b", PRESS_WORD_BACKSPACE},
    {"d", PRESS_WORD_DELETE}, {"[3;3~", PRESS_WORD_DELETE}, {"[3;5~", PRESS_WORD_DELETE},
    {"[3^", PRESS_WORD_DELETE}, {"\033[3~", PRESS_WORD_DELETE},
};
/* clang-format on */

static bool is_text(const char *bytes, size_t length, const char *text) {
    return strlen(text) == length && memcmp(bytes, text, length) == 0;
}

static struct sequence key_of(int32_t key, size_t length) {
    return (struct sequence){.type = SEQUENCE_KEY, .length = length, .key = key};
}

static struct sequence named_key(const char *bytes, size_t length, const struct known_key *known) {
    /* In application mode the number pad sends j to y for * + , - . / and the digits. */
    if (length == strlen("\033Oj") && bytes[1] == 'O' && bytes[2] >= 'j' && bytes[2] <= 'y')
        return key_of('*' + (bytes[2] - 'j'), length);
    for (size_t i = 0; i < MOST_KNOWN_KEYS; i++) {
        if (known[i].sequence && is_text(bytes, length, known[i].sequence))
            return key_of(known[i].key, length);
    }
    for (size_t i = 0; i < COUNT_OF(common_keys); i++) {
        if (is_text(bytes + 1, length - 1, common_keys[i].sequence))
            return key_of(common_keys[i].key, length);
    }
    return key_of(PRESS_NOTHING, length);
}

/* The byte that broke a character off is left to be read again, unless it is the only one. */
static struct sequence broken_character(size_t length) {
    return key_of(REPLACEMENT_POINT, length > 1 ? length - 1 : 1);
}

static struct sequence read_utf8(const char *bytes, size_t length) {
    const unsigned char lead = (unsigned char)bytes[0];
    const size_t needed = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : lead >= 0xC0 ? 2 : 1;
    if (length > 1 && ((unsigned char)bytes[length - 1] & 0xC0) != 0x80)
        return broken_character(length);
    char text[LONGEST_CHARACTER + 1] = {0};
    const char *at = memcpy(text, bytes, length);
    return length < needed ? UNFINISHED : key_of(next_point(&at), length);
}

/* In the locale's encoding; but the C locale has none beyond ASCII, so there it is UTF-8. */
static struct sequence read_character(const char *bytes, size_t length) {
    if ((unsigned char)bytes[0] < 0x80)
        return key_of(bytes[0] == '\r'   ? PRESS_ENTER
                      : bytes[0] == '\b' ? PRESS_BACKSPACE
                                         : bytes[0],
                      1);
    length = fewer(length, LONGEST_CHARACTER);
    const char *locale = setlocale(LC_CTYPE, NULL);
    if (strcmp(locale, "C") == 0 || strcmp(locale, "POSIX") == 0)
        return read_utf8(bytes, length);
    wchar_t character = 0;
    mbstate_t state = {0};
    const size_t used = mbrtowc(&character, bytes, length, &state);
    if (used <= length)
        return key_of(character, used);
    return used == SIZE_MAX || length == LONGEST_CHARACTER ? broken_character(length) : UNFINISHED;
}

/* Columns and rows count from 1. */
static struct sequence mouse_event(long button, long column, long row, size_t length) {
    enum { LEFT_BUTTON = 0, WHEEL_UP = 64, WHEEL_DOWN = 65, FAR_AWAY = 10000 };
    if (button == LEFT_BUTTON && column < FAR_AWAY && row < FAR_AWAY)
        return (struct sequence){
            .type = SEQUENCE_TAP, .length = length, .x = (int)column - 1, .y = (int)row - 1};
    if (button == WHEEL_UP || button == WHEEL_DOWN)
        return key_of(button == WHEEL_UP ? PRESS_PAGE_UP : PRESS_PAGE_DOWN, length);
    return (struct sequence){.type = SEQUENCE_OTHER, .length = length};
}

/* "\033[<0;12;5M" for a press; a release ends in m. */
static struct sequence read_mouse(const char *bytes, size_t length) {
    long numbers[3];
    const char *at = bytes + strlen("\033[");
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        const size_t digits = strspn(++at, "0123456789");
        numbers[i] = digits ? strtol(at, NULL, 10) : 0;
        at += digits;
        if (*at != (i + 1 < COUNT_OF(numbers) ? ';' : 'M'))
            return (struct sequence){.type = SEQUENCE_OTHER, .length = length};
    }
    return mouse_event(numbers[0], numbers[1], numbers[2], length);
}

/* A number is one byte, raised by a space. One too large for that is sent as 0. */
static long old_mouse_number(char byte) {
    enum { BEYOND_A_BYTE = 256 };
    return (byte ? (unsigned char)byte : BEYOND_A_BYTE) - ' ';
}

/* "\033[M", and then the button, the column and the row. */
static struct sequence read_old_mouse(const char *bytes, size_t length) {
    if (length < OLD_MOUSE_REPORT)
        return UNFINISHED;
    const char *numbers = bytes + strlen("\033[M");
    return mouse_event(old_mouse_number(numbers[0]), old_mouse_number(numbers[1]),
                       old_mouse_number(numbers[2]), OLD_MOUSE_REPORT);
}

/* The console's function keys have a second [, and rxvt ends a number with $ for Shift. */
static bool is_final_byte(const char *bytes, size_t at) {
    if (bytes[at] == '$')
        return strspn(bytes + 2, "0123456789") == at - 2;
    return bytes[at] >= '@' && !(at == 2 && bytes[at] == '[');
}

/* A sequence that starts with Esc [ or Esc O. */
static struct sequence read_control(const char *bytes, size_t length,
                                    const struct known_key *known) {
    if (starts_with(bytes, "\033[M"))
        return read_old_mouse(bytes, length);
    size_t end = 2;
    for (bool is_over = false; !is_over; end++) {
        if (end == length)
            return UNFINISHED;
        if (bytes[end] < ' ' || bytes[end] > '~')
            return (struct sequence){.type = SEQUENCE_OTHER, .length = end};
        is_over = is_final_byte(bytes, end);
    }
    if (is_text(bytes, end, "\033[0n"))
        return (struct sequence){.type = SEQUENCE_STATUS_REPLY, .length = end};
    if (is_text(bytes, end, "\033[200~"))
        return (struct sequence){.type = SEQUENCE_PASTE, .length = end};
    if (bytes[2] == '<')
        return read_mouse(bytes, end);
    if (strchr("=>?", bytes[2]) || (bytes[1] == '[' && strchr("nR", bytes[end - 1])))
        return (struct sequence){.type = SEQUENCE_OTHER, .length = end};
    return named_key(bytes, end, known);
}

/* Some terminals send Alt with an arrow as Esc and the arrow's sequence. If anything else follows,
 * the first Esc was a key. */
static struct sequence read_two_escapes(const char *bytes, size_t length,
                                        const struct known_key *known) {
    if (length == 2)
        return UNFINISHED;
    if (bytes[2] != '[' && bytes[2] != 'O')
        return key_of(PRESS_ESCAPE, 1);
    const struct sequence rest = read_control(bytes + 1, length - 1, known);
    const bool is_mouse = bytes[3] == '<' || bytes[3] == 'M';
    if (rest.type == SEQUENCE_UNFINISHED)
        return rest;
    return rest.type == SEQUENCE_KEY && !is_mouse ? named_key(bytes, rest.length + 1, known)
                                                  : key_of(PRESS_ESCAPE, 1);
}

bool opens_string(char byte) {
    return byte && strchr("]PX^_", byte);
}

struct sequence read_sequence(const char *bytes, size_t length,
                              const struct known_key known[MOST_KNOWN_KEYS]) {
    if (bytes[0] != PRESS_ESCAPE)
        return read_character(bytes, length);
    if (length == 1)
        return UNFINISHED;
    if (bytes[1] == PRESS_ESCAPE)
        return read_two_escapes(bytes, length, known);
    if (bytes[1] == '[' || bytes[1] == 'O')
        return read_control(bytes, length, known);
    if (opens_string(bytes[1]))
        return length == 2 ? UNFINISHED : (struct sequence){.type = SEQUENCE_STRING, .length = 2};
    const struct sequence with_alt = read_character(bytes + 1, length - 1);
    return with_alt.type == SEQUENCE_UNFINISHED ? with_alt
                                                : named_key(bytes, with_alt.length + 1, known);
}
