/* The whole state of the program, and what follows from it. Commands change it, and views only
 * read it. It knows nothing of how it is shown. */
#pragma once

#include "explain/pictures/picture.h"
#include "practice/practice.h"
#include "state/editor.h"
#include "state/keys.h"
#include "state/progress.h"
#include "state/story_pages.h"

struct app;
/* Saves the current problem's handout. Gives where it went, or if it returns false, what failed. */
typedef bool saver(const struct app *app, struct buffer *outcome);

struct settings {
    dayan_pace pace;
    bool keeps_to_english; /* since the front end can show nothing else */
    bool practice;
    bool greets;   /* a newcomer, on the worked example that opens by default */
    bool has_pace; /* whether the user chose it, which outranks a lesson */
    bool is_still, takes_taps, shows_why;
    int picture;    /* that the user asked for, or NO_PICTURE */
    int level;      /* of the document, if it was made up; otherwise 0 */
    uint64_t seed;  /* for the problems that practice makes up */
    bool continues; /* it opens at the kept place */
    saver *save;
    progress_store *store; /* NULL if there is none */
};

/* What the current scene tells, unless that is the working. */
struct scene_story {
    const char *title;
    struct story story;
    struct story_pages pages;
    unsigned edition; /* it changes whenever the rest does */
    struct pool pool;
};

/* A stop is a page of a story, or a position in the working. A front end that spreads one over
 * several screens learns here when there is a new one, and where to open it. */
struct arrival {
    unsigned count;
    enum landing { LAND_AT_START, LAND_AT_ANSWER, LAND_AT_END } landing;
};

/* What has happened at a story's question. */
struct quiz {
    int turned; /* notches by which its picture has been turned */
    size_t hints;
    bool missed, is_right;
    bool turned_last; /* the picture was turned after the latest feedback */
    const char *label;
    struct buffer feedback; /* it stays while the student types */
};

struct course {
    struct progress progress;
    struct progress forgotten; /* held so that forgetting can be undone */
    uint64_t unwritten;        /* the ticks that the store has not got */
    struct bookmark last_seen; /* the place when progress was last kept */
    bool is_unsaved, is_newer;
};

/* A document that waits for the user to accept how it was read. */
struct doubted {
    struct document document;
    size_t index;  /* of the problem to open */
    bool is_draft; /* it was typed, and the draft still holds its text */
};

enum { NO_PRACTICE_STEP = -1 };

struct app {
    struct settings settings;
    bool quit;
    struct course course;

    /* The place. */
    struct document document;
    size_t index;
    bool is_aside; /* the document was opened from a lesson, and so leads back to it */
    enum scene scene;
    struct scene_story scene_story;
    size_t story_page;
    bool has_answered; /* a right answer led to this page */
    struct quiz quiz;
    uint64_t lessons_to_revisit; /* a set, from the questions of this document that were missed */
    struct working working;
    size_t table_row; /* the row to keep in view */
    struct arrival arrival;
    /* For the front end to set: whether it has more screens of this stop to show. A story's
     * question waits for the last of them, and so does the end of play. */
    bool has_more;

    /* How it is shown: as the settings say, unless this problem opened with others. */
    struct practice practice;
    int practice_step_number; /* the one step that practice is on for, or NO_PRACTICE_STEP */
    dayan_pace pace;
    int picture;
    bool shows_why, shows_qin_names;

    enum panel panel; /* it covers the scene */
    enum joining draft_joining;
    size_t picked_row;   /* in the list of lessons */
    struct editor draft; /* the new problem; it outlasts its panel */
    struct fault draft_fault;
    struct buffer draft_advice;
    struct doubted doubted;
    struct editor reply;   /* a reply, or a move's number */
    struct editor consent; /* the word typed to forget progress */
    const char *notice_label;
    struct buffer notice; /* shown until the next command */

    int64_t now; /* in milliseconds, as last told */
    struct motion {
        int64_t start, end;
    } motion; /* of the move that led here */
    struct player {
        bool is_on;
        int speed;
        int64_t moved_at;
    } player;
};

enum mode { MODE_WATCHING, MODE_ASKING, MODE_SCORE };

/* What may be shown. Practice hides some or all of it. */
struct revealed {
    bool entry;   /* what this stop works out */
    bool move;    /* the move that led here, and the stops of the pace before it */
    bool reasons; /* they would point at the next entry */
    bool future;  /* how many moves are left, and any jump to them */
};

enum mode mode_of(const struct app *app);
struct revealed revealed(const struct app *app);
bool is_playing(const struct app *app);
bool has_scene(const struct app *app, enum scene scene);
/* Not to be called in the working, which has no pages. */
const struct story_page *current_story_page(const struct app *app);
/* The board's picture that comes first: the chosen one, or the default. */
size_t first_picture(const struct app *app);

/* Whether advancing past the end of this document goes on to the course. */
bool leads_to_course(const struct app *app);
/* The rows of the list of lessons that come before the first lesson: one to continue, or none. */
size_t rows_before_lessons(const struct app *app);

unsigned app_context(const struct app *app);
/* The context under any panel. */
unsigned app_base_context(const struct app *app);

void app_notify(struct app *app, const char *label, const char *text);
