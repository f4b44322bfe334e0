/* Buttons, and what they tell the script to do. */
#pragma once

#include "page/draw/frame.h"

enum icon {
    ICON_NONE,
    ICON_BACK,
    ICON_NEXT,
    ICON_UP,
    ICON_DOWN,
    ICON_PLAY,
    ICON_PAUSE,
    ICON_MENU,
    ICON_CLOSE,
    ICON_FULL_SCREEN,
    ICON_ERASE,
    ICON_MINUS,
    ICON_PLUS,
    ICON_COUNT
};

struct button {
    const char *label;
    const char *class, *key, *language; /* each may be NULL */
    enum icon icon;
    bool hides_label; /* from all but a screen reader */
    enum { PLAIN_BUTTON, SWITCHED_OFF, SWITCHED_ON, DISABLED } state;
};

void draw_command_button(const struct frame *frame, struct button button, struct command command);
void draw_overlay_button(const struct frame *frame, struct button button, enum overlay overlay);
/* `job` is one of those in script/jobs.ts, which gets the value. */
void draw_job_button(const struct frame *frame, struct button button, const char *job,
                     const char *value);
