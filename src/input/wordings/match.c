#include "input/wordings/wordings.h"

#include "text/unicode.h"

#include <string.h>
#include <strings.h>

/* These bound the stack and the time that a * can take. */
enum { DEEPEST = 1000, MOST_TRIES = 100000 };

struct search {
    const struct graph *graph;
    struct holes holes;
    struct match path, *best;
    int tries;
    bool is_too_long;
};

const struct capture *capture_of(const struct match *match, char name, size_t item) {
    const struct capture *found = NULL;
    for (size_t i = 0, seen = 0; i < match->count && seen <= item; i++) {
        if (match->captures[i].name == name) {
            found = &match->captures[i];
            seen++;
        }
    }
    return found;
}

/* The length of the lists. 0 if they differ, or if a hole of the symbols but {x} is unfilled. */
static size_t count_items(const struct match *match, const char *symbols) {
    size_t items = 1;
    for (; *symbols != '\n'; symbols++) {
        const bool is_hole = *symbols == '{' && symbols[2] == '}';
        size_t length = !is_hole;
        for (size_t i = 0; is_hole && i < match->count; i++)
            length += match->captures[i].name == symbols[1];
        if ((length == 0 && symbols[1] != UNKNOWN_HOLE) ||
            (length > 1 && items > 1 && length != items))
            return 0;
        if (length > 1)
            items = length;
    }
    return items;
}

/* Keeps the path if it is the longest match so far. Of two as long, the earlier section wins. */
static void keep_if_best(struct search *search, const struct section *section, const char *at,
                         const char *cut) {
    struct match *best = search->best;
    if (best->section && (at < best->reach || (at == best->reach && section >= best->section)))
        return;
    struct match *path = &search->path;
    const struct capture *last = path->count ? &path->captures[path->count - 1] : NULL;
    path->section = section;
    path->end = cut ? cut : at;
    path->reach = at;
    path->items = count_items(path, section->symbols);
    const bool stops_at_hole = !cut && last && last->text + last->length == at;
    if (path->items && !(stops_at_hole && search->holes.runs_on &&
                         search->holes.runs_on(search->holes.context, at)))
        *best = *path;
}

static bool may_be_same(char one, char other) {
    return !((one ^ other) & ~('a' - 'A'));
}

/* Where `at` goes on after `text`; NULL if it differs, or its word or number is longer. */
static const char *past_text(const char *at, const char *text, size_t length) {
    if (!may_be_same(*at, *text) || strncasecmp(at, text, length) != 0)
        return NULL;
    return atom_length(at) > length ? NULL : at + length;
}

/* Where the text goes on after a node that is no choice and no end; NULL if it does not fit. */
static const char *past_node(struct search *search, const struct node *node, const char *at) {
    struct match *path = &search->path;
    const char *start = past_spaces(at);
    if (node->type == NODE_POSITION) {
        const bool is_denied = node->text[1] == '!';
        const uint32_t positions = search->holes.positions | position("spaced", start > at) |
                                   position("outside", memchr(at, '$', (size_t)(start - at))) |
                                   position("end", !*start || *start == '\n');
        return is_denied == !(positions & position(node->text + 1 + is_denied, true)) ? at : NULL;
    }
    if (node->type == NODE_ATOM)
        return past_text(start, node->text, node->length);
    if (node->type == NODE_REPEAT) {
        const struct capture *earlier = capture_of(path, node->name, MOST_CAPTURES);
        return earlier ? past_text(start, earlier->text, earlier->length) : NULL;
    }
    const bool is_given = node->type == NODE_VALUE;
    const char *end = is_given ? at : search->holes.read(search->holes.context, node->name, start);
    search->is_too_long |= end && path->count == MOST_CAPTURES;
    if (!end || path->count == MOST_CAPTURES)
        return NULL;
    path->captures[path->count++] =
        is_given ? (struct capture){node->name, true, node->text, node->length}
                 : (struct capture){node->name, false, start, (size_t)(end - start)};
    return end;
}

/* Tries every way on from a node. `cut` is where the pattern's & was passed, or NULL. */
static void follow(struct search *search, uint32_t index, const char *at, const char *cut,
                   int depth) {
    const size_t captured = search->path.count;
    while (at && depth < DEEPEST && search->tries++ < MOST_TRIES) {
        const struct node *node = &search->graph->nodes[index];
        index = node->next;
        if (node->type == NODE_END) {
            keep_if_best(search, &search->graph->sections[node->other], at, cut);
            break;
        }
        if (node->type == NODE_CHOICE) {
            const struct node *way = &search->graph->nodes[node->next];
            if (way->type != NODE_ATOM ||
                may_be_same(*past_spaces(at), *way->text)) /* most are not */
                follow(search, node->next, at, cut, depth + 1);
            index = node->other;
        } else if (node->type == NODE_CUT) {
            cut = at;
        } else {
            at = past_node(search, node, at);
        }
    }
    search->path.count = captured;
}

static void follow_chain(struct search *search, size_t chain, const char *at) {
    for (uint32_t start = search->graph->chains[chain], last = 0; start != last;
         last = start, start = search->graph->nodes[start].chain)
        follow(search, start, at, NULL, 0);
}

bool match_wording(enum grammar grammar, const char *at, struct holes holes, struct match *match) {
    struct search search; /* too large to zero for every word */
    search.graph = graph_of(grammar);
    search.holes = holes;
    search.best = match;
    search.path.count = 0;
    search.tries = 0;
    search.is_too_long = false;
    match->section = NULL;
    follow_chain(&search, chain_of(at, atom_length(at)), at);
    if (holes.may_come_first)
        follow_chain(&search, HOLE_CHAIN, at);
    match->is_too_long = search.is_too_long;
    return match->section && !match->is_too_long;
}
