/* The whole state of the program, and what follows from it. Commands change it, and views only
 * read it. It knows nothing of how it is shown. */
#pragma once

#include "explain/pictures/picture.h"
#include "location/story_pages.h"
#include "location/trail.h"
#include "practice/attempt.h"
#include "state/keys.h"
#include "state/notebook.h"

struct app;
/* Saves the current problem's handout. Gives where it went, or if it returns false, what failed. */
typedef bool saver(const struct app *app, struct buffer *outcome);

/* What the front end can do. */
struct settings {
    bool keeps_to_english; /* since it can show nothing else */
    uint64_t seed;         /* for the problems that practice makes up */
    saver *save;
    progress_store *store; /* NULL if there is none */
    bool is_touched;       /* so that directions name buttons, and not keys */
};

enum choice { CHOICE_UNMADE, CHOICE_ON, CHOICE_OFF };

/* How the user likes things shown. Moving about never changes them. Zero it to begin. */
struct preferences {
    enum method method;
    bool has_pace;
    dayan_pace pace;
    const char *picture;          /* its name, or NULL */
    const char *replaced_picture; /* that the problem named, when the user chose another */
    enum choice why, motion;
    bool prefers_stillness; /* the system does, which holds until the user chooses */
    bool takes_taps, shows_qin_names;
};

/* What the current scene tells, unless that is the working. */
struct scene_story {
    const char *title;
    struct story story;
    struct story_pages pages;
    struct list_row *rows; /* of a close that lists things to open */
    size_t row_count, row_capacity;
    unsigned edition; /* it changes whenever the rest does */
    struct pool pool;
};

/* A stop is a page of a story, or a position in the working. A front end that spreads one over
 * several screens learns here when there is a new one, and where to open it. */
struct arrival {
    unsigned count;
    enum landing { LAND_AT_START, LAND_AT_ANSWER, LAND_AT_END, LAND_AS_LEFT } landing;
};

/* A source that waits for the user to accept how it was read. */
struct doubted {
    struct location location;
    bool is_draft; /* it was typed, and the draft still holds its text */
    bool replaces; /* what is under it is only a stand-in */
};

struct app {
    struct settings settings;
    struct preferences preferences;
    struct location here; /* only go() changes it */
    struct trail trail;
    struct progress progress;
    struct buffer forgotten; /* the facts, so that forgetting can be undone */
    bool knows_of_trouble;   /* the user has been told that progress is not saved */
    bool is_lost; /* what belongs at this depth of the trail is for the front end to open */
    /* Whether the front end has more screens of this stop to show. A story's question waits for the
     * last of them, and so does the end of play. */
    bool has_more;
    bool quit;

    /* What go() makes of the location. */
    const struct document *document;
    struct working working;
    struct practice practice;
    struct attempt attempt;
    struct scene_story scene_story;
    struct score score; /* of the problem at its score, or of the source at its close */
    size_t table_row;   /* the row to keep in view */
    /* Until the next move, each change of a number aims at the stop where the first was made. */
    struct variation {
        struct location aim;
        unsigned arrival;
        bool has_changed; /* so that its answer does not give the first problem's away */
    } variation;
    struct arrival arrival;
    struct other_way {
        struct stop stop; /* to return to, if the method is changed back before any other move */
        unsigned arrival;
    } other_way;

    enum panel panel; /* it covers the scene */
    size_t picked_row;
    struct editor draft; /* the new problem; it outlasts its panel */
    struct recall recall;
    enum joining draft_joining;
    struct fault draft_fault;
    struct buffer draft_advice;
    struct doubted doubted;
    struct editor reply;   /* a reply, or a move's number */
    struct editor consent; /* the word typed to forget progress */
    struct notebook notebook;
    const char *notice_label;
    struct buffer notice; /* shown until the next command */

    int64_t now, tap_ends; /* in milliseconds: as last told, and when the latest tap is over */
    struct motion {
        int64_t start, end;
    } motion; /* of the move that led here */
    struct player {
        bool is_on;
        int speed;
        int64_t moved_at;
    } player;
};

/* Open a location before anything else. */
void app_init(struct app *app, struct settings settings);
void app_finish(struct app *app);

/* What may be shown. Practice hides some or all of it. */
struct revealed {
    bool entry;   /* what this stop works out */
    bool move;    /* the move that led here, and the stops of the pace before it */
    bool reasons; /* they would point at the next entry */
    bool future;  /* how many moves are left, and any jump to them */
};

enum mode mode_of(const struct app *app);
struct revealed revealed(const struct app *app);
/* Whether every entry is asked for, and not only those of some steps. */
bool asks_all(const struct app *app);
bool is_playing(const struct app *app);
bool asks_to_forget(const struct app *app);
/* Whether a list ends in one screen of how each problem went. A lesson has a close of its own. */
bool has_results(const struct app *app);
bool has_scene(const struct app *app, enum scene scene);
/* Not to be called in the working, which has no pages. */
const struct story_page *current_story_page(const struct app *app);

/* How the working is shown, from the preferences, the problem's opening and its kind. */
dayan_pace shown_pace(const struct app *app);
/* The same, except that a hand can stop anywhere. */
dayan_pace working_pace(const struct app *app);
bool shows_why(const struct app *app);
bool is_still(const struct app *app);
/* The picture that the problem itself names, or NULL. */
const char *own_picture(const struct app *app);
/* It may be NO_PICTURE. first_picture then gives the default. */
int chosen_picture(const struct app *app);
size_t first_picture(const struct app *app);

unsigned app_context(const struct app *app);
/* The context under any panel. */
unsigned app_base_context(const struct app *app);

void app_notify(struct app *app, const char *label, const char *text);
/* The front end calls it after commands, and before it ends. True if it brings a notice. */
bool keep_progress(struct app *app);
