#include "input/directive.h"

#include "base/memory.h"
#include "input/lessons.h"
#include "text/unicode.h"

#include <limits.h>
#include <string.h>

enum { MOST_DIALS = 4 };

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
    const bool is_there =
        strcspn(reader->at, " \t\n") == strlen(word) && starts_with(reader->at, word);
    if (is_there)
        skip(reader, strlen(word));
    return is_there;
}

static bool accept_comma(struct reader *reader) {
    const bool is_there = *reader->at == ',';
    if (is_there)
        skip(reader, 1);
    return is_there;
}

/* It is added to the reader's numbers. */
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

static void accept_numbers(struct reader *reader, long least, size_t most_in_all) {
    while (reader->count < most_in_all && accept_number(reader, least))
        continue;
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

static struct directive ended(const struct reader *reader, bool is_whole,
                              struct directive directive) {
    const bool ends_line = *reader->at == '\0' || *reader->at == '\n';
    directive.fault_at = is_whole && ends_line ? NULL : reader->at;
    return directive;
}

static struct directive passage_read(const struct reader *reader, enum passage_type type,
                                     bool is_whole) {
    const struct passage passage = passage_of(reader->pool, type, reader->numbers, reader->count);
    return ended(reader, is_whole, (struct directive){DIRECTIVE_PASSAGE, .passage = passage});
}

static struct directive read_page(struct reader *reader) {
    return passage_read(reader, PASSAGE_PAGE, true);
}

static struct directive read_rods(struct reader *reader) {
    accept_numbers(reader, 0, MOST_PASSAGE_NUMBERS);
    return passage_read(reader, PASSAGE_RODS, reader->count > 0);
}

static struct directive read_ring(struct reader *reader) {
    if (accept_number(reader, 1))
        accept_numbers(reader, LONG_MIN, RING_AIM + 1);
    return passage_read(reader, PASSAGE_RING, reader->count > 0);
}

static struct directive read_dials(struct reader *reader) {
    if (accept_number(reader, LONG_MIN))
        accept_numbers(reader, 1, DIALS_FIRST_MODULUS + MOST_DIALS);
    return passage_read(reader, PASSAGE_DIALS, reader->count > DIALS_FIRST_MODULUS);
}

/* Its place in picture_names, or −1. */
static long accept_picture(struct reader *reader) {
    for (long i = 0; picture_names[i]; i++) {
        if (accept_word(reader, picture_names[i]))
            return i;
    }
    return -1;
}

static struct directive read_board(struct reader *reader) {
    accept_numbers(reader, 1, BOARD_MOVES);
    const bool is_whole = reader->count == BOARD_MOVES;
    accept_number(reader, 0);
    reader->numbers[BOARD_PICTURE] = accept_picture(reader);
    reader->count = BOARD_NUMBERS;
    return passage_read(reader, PASSAGE_BOARD, is_whole);
}

/* "3", "3 short", or "2 mod 3, 3 mod 5". */
static struct directive read_ask(struct reader *reader) {
    bool is_whole = accept_number(reader, LONG_MIN);
    enum miss miss = MISS_UNSAID;
    if (is_whole && accept_word(reader, "past"))
        miss = MISS_PAST;
    else if (is_whole && accept_word(reader, "short"))
        miss = MISS_SHORT;
    else if (is_whole && accept_word(reader, "mod"))
        is_whole = accept_number(reader, 1);
    while (is_whole && reader->count > 1 && accept_comma(reader))
        is_whole = accept_number(reader, LONG_MIN) && accept_word(reader, "mod") &&
                   accept_number(reader, 1);
    const struct passage ask = question_of(reader->pool, reader->numbers, reader->count);
    ask.question->miss = miss;
    return ended(reader, is_whole, (struct directive){DIRECTIVE_PASSAGE, .passage = ask});
}

static struct directive read_option(struct reader *reader) {
    const char *text = accept_text(reader);
    return ended(reader, text, (struct directive){DIRECTIVE_OPTION, .aid.text = text});
}

static struct directive read_hint(struct reader *reader) {
    const struct aid aid = {AID_HINT, .text = accept_text(reader)};
    return ended(reader, aid.text, (struct directive){DIRECTIVE_AID, .aid = aid});
}

static struct directive read_if(struct reader *reader) {
    const char *text = accept_number(reader, LONG_MIN) ? accept_text(reader) : NULL;
    const struct aid aid = {AID_IF, reader->numbers[0], text};
    return ended(reader, text, (struct directive){DIRECTIVE_AID, .aid = aid});
}

static struct directive read_see(struct reader *reader) {
    const char *name = accept_text(reader);
    const struct lesson *lesson = name ? lesson_named(name) : NULL;
    return ended(reader, lesson, (struct directive){DIRECTIVE_SEE, .lesson = lesson});
}

static struct directive read_ending(struct reader *reader) {
    return ended(reader, true, (struct directive){.type = DIRECTIVE_ENDING});
}

/* All of them, unless some are named. */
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
    if (accept_word(reader, "brief"))
        opening->brief_steps = accept_steps(reader);
    if (accept_word(reader, "practice"))
        opening->practised_steps = accept_steps(reader);
    opening->only_searches |= opening->student_searches;
    opening->searches |= opening->only_searches;
    return reader->at != start;
}

static struct directive read_open(struct reader *reader) {
    while (accept_setting(reader))
        continue;
    return ended(reader, true, (struct directive){.type = DIRECTIVE_OPEN});
}

struct directive read_directive(struct pool *pool, const char *line, struct opening *opening) {
    static const struct {
        const char *name;
        struct directive (*read)(struct reader *reader);
        bool was_story; /* in an older version of the format, so a fault may not refuse the file */
    } rules[] = {
        {"page", read_page, false},  {"rods", read_rods, false},     {"ring", read_ring, false},
        {"ask", read_ask, false},    {"ending", read_ending, false}, {"open", read_open, false},
        {"dials", read_dials, true}, {"board", read_board, true},    {"option", read_option, true},
        {"hint", read_hint, true},   {"if", read_if, true},          {"see", read_see, true},
    };
    if (!starts_with(line, "::"))
        return (struct directive){0};
    struct reader reader = {pool, line + strlen("::"), .opening = opening};
    for (size_t i = 0; i < COUNT_OF(rules); i++) {
        if (accept_word(&reader, rules[i].name)) {
            const struct directive directive = rules[i].read(&reader);
            return directive.fault_at && rules[i].was_story ? (struct directive){0} : directive;
        }
    }
    return (struct directive){0};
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
