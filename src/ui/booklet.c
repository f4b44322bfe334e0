#include "ui/booklet.h"

#include "explain/story_pictures.h"
#include "text/ascii.h"
#include "text/wrap.h"
#include "ui/page.h"
#include "ui/tales.h"

enum {
    NARROWEST_FOR_RING_BESIDE = 54,
    RING_GUTTER = 2,
    TALLEST_RING = 17,
    RODS_GAP = 8,
    LOW_PAGE = 14
};

void booklet_forget(struct booklet *booklet) {
    pool_clear(&booklet->pool);
    *booklet = (struct booklet){0};
}

int booklet_rods_width(const struct booklet *booklet, long number) {
    const int digits = snprintf(NULL, 0, "%ld", number);
    return smaller(rods_width(booklet->rods, digits), booklet->width) + RODS_GAP;
}

static struct booklet_page *last_page(const struct booklet *booklet) {
    return &booklet->pages[booklet->page_count - 1];
}

static void start_page(struct booklet *booklet, size_t first, const struct passage *ring) {
    booklet->pages = pool_reserve(&booklet->pool, booklet->pages, &booklet->page_capacity,
                                  booklet->page_count, sizeof *booklet->pages);
    booklet->pages[booklet->page_count++] =
        (struct booklet_page){first, booklet->line_count, ring, NULL};
}

static bool has_ring_beside(const struct booklet *booklet) {
    return last_page(booklet)->ring && booklet->ring_width < booklet->width;
}

int booklet_rows(const struct booklet *booklet, const struct booklet_page *page) {
    const bool has_ring_above = page->ring && booklet->ring_width == booklet->width;
    return (has_ring_above ? booklet->ring_height : 0) + (int)(page->end - page->first);
}

static int rows_free(const struct booklet *booklet) {
    return booklet->height - booklet_rows(booklet, last_page(booklet));
}

/* Text that runs over keeps a ring that is beside it. */
static void make_room(struct booklet *booklet, int rows) {
    const struct booklet_page page = *last_page(booklet);
    if (rows_free(booklet) < rows && (page.end > page.first || page.ring != NULL) &&
        !(page.end == page.first && has_ring_beside(booklet)))
        start_page(booklet, booklet->line_count, has_ring_beside(booklet) ? page.ring : NULL);
}

static void add_line(struct booklet *booklet, struct booklet_line line) {
    make_room(booklet, 1);
    booklet->lines = pool_reserve(&booklet->pool, booklet->lines, &booklet->line_capacity,
                                  booklet->line_count, sizeof line);
    booklet->lines[booklet->line_count++] = line;
    last_page(booklet)->end = booklet->line_count;
}

/* Starts something of so many rows: after a gap, or else on a new page. */
static void start_block(struct booklet *booklet, int rows) {
    const bool is_first = last_page(booklet)->end == last_page(booklet)->first;
    make_room(booklet, rows + !is_first);
    if (last_page(booklet)->end > last_page(booklet)->first)
        add_line(booklet, (struct booklet_line){0});
}

static int text_room(const struct booklet *booklet) {
    return booklet->width - (has_ring_beside(booklet) ? booklet->ring_width + RING_GUTTER : 0);
}

/* A paragraph stays whole if it can, and so does one that asks, with its field. */
static void add_paragraph(struct booklet *booklet, const struct passage *passage, bool asks) {
    struct pool *pool = &booklet->pool;
    const char *text = booklet->ascii ? text_ascii(pool, passage->text) : passage->text;
    const int rows = wrap_count(text, text_room(booklet), booklet->height) + asks;
    start_block(booklet, rows < booklet->height ? rows : 1);
    while (*text)
        add_line(booklet,
                 (struct booklet_line){.passage = passage,
                                       .text = wrap_next(pool, &text, text_room(booklet))});
}

static void add_rods(struct booklet *booklet, const struct passage *rods, bool with_digits) {
    const int rows = smaller(rods_height(booklet->rods) + with_digits, booklet->height);
    for (size_t first = 0, end = 0; first < rods->count; first = end) {
        int room =
            text_room(booklet) + RODS_GAP - booklet_rods_width(booklet, rods->numbers[end++]);
        while (end < rods->count && (room -= booklet_rods_width(booklet, rods->numbers[end])) >= 0)
            end++;
        start_block(booklet, rows);
        add_line(booklet, (struct booklet_line){rods, NULL, first, end, with_digits});
        for (int row = 1; row < rows; row++)
            add_line(booklet, (struct booklet_line){0});
    }
}

