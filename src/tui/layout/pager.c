#include "tui/layout/pager.h"

#include "text/ascii.h"
#include "text/wrap.h"

#include <string.h>

enum {
    NARROWEST_FOR_PICTURE_BESIDE = 54,
    PICTURE_GUTTER = 2,
    TALLEST_PICTURE = 17,
    RODS_GAP = 8,
    LOW_SCREEN = 14
};

static const struct pager_line GAP = {.is_gap = true};

void pager_finish(struct pager *pager) {
    pool_clear(&pager->pool);
}

int pager_rods_width(const struct pager *pager, struct number_view number) {
    return smaller(rods_width(pager->rods, (int)strlen(number.digits)), pager->width) + RODS_GAP;
}

static struct pager_screen *last_screen(const struct pager *pager) {
    return &pager->screens[pager->screen_count - 1];
}

static void start_screen(struct pager *pager, size_t first, bool has_picture) {
    pager->screens = pool_reserve(&pager->pool, pager->screens, &pager->screen_capacity,
                                  pager->screen_count, sizeof *pager->screens);
    pager->screens[pager->screen_count++] =
        (struct pager_screen){first, pager->line_count, has_picture};
}

static bool has_picture_beside(const struct pager *pager) {
    return last_screen(pager)->has_picture && pager->picture_width < pager->width;
}

static bool has_lines(const struct pager *pager) {
    return last_screen(pager)->end > last_screen(pager)->first;
}

static int rows_of(const struct pager *pager, struct pager_screen screen) {
    const bool has_picture_above = screen.has_picture && pager->picture_width == pager->width;
    return (has_picture_above ? pager->picture_height : 0) + (int)(screen.end - screen.first);
}

/* `rows` is at most the height. Text that runs over keeps a picture that is beside it. */
static void make_room(struct pager *pager, int rows) {
    if (rows_of(pager, *last_screen(pager)) + rows > pager->height)
        start_screen(pager, pager->line_count, has_picture_beside(pager));
}

static void add_line(struct pager *pager, struct pager_line line) {
    make_room(pager, 1);
    pager->lines = pool_reserve(&pager->pool, pager->lines, &pager->line_capacity,
                                pager->line_count, sizeof line);
    pager->lines[pager->line_count++] = line;
    last_screen(pager)->end = pager->line_count;
}

/* Starts something of so many rows: after a gap, or else on a new screen. */
static void start_block(struct pager *pager, int rows) {
    make_room(pager, rows + has_lines(pager));
    if (has_lines(pager))
        add_line(pager, GAP);
}

static int text_room(const struct pager *pager) {
    return pager->width - (has_picture_beside(pager) ? pager->picture_width + PICTURE_GUTTER : 0);
}

/* An option's words hang clear of its number. */
struct hanging {
    const char *lead, *text;
    int indent;
};

static struct hanging hanging_of(struct pool *pool, const struct pager *pager,
                                 const struct block_view *block) {
    const char *text = pager->size.ascii ? text_ascii(pool, block->words.text) : block->words.text;
    const size_t indent = block->type == BLOCK_OPTION ? strnlen(text, strlen("1. ")) : 0;
    return (struct hanging){pool_copy(pool, text, indent), text + indent, (int)indent};
}

/* A paragraph stays whole if it can, and so does a question with its options and its field. */
static int rows_to_keep_together(const struct pager *pager, const struct app *app,
                                 uint32_t passage) {
    struct pool pool = {0};
    int rows = 0;
    for (bool goes_on = true; goes_on; passage++) {
        const struct block_view block = view_block(&pool, app, passage);
        if (block.type == BLOCK_QUESTION) {
            rows++;
        } else {
            const struct hanging words = hanging_of(&pool, pager, &block);
            rows += wrap_count(words.text, text_room(pager) - words.indent, pager->height + 1);
        }
        goes_on = block.leads_to_question;
    }
    pool_clear(&pool);
    return rows <= pager->height ? rows : 1;
}

