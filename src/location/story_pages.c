#include "location/story_pages.h"

static struct story_page *last_page(const struct story_pages *pages) {
    return &pages->all[pages->count - 1];
}

static void add_page(struct pool *pool, struct story_pages *pages, struct story_page page) {
    pages->all = pool_reserve(pool, pages->all, &pages->capacity, pages->count, sizeof page);
    pages->all[pages->count++] = page;
}

/* The new page replaces the last one if that is empty. */
static void break_page(struct pool *pool, struct story_pages *pages, size_t at,
                       const struct passage *picture) {
    if (pages->count && last_page(pages)->end == last_page(pages)->first &&
        !last_page(pages)->picture)
        pages->count--;
    add_page(pool, pages, (struct story_page){at, at, at, picture, NULL});
}

/* The first picture before the next ::page stands from the top of its page. */
static const struct passage *picture_from(struct story story, size_t at) {
    for (; at < story.count && story.passages[at].type != PASSAGE_PAGE; at++) {
        if (is_picture(&story.passages[at]))
            return &story.passages[at];
    }
    return NULL;
}

/* A picture straight after a question replaces the one beside it. Any other starts a page. */
static void add_later_picture(struct pool *pool, struct story_pages *pages, struct story story,
                              size_t at) {
    if (story.passages[at - 1].type == PASSAGE_ASK && last_page(pages)->picture)
        last_page(pages)->picture = &story.passages[at];
    else
        break_page(pool, pages, at + 1, &story.passages[at]);
}

/* The next page shows the same passages, answered, and goes on under them. */
static void add_question(struct pool *pool, struct story_pages *pages, struct story story,
                         size_t at) {
    struct story_page *asking = last_page(pages);
    asking->end = at + 1;
    asking->question = story.passages[at].question;
    add_page(pool, pages,
             (struct story_page){asking->first, at + 1, at + 1, asking->picture, NULL});
}

struct story_pages pages_of_story(struct pool *pool, struct story story) {
    struct story_pages pages = {0};
    const struct passage *first_picture = picture_from(story, 0);
    break_page(pool, &pages, 0, first_picture);
    for (size_t at = 0; at < story.count; at++) {
        switch (story.passages[at].type) {
        case PASSAGE_PAGE:
            first_picture = picture_from(story, at + 1);
            break_page(pool, &pages, at + 1, first_picture);
            break;
        case PASSAGE_RING:
        case PASSAGE_DIALS:
        case PASSAGE_BOARD:
            if (&story.passages[at] != first_picture)
                add_later_picture(pool, &pages, story, at);
            break;
        case PASSAGE_ASK:
            add_question(pool, &pages, story, at);
            break;
        default:
            last_page(&pages)->end = at + 1;
            break;
        }
    }
    return pages;
}
