/* Reads bytes, not wide characters. A byte cannot be mistaken for a key code, a character split
 * between two reads is not lost, and UTF-8 can be pasted even in the C locale. */
#include "ui/terminal/keyboard.h"

#include "base/memory.h"
#include "text/unicode.h"
#include "ui/actions.h"

#include <curses.h>
#include <locale.h>
#include <string.h>
#include <wchar.h>

enum { PASTE_BEGINS = KEY_MAX + 1000, PASTE_ENDS, REDRAW = 'L' - '@' };

void keyboard_set_up(void) {
    /* Terminals often send these whatever TERM says. */
    static const struct {
        const char *sequence;
        int code;
    } sequences[] = {
        {"\033[200~", PASTE_BEGINS}, {"\033[201~", PASTE_ENDS}, {"\033[A", KEY_UP},
        {"\033[B", KEY_DOWN},        {"\033[C", KEY_RIGHT},     {"\033[D", KEY_LEFT},
        {"\033[H", KEY_HOME},        {"\033[F", KEY_END},       {"\033OH", KEY_HOME},
        {"\033OF", KEY_END},         {"\033[1~", KEY_HOME},     {"\033[4~", KEY_END},
        {"\033[3~", KEY_DC},         {"\033[5~", KEY_PPAGE},    {"\033[6~", KEY_NPAGE},
    };
    keypad(stdscr, true);
    meta(stdscr, true);
    nodelay(stdscr, true);
    for (size_t i = 0; i < COUNT_OF(sequences); i++) {
        if (key_defined(sequences[i].sequence) == 0 || sequences[i].code >= PASTE_BEGINS)
            define_key(sequences[i].sequence, sequences[i].code);
    }
}

static int32_t special_key(int code) {
    static const int32_t keys[][2] = {
        {KEY_LEFT, PRESS_LEFT},     {KEY_RIGHT, PRESS_RIGHT},
        {KEY_UP, PRESS_UP},         {KEY_DOWN, PRESS_DOWN},
        {KEY_HOME, PRESS_HOME},     {KEY_END, PRESS_END},
        {KEY_PPAGE, PRESS_PAGE_UP}, {KEY_NPAGE, PRESS_PAGE_DOWN},
        {KEY_DC, PRESS_DELETE},     {KEY_BACKSPACE, PRESS_BACKSPACE},
        {'\b', PRESS_BACKSPACE},    {KEY_ENTER, PRESS_ENTER},
        {'\r', PRESS_ENTER},
    };
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        if (keys[i][0] == code)
            return keys[i][1];
    }
    return code < 0x80 ? code : PRESS_NOTHING;
}

/* A key that curses does not know must not be taken for Esc and a string of commands. */
static bool swallow_unknown_sequence(void) {
    int code = getch();
    if (code != '[' && code != 'O') {
        if (code != ERR)
            ungetch(code);
        return false;
    }
    do
        code = getch();
    while ((code >= ' ' && code < '@') || code == '[');
    return true;
}

/* In the locale's encoding; but the C locale has none beyond ASCII, so there it is UTF-8.
 * Returns 0 while the character is unfinished. */
static int32_t character_of(const char *bytes, size_t length) {
    const char *locale = setlocale(LC_CTYPE, NULL);
    if (strcmp(locale, "C") == 0 || strcmp(locale, "POSIX") == 0) {
        const unsigned char lead = (unsigned char)bytes[0];
        const size_t needed = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : lead >= 0xC0 ? 2 : 1;
        return length < needed ? 0 : next_point(&bytes);
    }
    wchar_t character = 0;
    mbstate_t state = {0};
    const size_t used = mbrtowc(&character, bytes, length, &state);
    if (used == length)
        return character;
    return used == SIZE_MAX || length == LONGEST_CHARACTER ? REPLACEMENT_POINT : 0;
}

static void take_partial(struct keyboard *keyboard, struct app *app, int byte) {
    size_t length = strlen(keyboard->partial);
    keyboard->partial[length++] = (char)byte;
    keyboard->partial[length] = '\0';
    const int32_t point = character_of(keyboard->partial, length);
    if (point) {
        keyboard->partial[0] = '\0';
        app_press(app, point);
    }
}

void keyboard_end_paste(struct keyboard *keyboard, struct app *app) {
    app_paste(app, buffer_text(&keyboard->pasted), keyboard->pasted.length);
    buffer_finish(&keyboard->pasted);
    keyboard->is_pasting = false;
}

static void take(struct keyboard *keyboard, struct app *app, int code) {
    const bool is_byte = code > 0 && code <= 0xFF;
    if (keyboard->is_pasting) {
        if (code == PASTE_ENDS)
            keyboard_end_paste(keyboard, app);
        else if (is_byte && keyboard->pasted.length <= LARGEST_FILE)
            buffer_add_bytes(&keyboard->pasted, &(char){(char)code}, 1);
    } else if (code == PASTE_BEGINS) {
        keyboard->is_pasting = true;
    } else if (code == REDRAW) {
        clearok(curscr, true);
    } else if (is_byte && (code >= 0x80 || keyboard->partial[0])) {
        take_partial(keyboard, app, code);
    } else if (code != PRESS_ESCAPE || !swallow_unknown_sequence()) {
        app_press(app, special_key(code));
    }
}

bool keyboard_drain(struct keyboard *keyboard, struct app *app) {
    bool any = false;
    for (int code = getch(); code != ERR; code = app->quit ? ERR : getch()) {
        take(keyboard, app, code);
        any = true;
    }
    return any;
}