static void add_words(struct pager *pager, uint32_t passage, const struct block_view *block) {
    struct pool scratch = {0};
    for (struct hanging words = hanging_of(&scratch, pager, block); *words.text; words.lead = "") {
        const char *line = wrap_next(&scratch, &words.text, text_room(pager) - words.indent);
        line = pool_format(&pager->pool, "%-*s%s", words.indent, words.lead, line);
        add_line(pager, (struct pager_line){.passage = passage, .text = line});
    }
    pool_clear(&scratch);
}

static void add_rods(struct pager *pager, uint32_t passage, const struct block_view *block) {
    const int rows = smaller(rods_height(pager->rods) + block->with_digits, pager->height);
    for (uint8_t first = 0, end = 0; first < block->number_count; first = end) {
        int room = text_room(pager) + RODS_GAP - pager_rods_width(pager, block->numbers[end++]);
        while (end < block->number_count &&
               (room -= pager_rods_width(pager, block->numbers[end])) >= 0)
            end++;
        start_block(pager, rows);
        add_line(pager,
                 (struct pager_line){.passage = passage, .first_number = first, .end_number = end});
        for (int row = 1; row < rows; row++)
            add_line(pager, GAP);
    }
}

/* The page after a question goes on from the question's screen. If it brings a picture and that
 * screen has none, a fresh screen follows. */
static void start_page(struct pager *pager, const struct story_page *page) {
    const bool follows_question = page->first < page->fresh;
    if (follows_question)
        start_screen(pager, last_screen(pager)->first, last_screen(pager)->has_picture);
    if (!follows_question ||
        (page->picture != page[-1].picture && !last_screen(pager)->has_picture))
        start_screen(pager, pager->line_count, page->picture != NULL);
}

static void add_page(struct pager *pager, const struct app *app, const struct story_page *page) {
    struct pool pool = {0};
    start_page(pager, page);
    for (uint32_t passage = (uint32_t)page->fresh; passage < page->end; passage++) {
        const struct block_view block = view_block(&pool, app, passage);
        if (block.type == BLOCK_TEXT) {
            start_block(pager, rows_to_keep_together(pager, app, passage));
            add_words(pager, passage, &block);
        } else if (block.type == BLOCK_OPTION) { /* close under its question */
            make_room(pager, rows_to_keep_together(pager, app, passage));
            add_words(pager, passage, &block);
        } else if (block.type == BLOCK_RODS) {
            add_rods(pager, passage, &block);
        } else if (block.type == BLOCK_QUESTION) {
            add_line(pager, (struct pager_line){.passage = passage});
        }
        pool_clear(&pool);
    }
}

void pager_update(struct pager *pager, const struct app *app, struct window_size size) {
    const struct story_view story = view_story(app);
    if (pager->edition == story.edition && pager->size.width == size.width &&
        pager->size.height == size.height && pager->size.ascii == size.ascii)
        return;
    pager_finish(pager);
    const int width = smaller(larger(size.width, LEAST_WIDTH) - 2, WIDEST_PROSE);
    const int height = larger(body_height(size), LEAST_HEIGHT - 2);
    *pager = (struct pager){.edition = story.edition,
                            .size = size,
                            .width = width,
                            .height = height,
                            .picture_width =
                                width >= NARROWEST_FOR_PICTURE_BESIDE ? width * 2 / 5 : width,
                            .picture_height = smaller(height, TALLEST_PICTURE),
                            .rods = height < LOW_SCREEN ? RODS_LOW : RODS_STANDARD};
    pager->first_screens = pool_allocate(&pager->pool, story.page_count + 1, sizeof(size_t));
    for (size_t page = 0; page < story.page_count; page++) {
        add_page(pager, app, &story.pages[page]);
        pager->first_screens[page + 1] = pager->screen_count;
    }
    for (size_t i = 0; i < pager->screen_count; i++)
        pager->most_rows = larger(pager->most_rows, rows_of(pager, pager->screens[i]));
}
