/* The words and directives around a problem → its title, story and ending. */
#include "input/group/group.h"

#include "input/parse/directive.h"
#include "text/join.h"

#include <string.h>

/* The line's words, trimmed. A title also loses the empty cells that a spreadsheet adds. */
static const char *words_of(struct pool *pool, const char *text, const struct line *line) {
    const char *words = text_harmless(pool, text + line->start, line->end - line->start);
    words += strspn(words, " ");
    size_t length = strlen(words);
    while (length > 0 && strchr(line->role == ROLE_TITLE ? " ,;" : " ", words[length - 1]))
        length--;
    return pool_copy(pool, words, length);
}

struct story_builder {
    struct problem *problem;
    struct story *story; /* the story, and then the ending */
    struct buffer paragraph;
    bool is_under_question;
};

static void add_passage(struct story_builder *builder, struct passage passage) {
    passage.explains_answer =
        builder->is_under_question && (is_picture(&passage) || passage.type == PASSAGE_TEXT);
    builder->is_under_question =
        passage.type == PASSAGE_ASK || (is_picture(&passage) && passage.explains_answer);
    story_add(&builder->problem->words, builder->story, passage);
}

static void end_paragraph(struct story_builder *builder) {
    struct buffer *paragraph = &builder->paragraph;
    if (!paragraph->length)
        return;
    const char *text = pool_copy(&builder->problem->words, paragraph->bytes, paragraph->length);
    add_passage(builder, (struct passage){.type = PASSAGE_TEXT, .text = text});
    buffer_finish(paragraph);
}

static void obey_directive(struct story_builder *builder, const char *line) {
    struct pool *pool = &builder->problem->words;
    struct story *story = builder->story;
    const struct directive directive = read_directive(pool, line, &builder->problem->opening);
    if (directive.type == DIRECTIVE_PASSAGE)
        add_passage(builder, directive.passage);
    else if (directive.type == DIRECTIVE_OPTION)
        story_add_option(pool, story, directive.aid.text);
    else if (directive.type == DIRECTIVE_AID)
        question_add_aid(pool, story->passages[story->count - 1].question, directive.aid);
    else if (directive.type == DIRECTIVE_SEE)
        story->passages[story->count - 1].question->lesson_name = directive.aid.text;
    else
        builder->is_under_question = false;
    if (directive.type == DIRECTIVE_ENDING)
        builder->story = &builder->problem->ending;
}

static bool is_only_mathematics(const struct line *line) {
    const bool only_narrows = !line->is_marked && line->narrows && !line->asks;
    return (line->role == ROLE_MATHEMATICS || only_narrows) && !line->has_prose;
}

void build_story(const struct document *document, const struct line_group *group,
                 struct problem *problem) {
    const struct line *title = NULL;
    for (const struct line *line = group->first; line < group->end; line++)
        title = line->role == ROLE_TITLE ? line : title;
    struct story_builder builder = {.problem = problem, .story = &problem->story};
    struct pool scratch = {0};
    for (const struct line *line = group->first; line < group->end; line++) {
        const bool has_words = !line->is_directive && !is_only_mathematics(line);
        const char *words = has_words ? words_of(&scratch, document->text.bytes, line) : "";
        if (!*words || line->after_gap || line->role != ROLE_STORY)
            end_paragraph(&builder);
        if (line->after_gap || (!line->is_directive && (!*words || line->role != ROLE_STORY)))
            builder.is_under_question = false;
        if (line->is_directive)
            obey_directive(&builder, document->text.bytes + line->start);
        else if (line == title)
            problem->title = pool_copy(&problem->words, words, strlen(words));
        else if (*words) /* an earlier title, with no problem of its own, is kept as story */
            add_words(&builder.paragraph, words);
        if (line->role != ROLE_STORY)
            end_paragraph(&builder);
        pool_clear(&scratch);
    }
    end_paragraph(&builder);
}
