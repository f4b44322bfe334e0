#include "tui/decoder.h"

#include "state/commands/clock.h"
#include "tui/controls.h"

#include <ctype.h>
#include <string.h>

enum { SEQUENCE_PATIENCE = 1000, PASTE_PATIENCE = 3000, REDRAW = 'L' - '@' };

static const char PASTE_END[] = "\033[201~";

static void obey(struct decoder *decoder, struct window *window, struct sequence sequence) {
    decoder->status_replies += sequence.type == SEQUENCE_STATUS_REPLY;
    decoder->is_in_string = sequence.type == SEQUENCE_STRING;
    if (window->app->quit)
        return;
    decoder->is_pasting = sequence.type == SEQUENCE_PASTE;
    decoder->has_acted |= sequence.type == SEQUENCE_TAP || sequence.type == SEQUENCE_KEY;
    if (sequence.type == SEQUENCE_TAP)
        window_tap(window, sequence.x, sequence.y);
    else if (sequence.type == SEQUENCE_KEY && sequence.key == REDRAW)
        decoder->wants_redraw = true;
    else if (sequence.type == SEQUENCE_KEY)
        window_press(window, sequence.key);
}

static void press(struct decoder *decoder, struct window *window, int32_t key) {
    obey(decoder, window, (struct sequence){.type = SEQUENCE_KEY, .key = key});
}

static void drop_pending(struct decoder *decoder, size_t count) {
    decoder->length -= count;
    memmove(decoder->pending, decoder->pending + count, decoder->length + 1);
    decoder->is_late_tail = false;
}

static void add_pending(struct decoder *decoder, char byte) {
    /* An overlong sequence keeps only its newest byte, which may end it. */
    decoder->length -= decoder->length == LONGEST_SEQUENCE;
    decoder->pending[decoder->length++] = byte;
    decoder->pending[decoder->length] = '\0';
}

static bool is_only_escapes(const struct decoder *decoder) {
    return strspn(decoder->pending, "\033") == decoder->length;
}

/* A lone [ or O soon after an Esc. */
static bool is_lone_tail(const struct decoder *decoder) {
    return decoder->is_late_tail && decoder->length == 2;
}

/* Lone Escs were keys after all, and so was a lone tail. Anything else is dropped. */
static void give_up_waiting(struct decoder *decoder, struct window *window) {
    for (size_t i = 0; is_only_escapes(decoder) && i < decoder->length; i++) {
        press(decoder, window, PRESS_ESCAPE);
        decoder->tail_due = window->app->now + SEQUENCE_PATIENCE;
    }
    if (is_lone_tail(decoder))
        press(decoder, window, decoder->pending[1]);
    drop_pending(decoder, decoder->length);
    decoder->is_in_string = false;
}

/* Whether a pending Esc ] or the like was a key with Alt. A terminal sends a string all at once, or
 * at least goes on with a digit. */
static bool was_alt_key(const struct decoder *decoder, int64_t now, char next) {
    return decoder->length == 2 && decoder->pending[0] == PRESS_ESCAPE &&
           opens_string(decoder->pending[1]) && now - decoder->fed_at > decoder->escape_delay &&
           !isdigit((unsigned char)next);
}

/* A string ends at a bell, or at the Esc of its terminator, which then reads as a key with Alt. */
static void pass_over_string(struct decoder *decoder) {
    const char byte = decoder->pending[0];
    decoder->is_in_string = (unsigned char)byte >= ' ';
    if (decoder->is_in_string || byte == '\a')
        drop_pending(decoder, 1);
}

static void take_byte(struct decoder *decoder, struct window *window, char byte) {
    const int64_t now = window->app->now;
    if (was_alt_key(decoder, now, byte) || (is_lone_tail(decoder) && byte == PRESS_ESCAPE))
        give_up_waiting(decoder, window);
    if (decoder->length == 0 && now < decoder->tail_due && (byte == '[' || byte == 'O')) {
        add_pending(decoder, PRESS_ESCAPE);
        decoder->is_late_tail = true;
    }
    decoder->tail_due = 0;
    add_pending(decoder, byte);
    while (decoder->length) {
        if (decoder->is_in_string) {
            pass_over_string(decoder);
            continue;
        }
        const struct sequence sequence =
            read_sequence(decoder->pending, decoder->length, decoder->known_keys);
        if (sequence.type == SEQUENCE_UNFINISHED)
            return;
        drop_pending(decoder, sequence.length);
        obey(decoder, window, sequence);
    }
}

/* A terminal may slip a status reply into a paste. The app drops it, but it must be counted. */
static void end_paste(struct decoder *decoder, struct window *window) {
    const char *text = buffer_text(&decoder->pasted);
    for (const char *at = text; (at = strstr(at, "\033[0n")); at++)
        decoder->status_replies++;
    window_paste(window, text, decoder->pasted.length);
    buffer_finish(&decoder->pasted);
    decoder->is_pasting = false;
    decoder->paste_end_matched = 0;
    decoder->has_acted = true;
}

/* Returns how many of the bytes belong to the paste. Past the limit, none are kept. */
static size_t take_pasted(struct decoder *decoder, struct window *window, const char *bytes,
                          size_t length) {
    const size_t end_length = strlen(PASTE_END);
    size_t *matched = &decoder->paste_end_matched;
    size_t used = 0;
    while (used < length && *matched < end_length) {
        const char byte = bytes[used++];
        *matched = byte == PASTE_END[*matched] ? *matched + 1 : byte == PRESS_ESCAPE;
    }
    if (decoder->pasted.length <= LARGEST_FILE + end_length)
        buffer_add_bytes(&decoder->pasted, bytes, used);
    if (*matched == end_length) {
        buffer_splice(&decoder->pasted, decoder->pasted.length - end_length, end_length, "", 0);
        end_paste(decoder, window);
    }
    return used;
}

void decoder_feed(struct decoder *decoder, struct window *window, const char *bytes,
                  size_t length) {
    for (size_t at = 0; at < length;) {
        if (decoder->is_pasting)
            at += take_pasted(decoder, window, bytes + at, length - at);
        else
            take_byte(decoder, window, bytes[at++]);
        decoder->fed_at = window->app->now;
    }
}

int64_t decoder_next_time(const struct decoder *decoder) {
    if (decoder->is_pasting)
        return decoder->fed_at + PASTE_PATIENCE;
    if (decoder->length == 0)
        return decoder->is_in_string ? decoder->fed_at + SEQUENCE_PATIENCE : NEVER;
    const bool may_be_keys = is_only_escapes(decoder) || is_lone_tail(decoder);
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
