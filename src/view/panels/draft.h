/* What stands round the field where a problem is typed or pasted, or consent to forgetting. */
#pragma once

#include "view/view.h"

struct example {
    const char *problem, *meaning;
};

struct draft_view {
    const char *title;
    const char *word;               /* of consent; NULL if the field takes a problem */
    const char *complaint, *advice; /* NULL where there is none */
    /* Unless there is a complaint: */
    const char *invitation;
    struct example *examples;
    size_t example_count;
};

struct draft_view view_draft(struct pool *pool, const struct app *app);
