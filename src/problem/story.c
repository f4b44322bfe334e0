#include "problem/story.h"

#include "text/join.h"

#include <string.h>

void story_add(struct pool *pool, struct story *story, struct passage passage) {
    story->passages =
        pool_reserve(pool, story->passages, &story->capacity, story->count, sizeof passage);
    story->passages[story->count++] = passage;
}

void story_add_text(struct pool *pool, struct story *story, const char *text) {
    story_add(pool, story, (struct passage){.type = PASSAGE_TEXT, .text = text});
}

void story_add_formula(struct pool *pool, struct story *story, const char *text) {
    story_add(pool, story, (struct passage){.type = PASSAGE_FORMULA, .text = text});
}

struct passage passage_of(struct pool *pool, enum passage_type type, const long *numbers,
                          uint8_t count) {
    long *copy = memcpy(pool_allocate(pool, count, sizeof *copy), numbers, count * sizeof *copy);
    if (type != PASSAGE_ASK)
        return (struct passage){.type = type, .count = count, .numbers = copy};
    struct story_question *question = pool_allocate(pool, 1, sizeof *question);
    *question = (struct story_question){.numbers = copy, .count = count};
    return (struct passage){.type = type, .question = question};
}

void story_add_option(struct pool *pool, struct story *story, const char *text) {
    const struct passage ask = story->passages[story->count - 1];
    const uint8_t number = (uint8_t)++ask.question->option_count;
    story->passages[story->count - 1] = (struct passage){
        .type = PASSAGE_OPTION, .count = number, .text = pool_format(pool, "%d. %s", number, text)};
    story_add(pool, story, ask);
}

void question_add_aid(struct pool *pool, struct story_question *question, struct aid aid) {
    question->aids = pool_reserve(pool, question->aids, &question->aid_capacity,
                                  question->aid_count, sizeof aid);
    question->aids[question->aid_count++] = aid;
}

struct story story_part(struct story story, size_t first, size_t end) {
    return first < end ? (struct story){story.passages + first, end - first, 0} : (struct story){0};
}

const char *story_text(struct pool *pool, struct story story) {
    struct buffer text = {0};
    for (size_t i = 0; i < story.count; i++) {
        if (story.passages[i].runs_on)
            add_words(&text, story.passages[i].text);
        else if (has_text(&story.passages[i]))
            buffer_add_item(&text, "\n", story.passages[i].text);
    }
    return pool_adopt(pool, &text);
}

const char *pace_name(dayan_pace pace) {
    static const char *const names[] = {[DAYAN_PACE_MIXED] = "mixed",
                                        [DAYAN_PACE_SUBTRACT] = "subtract",
                                        [DAYAN_PACE_DIVIDE] = "divide"};
    return names[pace];
}
