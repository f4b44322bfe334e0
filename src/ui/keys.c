#include "ui/keys.h"

#include "base/memory.h"
#include "text/ascii.h"
#include "text/language.h"
#include "text/unicode.h"
#include "ui/view.h"

#define CONTROL(letter) ((letter) - '@')

enum {
    WORKING = ON_BOARD | ON_TABLE,
    WATCHING = ON_STORY | WORKING,
    PRACTISING = ON_QUESTION | ON_SCORE,
    BROWSING = ON_PAGE | ON_PICKER,
    TYPING = ON_PROMPT | ON_FILLED_FIELD,
    /* Letters are text in a reply, and keys only here. */
    AT_REST = WATCHING | ON_SCORE,
};

/* clang-format off */
const struct binding bindings[] = {
    {ACTION_STEP, AT_REST,
     {{PRESS_LEFT, PRESS_BACKSPACE, PRESS_PAGE_UP, 'h'}, {PRESS_RIGHT, ' ', PRESS_PAGE_DOWN, 'l'}},
     RANK_ALWAYS, N_("step"), N_("one move back / forward"), NULL},
    {ACTION_WHOLE_STEP, ON_BOARD, {{PRESS_UP, 'k'}, {PRESS_DOWN, 'j'}},
     RANK_IF_ROOM, N_("divide"), N_("a whole division back / forward"), NULL},
    {ACTION_WHOLE_STEP, ON_TABLE, {{PRESS_UP, 'k'}, {PRESS_DOWN, 'j'}},
     RANK_USEFUL, N_("whole step"), N_("a whole step back / forward"), NULL},
    {ACTION_ENDS, WATCHING, {{PRESS_HOME}, {PRESS_END}}, RANK_HIDDEN, N_("ends"), N_("to the start / the end"), NULL},
    {ACTION_VIEW, WORKING, {{0}, {'g'}}, RANK_HIDDEN, N_("go to"), N_("go to a move or step by number"), &go_to_view},
    {ACTION_PACE, ON_BOARD, {{0}, {PRESS_TAB}}, RANK_USEFUL, N_("pace"), N_("pace: mixed, subtract or divide"), NULL},
    {ACTION_PACE, ON_STORY | ON_TABLE, {{0}, {PRESS_TAB}}, RANK_HIDDEN, N_("pace"), N_("the pace of the boards to come"), NULL},
    {ACTION_PLAY, WATCHING, {{0}, {'p'}}, RANK_HIDDEN, N_("pause"), N_("play or pause"), NULL},
    {ACTION_SPEED, WATCHING, {{'-'}, {'+', '='}}, RANK_HIDDEN, N_("speed"), N_("play slower / faster"), NULL},
    {ACTION_VIEW, ON_BOARD, {{0}, {'w'}}, RANK_IMPORTANT, N_("why"), N_("why it works"), &proof_view},
    {ACTION_VIEW, ON_STORY | ON_TABLE, {{0}, {'w'}}, RANK_HIDDEN, N_("why"), N_("why it works, beside each board"), &proof_view},
    {ACTION_PICTURE, ON_BOARD, {{0}, {'d'}}, RANK_USEFUL, N_("picture"), N_("the next picture: ring, squares or boards"), NULL},
    {ACTION_PICTURE, ON_STORY | ON_TABLE, {{0}, {'d'}}, RANK_HIDDEN, N_("picture"), N_("the dials, or the next picture for boards"), NULL},
    {ACTION_MOTION, WATCHING, {{0}, {'m'}}, RANK_HIDDEN, N_("motion"), N_("motion on or off"), NULL},
    {ACTION_TAPS, AT_REST, {{0}, {'c'}}, RANK_HIDDEN, N_("mouse"), N_("clicks and taps on or off"), NULL},
    {ACTION_QIN_NAMES, AT_REST, {{0}, {'t'}}, RANK_HIDDEN, N_("terms"), N_("Qin's own terms"), NULL},
    {ACTION_LANGUAGE, AT_REST | BROWSING, {{0}, {'z', CONTROL('T')}}, RANK_HIDDEN, N_("language"), N_("the next language (中文)"), NULL},
    {ACTION_LANGUAGE, ON_QUESTION | ON_TURN | ON_PROMPT, {{0}, {CONTROL('T')}}, RANK_HIDDEN, N_("language"), N_("the next language (中文)"), NULL},
    {ACTION_VIEW, ON_QUESTION, {{0}, {'#'}}, RANK_HIDDEN, N_("view all"), N_("view every digit and sentence"), &whole_view},
    {ACTION_VIEW, WORKING | ON_SCORE, {{0}, {'v'}}, RANK_HIDDEN, N_("view all"), N_("view every digit and sentence"), &whole_view},
    {ACTION_SCROLL_TABLE, ON_TABLE | PRACTISING, {{'<'}, {'>'}}, RANK_HIDDEN, N_("scroll"), N_("scroll a long table"), NULL},
    {ACTION_PRACTISE, WATCHING, {{0}, {'e'}}, RANK_USEFUL, N_("try"), N_("exercise: make the moves yourself"), NULL},
    {ACTION_SAVE, AT_REST, {{0}, {'s'}}, RANK_HIDDEN, N_("save"), N_("save a handout as a web page"), NULL},
    {ACTION_CONFIRM, ON_QUESTION | ON_TURN, {{0}, {PRESS_ENTER}}, RANK_ALWAYS, N_("check"), N_("check what you typed"), NULL},
    {ACTION_CONFIRM, ON_FILLED_FIELD, {{0}, {PRESS_PAGE_DOWN}}, RANK_HIDDEN, N_("check"), NULL, NULL},
    {ACTION_STEP, ON_BLANK_FIELD, {{PRESS_LEFT, PRESS_PAGE_UP}, {PRESS_RIGHT, ' ', PRESS_PAGE_DOWN}},
     RANK_IMPORTANT, N_("show"), N_("take an entry back / show the next one"), NULL},
    {ACTION_HINT, ON_QUESTION, {{0}, {PRESS_TAB}}, RANK_ALWAYS, N_("hint"), N_("a nudge, then the sum, then the value"), NULL},
    {ACTION_ANOTHER, ON_SCORE, {{0}, {PRESS_ENTER}}, RANK_HIDDEN, N_("another"), N_("the next problem, or another like it"), NULL},
    {ACTION_HARDER, ON_SCORE, {{0}, {'+', '='}}, RANK_IMPORTANT, N_("harder"), N_("a harder problem"), NULL},
    {ACTION_VIEW, AT_REST, {{0}, {'n'}}, RANK_USEFUL, N_("new"), N_("type or paste a new problem"), &new_problem_view},
    {ACTION_VIEW, AT_REST, {{0}, {'o'}}, RANK_USEFUL, N_("lessons"), N_("open a lesson"), &lessons_view},
    {ACTION_PROBLEM, WATCHING | PRACTISING | ON_TURN, {{'['}, {']'}}, RANK_HIDDEN, N_("problem"), N_("previous / next problem of a list"), NULL},
    {ACTION_CLOSE, PRACTISING, {{0}, {PRESS_ESCAPE}}, RANK_IMPORTANT, N_("watch"), N_("stop practising, and watch"), NULL},
    {ACTION_CLOSE, ON_TURN, {{0}, {PRESS_ESCAPE}}, RANK_USEFUL, N_("skip"), N_("skip the question"), NULL},

    {ACTION_STEP, ON_STORY, {{PRESS_UP, 'k'}, {PRESS_DOWN, 'j'}}, RANK_HIDDEN, N_("page"), NULL, NULL},
    {ACTION_LINE, ON_PAGE, {{PRESS_UP, 'k'}, {PRESS_DOWN, 'j'}}, RANK_HIDDEN, N_("scroll"), NULL, NULL},
    {ACTION_LINE, ON_PICKER, {{PRESS_UP, 'k', PRESS_PAGE_UP}, {PRESS_DOWN, 'j', PRESS_PAGE_DOWN}},
     RANK_ALWAYS, N_("choose"), NULL, NULL},
    {ACTION_PAGE, ON_PAGE,
     {{PRESS_LEFT, PRESS_BACKSPACE, PRESS_PAGE_UP}, {PRESS_RIGHT, ' ', PRESS_PAGE_DOWN}},
     RANK_HIDDEN, N_("page"), NULL, NULL},
    {ACTION_ENDS, BROWSING, {{PRESS_HOME}, {PRESS_END}}, RANK_HIDDEN, N_("ends"), NULL, NULL},
    {ACTION_CONFIRM, ON_PICKER, {{0}, {PRESS_ENTER, PRESS_RIGHT, ' '}}, RANK_ALWAYS, N_("open"), NULL, NULL},
    {ACTION_CONFIRM, ON_PROMPT, {{0}, {PRESS_ENTER}}, RANK_ALWAYS, N_("go"), NULL, NULL},
    {ACTION_CURSOR, TYPING, {{PRESS_LEFT, CONTROL('B')}, {PRESS_RIGHT, CONTROL('F')}}, RANK_HIDDEN, N_("move"), NULL, NULL},
    {ACTION_CURSOR_WORD, TYPING, {{PRESS_WORD_LEFT}, {PRESS_WORD_RIGHT}}, RANK_HIDDEN, N_("word"), NULL, NULL},
    {ACTION_CURSOR_ENDS, TYPING, {{PRESS_HOME, CONTROL('A')}, {PRESS_END, CONTROL('E')}}, RANK_HIDDEN, N_("ends"), NULL, NULL},
    {ACTION_ERASE, TYPING, {{PRESS_BACKSPACE}, {PRESS_DELETE, CONTROL('D')}}, RANK_HIDDEN, N_("erase"), NULL, NULL},
    {ACTION_ERASE_TO_END, TYPING, {{CONTROL('U')}, {CONTROL('K')}}, RANK_HIDDEN, N_("erase to start / end"), NULL, NULL},
    {ACTION_ERASE_WORD, TYPING, {{CONTROL('W'), PRESS_WORD_BACKSPACE}, {PRESS_WORD_DELETE}}, RANK_HIDDEN, N_("erase word"), NULL, NULL},
    {ACTION_CLOSE, ON_PAGE, {{0}, {PRESS_ESCAPE, PRESS_ENTER, '?', 'v'}}, RANK_ALWAYS, N_("close"), NULL, NULL},
    {ACTION_CLOSE, ON_PICKER | ON_PROMPT, {{0}, {PRESS_ESCAPE}}, RANK_ALWAYS, N_("close"), NULL, NULL},
    {ACTION_CLOSE, WATCHING, {{0}, {PRESS_ESCAPE}}, RANK_HIDDEN, N_("close"), N_("close a panel"), NULL},

    {ACTION_VIEW, WATCHING | PRACTISING | ON_TURN, {{0}, {'?'}}, RANK_ALWAYS, N_("help"), N_("this help"), &help_view},
    {ACTION_QUIT, AT_REST | BROWSING, {{0}, {'q'}}, RANK_IMPORTANT, N_("quit"), N_("quit"), NULL},
};
/* clang-format on */
const size_t binding_count = COUNT_OF(bindings);

