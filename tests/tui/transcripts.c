/* Replays each file of tests/transcripts. Its lines that start with @ are commands, and the rest
 * is what they must print. With REWRITE set, the files are written afresh instead. */
#include "driver.h"

#include "lessons/lessons.h"
#include "page/driver.h"
#include "text/unicode.h"
#include "text/wrap.h"

#include <glob.h>
#include <limits.h>

static glob_t files;

struct replay {
    struct window window;
    struct worksheet sheet; /* its count is 0 unless the list is one */
    struct buffer out;
};

static void replace_document(struct replay *replay, struct document document) {
    const struct window old = replay->window;
    stop_app(&replay->window);
    start_document(&replay->window, document, old.size.width, old.size.height);
    window_resize(&replay->window, old.size);
    replay->sheet.count = 0;
}

static void do_open(struct replay *replay, const char *text) {
    replace_document(replay, document_of(replaced(text, "⏎", "\n")));
}

static void do_lesson(struct replay *replay, const char *name) {
    struct document document;
    REQUIRE(lesson_named(name), "no lesson %s", name);
    lesson_open(lesson_named(name), &document);
    replace_document(replay, document);
}

static int next_number(const char **text) {
    char *end;
    const long number = strtol(*text, &end, 10);
    *text = end;
    return (int)number;
}

static void do_worksheet(struct replay *replay, const char *count_level_seed) {
    struct worksheet sheet;
    sheet.count = (size_t)next_number(&count_level_seed);
    sheet.level = next_number(&count_level_seed);
    sheet.seed = (uint64_t)next_number(&count_level_seed);
    replace_document(replay, document_of("3 7"));
    open_location(replay->window.app,
                  (struct location){source_of_worksheet(sheet), .practising = PRACTICE_OFF}, true);
    catch_up(&replay->window);
    replay->sheet = sheet;
}

static void do_size(struct replay *replay, const char *size) {
    const int width = next_number(&size);
    resize(&replay->window, width, next_number(&size));
}

static void do_ascii(struct replay *replay, const char *setting) {
    replay->window.size.ascii = strcmp(setting, "on") == 0;
    catch_up(&replay->window);
}

static void do_language(struct replay *replay, const char *code) {
    while (current_language() != language_of(code))
        press(&replay->window, "⌃T");
}

static void do_press(struct replay *replay, const char *keys) {
    press(&replay->window, keys);
}

static void do_paste(struct replay *replay, const char *text) {
    text = replaced(text, "⏎", "\n");
    window_paste(&replay->window, text, strlen(text));
}

static void do_show(struct replay *replay, const char *keys) {
    press(&replay->window, keys);
    buffer_add(&replay->out, styled_screen_of(&replay->window));
}

/* Presses the keys with motion on, and shows frames so many milliseconds after. */
static void do_film(struct replay *replay, const char *keys_and_times) {
    struct window *window = &replay->window;
    const int64_t began = window->app->now;
    const char *times = strchr(keys_and_times, ' ');
    window->app->preferences.motion = CHOICE_ON;
    press(window, pool_copy(pool, keys_and_times, (size_t)(times - keys_and_times)));
    while (*times) {
        window_set_time(window, began + next_number(&times));
        buffer_add(&replay->out, styled_screen_of(window));
    }
    window->app->preferences.motion = CHOICE_OFF;
}

static void do_shrink(struct replay *replay, const char *least_size) {
    const int width = next_number(&least_size);
    buffer_add(&replay->out,
               changes_on_shrinking(&replay->window, width, next_number(&least_size)));
}

static void do_say(struct replay *replay, const char *keys) {
    press(&replay->window, keys);
    buffer_add(&replay->out, remarks_of(&replay->window));
}

static void do_walk(struct replay *replay, const char *keys) {
    do_say(replay, keys);
    while (working_advance(&replay->window.app->working, DAYAN_FORWARD, DAYAN_ONE_STOP)) {
        buffer_add(&replay->out, "→\n");
        do_say(replay, "");
    }
}

