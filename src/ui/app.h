/* The whole state of the screen. Keys change it, drawing only reads it, and it knows no curses. */
#ifndef DAYAN_UI_APP_H
#define DAYAN_UI_APP_H

#include "practice/practice.h"
#include "practice/worksheet.h"
#include "ui/editor.h"
#include "ui/keys.h"

enum panel { PANEL_NONE, PANEL_HELP, PANEL_WHOLE, PANEL_LESSONS, PANEL_NEW, PANEL_GO_TO };

struct app;
/* Saves the current problem's handout. Gives where it went, or if it returns false, what failed. */
typedef bool saver(const struct app *app, struct buffer *outcome);

struct settings {
    dayan_pace pace;
    bool ascii;
    bool practice;
    int level;     /* of the list, if it was made up; otherwise 0 */
    uint64_t seed; /* for the problems that practice makes up */
    saver *save;
};

struct app {
    struct settings settings;
    int width, height;

    struct list list;
    size_t index;
    struct working working;
    struct practice *practice; /* NULL while watching */
    bool on_story, why, shows_qin_names, playing, quit;
    int speed;
    size_t table_row; /* the row to keep in view */

    enum panel panel;
    int scroll; /* of the story or the panel */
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

enum context app_context(const struct app *app);
/* The context under any panel. */
enum context app_base_context(const struct app *app);
void app_open_list(struct app *app, struct list list, int level);
void app_open_problem(struct app *app, size_t index);
void app_set_practice(struct app *app, bool on);
void app_notify(struct app *app, const char *label, const char *text);
/* Brings the row being worked on into view. */
void app_follow_table(struct app *app);

static inline bool is_asking(const struct app *app) {
    return app->practice && !app->practice->finished;
}

#endif
