/* An entry of a list → its problem. */
#include "base/arithmetic.h"
#include "input/directive.h"
#include "input/group/entries.h"
#include "input/parse/bound.h"
#include "text/join.h"
#include "text/unicode.h"

#include <string.h>

/* Without the empty cells that a spreadsheet adds to a title. */
static const char *words_of(struct pool *pool, const struct lines *lines, const struct line *line) {
    const char *words =
        text_harmless(pool, lines->text.bytes + line->start, line->end - line->start);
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

static void add_to_question(struct telling *telling, struct directive directive) {
    struct pool *pool = &telling->problem->words;
    struct story_question *question = telling->story->passages[telling->story->count - 1].question;
    if (directive.type == DIRECTIVE_OPTION)
        story_add_option(pool, telling->story, directive.aid.text);
    else if (directive.type == DIRECTIVE_AID)
        question_add_aid(pool, question, directive.aid);
    else
        question->lesson = directive.lesson;
}

static void obey(struct telling *telling, const char *line) {
    struct problem *problem = telling->problem;
    const struct directive directive = read_directive(&problem->words, line, &problem->opening);
    if (directive.type == DIRECTIVE_PASSAGE)
        add_passage(telling, directive.passage);
    else if (is_part_of_question(directive))
        add_to_question(telling, directive);
    else
        telling->is_under_question = false;
    if (directive.type == DIRECTIVE_ENDING)
        telling->story = &problem->ending;
}

static bool is_only_mathematics(const struct line *line) {
    const bool is_bound = !line->is_marked && line->gist.has_bound && !line->gist.asks;
    return (line->role == ROLE_MATHEMATICS || is_bound) && !line->gist.has_prose;
}

static void tell_story(const struct lines *lines, struct entry entry, struct problem *problem) {
    size_t title = entry.end_line;
    for (size_t at = entry.first_line; at < entry.end_line; at++)
        title = lines->all[at].role == ROLE_TITLE ? at : title;

    struct telling telling = {.problem = problem, .story = &problem->story};
    struct pool scratch = {0};
    for (size_t at = entry.first_line; at < entry.end_line; at++) {
        const struct line *line = &lines->all[at];
        const bool has_words = !line->is_directive && !is_only_mathematics(line);
        const char *words = has_words ? words_of(&scratch, lines, line) : "";
        if (!*words || line->after_gap || line->role != ROLE_STORY)
            end_paragraph(&telling);
        if (line->after_gap || (!line->is_directive && (!*words || line->role != ROLE_STORY)))
            telling.is_under_question = false;
        if (line->is_directive)
            obey(&telling, lines->text.bytes + line->start);
        else if (at == title)
            problem->title = pool_copy(&problem->words, words, strlen(words));
        else if (*words) /* an earlier title, with no problem of its own, is kept as story */
            add_words(&telling.paragraph, words);
        if (line->role != ROLE_STORY)
            end_paragraph(&telling);
        pool_clear(&scratch);
    }
    end_paragraph(&telling);
}

static struct lexer lexer_for(const struct lines *lines, const struct claim *claim) {
    const bool is_pair = claim->type == CLAIM_PAIR || claim->type == CLAIM_MODULUS_FIRST;
    return lexer_at(lines->folded.bytes, claim->at,
                    (struct grouping){claim->commas_group, !is_pair});
}

static void read_formulas(const struct lines *lines, const struct gist *gist,
                          struct formula *formula) {
    for (const struct claim *claim = &lines->claims[gist->first_claim];
         claim < &lines->claims[gist->end_claim]; claim++) {
        const struct lexer lexer = lexer_for(lines, claim);
        if (claim->type == CLAIM_FORMULA)
            parse_formula(formula, &lexer);
        else if (claim->type != CLAIM_BOUND)
            parse_pair(formula, &lexer, claim->type == CLAIM_MODULUS_FIRST);
    }
    formula->problem->second_unknown = formula->parser.unknowns[1];
}

static mpz_srcptr copy_of_end(struct pool *pool, mpz_srcptr end) {
    if (!end)
        return NULL;
    mpz_ptr copy = pool_number(pool);
    mpz_set(copy, end);
    return copy;
}

/* Of earlier bounds, however many, only the two ends are kept. */
static void read_bound(struct parser *parser, struct problem *problem) {
    struct pool pool = {0};
    problem->range = (struct range){copy_of_end(&pool, problem->range.least),
                                    copy_of_end(&pool, problem->range.most)};
    parse_bound(parser, &pool, &problem->range);
    pool_clear(&problem->range_pool);
    problem->range_pool = pool;
}

static void read_bounds(const struct lines *lines, const struct line *line,
                        const struct gist *whole, struct problem *problem) {
    if (!bound_applies(line, whole))
        return;
    for (const struct claim *claim = &lines->claims[line->gist.first_claim];
         claim < &lines->claims[line->gist.end_claim]; claim++) {
        struct parser parser = {.lexer = lexer_for(lines, claim)};
        if (claim->type == CLAIM_BOUND)
            read_bound(&parser, problem);
    }
    problem->unknown = problem->unknown ? problem->unknown : line->gist.bound_letter;
}

static enum problem_kind kind_of_form(const struct problem *problem, enum form form) {
    if (form > FORM_INVERSE)
        return form == FORM_GCD ? KIND_GCD : KIND_EQUATION;
    if (problem->range.most || (problem->range.least && !is_one(problem->range.least)))
        return KIND_BOUNDED; /* x > 0 is no more than is always asked */
    return problem->count == 1 ? KIND_CONGRUENCE : KIND_SYSTEM;
}

/* The first note on this entry's lines or later. Those after the last entry are its own. */
static size_t first_note(const struct list *list, size_t index) {
    if (index == 0 || index == list->count)
        return index ? list->notes.count : 0;
    const size_t start = list->lines.all[list->entries[index].first_line].start;
    size_t low = 0;
    for (size_t high = list->notes.count; low < high;) {
        const size_t middle = (low + high) / 2;
        if (list->notes.all[middle].fault.at < start)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static void point_to_notes(const struct list *list, size_t index, struct problem *problem) {
    const size_t first = first_note(list, index);
    problem->note_count = first_note(list, index + 1) - first;
    problem->notes = problem->note_count ? &list->notes.all[first] : NULL;
    problem->source = list->lines.text.bytes;
}

void list_problem(const struct list *list, size_t index, struct problem *problem) {
    const struct lines *lines = &list->lines;
    const struct entry entry = list->entries[index];
    const struct gist whole = gist_of_entry(lines, entry);
    *problem = (struct problem){.title = "", .unknown = whole.unknown};
    struct formula formula;
    formula_init(&formula, problem);
    formula.follows_division = true; /* the scan has allowed whatever is here */
    for (const struct line *line = &lines->all[entry.first_line];
         line < &lines->all[entry.end_line]; line++) {
        if (line->role == ROLE_MATHEMATICS)
            read_formulas(lines, &line->gist, &formula);
        read_bounds(lines, line, &whole, problem);
    }
    formula_finish(&formula);
    if (entry.lead)
        read_bounds(lines, entry.lead, &whole, problem);
    problem->kind = kind_of_form(problem, whole.form);
    problem->unknown = problem->unknown ? problem->unknown : 'x';
    tell_story(lines, entry, problem);
    point_to_notes(list, index, problem);
}

const int32_t *list_small_problem(const struct list *list, size_t index) {
    const struct entry entry = list->entries[index];
    const struct gist *gist = &list->lines.all[entry.first_line].gist;
    const struct claim *claim = &list->lines.claims[gist->first_claim];
    const bool is_alone = entry.end_line == entry.first_line + 1 && !entry.lead &&
                          gist->end_claim == gist->first_claim + 1 && gist->form <= FORM_INVERSE;
    return is_alone && claim->is_small ? claim->numbers : NULL;
}
