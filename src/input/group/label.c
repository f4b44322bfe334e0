#include "input/group/label.h"

#include "input/group/group.h"

#include <ctype.h>
#include <string.h>

static bool is_punctuation(const char *at) {
    const char *end = at;
    next_point(&end);
    char bytes[5] = {0};
    memcpy(bytes, at, (size_t)(end - at));
    return strstr(" .:()[]{}（）．：、，【】", bytes) != NULL;
}

static const char *trimmed(struct pool *pool, const char *text, size_t length) {
    while (length > 0 && is_punctuation(text + previous_point(text, length)))
        length = previous_point(text, length);
    const char *start = text;
    while (start < text + length && is_punctuation(start))
        next_point(&start);
    return text_harmless(pool, start, length - (size_t)(start - text));
}

static enum label_level set_name(struct label *label, enum label_level level, const char *name) {
    for (enum label_level inner = level; inner < LEVEL_COUNT; inner++)
        label->names[inner] = inner == level ? name : NULL;
    return level;
}

/* (i) is a letter only after (h). */
static enum label_level set_letters(struct label *label, const char *letters) {
    const char *last = label->names[LEVEL_LETTER];
    const bool is_next_letter = last && !letters[1] && *letters == *last + 1;
    const bool is_roman = !letters[strspn(letters, "ivx")] && !is_next_letter;
    return set_name(label, is_roman ? LEVEL_ROMAN : LEVEL_LETTER, letters);
}

/* "3.", "(b)", "2a)", "3(a)" or "Exercise 2:". */
static enum label_level take_one(struct pool *pool, const char *text, size_t length,
                                 struct label *label) {
    const char *name = trimmed(pool, text, length);
    size_t stem = strlen(name);
    while (stem > 0 && isalpha((unsigned char)name[stem - 1]))
        stem--;
    if (stem == 0)
        return set_letters(label, name);
    const char *number = trimmed(pool, name, stem);
    const bool has_part = name[stem] && *number && is_digit(number[strlen(number) - 1]);
    const enum label_level level = set_name(
        label, is_punctuation(text) ? LEVEL_BRACKETED : LEVEL_NUMBER, has_part ? number : name);
    if (has_part)
        set_letters(label, name + stem);
    return level;
}

enum label_level level_of_label(const char *text, const struct line *line) {
    struct pool pool = {0};
    const struct label_place place = line->labels[0];
    const enum label_level level = place.length ? take_one(&pool, text + line->start + place.at,
                                                           place.length, &(struct label){0})
                                                : LEVEL_COUNT;
    pool_clear(&pool);
    return level;
}

/* The rows of one system may have labels too. */
static bool labels_row(const struct line *line) {
    if (line->role != ROLE_MATHEMATICS)
        return false;
    const struct line *next = past_story(line + 1, 1);
    return line->joins || (next->joins && next->label);
}

enum label_level label_take(struct pool *pool, const char *text, const struct line *line,
                            struct label *label) {
    enum label_level outermost = LEVEL_COUNT;
    size_t count = line->labels[1].length ? 2 : line->labels[0].length > 0;
    count -= count && labels_row(line);
    for (size_t i = 0; i < count; i++) {
        const enum label_level level =
            take_one(pool, text + line->start + line->labels[i].at, line->labels[i].length, label);
        outermost = level < outermost ? level : outermost;
    }
    return outermost;
}

/* It looks back as far as the last number. */
struct label label_before(struct pool *pool, const char *text, const struct line *line) {
    enum { REACH = 100 };
    struct label label = {0};
    const struct line *from = line;
    while (line - from < REACH && from[-1].role != ROLE_TITLE &&
           label_take(pool, text, --from, &label) != LEVEL_NUMBER)
        continue;
    for (label = (struct label){0}; from < line; from++)
        label_take(pool, text, from, &label);
    return label;
}

const char *label_text(struct pool *pool, struct label label) {
    const char *number = label.names[LEVEL_NUMBER] ? label.names[LEVEL_NUMBER] : "";
    const char *text = number;
    for (enum label_level level = LEVEL_BRACKETED; level < LEVEL_COUNT; level++) {
        if (label.names[level])
            text = pool_format(pool, "%s(%s)", text, label.names[level]);
    }
    return pool_format(pool, "%s%s", text, *text && !text[strspn(text, "0123456789")] ? "." : "");
}

const struct line *end_of_unsolved(struct pool *pool, const char *text, const struct line *line,
                                   struct label label) {
    const enum label_level level = label_take(pool, text, line, &label);
    if (line->role != ROLE_STORY || level == LEVEL_COUNT || !(line->has_prose || line->asks))
        return NULL;
    do {
        if ((++line)->role == ROLE_TITLE || label_take(pool, text, line, &label) <= level)
            return line;
    } while (line->role == ROLE_STORY);
    return NULL;
}
