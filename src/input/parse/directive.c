#include "input/parse/directive.h"

#include "base/memory.h"
#include "text/unicode.h"

#include <limits.h>
#include <string.h>
#include <strings.h>

enum { MOST_DIALS = 4 };

static const struct rule {
    const char *name;
    enum directive_type type;
    bool was_story; /* in an older version of the format, so a fault may not refuse the file */
    enum passage_type passage;
    uint8_t fewest, most;          /* how many numbers it takes */
    long least_first, least_later; /* how small they may be */
} rules[] = {
    {"::page", DIRECTIVE_PASSAGE, .passage = PASSAGE_PAGE},
    {"::ask", DIRECTIVE_PASSAGE, .passage = PASSAGE_ASK},
    {"::rods", DIRECTIVE_PASSAGE, false, PASSAGE_RODS, 1, MOST_PASSAGE_NUMBERS, 0, 0},
    {"::ring", DIRECTIVE_PASSAGE, false, PASSAGE_RING, 1, RING_AIM + 1, 1, LONG_MIN},
    {"::dials", DIRECTIVE_PASSAGE, true, PASSAGE_DIALS, 2, 1 + MOST_DIALS, LONG_MIN, 1},
    {"::board", DIRECTIVE_PASSAGE, true, PASSAGE_BOARD, 2, 2, 1, 1},
    {"::ending", DIRECTIVE_ENDING, .was_story = false},
    {"::open", DIRECTIVE_OPEN, .was_story = false},
    {"::option", DIRECTIVE_OPTION, .was_story = true},
    {"::hint", DIRECTIVE_AID, .was_story = true},
    {"::if", DIRECTIVE_AID, .was_story = true, .fewest = 1},
    {"::see", DIRECTIVE_SEE, .was_story = true},
};

struct reader {
    struct pool *pool;
    const char *at;
    struct opening *opening;
    long numbers[MOST_PASSAGE_NUMBERS];
    uint8_t count;
};

static void skip(struct reader *reader, size_t length) {
    reader->at += length + strspn(reader->at + length, " \t");
}

static bool accept_word(struct reader *reader, const char *word) {
    const bool is_there = starts_with(reader->at, word) &&
                          (*word == ',' || strcspn(reader->at, " \t\n") == strlen(word));
    if (is_there)
        skip(reader, strlen(word));
    return is_there;
}

/* Adds the next number to the reader's, unless it is below `least`. */
static bool accept_number(struct reader *reader, long least) {
    const size_t sign = *reader->at == '-';
    const size_t digits = strspn(reader->at + sign, "0123456789");
    const long number = strtol(reader->at, NULL, 10);
    if (reader->count == MOST_PASSAGE_NUMBERS || digits == 0 || digits > LONGEST_PASSAGE_NUMBER ||
        number < least || !strchr(" \t\n,", reader->at[sign + digits]))
        return false;
    reader->numbers[reader->count++] = number;
    skip(reader, sign + digits);
    return true;
}

/* The rest of the line, or NULL if there is none. */
static const char *accept_text(struct reader *reader) {
    const size_t length = strcspn(reader->at, "\n");
    const char *text = text_harmless(reader->pool, reader->at, length);
    size_t kept = strlen(text);
    while (kept > 0 && text[kept - 1] == ' ')
        kept--;
    reader->at += length;
    return kept ? pool_copy(reader->pool, text, kept) : NULL;
}

/* The index in picture_names of the next word, or −1. */
static long accept_picture(struct reader *reader) {
    for (long i = 0; picture_names[i]; i++) {
        if (accept_word(reader, picture_names[i]))
            return i;
    }
    return -1;
}

static bool is_lesson_name(const char *text) {
    const char *const *name = lesson_names;
    while (*name && strcasecmp(*name, text) != 0)
        name++;
    return *name != NULL;
}

/* "3", "3 short", or "2 mod 3, 3 mod 5". */
static bool accept_reply(struct reader *reader, enum miss *miss) {
    if (!accept_number(reader, LONG_MIN))
        return false;
    *miss = accept_word(reader, "past")    ? MISS_PAST
            : accept_word(reader, "short") ? MISS_SHORT
                                           : MISS_UNSAID;
    bool is_complete = *miss || !accept_word(reader, "mod") || accept_number(reader, 1);
    while (is_complete && reader->count > 1 && accept_word(reader, ","))
        is_complete = accept_number(reader, LONG_MIN) && accept_word(reader, "mod") &&
                      accept_number(reader, 1);
    return is_complete;
}

