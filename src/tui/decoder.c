#include "tui/decoder.h"

#include "base/memory.h"
#include "state/clock.h"
#include "text/unicode.h"
#include "tui/controls.h"

#include <locale.h>
#include <string.h>
#include <wchar.h>

enum { SEQUENCE_PATIENCE = 1000, PASTE_PATIENCE = 3000, LONGEST_CHARACTER = 4, REDRAW = 'L' - '@' };

static const char PASTE_END[] = "\033[201~";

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
    {"[1;3D", PRESS_WORD_LEFT}, {"[1;5D", PRESS_WORD_LEFT},
    {"f", PRESS_WORD_RIGHT}, {"\033[C", PRESS_WORD_RIGHT}, {"\033OC", PRESS_WORD_RIGHT},
    {"[1;3C", PRESS_WORD_RIGHT}, {"[1;5C", PRESS_WORD_RIGHT},
    {"\177", PRESS_WORD_BACKSPACE}, {"\b", PRESS_WORD_BACKSPACE},
    {"d", PRESS_WORD_DELETE}, {"[3;3~", PRESS_WORD_DELETE}, {"[3;5~", PRESS_WORD_DELETE},
};
/* clang-format on */

static int32_t key_of_sequence(const struct decoder *decoder) {
    const char *tail = decoder->pending + 1;
    /* In application mode the number pad sends j to y for * + , - . / and the digits. */
    if (tail[0] == 'O' && tail[1] >= 'j' && tail[1] <= 'y')
        return '*' + (tail[1] - 'j');
    for (const struct known_key *known = decoder->known_keys;
         known < decoder->known_keys + MOST_KNOWN_KEYS; known++) {
        if (known->sequence && strcmp(known->sequence, decoder->pending) == 0)
            return known->key;
    }
    for (size_t i = 0; i < COUNT_OF(common_keys); i++) {
        if (strcmp(common_keys[i].sequence, tail) == 0)
            return common_keys[i].key;
    }
    return PRESS_NOTHING;
}

/* Columns and rows count from 1. */
static void take_mouse(struct window *window, long button, long column, long row) {
    enum { LEFT_BUTTON = 0, WHEEL_UP = 64, WHEEL_DOWN = 65, FAR_AWAY = 10000 };
    if (button == LEFT_BUTTON && labs(column) < FAR_AWAY && labs(row) < FAR_AWAY)
        window_tap(window, (int)column - 1, (int)row - 1);
    else if (button == WHEEL_UP || button == WHEEL_DOWN)
        window_press(window, button == WHEEL_UP ? PRESS_PAGE_UP : PRESS_PAGE_DOWN);
}

/* "<0;12;5M" for a press; a release ends in m. */
static void take_mouse_report(struct window *window, const char *report) {
    long numbers[3];
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        const size_t digits = strspn(++report, "0123456789");
        numbers[i] = strtol(report, NULL, 10);
        report += digits;
        if (*report != (i + 1 < COUNT_OF(numbers) ? ';' : 'M'))
            return;
    }
    take_mouse(window, numbers[0], numbers[1], numbers[2]);
}

