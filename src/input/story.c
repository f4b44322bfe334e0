#include "input/story.h"

#include "base/memory.h"
#include "text/unicode.h"

#include <limits.h>
#include <string.h>

static const struct passage_rule {
    const char *name;
    enum passage_type type;
    size_t fewest, most;
    long least_first, least_others;
} rules[] = {
    {"page", PASSAGE_PAGE, 0, 0, 0, 0},
    {"rods", PASSAGE_RODS, 1, MOST_PASSAGE_NUMBERS, 0, 0},
    {"ring", PASSAGE_RING, 1, 4, 1, LONG_MIN},
    {"ask", PASSAGE_ASK, 1, 1, LONG_MIN, 0},
};

static bool accept_word(const char **at, const char *word) {
    const size_t length = strcspn(*at, " \t\n");
    if (length != strlen(word) || !starts_with(*at, word))
        return false;
    *at += length + strspn(*at + length, " \t");
    return true;
}

static bool ends_line(const char *at) {
    return *at == '\0' || *at == '\n';
}

static bool accept_number(const char **at, long least, long *number) {
    const size_t sign = **at == '-';
    const size_t digits = strspn(*at + sign, "0123456789");
    const char *end = *at + sign + digits;
    *number = strtol(*at, NULL, 10);
    if (digits == 0 || digits > LONGEST_PASSAGE_NUMBER || *number < least || !strchr(" \t\n", *end))
        return false;
    *at = end + strspn(end, " \t");
    return true;
}

static struct directive read_passage(struct pool *pool, const struct passage_rule *rule,
                                     const char *at) {
    long numbers[MOST_PASSAGE_NUMBERS];
    uint8_t count = 0;
    while (count < rule->most &&
           accept_number(&at, count ? rule->least_others : rule->least_first, &numbers[count]))
        count++;
    struct passage passage = {.type = rule->type, .count = count};
    if (count)
        passage.numbers =
            memcpy(pool_allocate(pool, count, sizeof *numbers), numbers, count * sizeof *numbers);
    return (struct directive){DIRECTIVE_PASSAGE, passage,
                              ends_line(at) && count >= rule->fewest ? NULL : at};
}

static bool accept_setting(const char **at, struct opening *opening) {
    const struct {
        const char *name;
        bool *setting;
    } switches[] = {{"why", &opening->shows_why},
                    {"search", &opening->searches},
                    {"search-only", &opening->only_searches},
                    {"practice", &opening->practises}};
    const char *start = *at;
    for (const char *const *name = picture_names; *name; name++)
        opening->picture = accept_word(at, *name) ? *name : opening->picture;
    for (size_t i = 0; i < COUNT_OF(switches); i++)
        *switches[i].setting |= accept_word(at, switches[i].name);
    for (dayan_pace pace = DAYAN_PACE_MIXED; pace <= DAYAN_PACE_DIVIDE; pace++) {
        if (accept_word(at, pace_name(pace))) {
            opening->has_pace = true;
            opening->pace = pace;
        }
    }
    opening->searches |= opening->only_searches;
    return *at != start;
}

struct directive read_directive(struct pool *pool, const char *line, struct opening *opening) {
    if (!starts_with(line, "::"))
        return (struct directive){0};
    const char *at = line + strlen("::");
    for (const struct passage_rule *rule = rules; rule < rules + COUNT_OF(rules); rule++) {
        if (accept_word(&at, rule->name))
            return read_passage(pool, rule, at);
    }
    if (accept_word(&at, "ending"))
        return (struct directive){.type = DIRECTIVE_ENDING, .fault_at = ends_line(at) ? NULL : at};
    if (!accept_word(&at, "open"))
        return (struct directive){0};
    while (accept_setting(&at, opening))
        continue;
    return (struct directive){.type = DIRECTIVE_OPEN, .fault_at = ends_line(at) ? NULL : at};
}

void story_add(struct pool *pool, struct story *story, struct passage passage) {
    story->passages =
        pool_reserve(pool, story->passages, &story->capacity, story->count, sizeof passage);
    story->passages[story->count++] = passage;
}

void story_add_text(struct pool *pool, struct story *story, const char *text) {
    story_add(pool, story, (struct passage){.type = PASSAGE_TEXT, .text = text});
}

const char *story_text(struct pool *pool, struct story story) {
    struct buffer text = {0};
    for (size_t i = 0; i < story.count; i++) {
        if (story.passages[i].type == PASSAGE_TEXT)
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
