/* The whole state of the screen. Keys change it, drawing only reads it, and it knows no curses. */
#ifndef DAYAN_UI_APP_H
#define DAYAN_UI_APP_H

#include "practice/practice.h"
#include "practice/worksheet.h"
#include "ui/editor.h"
#include "ui/keys.h"

enum { LEAST_WIDTH = 24, LEAST_HEIGHT = 9 };

struct app;
/* Saves the current problem's handout. Gives where it went, or if it returns false, what failed. */
typedef bool saver(const struct app *app, struct buffer *outcome);

struct settings {
    dayan_pace pace;
    bool ascii;
    bool keeps_to_english; /* since the terminal can show nothing else */
    bool practice;
    bool greets;   /* a newcomer, on the worked example that opens by default */
    bool has_pace; /* whether the user chose it, which outranks a lesson */
    bool is_still, takes_taps, shows_why;
    const struct view *picture; /* the side view that was asked for, or NULL */
    int level;                  /* of the list, if it was made up; otherwise 0 */
    uint64_t seed;              /* for the problems that practice makes up */
    saver *save;
};

/* What a problem shows, in order. Only the working is sure to be there, or else the search. */
enum scene {
    SCENE_NOTES,
    SCENE_STORY,
    SCENE_SEARCH,
    SCENE_WORKING,
    SCENE_ENDING,
    SCENE_FINALE,
    SCENE_COUNT
};

struct player {
    bool is_playing;
    int speed;
    int64_t moved_at;
};

struct app {
    struct settings settings;
    int width, height;

    int64_t now; /* in milliseconds, as last told */
    struct player player;
    struct motion {
        int64_t start, end;
    } motion; /* of the move that led here */

    struct list list;
    size_t index;
    struct working working;
    struct practice practice; /* ask ui/mode.h what follows from it */
    struct booklet *booklet;  /* the pages of a scene that is told, kept from frame to frame */
    enum scene scene;
    /* The user's settings, unless this problem opened with others. */
    dayan_pace pace;
    const struct view *picture;
    bool shows_why; /* in place of the picture */
    bool shows_qin_names, quit;
    int page;          /* of the scene, or of the sentences at this stop */
    enum verdict turn; /* on the question that led to this page of a story, or is still on it */
    size_t table_row;  /* the row to keep in view */

    const struct view *panel; /* over everything, or NULL */
    int scroll;               /* of the panel */
    size_t picked;
    struct editor draft; /* the new problem; it outlasts its panel */
    struct fault draft_fault;
    struct editor entry; /* a reply, or a move's number */

    /* Shown until the next key. */
    const char *notice_label;
    struct buffer notice;
};

/* Takes over the list. */
void app_init(struct app *app, struct list list, struct settings settings);
void app_finish(struct app *app);

/* The view on top: the panel, the story or the working. */
const struct view *app_view(const struct app *app);
unsigned app_context(const struct app *app);
/* The context under any panel. */
unsigned app_base_context(const struct app *app);
void app_open_list(struct app *app, struct list list, int level);
void app_open_lesson(struct app *app, const struct lesson *lesson);
bool app_has_scene(const struct app *app, enum scene scene);
void app_open_problem(struct app *app, size_t index);
void app_open_panel(struct app *app, const struct view *panel);
/* Moves the working, and leaves the story. */
void app_travel(struct app *app, dayan_direction direction, dayan_stride stride);
void app_set_practice(struct app *app, bool on);
void app_notify(struct app *app, const char *label, const char *text);
/* Brings the row being worked on into view. */
void app_follow_table(struct app *app);

/* A place among `count`, moved as far as the distance or the end. */
static inline size_t moved_within(size_t place, dayan_direction direction, size_t distance,
                                  size_t count) {
    if (direction == DAYAN_BACK)
        return place > distance ? place - distance : 0;
    return count - 1 - place > distance ? place + distance : count - 1;
}

#endif