/* A reply of ? takes the three hints. */
static void do_reply(struct replay *replay, const char *replies) {
    for (replies = replaced(replies, " ", "\n"); *replies;) {
        const char *reply = wrap_next(pool, &replies, INT_MAX);
        const bool wants_hints = strcmp(reply, "?") == 0;
        for (int hint = 0; wants_hints && hint < HINT_COUNT; hint++) {
            press(&replay->window, "⇥");
            buffer_add(&replay->out, strstr(remarks_of(&replay->window), "Hint "));
        }
        if (!wants_hints) {
            buffer_add(&replay->out, pool_format(pool, "▸ %s\n", reply));
            do_say(replay, pool_format(pool, "%s\n", reply));
        }
    }
}

static void do_print(struct replay *replay, const char *format) {
    const struct job job = {.document = replay->window.app->document,
                            .worksheet = replay->sheet.count ? &replay->sheet : NULL,
                            .pace = replay->window.app->preferences.pace,
                            .method = replay->window.app->preferences.method,
                            .ascii = replay->window.size.ascii};
    buffer_add(&replay->out, printed_document(job, format));
}

/* "WIDTH TIME KEYS LINK": the page's HTML, so many milliseconds after the last key. */
static void do_page(struct replay *replay, const char *settings) {
    struct page page;
    char *rest;
    const int width = (int)strtol(settings, &rest, 10);
    const long time = strtol(rest, &rest, 10);
    const char *keys = rest + 1;
    const char *link = strchr(keys, ' ');
    open_page(&page, link + 1);
    page.room = (struct room){width, {24, 24, 1}};
    page_prefer_stillness(&page, false);
    press_on_page(&page, pool_copy(pool, keys, (size_t)(link - keys)));
    page_set_time(&page, time);
    const char *html = html_of(&page);
    html = pool_copy(pool, html, (size_t)(strstr(html, "</footer>") - html));
    buffer_add(&replay->out, pool_format(pool, "%s\n", replaced(html, "><", ">\n<")));
    page_finish(&page);
}

static void obey(struct replay *replay, const char *line) {
    static const struct {
        const char *name;
        void (*obey)(struct replay *, const char *);
    } commands[] = {
        {"open", do_open},   {"lesson", do_lesson},     {"worksheet", do_worksheet},
        {"size", do_size},   {"ascii", do_ascii},       {"press", do_press},
        {"paste", do_paste}, {"show", do_show},         {"say", do_say},
        {"walk", do_walk},   {"reply", do_reply},       {"print", do_print},
        {"film", do_film},   {"language", do_language}, {"shrink", do_shrink},
        {"page", do_page},
    };
    const char *name = pool_copy(pool, line, strcspn(line, " "));
    const char *rest = line + strlen(name);
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        if (strcmp(commands[i].name, name) == 0) {
            commands[i].obey(replay, rest + (*rest == ' '));
            return;
        }
    }
    ck_abort_msg("no command %s", name);
}

static const char *replayed(const char *script) {
    struct replay replay = {0};
    start_app(&replay.window, "168 295", 80, 24);
    while (*script) {
        const char *line = wrap_next(pool, &script, INT_MAX);
        if (!starts_with(line, "@ "))
            continue;
        buffer_add(&replay.out, pool_format(pool, "%s\n", line));
        obey(&replay, line + strlen("@ "));
    }
    stop_app(&replay.window);
    return pool_adopt(pool, &replay.out);
}

START_TEST(each_transcript_replays_as_it_was_kept) {
    REQUIRE(files.gl_pathc > 0, "there are no transcripts");
    const char *path = files.gl_pathv[_i];
    const char *kept = file_text(path);
    const char *fresh = replayed(kept);
    if (getenv("REWRITE")) {
        FILE *file = fopen(path, "w");
        ck_assert(file && fputs(fresh, file) >= 0 && fclose(file) == 0);
        return;
    }
    for (int number = 1; *kept || *fresh; number++) {
        const char *wanted = wrap_next(pool, &kept, INT_MAX);
        const char *got = wrap_next(pool, &fresh, INT_MAX);
        REQUIRE(strcmp(wanted, got) == 0, "%s:%d:\nkept: %.1500s\nnow:  %.1500s", path, number,
                wanted, got);
    }
}
END_TEST

void add_transcript_tests(TCase *tests) {
    glob(PROJECT_ROOT "/tests/transcripts/*.txt", 0, NULL, &files);
    tcase_add_loop_test(tests, each_transcript_replays_as_it_was_kept, 0,
                        files.gl_pathc ? (int)files.gl_pathc : 1);
}
