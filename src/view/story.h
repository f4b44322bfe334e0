/* The scenes that are told: a story, a search, an ending, the close of a lesson. */
#pragma once

#include "explain/story/pictures.h"
#include "location/story_pages.h"
#include "view/number.h"
#include "view/working/working.h"

/* It has every page, for a front end that needs to measure them. */
struct story_view {
    const char *title;
    const struct story_page *pages;
    size_t page_count, page;
    bool hides_length; /* which would give the answer away */
    bool was_turned;   /* the picture was, and nothing has been said since */
    unsigned edition;  /* it changes whenever the title, the pages or their blocks do */
};

struct story_view view_story(const struct app *app);

/* A passage, as it stands in the column of text. */
struct block_view {
    enum { BLOCK_NONE, BLOCK_TEXT, BLOCK_OPTION, BLOCK_RODS, BLOCK_QUESTION } type;
    struct styled_text words; /* for a question, its answer, or NULL while it is open */
    bool leads_to_question;
    int option;             /* its number, from 1 */
    struct command command; /* that chooses it; ACTION_NONE once it is too late */
    struct number_view *numbers;
    size_t number_count;
    bool with_digits;
};

struct block_view view_block(struct pool *pool, const struct app *app, size_t passage);
/* A block of rods, for whoever cannot see it. */
const char *view_rods_words(struct pool *pool, const struct app *app, size_t passage);

/* It has handles while the student may turn it. */
struct story_picture_view {
    struct drawing drawing;
    const struct handle *handles;
    size_t handle_count;
};

/* These two are of the current page, which has a picture. */
struct story_picture_view view_story_picture(struct pool *pool, const struct app *app,
                                             struct drawing_room room);
const char *view_story_picture_words(struct pool *pool, const struct app *app);
