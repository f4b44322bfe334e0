/* The lessons of assets/lessons, compiled in, in teaching order. */
#pragma once

#include "input/document.h"

struct lesson {
    const char *name, *language;
    const unsigned char *text;
};

extern const struct lesson lessons[], translated_lessons[];
extern const size_t lesson_count, translated_lesson_count;

/* NULL if no lesson has that name, or the name is NULL. */
const struct lesson *lesson_named(const char *name);
/* Finds a lesson by its name, its number, or its title in any language. */
const struct lesson *find_lesson(const char *words);
/* Lessons are numbered from 1. */
size_t lesson_number(const struct lesson *lesson);
/* A set of lessons has this bit for each. NULL has none. */
uint64_t lesson_bit(const struct lesson *lesson);
/* The title of its first problem. */
const char *lesson_title(struct pool *pool, const struct lesson *lesson);
/* The part of the course that it belongs to. */
const char *lesson_part(const struct lesson *lesson);
/* NULL at either end of the course, and beside NULL. */
const struct lesson *lesson_beside(const struct lesson *lesson, dayan_direction direction);
/* The text, and after it the lesson that goes over the question, if it names one. */
const char *with_lesson_to_see(struct pool *pool, const char *text,
                               const struct story_question *question);
/* Reads the lesson in the current language, which its title and part are also in. */
void lesson_open(const struct lesson *lesson, struct document *document);
