/* Going straight to a place: a document, a problem, a scene, a stop. */
#pragma once

#include "state/app.h"

/* These two take over the document. */
void app_init(struct app *app, struct document document, struct settings settings);
void open_document(struct app *app, struct document document, int level);
void app_finish(struct app *app);

/* Takes over the document, and opens it at once if it has no doubts. */
void ask_about(struct app *app, struct doubted doubted);
void accept_doubted(struct app *app);
void open_lesson(struct app *app, const struct lesson *lesson);
void open_problem(struct app *app, size_t index);
/* A story opens at its last page if the landing is at the end, and otherwise at its first. */
void open_scene(struct app *app, enum scene scene, enum landing landing);
void open_story_page(struct app *app, size_t page, enum landing landing);
/* The draft's cursor goes to its end, and the list of lessons picks the current one. */
void open_panel(struct app *app, enum panel panel);
/* To the last stop of the working. */
void finish_working(struct app *app);
/* To the working, wherever it now stands. */
void show_working(struct app *app, enum landing landing);
void set_practice(struct app *app, bool on);
/* Changes to the next language, and keeps the place. */
void change_language(struct app *app);
