/* The words and directives around a problem → its title, story and ending. */
#include "input/group/group.h"

#include "input/group/label.h"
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
    struct passage next; /* how that paragraph opens */
    bool is_under_question;
    size_t unsolved_capacity;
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
    builder->next.text = pool_copy(&builder->problem->words, paragraph->bytes, paragraph->length);
    add_passage(builder, builder->next);
    builder->next = (struct passage){.type = PASSAGE_TEXT};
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

static void part_paragraph(struct story_builder *builder) {
    const bool runs_on = builder->paragraph.length > 0 || builder->next.runs_on;
    end_paragraph(builder);
    builder->next.runs_on = runs_on;
}

static void begin_unsolved(struct story_builder *builder, const char *label, bool is_before) {
    struct problem *problem = builder->problem;
    part_paragraph(builder);
    problem->unsolved =
        pool_reserve(&problem->words, problem->unsolved, &builder->unsolved_capacity,
                     problem->unsolved_count, sizeof *problem->unsolved);
    problem->unsolved[problem->unsolved_count++] =
        (struct unsolved){label, problem->story.count, SIZE_MAX};
    problem->unsolved_before += is_before;
}

static void end_unsolved(struct story_builder *builder) {
    struct problem *problem = builder->problem;
    part_paragraph(builder);
    problem->unsolved[problem->unsolved_count - 1].end = problem->story.count;
}

/* Where the builder has got to in the sheet's numbering. */
struct numbering {
    struct label label;
    const struct line *formula;         /* the problem's first */
    const struct line *end_of_unsolved; /* NULL outside one */
    bool is_lesson;                     /* whose story is as its author set it out */
};

/* Returns whether a heading will give the line's label. */
static bool follow_numbering(struct story_builder *builder, struct numbering *numbering,
                             const char *text, const struct line *line) {
    struct pool *pool = &builder->problem->words;
    if (line == numbering->end_of_unsolved) {
        end_unsolved(builder);
        numbering->end_of_unsolved = NULL;
    }
    if (!line->labels[0].length)
        return false;
    const struct line *end = numbering->end_of_unsolved || numbering->is_lesson
                                 ? NULL
                                 : end_of_unsolved(pool, text, line, numbering->label);
    const bool has_label = label_take(pool, text, line, &numbering->label) != LEVEL_COUNT;
    const char *label = label_text(pool, numbering->label);
    if (end) {
        numbering->end_of_unsolved = end;
        begin_unsolved(builder, label, line < numbering->formula);
    }
    return end || (has_label && strcmp(label, builder->problem->label) == 0);
}

static uint8_t length_of_label(struct pool *pool, const char *text, const struct line *line) {
    struct line label = *line;
    label.end = line->start + line->labels[0].at + line->labels[0].length;
    const size_t length = strlen(words_of(pool, text, &label));
    return length <= UINT8_MAX ? (uint8_t)length : 0;
}

static void add_line_to_story(struct story_builder *builder, struct numbering *numbering,
                              const char *text, const struct line *line, bool is_title) {
    struct pool scratch = {0};
    const bool has_words = !line->is_directive && !is_only_mathematics(line);
    const char *words = has_words ? words_of(&scratch, text, line) : "";
    if (!*words || line->after_gap || line->role != ROLE_STORY)
        end_paragraph(builder);
    if (line->after_gap || (!line->is_directive && (!*words || line->role != ROLE_STORY)))
        builder->is_under_question = false;
    if (follow_numbering(builder, numbering, text, line) && *words && !builder->paragraph.length)
        builder->next.count = length_of_label(&scratch, text, line);
    if (line->is_directive)
        obey_directive(builder, text + line->start);
    else if (is_title)
        builder->problem->title = pool_copy(&builder->problem->words, words, strlen(words));
    else if (*words) /* an earlier title, with no problem of its own, is kept as story */
        add_words(&builder->paragraph, words);
    if (line->role != ROLE_STORY)
        end_paragraph(builder);
    pool_clear(&scratch);
}

void build_story(const struct document *document, const struct line_group *group,
                 struct problem *problem) {
    const char *text = document->text.bytes;
    const struct line *title = group->end;
    struct numbering numbering = {.label = label_before(&problem->words, text, group->first)};
    for (const struct line *line = group->end; line-- > group->first;) {
        title = title == group->end && line->role == ROLE_TITLE ? line : title;
        numbering.formula = line->role == ROLE_MATHEMATICS ? line : numbering.formula;
        numbering.is_lesson |= line->is_directive;
    }
    problem->label =
        label_text(&problem->words, label_before(&problem->words, text, numbering.formula + 1));
    struct story_builder builder = {problem, &problem->story, .next.type = PASSAGE_TEXT};
    for (const struct line *line = group->first; line < group->end; line++)
        add_line_to_story(&builder, &numbering, text, line, line == title);
    if (numbering.end_of_unsolved)
        end_unsolved(&builder);
    end_paragraph(&builder);
}
