/* The one table of keys. Dispatch, the footer and the help are all made from it. */
#pragma once

#include "base/pool.h"
#include "core/dayan.h"
#include "state/command.h"

/* A key is a code point, or one of these. */
enum special_key {
    PRESS_NOTHING = 0,
    PRESS_TAB = '\t',
    PRESS_ENTER = '\n',
    PRESS_ESCAPE = 0x1B,
    PRESS_BACKSPACE = 0x7F,
    PRESS_LEFT = -1,
    PRESS_RIGHT = -2,
    PRESS_UP = -3,
    PRESS_DOWN = -4,
    PRESS_HOME = -5,
    PRESS_END = -6,
    PRESS_PAGE_UP = -7,
    PRESS_PAGE_DOWN = -8,
    PRESS_DELETE = -9,
    PRESS_WORD_LEFT = -10, /* with Alt or Ctrl */
    PRESS_WORD_RIGHT = -11,
    PRESS_WORD_BACKSPACE = -12,
    PRESS_WORD_DELETE = -13,
};

/* What has the keyboard; a set of these is an unsigned. */
enum context {
    ON_STORY = 1 << 0,
    ON_BOARD = 1 << 1,
    ON_TABLE = 1 << 2,
    ON_QUESTION = 1 << 3,
    ON_SCORE = 1 << 4,
    ON_TEXT = 1 << 5,
    ON_LESSONS = 1 << 6,
    ON_PROMPT = 1 << 7,
    ON_STORY_QUESTION = 1 << 8,
    /* One of these goes with each question. */
    ON_BLANK_FIELD = 1 << 9,
    ON_FILLED_FIELD = 1 << 10,
    ON_TURNABLE = 1 << 11,   /* with a story's question, beside a ring or dials */
    ON_KEPT_FIELD = 1 << 12, /* a blank one in a lesson or a worksheet, where q may quit */
    ON_DOUBTS = 1 << 13,
    ON_RESULTS = 1 << 14, /* a close that is a list */
    ON_SCORED = 1 << 15,  /* with whatever shows a score */
    ON_DRAFT = 1 << 16,   /* with its prompt */
    ON_NOTEBOOK = 1 << 17,
    ON_ROWS = 1 << 18,      /* with a question that is answered by hand */
    ON_VARIATION = 1 << 19, /* with the board or table of a "what if" */
    ON_ANY_FIELD = ON_PROMPT | ON_NOTEBOOK | ON_QUESTION | ON_STORY_QUESTION,
};

enum { MOST_KEYS = 4 };

/* A full footer drops the least wanted first. */
enum rank { RANK_HIDDEN, RANK_IF_ROOM, RANK_USEFUL, RANK_IMPORTANT, RANK_ALWAYS };

struct binding {
    enum action action;
    unsigned contexts;
    int32_t keys[2][MOST_KEYS]; /* by direction; an action with no direction has only forward */
    enum rank rank;
    enum panel panel; /* that ACTION_OPEN opens */
    const char *word; /* for the footer */
    const char *help; /* NULL if the footer says enough */
};

extern const struct binding bindings[];
extern const size_t binding_count;

struct command binding_command(const struct binding *binding, dayan_direction direction);
/* Not if an earlier row takes its first key there. */
bool binding_applies(const struct binding *binding, unsigned context);
/* A key that no row has is typed, if it is text and something takes typing. */
struct command command_for_key(unsigned context, int32_t key);

const char *name_of_key(struct pool *pool, int32_t key);
/* "← Bksp PgUp h / → Space PgDn l". */
const char *binding_label(struct pool *pool, const struct binding *binding);
/* The name of its first key. The command must be a row's forward one. */
const char *key_for(struct pool *pool, struct command command);
