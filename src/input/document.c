#include "input/document.h"

#include <stdlib.h>

void document_finish(struct document *document) {
    buffer_finish(&document->text);
    pool_clear(&document->pool);
    free(document->lines);
    free(document->groups);
    free(document->faults.all);
    free(document->notes.all);
    *document = (struct document){0};
}

size_t document_index_at(const struct document *document, size_t at) {
    size_t low = 0;
    for (size_t high = document->count; low + 1 < high;) {
        const size_t middle = (low + high) / 2;
        if (document->groups[middle].first[-1].end <= at)
            low = middle;
        else
            high = middle;
    }
    return low;
}

const int32_t *document_small_problem(const struct document *document, size_t index) {
    const struct line_group *group = &document->groups[index];
    const struct span *span = group->first->spans;
    const bool is_alone =
        group->end == group->first + 1 && !group->lead && group->first->end_of_spans == span + 1;
    return is_alone && is_small(span) ? span->numbers : NULL;
}
