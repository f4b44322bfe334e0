/* Bytes from the terminal → keys, pastes and taps for the app.
 *
 * Curses is not used for this, as it cannot wait long for the rest of a sequence and still answer a
 * lone Esc quickly, nor take a large paste in one piece. */
#pragma once

#include "tui/sequence.h"
#include "tui/window.h"

enum { LONGEST_SEQUENCE = 32 };

struct decoder {
    /* For the terminal to fill in; the rest starts as zero. */
    int escape_delay;
    struct known_key known_keys[MOST_KNOWN_KEYS];

    char pending[LONGEST_SEQUENCE + 1]; /* the bytes so far of a sequence or a character */
    size_t length;
    int64_t fed_at;
    int64_t tail_due;  /* until then, what follows a lone Esc may be the late rest of a sequence */
    bool is_late_tail; /* whether the pending bytes are such a rest, with the Esc put back */
    bool is_in_string, is_pasting;
    size_t paste_end_matched;
    struct buffer pasted;

    /* For the terminal to read and clear. */
    int status_replies;
    bool has_acted;
    bool wants_redraw;
};

/* The bytes count as arriving at the app's time. Once the app has quit, only status replies are
 * counted. */
void decoder_feed(struct decoder *decoder, struct window *window, const char *bytes, size_t length);
/* Stops waiting for the rest of a sequence or a paste, if its time is up. */
void decoder_expire(struct decoder *decoder, struct window *window);
/* When decoder_expire next has work to do, or NEVER. */
int64_t decoder_next_time(const struct decoder *decoder);
