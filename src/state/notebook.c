#include "state/notebook.h"

#include "location/own_lines.h"

#include <string.h>

enum { LONGEST_NOTEBOOK = 64 * 1024 };

static void add_lines(struct buffer *all, const char *lines) {
    while (*lines) {
        const size_t length = strcspn(lines, "\n");
        if (strspn(lines, " ") < length) {
            buffer_add_bytes(all, lines, length);
            buffer_add(all, "\n");
        }
        lines += length + (lines[length] == '\n');
    }
}

static void keep(struct notebook *notebook) {
    const struct marking *marking = &notebook->marking;
    struct buffer all = {0};
    for (size_t i = 0; i < marking->count || i == notebook->at; i++)
        add_lines(&all,
                  i == notebook->at ? buffer_text(&notebook->line.text) : marking->lines[i].text);
    if (strcmp(buffer_text(&all), buffer_text(&notebook->kept)) != 0)
        keep_lines(notebook->progress, notebook->key, buffer_text(&all));
    buffer_finish(&notebook->kept);
    notebook->kept = all;
}

static void mark_kept(struct notebook *notebook) {
    mark_lines(&notebook->marking, buffer_text(&notebook->kept));
}

static void open_line(struct notebook *notebook, size_t index) {
    notebook->at = fewer(index, notebook->marking.count);
    editor_clear(&notebook->line);
    if (notebook->at < notebook->marking.count)
        editor_insert(&notebook->line, notebook->marking.lines[notebook->at].text);
}

/* False if the progress has nothing new. */
static bool take_kept(struct notebook *notebook) {
    struct pool pool = {0};
    const char *lines = kept_lines(&pool, notebook->progress, notebook->key);
    const bool is_new = strcmp(lines, buffer_text(&notebook->kept)) != 0;
    buffer_clear(&notebook->kept);
    buffer_add(&notebook->kept, lines);
    pool_clear(&pool);
    return is_new;
}

void notebook_open(struct notebook *notebook, struct progress *progress,
                   const struct working *working) {
    notebook->progress = progress;
    notebook->working = working;
    notebook->key = problem_key(&working->problem);
    notebook->at = NEW_LINE;
    take_kept(notebook);
    notebook_mark_afresh(notebook);
}

void notebook_finish(struct notebook *notebook) {
    editor_clear(&notebook->line);
    buffer_finish(&notebook->kept);
    marking_finish(&notebook->marking);
}

static bool holds_line(const struct notebook *notebook, size_t index) {
    return index < notebook->marking.count &&
           strcmp(notebook->marking.lines[index].text, buffer_text(&notebook->line.text)) == 0;
}

/* The open line stays open where it now stands. If it is gone, it is a new one; unless it was only
 * being looked at. */
void notebook_refresh(struct notebook *notebook) {
    if (!take_kept(notebook))
        return;
    const bool is_untouched = holds_line(notebook, notebook->at);
    mark_kept(notebook);
    notebook->at = 0;
    while (notebook->at < notebook->marking.count && !holds_line(notebook, notebook->at))
        notebook->at++;
    if (is_untouched)
        open_line(notebook, notebook->at);
    keep(notebook);
}

bool notebook_has_room(const struct notebook *notebook, const char *text, size_t length) {
    size_t lines = notebook->marking.count + (notebook->at == notebook->marking.count);
    for (; *text; text++)
        lines += *text == '\n' && text[1] && text[1] != '\n';
    const size_t others =
        notebook->kept.length - fewer(notebook->kept.length, notebook->line.text.length);
    return lines <= MOST_CHECKED_LINES && others + length <= LONGEST_NOTEBOOK;
}

void notebook_changed(struct notebook *notebook) {
    keep(notebook);
    if (strchr(buffer_text(&notebook->line.text), '\n'))
        notebook_go_to(notebook, NEW_LINE);
}

void notebook_go_to(struct notebook *notebook, size_t index) {
    const char *left = buffer_text(&notebook->line.text);
    const bool is_dropped = !left[strspn(left, " ")];
    mark_kept(notebook);
    open_line(notebook, index - (is_dropped && index > notebook->at));
}

void notebook_step(struct notebook *notebook, dayan_direction direction) {
    notebook_go_to(notebook, direction == DAYAN_FORWARD ? notebook->at + 1
                                                        : notebook->at - (notebook->at > 0));
}

void notebook_mark_afresh(struct notebook *notebook) {
    marking_finish(&notebook->marking);
    marking_init(&notebook->marking, notebook->working);
    mark_kept(notebook);
    open_line(notebook, notebook->at);
}