static void take_sequence(struct decoder *decoder, struct window *window) {
    const char *tail = decoder->pending + 1;
    const bool is_receipt = strcmp(tail, "[0n") == 0;
    decoder->receipts += is_receipt;
    if (is_receipt || window->app->quit)
        return;
    decoder->events++;
    if (strcmp(tail, "[200~") == 0)
        decoder->is_pasting = true;
    else if (starts_with(tail, "[<"))
        take_mouse_report(window, tail + 1);
    else if (starts_with(tail, "[M")) /* the older report: three bytes, each raised by a space */
        take_mouse(window, (unsigned char)tail[2] - ' ', (unsigned char)tail[3] - ' ',
                   (unsigned char)tail[4] - ' ');
    else
        window_press(window, key_of_sequence(decoder));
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

/* `tail` follows an Esc. A second Esc is how some terminals send Alt with an arrow. */
static bool is_whole_sequence(const char *tail) {
    tail += *tail == PRESS_ESCAPE;
    const size_t length = strlen(tail);
    if (*tail != '[' && *tail != 'O')
        return length > 0 && character_of(tail, length);
    if (starts_with(tail, "[M"))
        return length == strlen("[M...");
    const bool is_console_function_key = starts_with(tail, "[[");
    return length > 1U + is_console_function_key &&
           (tail[length - 1] >= '@' || tail[length - 1] == '$');
}

static void take_character(struct decoder *decoder, struct window *window, int32_t point) {
    decoder->events++;
    if (point == REDRAW)
        decoder->wants_redraw = true;
    else if (!window->app->quit)
        window_press(window, point == '\r' ? PRESS_ENTER : point == '\b' ? PRESS_BACKSPACE : point);
}

static void forget_pending(struct decoder *decoder) {
    decoder->pending[decoder->length = 0] = '\0';
    decoder->is_late_tail = false;
}

static bool is_only_escapes(const struct decoder *decoder) {
    return strspn(decoder->pending, "\033") == decoder->length;
}

/* Lone Escs were keys after all, and so was a lone [ soon after one. Anything else is dropped. */
static void give_up_waiting(struct decoder *decoder, struct window *window) {
    for (size_t i = 0; is_only_escapes(decoder) && i < decoder->length; i++) {
        take_character(decoder, window, PRESS_ESCAPE);
        decoder->tail_due = window->app->now + SEQUENCE_PATIENCE;
    }
    if (decoder->is_late_tail && decoder->length == 2)
        take_character(decoder, window, decoder->pending[1]);
    forget_pending(decoder);
}

static void take_byte(struct decoder *decoder, struct window *window, char byte) {
    if (decoder->length == 0 && window->app->now < decoder->tail_due &&
        (byte == '[' || byte == 'O')) {
        decoder->pending[decoder->length++] = PRESS_ESCAPE;
        decoder->is_late_tail = true;
    } else if (byte == PRESS_ESCAPE && strcmp(decoder->pending, "\033") != 0) {
        give_up_waiting(decoder, window);
    }
    decoder->tail_due = 0;
    /* An overlong sequence keeps only its newest byte, which may end it. */
    decoder->length -= decoder->length == LONGEST_SEQUENCE;
    decoder->pending[decoder->length++] = byte;
    decoder->pending[decoder->length] = '\0';

    if (decoder->pending[0] == PRESS_ESCAPE) {
        if (!is_whole_sequence(decoder->pending + 1))
            return;
        take_sequence(decoder, window);
    } else {
        const int32_t point = character_of(decoder->pending, decoder->length);
        if (!point)
            return;
        take_character(decoder, window, point);
    }
    forget_pending(decoder);
}

static void end_paste(struct decoder *decoder, struct window *window) {
    window_paste(window, buffer_text(&decoder->pasted), decoder->pasted.length);
    buffer_finish(&decoder->pasted);
    decoder->is_pasting = false;
    decoder->events++;
    forget_pending(decoder);
}

/* Returns how many of the bytes belong to the paste. Past the limit, they are only searched. */
static size_t take_pasted(struct decoder *decoder, struct window *window, const char *bytes,
                          size_t length) {
    const size_t end_length = strlen(PASTE_END);
    size_t used = 0;
    while (used < length && decoder->length < end_length) {
        const char byte = bytes[used++];
        decoder->length =
            byte == PASTE_END[decoder->length] ? decoder->length + 1 : byte == PRESS_ESCAPE;
    }
    if (decoder->pasted.length <= LARGEST_FILE + end_length)
        buffer_add_bytes(&decoder->pasted, bytes, used);
    if (decoder->length == end_length) {
        buffer_splice(&decoder->pasted, decoder->pasted.length - end_length, end_length, "", 0);
        end_paste(decoder, window);
    }
    return used;
}

void decoder_feed(struct decoder *decoder, struct window *window, const char *bytes,
                  size_t length) {
    decoder->fed_at = window->app->now;
    for (size_t at = 0; at < length;) {
        if (decoder->is_pasting)
            at += take_pasted(decoder, window, bytes + at, length - at);
        else if (bytes[at++])
            take_byte(decoder, window, bytes[at - 1]);
    }
}

int64_t decoder_next_time(const struct decoder *decoder) {
    if (decoder->is_pasting)
        return decoder->fed_at + PASTE_PATIENCE;
    if (decoder->length == 0)
        return NEVER;
    const bool may_be_keys =
        is_only_escapes(decoder) || (decoder->is_late_tail && decoder->length == 2);
    return decoder->fed_at + (may_be_keys ? decoder->escape_delay : SEQUENCE_PATIENCE);
}

void decoder_expire(struct decoder *decoder, struct window *window) {
    const int64_t due = decoder_next_time(decoder);
    if (due == NEVER || window->app->now < due)
        return;
    if (decoder->is_pasting)
        end_paste(decoder, window);
    else
        give_up_waiting(decoder, window);
}
