/* Bytes from the terminal → keys and pastes for the app. */
#ifndef DAYAN_UI_TERMINAL_KEYBOARD_H
#define DAYAN_UI_TERMINAL_KEYBOARD_H

#include "ui/app.h"

enum { LONGEST_CHARACTER = 4 };

/* Zero it to begin. */
struct keyboard {
    bool is_pasting;
    struct buffer pasted;
    char partial[LONGEST_CHARACTER + 1]; /* the bytes so far of one character */
};

void keyboard_set_up(void);
/* Hands over all that is waiting. False if there was nothing. */
bool keyboard_drain(struct keyboard *keyboard, struct app *app);
void keyboard_end_paste(struct keyboard *keyboard, struct app *app);

#endif