static bool accept_passage(struct reader *reader, const struct rule *rule,
                           struct passage *passage) {
    while (reader->count < rule->most &&
           accept_number(reader, reader->count ? rule->least_later : rule->least_first))
        continue;
    enum miss miss = MISS_UNSAID;
    const bool is_complete =
        rule->passage == PASSAGE_ASK ? accept_reply(reader, &miss) : reader->count >= rule->fewest;
    if (rule->passage == PASSAGE_BOARD) {
        accept_number(reader, 0);
        reader->numbers[BOARD_PICTURE] = accept_picture(reader);
        reader->count = BOARD_NUMBERS;
    }
    *passage = passage_of(reader->pool, rule->passage, reader->numbers, reader->count);
    if (rule->passage == PASSAGE_ASK)
        passage->question->miss = miss;
    return is_complete;
}

/* The set of the steps that are named next, or of all steps if none is. */
static unsigned accept_steps(struct reader *reader) {
    unsigned steps = 0;
    for (;;) {
        const int step = *reader->at - '0';
        if (step < 0 || step > LAST_STEP || !accept_word(reader, (const char[]){*reader->at, '\0'}))
            break;
        steps |= 1U << step;
    }
    return steps ? steps : ALL_STEPS;
}

static bool accept_setting(struct reader *reader) {
    struct opening *opening = reader->opening;
    const struct {
        const char *name;
        bool *setting;
    } switches[] = {{"why", &opening->shows_why},
                    {"no-algebra", &opening->hides_algebra},
                    {"search", &opening->searches},
                    {"search-only", &opening->only_searches},
                    {"search-yourself", &opening->student_searches}};
    const char *start = reader->at;
    const long picture = accept_picture(reader);
    if (picture >= 0)
        opening->picture = picture_names[picture];
    for (size_t i = 0; i < COUNT_OF(switches); i++)
        *switches[i].setting |= accept_word(reader, switches[i].name);
    for (dayan_pace pace = DAYAN_PACE_MIXED; pace <= DAYAN_PACE_DIVIDE; pace++) {
        if (accept_word(reader, pace_name(pace))) {
            opening->has_pace = true;
            opening->pace = pace;
        }
    }
    if (accept_word(reader, "textbook"))
        opening->method = METHOD_TEXTBOOK;
    if (accept_word(reader, "brief"))
        opening->brief_steps = accept_steps(reader);
    if (accept_word(reader, "practice"))
        opening->practised_steps = accept_steps(reader);
    opening->only_searches |= opening->student_searches;
    opening->searches |= opening->only_searches;
    return reader->at != start;
}

struct directive read_directive(struct pool *pool, const char *line, struct opening *opening) {
    struct reader reader = {pool, line, .opening = opening};
    const struct rule *rule = rules;
    while (rule < rules + COUNT_OF(rules) && !accept_word(&reader, rule->name))
        rule++;
    if (rule == rules + COUNT_OF(rules))
        return (struct directive){0};
    struct directive directive = {.type = rule->type};
    bool is_complete =
        rule->type != DIRECTIVE_PASSAGE || accept_passage(&reader, rule, &directive.passage);
    while (rule->type == DIRECTIVE_OPEN && accept_setting(&reader))
        continue;
    if (is_part_of_question(directive)) {
        const bool has_number = rule->fewest && accept_number(&reader, LONG_MIN);
        directive.aid =
            (struct aid){has_number ? AID_IF : AID_HINT, reader.numbers[0], accept_text(&reader)};
        is_complete = directive.aid.text && reader.count == rule->fewest &&
                      (rule->type != DIRECTIVE_SEE || is_lesson_name(directive.aid.text));
    }
    directive.fault_at = is_complete && strchr("\n", *reader.at) ? NULL : reader.at;
    return directive.fault_at && rule->was_story ? (struct directive){0} : directive;
}

bool wants_no_option(const char *line) {
    struct pool pool = {0};
    struct opening unused = {0};
    const struct story_question *question = read_directive(&pool, line, &unused).passage.question;
    const long wanted = question && question->count == 1 ? question->numbers[0] : 0;
    long options = 0;
    while ((line = strchr(line, '\n'))) {
        const struct directive part = read_directive(&pool, ++line, &unused);
        if (!is_part_of_question(part))
            break;
        options += part.type == DIRECTIVE_OPTION && options < MOST_OPTIONS;
    }
    pool_clear(&pool);
    return options > 0 && (wanted < 1 || wanted > options);
}