const struct binding *binding_for(unsigned context, int32_t key, dayan_direction *direction) {
    for (const struct binding *binding = bindings; binding < bindings + binding_count; binding++) {
        for (int i = 0; key != PRESS_NOTHING && binding->contexts & context && i < 2 * MOST_KEYS;
             i++) {
            *direction = i < MOST_KEYS ? DAYAN_BACK : DAYAN_FORWARD;
            if (binding->keys[*direction][i % MOST_KEYS] == key)
                return binding;
        }
    }
    return NULL;
}

const char *name_of_key(struct pool *pool, int32_t key) {
    static const struct {
        int32_t key;
        const char *name;
    } names[] = {
        {PRESS_TAB, "Tab"},
        {PRESS_ENTER, "Enter"},
        {PRESS_ESCAPE, "Esc"},
        {' ', N_("Space")},
        {PRESS_BACKSPACE, "Bksp"},
        {PRESS_LEFT, "←"},
        {PRESS_RIGHT, "→"},
        {PRESS_UP, "↑"},
        {PRESS_DOWN, "↓"},
        {PRESS_HOME, "Home"},
        {PRESS_END, "End"},
        {PRESS_PAGE_UP, "PgUp"},
        {PRESS_PAGE_DOWN, "PgDn"},
        {PRESS_DELETE, "Del"},
        {PRESS_WORD_LEFT, "Alt-B"},
        {PRESS_WORD_RIGHT, "Alt-F"},
        {PRESS_WORD_BACKSPACE, "Alt-Bksp"},
        {PRESS_WORD_DELETE, "Alt-D"},
    };
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        if (names[i].key == key)
            return tr(names[i].name);
    }
    return key < ' ' ? pool_format(pool, "Ctrl-%c", key + '@') : pool_format(pool, "%c", key);
}

