/* What is showing, as plain data made from the state. A front end asks for the parts that it has
 * room for, and says only how many digits a number may have. The data lives in the pool that is
 * given, or holds until the state changes.
 *
 * This file has what every screen shares. */
#pragma once

#include "base/pool.h"
#include "state/command.h"

#include <stdbool.h>

struct app;

/* What a piece of text is for. */
enum style {
    STYLE_PLAIN,
    STYLE_STRONG,
    STYLE_QUIET,
    STYLE_ACTING,
    STYLE_CHANGED,
    STYLE_UPPER, /* the rows of the board, wherever they are shown */
    STYLE_LOWER,
    STYLE_RESULT,
    STYLE_FAILURE,
    STYLE_SELECTED,
    STYLE_COUNT,
};

struct styled_text {
    const char *text;
    enum style style;
};

/* Two ways of saying one thing. Either may be NULL. */
struct text_forms {
    const char *full, *brief;
};

enum screen_type {
    SCREEN_WORKING,
    SCREEN_STORY,
    SCREEN_TEXT,
    SCREEN_LIST,
    SCREEN_DRAFT,
    SCREEN_NOTEBOOK
};

enum screen_type view_screen(const struct app *app);

/* How the screen is being used. */
struct mode_view {
    bool has_panel, is_playing, is_practising, takes_taps, is_still, shows_qin_names, is_textbook;
    bool is_variation;                /* a "what if" */
    bool asks_consent;                /* to a doubtful reading */
    enum action invitation;           /* to continue the course or to go back, or ACTION_NONE */
    size_t invitation_lesson;         /* the number of the lesson that it leads to, or 0 */
    bool is_first_stop, is_last_stop; /* advancing that way goes nowhere */
    bool is_before_course;            /* advancing leads to the course */
    const char *pace;
};

struct mode_view view_mode(const struct app *app);

/* In reply to the last command. The text is NULL if there is none. */
struct notice_view {
    const char *label, *text;
    bool is_about_question; /* of a story; it stays while the student types */
};

struct notice_view view_notice(const struct app *app);

/* The text is as it was typed, and NULL if nothing takes typing. The cursor and the fault are byte
 * offsets. */
struct field_view {
    const char *text;
    size_t length, cursor;
    bool has_fault;
    size_t fault_at;
};

struct field_view view_field(const struct app *app);
