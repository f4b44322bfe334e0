#include "input/wordings/wordings.h"

#include "base/memory.h"
#include "text/unicode.h"

#include <string.h>

#define NAME_OF(constant, name, traits) name,
#define TRAITS_OF(constant, name, traits) traits,
static const char *const meaning_names[MEANING_COUNT] = {EACH_MEANING(NAME_OF)};
const unsigned meaning_traits[MEANING_COUNT] = {EACH_MEANING(TRAITS_OF)};

size_t atom_length(const char *text) {
    const char *end = text;
    if (*text == '\\') { /* as in LaTeX */
        const size_t letters =
            strspn(text + 1, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ");
        return 1 + (letters ? letters : text[1] > ' ' && text[1] <= '~');
    }
    if (is_digit(*text))
        return strspn(text, "0123456789");
    /* can't and mod_inv are words, but x'y and Z_n are not. */
    while (letter_at(end) ||
           (end > text + 1 && (*end == '\'' || *end == '_') && letter_at(end + 1)))
        next_point(&end);
    if (end == text && *end)
        next_point(&end);
    return (size_t)(end - text);
}

size_t chain_of(const char *atom, size_t length) {
    size_t hash = 0;
    for (size_t i = 0; i < length; i++)
        hash = hash * 31 + ((unsigned char)atom[i] | ('a' - 'A'));
    return hash % HOLE_CHAIN;
}

/* The index among `names` of the one that the text starts with; 0 if it is none of them. */
static size_t index_of(const char *text, const char *const *names, size_t count) {
    const size_t length = strcspn(text, ":\n");
    for (size_t i = 1; i < count; i++) {
        if (strncmp(names[i], text, length) == 0 && !names[i][length])
            return i;
    }
    return 0;
}

enum meaning meaning_named(const char *name) {
    return (enum meaning)index_of(name, meaning_names, MEANING_COUNT);
}

/* Only a faulty pattern can fail here, not any input, and the tests compile every pattern. */
static void require(bool is_well_formed) {
    if (!is_well_formed)
        abort();
}

/* The list ends with a section that has no name. */
static const struct section *all_sections(void) {
    static struct section *sections;
    size_t count = 0;
    size_t capacity = 0;
    if (sections)
        return sections;
    for (const char *line = (const char *)wordings_text; *line; line = strchr(line, '\n') + 1) {
        if (*line != ' ') {
            const char *symbols = strchr(line, ':') + 1;
            sections = reserve(sections, &capacity, count + 2, sizeof *sections);
            sections[count++] =
                (struct section){line, symbols + (*symbols == ' '), strchr(line, '\n') + 1, NULL,
                                 meaning_named(line + (*line == '!'))};
            sections[count] = (struct section){0};
        }
        require(count > 0);
        sections[count - 1].end = strchr(line, '\n');
    }
    return sections;
}

static uint32_t add_node(struct graph *graph, struct node node) {
    graph->nodes = reserve(graph->nodes, &graph->capacity, graph->count + 1, sizeof node);
    graph->nodes[graph->count] = node;
    return (uint32_t)graph->count++;
}

static uint32_t add_choice(struct graph *graph, uint32_t one, uint32_t other) {
    return other ? add_node(graph, (struct node){NODE_CHOICE, one, other, .text = NULL}) : one;
}

static const char *end_of_item(const char *at) {
    if (*at == '{' || *at == '<')
        return at + strcspn(at, "}>") + 1;
    if (*at == '@')
        return at + strspn(at, "@!abcdefghijklmnopqrstuvwxyz");
    if (*at != '(' && *at != '[')
        return *at == '\\' ? at + 1 + atom_length(at + 1) : at + atom_length(at);
    for (at++; *at != ')' && *at != ']'; at = end_of_item(at))
        require(*at != '\n');
    return at + 1;
}

static uint32_t compile(struct graph *graph, const char *at, const char *end, uint32_t next);

/* Every section of that name, in any language, adds to the choice. */
static uint32_t compile_part(struct graph *graph, const char *name, size_t length, uint32_t next) {
    uint32_t choice = 0;
    for (const struct section *part = graph->sections; part->name; part++) {
        if (part->name[1] == name[1] && strncmp(part->name, name, length) == 0)
            choice = add_choice(graph, compile(graph, part->patterns, part->end, next), choice);
    }
    require(choice);
    return choice;
}

static uint32_t compile_item(struct graph *graph, const char *at, const char *end, uint32_t next) {
    struct node node = {NODE_ATOM, next, .text = at + (*at == '\\')};
    if (*at == '(')
        return compile(graph, at + 1, end - 1, next);
    if (*at == '[')
        return add_choice(graph, compile(graph, at + 1, end - 1, next), next);
    if (*at == '<')
        return compile_part(graph, at, (size_t)(end - at), next);
    if (*at == '&' || *at == '@')
        node.type = *at == '&' ? NODE_CUT : NODE_POSITION;
    if (*at == '{') {
        node.type = at[1] == '=' ? NODE_REPEAT : at[2] == '=' ? NODE_VALUE : NODE_HOLE;
        node.name = at[node.type == NODE_REPEAT ? 2 : 1];
    }
    if (node.type == NODE_VALUE) { /* its text is the 5 of {m=5} */
        node.text += strlen("{m=");
        end--;
    }
    node.length = (uint8_t)(end - node.text);
    return add_node(graph, node);
}

static uint32_t compile_sequence(struct graph *graph, const char *at, const char *end,
                                 uint32_t next) {
    at += strspn(at, " ");
    if (at >= end)
        return next;
    const char *after = end_of_item(at);
    if (*after != '*')
        return compile_item(graph, at, after, compile_sequence(graph, after, end, next));
    const uint32_t loop = add_choice(graph, 0, compile_sequence(graph, after + 1, end, next));
    const uint32_t item = compile_item(graph, at, after, loop);
    graph->nodes[loop].next = item;
    return loop;
}

/* A pattern is compiled from the right: given the node that follows it, this returns its first. */
static uint32_t compile(struct graph *graph, const char *at, const char *end, uint32_t next) {
    uint32_t choice = 0;
    for (const char *cut = at; at < end; at = ++cut) {
        while (cut < end && *cut != '|' && *cut != '\n')
            cut = end_of_item(cut);
        choice = add_choice(graph, compile_sequence(graph, at, cut, next), choice);
    }
    return choice;
}

/* Chains each node that a pattern may start at. The last in a chain points to itself, so that any
 * node with a `chain` is known to be in one already. */
static void add_start(struct graph *graph, uint32_t index) {
    struct node *node = &graph->nodes[index];
    if (node->type == NODE_CHOICE) {
        add_start(graph, node->next);
        add_start(graph, node->other);
    } else if (!node->chain) {
        require(node->type == NODE_ATOM || node->type == NODE_HOLE || node->type == NODE_POSITION);
        uint32_t *chain =
            &graph->chains[node->type == NODE_ATOM ? chain_of(node->text, node->length)
                                                   : HOLE_CHAIN];
        node->chain = *chain ? *chain : index;
        *chain = index;
    }
}

static enum grammar grammar_of(const struct section *section) {
    static const char *const names[] = {"",      "label",  "no label", "sign",
                                        "reply", "column", "spelling"};
    const enum grammar named = (enum grammar)index_of(section->name, names, GRAMMAR_COUNT);
    require(named || section->meaning);
    return *section->name == '!' ? LABELS : named;
}

const struct graph *graph_of(enum grammar grammar) {
    static struct graph graphs[GRAMMAR_COUNT];
    struct graph *graph = &graphs[grammar];
    if (graph->count)
        return graph;
    graph->sections = all_sections();
    add_node(graph, (struct node){0});
    for (uint32_t i = 0; graph->sections[i].name; i++) {
        const struct section *section = &graph->sections[i];
        if (*section->name == '<' || grammar_of(section) != grammar)
            continue;
        const uint32_t end = add_node(graph, (struct node){NODE_END, .other = i});
        add_start(graph, compile(graph, section->patterns, section->end, end));
    }
    return graph;
}
