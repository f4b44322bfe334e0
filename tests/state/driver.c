#include "driver.h"

#include "explain/story/question.h"
#include "lessons/lessons.h"
#include "view/panels/list.h"
#include "view/story.h"
#include "view/working/sentences.h"

void open_app(struct app *app, const char *problem) {
    app_init(app, (struct settings){0});
    open_text(app, document_of(problem));
}

void open_text(struct app *app, struct document document) {
    open_location(app, (struct location){.source = source_create(document, (struct worksheet){0})},
                  false);
}

void send_keys(struct app *app, const char *keys) {
    while (*keys) {
        app_do(app, command_for_key(app_context(app), next_key(&keys)));
        keep_progress(app);
    }
}

struct memory_store kept;

bool revise_kept(reviser *revise, void *context, struct buffer *detail) {
    const char *revised = revise(context, kept.text, strlen(kept.text));
    buffer_add(detail, "(here)");
    if (revised && !kept.is_read_only)
        kept.text = pool_format(pool, "%s", revised);
    return !revised || !kept.is_read_only;
}

void keep(const char *text) {
    kept = (struct memory_store){text, false};
}

void start(struct app *app) {
    app_init(app, (struct settings){.store = revise_kept});
    open_location(app, (struct location){.source = source_of_example()}, false);
}

void open_named_lesson(struct app *app, const char *name) {
    app_do(app, (struct command){ACTION_OPEN_LESSON, (int32_t)(lesson_named(name) - lessons)});
}

void open_worksheet(struct app *app, size_t count, int level) {
    struct source *source = source_of_worksheet((struct worksheet){count, level, 7});
    open_location(app, (struct location){.source = source}, false);
}

static const char *right_reply(const struct app *app) {
    if (app_context(app) & ON_STORY_QUESTION) {
        const struct story_question *question = current_story_page(app)->question;
        return wants_congruences(question) ? story_answer_text(&narration, question)
                                           : pool_format(pool, "%ld", question->numbers[0]);
    }
    const struct question question = practice_question(&narration, &app->practice, &app->working);
    if (question.value)
        return decimal(question.value);
    return question.word == REPLY_YES ? "yes" : "no";
}

void answer_or_go_on(struct app *app) {
    const bool asks = app_context(app) & (ON_QUESTION | ON_STORY_QUESTION);
    if (asks)
        app_set_field(app, right_reply(app));
    send_keys(app, asks ? "⏎" : "→");
}

void answer_up_to(struct app *app, unsigned context) {
    while (!(app_context(app) & context))
        answer_or_go_on(app);
}

void answer_to_close(struct app *app) {
    while (app->here.scene != SCENE_CLOSE)
        answer_or_go_on(app);
}

const char *where_is(const struct app *app) {
    return pool_format(pool, "%s %zu %s", app->here.source->name, app->here.problem + 1,
                       location_text(pool, &app->here));
}

static void add_list(struct buffer *text, struct list_view list) {
    buffer_add(text, pool_format(pool, "%s|%s|%s", list.title,
                                 list.introduction ? list.introduction : list.status,
                                 list.remark ? list.remark : ""));
    for (const struct list_row *row = list.rows; row < list.rows + list.count; row++)
        buffer_add(text, pool_format(pool, "\n%s%s%s%s", row->title, row->is_done ? " ✓" : "",
                                     row->result ? ": " : "", row->result ? row->result : ""));
}

const char *words_shown(const struct app *app) {
    struct buffer text = {0};
    if (view_screen(app) == SCREEN_LIST) {
        add_list(&text, view_list(pool, app));
    } else if (view_screen(app) == SCREEN_STORY) {
        const struct story_page *page = current_story_page(app);
        for (size_t i = page->first; i < page->end; i++) {
            const char *words = view_block(pool, app, i).words.text;
            buffer_add_item(&text, " ", words ? words : "");
        }
    } else {
        const struct sentences_view sentences = view_sentences(pool, app, 9, false);
        for (size_t i = 0; i < sentences.count; i++)
            buffer_add_item(&text, " ", sentences.all[i].text);
    }
    return pool_adopt(pool, &text);
}
