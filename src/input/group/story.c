#include "input/group/group.h"

#include "input/parse/directive.h"
#include "lessons/lessons.h"
#include "text/join.h"

#include <string.h>

/* Without the empty cells that a spreadsheet adds to a title. */
static const char *words_of(struct pool *pool, const char *text, const struct line *line) {
    const char *words = text_harmless(pool, text + line->start, line->end - line->start);
    words += strspn(words, " ");
    size_t length = strlen(words);
    while (length > 0 && strchr(line->role == ROLE_TITLE ? " ,;" : " ", words[length - 1]))
        length--;
    return pool_copy(pool, words, length);
}

struct telling {
    struct problem *problem;
    struct story *story; /* the story, and then the ending */
    struct buffer paragraph;
    bool is_under_question;
};

static void add_passage(struct telling *telling, struct passage passage) {
    passage.explains_answer =
        telling->is_under_question && (is_picture(&passage) || passage.type == PASSAGE_TEXT);
    telling->is_under_question =
        passage.type == PASSAGE_ASK || (is_picture(&passage) && passage.explains_answer);
    story_add(&telling->problem->words, telling->story, passage);
}

static void end_paragraph(struct telling *telling) {
    struct buffer *paragraph = &telling->paragraph;
    if (!paragraph->length)
        return;
    const char *text = pool_copy(&telling->problem->words, paragraph->bytes, paragraph->length);
    add_passage(telling, (struct passage){.type = PASSAGE_TEXT, .text = text});
    buffer_finish(paragraph);
}

static void obey(struct telling *telling, const char *line) {
    struct pool *pool = &telling->problem->words;
    struct story *story = telling->story;
    const struct directive directive = read_directive(pool, line, &telling->problem->opening);
    if (directive.type == DIRECTIVE_PASSAGE)
        add_passage(telling, directive.passage);
    else if (directive.type == DIRECTIVE_OPTION)
        story_add_option(pool, story, directive.aid.text);
    else if (directive.type == DIRECTIVE_AID)
        question_add_aid(pool, story->passages[story->count - 1].question, directive.aid);
    else if (directive.type == DIRECTIVE_SEE)
        story->passages[story->count - 1].question->lesson = lesson_named(directive.aid.text);
    else
        telling->is_under_question = false;
    if (directive.type == DIRECTIVE_ENDING)
        telling->story = &telling->problem->ending;
}

static bool is_only_mathematics(const struct line *line) {
    const bool only_narrows = !line->is_marked && line->narrows && !line->asks;
    return (line->role == ROLE_MATHEMATICS || only_narrows) && !line->has_prose;
}

void tell_story(const struct list *list, const struct entry *entry, struct problem *problem) {
    const struct line *title = NULL;
    for (const struct line *line = entry->first; line < entry->end; line++)
        title = line->role == ROLE_TITLE ? line : title;
    struct telling telling = {.problem = problem, .story = &problem->story};
    struct pool scratch = {0};
    for (const struct line *line = entry->first; line < entry->end; line++) {
        const bool has_words = !line->is_directive && !is_only_mathematics(line);
        const char *words = has_words ? words_of(&scratch, list->text.bytes, line) : "";
        if (!*words || line->after_gap || line->role != ROLE_STORY)
            end_paragraph(&telling);
        if (line->after_gap || (!line->is_directive && (!*words || line->role != ROLE_STORY)))
            telling.is_under_question = false;
        if (line->is_directive)
            obey(&telling, list->text.bytes + line->start);
        else if (line == title)
            problem->title = pool_copy(&problem->words, words, strlen(words));
        else if (*words) /* an earlier title, with no problem of its own, is kept as story */
            add_words(&telling.paragraph, words);
        if (line->role != ROLE_STORY)
            end_paragraph(&telling);
        pool_clear(&scratch);
    }
    end_paragraph(&telling);
}
