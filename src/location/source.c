#include "location/source.h"

#include "base/memory.h"
#include "input/reader.h"
#include "lessons/lessons.h"

struct source *source_create(struct document document, struct worksheet worksheet) {
    struct source *source = allocate(1, sizeof *source);
    *source = (struct source){
        .document = document, .language = current_language(), .worksheet = worksheet};
    if (document.lesson)
        snprintf(source->name, sizeof source->name, "%s", document.lesson->name);
    else if (worksheet.count)
        snprintf(source->name, sizeof source->name, "worksheet-%zu-%d-%llu", worksheet.count,
                 worksheet.level, (unsigned long long)worksheet.seed);
    else
        snprintf(source->name, sizeof source->name, "text-%016llx",
                 (unsigned long long)hash_text(document.joining, document.text.bytes));
    return source;
}

struct source *source_of_lesson(const struct lesson *lesson) {
    struct document document;
    lesson_open(lesson, &document);
    return source_create(document, (struct worksheet){0});
}

struct source *source_of_worksheet(struct worksheet worksheet) {
    struct document document;
    worksheet_make(worksheet, &document);
    return source_create(document, worksheet);
}

struct source *source_of_example(void) {
    struct document document;
    document_init(&document, WORKED_EXAMPLE);
    struct source *source = source_create(document, (struct worksheet){0});
    source->is_example = true;
    return source;
}

void source_translate(struct source *source) {
    const struct lesson *lesson = source->document.lesson;
    if (!lesson || source->language == current_language())
        return;
    document_finish(&source->document);
    lesson_open(lesson, &source->document);
    source->language = current_language();
}

void source_destroy(struct source *source) {
    if (!source)
        return;
    document_finish(&source->document);
    free(source->places);
    free(source);
}

struct record record_of(struct progress *progress, const struct source *source, size_t problem) {
    return (struct record){progress, source->name, problem, source->document.lesson != NULL};
}

size_t place_index(const struct location *location) {
    return location->problem + (location->scene == SCENE_CLOSE);
}

const struct location *place_left(const struct source *source, size_t index) {
    for (size_t i = source->place_count; i > 0; i--) {
        if (place_index(&source->places[i - 1]) == index)
            return &source->places[i - 1];
    }
    return NULL;
}

void leave_place(const struct location *place) {
    struct source *source = place->source;
    const struct location *earlier = place_left(source, place_index(place));
    const size_t slot = earlier ? (size_t)(earlier - source->places) : source->place_count++;
    source->places =
        reserve(source->places, &source->place_capacity, source->place_count, sizeof *place);
    source->places[slot] = *place;
}