/* The page after a question shows the same lines, answered, and goes on under them. */
static void add_question(struct booklet *booklet, const struct passage *question) {
    add_line(booklet, (struct booklet_line){.passage = question});
    last_page(booklet)->question = question;
    start_page(booklet, last_page(booklet)->first, last_page(booklet)->ring);
}

/* The ring that comes before the next page break. */
static const struct passage *ring_from(struct story story, size_t index) {
    for (; index < story.count && story.passages[index].type != PASSAGE_PAGE; index++) {
        if (story.passages[index].type == PASSAGE_RING)
            return &story.passages[index];
    }
    return NULL;
}

static void break_page(struct booklet *booklet, const struct passage *ring) {
    const bool is_blank = booklet->page_count &&
                          last_page(booklet)->end == last_page(booklet)->first &&
                          !last_page(booklet)->ring;
    booklet->page_count -= is_blank;
    start_page(booklet, booklet->line_count, ring);
}

/* A second ring takes the place of the first on the page that answers a question. Anywhere else
 * it starts a page. */
static void add_ring(struct booklet *booklet, const struct passage *ring, bool follows_question) {
    if (follows_question && last_page(booklet)->ring)
        last_page(booklet)->ring = ring;
    else
        break_page(booklet, ring);
}

static void add_story(struct booklet *booklet, struct story story) {
    const struct passage *first_ring = ring_from(story, 0);
    booklet->passages = story.passages;
    start_page(booklet, 0, first_ring);
    for (size_t i = 0; i < story.count; i++) {
        const struct passage *passage = &story.passages[i];
        if (passage->type == PASSAGE_PAGE)
            break_page(booklet, first_ring = ring_from(story, i + 1));
        else if (passage->type == PASSAGE_RING && passage != first_ring)
            add_ring(booklet, passage, passage[-1].type == PASSAGE_ASK);
        else if (passage->type == PASSAGE_RODS)
            add_rods(booklet, passage, rods_show_digits(story, i));
        else if (passage->type == PASSAGE_ASK)
            add_question(booklet, passage);
        else if (passage->type != PASSAGE_RING)
            add_paragraph(booklet, passage, i + 1 < story.count && passage[1].type == PASSAGE_ASK);
    }
}

const struct booklet *booklet_of(const struct app *app) {
    struct booklet *booklet = app->booklet;
    if (booklet->is_made && booklet->scene == app->scene && booklet->window_width == app->width &&
        booklet->window_height == app->height && booklet->ascii == app->settings.ascii)
        return booklet;
    booklet_forget(booklet);
    const int width = smaller(larger(app->width, LEAST_WIDTH) - 2, WIDEST_PROSE);
    const int height = larger(page_height(app), LEAST_HEIGHT - 2);
    const bool is_beside = width >= NARROWEST_FOR_RING_BESIDE;
    *booklet = (struct booklet){.is_made = true,
                                .scene = app->scene,
                                .window_width = app->width,
                                .window_height = app->height,
                                .ascii = app->settings.ascii,
                                .width = width,
                                .height = height,
                                .ring_width = is_beside ? width * 2 / 5 : width,
                                .ring_height = smaller(height, TALLEST_RING),
                                .rods = height < LOW_PAGE ? RODS_LOW : RODS_STANDARD};
    add_story(booklet, story_of_scene(&booklet->pool, app, &booklet->title));
    return booklet;
}

const struct booklet_page *booklet_page(const struct app *app) {
    const struct booklet *booklet = booklet_of(app);
    return &booklet->pages[smaller(app->page, (int)booklet->page_count - 1)];
}

/* The last that it shows. */
static size_t passage_of(const struct booklet *booklet, const struct booklet_page *page) {
    const struct passage *last = page->ring ? page->ring : booklet->passages;
    for (size_t i = page->first; i < page->end; i++) {
        const struct passage *passage = booklet->lines[i].passage;
        last = passage && passage > last ? passage : last;
    }
    return (size_t)(last - booklet->passages);
}

size_t booklet_place(const struct app *app) {
    return passage_of(booklet_of(app), booklet_page(app));
}

int booklet_page_of(const struct app *app, size_t passage, bool is_asking) {
    const struct booklet *booklet = booklet_of(app);
    const struct booklet_page *page = booklet->pages;
    while (page + 1 < booklet->pages + booklet->page_count &&
           (passage_of(booklet, page) < passage ||
            (!is_asking && page->question == booklet->passages + passage)))
        page++;
    return (int)(page - booklet->pages);
}
