/* All that a front end can ask of the app. Keys and taps alike come down to these. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

/* Unless it says otherwise, an action's value is BACK or FORWARD. */
enum action {
    ACTION_NONE,  /* like any other, it ends the motion and the notice */
    ACTION_PAUSE, /* for a key that the front end has spent on a screen of its own */
    ACTION_ADVANCE,
    ACTION_WHOLE_STEP,
    ACTION_ENDS,
    ACTION_SEEK,          /* so many parts of SEEK_RANGE through the boards */
    ACTION_GO_TO_STEP,    /* of a system, by its number */
    ACTION_GO_TO_PROBLEM, /* by its index */
    ACTION_GO_BACK,       /* along the trail */
    ACTION_OPEN,          /* a panel */
    ACTION_OPEN_LESSON,   /* by its index */
    ACTION_CONTINUE,      /* the course */
    ACTION_FORGET,
    ACTION_UNFOLD,
    ACTION_TURN,   /* a story's picture, by so many notches */
    ACTION_CHOOSE, /* an option, by its number */
    ACTION_METHOD,
    ACTION_WHY,
    ACTION_NEXT_PICTURE,
    ACTION_SHOW_PICTURE, /* by its index, even at the board's cost; or NO_PICTURE */
    ACTION_MOTION,
    ACTION_TAPS,
    ACTION_PACE,
    ACTION_PLAY,
    ACTION_SPEED,
    ACTION_QIN_NAMES,
    ACTION_LANGUAGE,
    ACTION_SCROLL_TABLE, /* by so many rows */
    ACTION_PRACTISE,
    ACTION_BY_HAND,
    ACTION_TAKE, /* a row from the other: FORWARD is down, and so takes the upper */
    ACTION_WHAT_IF,
    ACTION_PICK, /* the number to vary, by its index */
    ACTION_VARY,
    ACTION_SAVE,
    ACTION_PROBLEM,
    ACTION_HINT,
    ACTION_ANOTHER,
    ACTION_HARDER,
    ACTION_MEND,  /* one of the student's own lines, by its index */
    ACTION_STUCK, /* the textbook's working, as practice */
    ACTION_LINE,
    ACTION_PAGE,
    ACTION_CONFIRM,
    ACTION_TYPE, /* a code point */
    ACTION_RECALL,
    ACTION_CURSOR,
    ACTION_CURSOR_WORD,
    ACTION_CURSOR_ENDS,
    ACTION_ERASE,
    ACTION_ERASE_WORD,
    ACTION_ERASE_TO_END,
    ACTION_CLOSE,
    ACTION_QUIT,
};

enum { BACK = -1, FORWARD = 1, SEEK_RANGE = 1000000 };

enum panel {
    PANEL_NONE,
    PANEL_HELP,
    PANEL_IN_FULL,
    PANEL_GLOSSARY,
    PANEL_LESSONS,
    PANEL_DRAFT,
    PANEL_GO_TO,
    PANEL_DOUBTS,
    PANEL_FORGET,
    PANEL_AFRESH,
    PANEL_NOTEBOOK,
};

struct command {
    enum action action;
    int32_t value;
};

static inline struct command command_to(enum action action) {
    return (struct command){action, FORWARD};
}

static inline struct command command_to_open(enum panel panel) {
    return (struct command){ACTION_OPEN, (int32_t)panel};
}

/* A command, as a list offers it. Only the title is sure to be there. */
struct list_row {
    const char *part; /* a heading, if one begins here */
    const char *number, *title;
    const char *name;   /* for a command line */
    const char *result; /* how it went */
    bool is_done;
    struct command command;
};