const char *binding_label(struct pool *pool, const struct binding *binding, bool every_key,
                          bool ascii) {
    const char *sides[2];
    for (dayan_direction direction = DAYAN_BACK; direction <= DAYAN_FORWARD; direction++) {
        struct buffer names = {0};
        for (int i = 0; i < (every_key ? MOST_KEYS : 1) && binding->keys[direction][i]; i++)
            buffer_add_item(&names, " ", name_of_key(pool, binding->keys[direction][i]));
        sides[direction] = pool_adopt(pool, &names);
        if (ascii)
            sides[direction] = text_ascii(pool, sides[direction]);
    }
    if (!*sides[DAYAN_BACK])
        return sides[DAYAN_FORWARD];
    const char *joint = text_width(sides[DAYAN_BACK]) == 1 ? "" : "/";
    return pool_format(pool, "%s%s%s", sides[DAYAN_BACK], every_key ? " / " : joint,
                       sides[DAYAN_FORWARD]);
}

const char *key_for(struct pool *pool, enum action action) {
    const struct binding *binding = bindings;
    while (binding->action != action)
        binding++;
    return name_of_key(pool, binding->keys[DAYAN_FORWARD][0]);
}

const char *key_for_view(struct pool *pool, const struct view *view) {
    const struct binding *binding = bindings;
    while (binding->view != view)
        binding++;
    return name_of_key(pool, binding->keys[DAYAN_FORWARD][0]);
}
