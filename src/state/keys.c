#include "state/keys.h"

#include "base/memory.h"
#include "text/language.h"

#define CONTROL(letter) ((letter) - '@')

enum {
    WORKING = ON_BOARD | ON_TABLE,
    WATCHING = ON_STORY | WORKING,
    PRACTISING = ON_QUESTION | ON_SCORE,
    SCROLLING = ON_TEXT | ON_DOUBTS,
    BROWSING = SCROLLING | ON_LESSONS,
    TYPING = ON_PROMPT | ON_NOTEBOOK | ON_FILLED_FIELD,
    /* Letters are text in a reply, and keys only here. */
    AT_REST = WATCHING | ON_SCORE | ON_RESULTS,
};

/* clang-format off */
const struct binding bindings[] = {
    {ACTION_ADVANCE, AT_REST,
     {{PRESS_LEFT, PRESS_BACKSPACE, PRESS_PAGE_UP, 'h'}, {PRESS_RIGHT, ' ', PRESS_PAGE_DOWN, 'l'}},
     RANK_ALWAYS, PANEL_NONE, N_("step"), N_("one move back / forward")},
    {ACTION_VARY, ON_VARIATION, {{PRESS_DOWN}, {PRESS_UP}}, RANK_ALWAYS, PANEL_NONE, N_("change"), N_("make the marked number one less / one more")},
    {ACTION_WHAT_IF, ON_VARIATION, {{0}, {'f'}}, RANK_ALWAYS, PANEL_NONE, N_("next number"), N_("mark the problem's next number")},
    {ACTION_UNFOLD, WORKING, {{0}, {PRESS_ENTER}}, RANK_HIDDEN, PANEL_NONE, N_("open"), N_("open the rows or boards that were passed over")},
    {ACTION_WHOLE_STEP, ON_BOARD, {{PRESS_UP, 'k'}, {PRESS_DOWN, 'j'}},
     RANK_IF_ROOM, PANEL_NONE, N_("divide"), N_("a whole division back / forward")},
    {ACTION_WHOLE_STEP, ON_TABLE, {{PRESS_UP, 'k'}, {PRESS_DOWN, 'j'}},
     RANK_USEFUL, PANEL_NONE, N_("whole step"), N_("a whole step back / forward")},
    {ACTION_ENDS, WATCHING, {{PRESS_HOME}, {PRESS_END}}, RANK_HIDDEN, PANEL_NONE, N_("ends"), N_("to the start / the end")},
    {ACTION_OPEN, WORKING, {{0}, {'g'}}, RANK_HIDDEN, PANEL_GO_TO, N_("go to"), N_("go to a move or step by number")},
    {ACTION_PACE, ON_BOARD, {{0}, {PRESS_TAB}}, RANK_IF_ROOM, PANEL_NONE, N_("pace"), N_("pace: mixed, subtract or divide")},
    {ACTION_PACE, ON_STORY | ON_TABLE, {{0}, {PRESS_TAB}}, RANK_HIDDEN, PANEL_NONE, N_("pace"), N_("the pace of the boards to come")},
    {ACTION_PLAY, WATCHING, {{0}, {'p'}}, RANK_HIDDEN, PANEL_NONE, N_("pause"), N_("play or pause")},
    {ACTION_SPEED, WATCHING, {{'-'}, {'+', '='}}, RANK_HIDDEN, PANEL_NONE, N_("speed"), N_("play slower / faster")},
    {ACTION_WHY, ON_BOARD, {{0}, {'w'}}, RANK_IMPORTANT, PANEL_NONE, N_("why"), N_("why it works")},
    {ACTION_WHY, ON_STORY | ON_TABLE, {{0}, {'w'}}, RANK_HIDDEN, PANEL_NONE, N_("why"), N_("why it works, beside each board")},
    {ACTION_NEXT_PICTURE, ON_BOARD, {{0}, {'d'}}, RANK_USEFUL, PANEL_NONE, N_("picture"), N_("the next picture of the board")},
    {ACTION_NEXT_PICTURE, ON_STORY | ON_TABLE, {{0}, {'d'}}, RANK_HIDDEN, PANEL_NONE, N_("picture"), N_("the dials, or the next picture for boards")},
    {ACTION_MOTION, WATCHING, {{0}, {'m'}}, RANK_HIDDEN, PANEL_NONE, N_("motion"), N_("motion on or off")},
    {ACTION_TAPS, AT_REST, {{0}, {'c'}}, RANK_HIDDEN, PANEL_NONE, N_("mouse"), N_("clicks and taps on or off")},
    {ACTION_QIN_NAMES, AT_REST, {{0}, {'t'}}, RANK_HIDDEN, PANEL_NONE, N_("terms"), N_("Qin's own terms")},
    {ACTION_LANGUAGE, AT_REST | BROWSING, {{0}, {'z', CONTROL('T')}}, RANK_HIDDEN, PANEL_NONE, N_("language"), N_("the next language (中文)")},
    {ACTION_LANGUAGE, ON_ANY_FIELD, {{0}, {CONTROL('T')}}, RANK_HIDDEN, PANEL_NONE, N_("language"), N_("the next language (中文)")},
    {ACTION_OPEN, ON_QUESTION, {{0}, {'#'}}, RANK_HIDDEN, PANEL_IN_FULL, N_("view all"), N_("view every digit and sentence")},
    {ACTION_OPEN, WORKING | ON_SCORE, {{0}, {'v'}}, RANK_HIDDEN, PANEL_IN_FULL, N_("view all"), N_("view every digit and sentence")},
    {ACTION_SCROLL_TABLE, ON_TABLE | PRACTISING, {{'<'}, {'>'}}, RANK_HIDDEN, PANEL_NONE, N_("scroll"), N_("scroll a long table")},
    {ACTION_PRACTISE, WATCHING, {{0}, {'e'}}, RANK_USEFUL, PANEL_NONE, N_("try"), N_("exercise: work out each number yourself")},
    {ACTION_BY_HAND, WATCHING, {{0}, {'u'}}, RANK_HIDDEN, PANEL_NONE, N_("by hand"), N_("by hand: move the rows yourself")},
    {ACTION_WHAT_IF, WATCHING, {{0}, {'f'}}, RANK_HIDDEN, PANEL_NONE, N_("what if"), N_("what if: change a number, and see what follows")},
    {ACTION_TAKE, ON_ROWS, {{PRESS_UP}, {PRESS_DOWN}}, RANK_ALWAYS, PANEL_NONE, N_("take"), N_("take the lower / upper row from the other")},
    {ACTION_OPEN, AT_REST, {{0}, {'y'}}, RANK_HIDDEN, PANEL_NOTEBOOK, N_("your work"), N_("write your own working, and have it checked")},
    {ACTION_SAVE, AT_REST, {{0}, {'s'}}, RANK_HIDDEN, PANEL_NONE, N_("save"), N_("save a handout as a web page")},
    {ACTION_CONFIRM, ON_QUESTION | ON_STORY_QUESTION, {{0}, {PRESS_ENTER}}, RANK_ALWAYS, PANEL_NONE, N_("check"), N_("check what you typed")},
    {ACTION_CONFIRM, ON_FILLED_FIELD, {{0}, {PRESS_PAGE_DOWN}}, RANK_HIDDEN, PANEL_NONE, N_("check"), NULL},
    {ACTION_ADVANCE, ON_BLANK_FIELD, {{PRESS_LEFT, PRESS_PAGE_UP}, {PRESS_RIGHT, ' ', PRESS_PAGE_DOWN}},
     RANK_IMPORTANT, PANEL_NONE, N_("show"), N_("take an entry back / show the next one")},
    {ACTION_HINT, ON_QUESTION, {{0}, {PRESS_TAB}}, RANK_ALWAYS, PANEL_NONE, N_("hint"), N_("a nudge, then the sum, then the value")},
    {ACTION_HINT, ON_STORY_QUESTION, {{0}, {PRESS_TAB}}, RANK_ALWAYS, PANEL_NONE, N_("hint"), N_("a hint")},
    {ACTION_TURN, ON_TURNABLE, {{PRESS_DOWN}, {PRESS_UP}}, RANK_ALWAYS, PANEL_NONE, N_("turn"), N_("turn the picture back / on")},
    {ACTION_ANOTHER, ON_SCORE, {{0}, {PRESS_ENTER}}, RANK_HIDDEN, PANEL_NONE, N_("another"), N_("the next problem, or another like it")},
    {ACTION_HARDER, ON_SCORE, {{0}, {'+', '='}}, RANK_IMPORTANT, PANEL_NONE, N_("harder"), N_("a harder problem")},
    {ACTION_ENDS, ON_SCORE, {{0}, {PRESS_END}}, RANK_IF_ROOM, PANEL_NONE, N_("results"), N_("to the results of a list")},
    {ACTION_LINE, ON_RESULTS, {{PRESS_UP, 'k'}, {PRESS_DOWN, 'j'}}, RANK_ALWAYS, PANEL_NONE, N_("choose"), N_("choose a row")},
    {ACTION_CONFIRM, ON_RESULTS, {{0}, {PRESS_ENTER}}, RANK_ALWAYS, PANEL_NONE, N_("open"), N_("open that row")},
    {ACTION_FORGET, ON_SCORED, {{0}, {'x'}}, RANK_IMPORTANT, PANEL_NONE, N_("afresh"), N_("forget this score, and start afresh")},
    {ACTION_GO_BACK, AT_REST, {{0}, {'b'}}, RANK_HIDDEN, PANEL_NONE, N_("go back"), N_("go back to what was open before this")},
    {ACTION_OPEN, AT_REST, {{0}, {'n'}}, RANK_USEFUL, PANEL_DRAFT, N_("new"), N_("type or paste a new problem")},
    {ACTION_OPEN, AT_REST | ON_TEXT, {{0}, {'o'}}, RANK_USEFUL, PANEL_LESSONS, N_("lessons"), N_("open a lesson")},
    {ACTION_METHOD, WORKING | ON_SCORE, {{0}, {'a'}}, RANK_USEFUL, PANEL_NONE, N_("textbook"), N_("the textbook's way, or Qin's")},
    {ACTION_METHOD, ON_STORY | ON_RESULTS, {{0}, {'a'}}, RANK_HIDDEN, PANEL_NONE, N_("textbook"), N_("the textbook's way, or Qin's")},
    {ACTION_METHOD, ON_QUESTION, {{0}, {'&'}}, RANK_IF_ROOM, PANEL_NONE, N_("textbook"), N_("the textbook's way, or Qin's")},
    {ACTION_CONTINUE, AT_REST, {{0}, {'r'}}, RANK_HIDDEN, PANEL_NONE, N_("continue"), N_("return to your place in the course")},
    {ACTION_OPEN, AT_REST | ON_TEXT, {{0}, {'i'}}, RANK_IF_ROOM, PANEL_GLOSSARY, N_("glossary"), N_("the glossary: what each word means")},
    {ACTION_OPEN, ON_QUESTION | ON_STORY_QUESTION, {{0}, {'@'}}, RANK_USEFUL, PANEL_GLOSSARY, N_("glossary"), N_("the glossary: what each word means")},
    {ACTION_OPEN, ON_QUESTION | ON_STORY_QUESTION, {{0}, {'!'}}, RANK_HIDDEN, PANEL_NOTEBOOK, N_("your work"), N_("write your own working, and have it checked")},
    {ACTION_PROBLEM, AT_REST | ON_QUESTION | ON_STORY_QUESTION, {{'['}, {']'}}, RANK_HIDDEN, PANEL_NONE, N_("problem"), N_("previous / next problem of a list")},
    {ACTION_CLOSE, PRACTISING, {{0}, {PRESS_ESCAPE}}, RANK_IMPORTANT, PANEL_NONE, N_("watch"), N_("stop practising, and watch")},
    {ACTION_CLOSE, ON_STORY_QUESTION, {{0}, {PRESS_ESCAPE}}, RANK_USEFUL, PANEL_NONE, N_("skip"), N_("skip the question")},

    {ACTION_ADVANCE, ON_STORY, {{PRESS_UP, 'k'}, {PRESS_DOWN, 'j', PRESS_ENTER}}, RANK_HIDDEN, PANEL_NONE, N_("page"), NULL},
    {ACTION_CONFIRM, ON_DOUBTS, {{0}, {PRESS_ENTER}}, RANK_ALWAYS, PANEL_NONE, N_("accept"), NULL},
    {ACTION_OPEN, ON_DOUBTS, {{0}, {'e', 'n', PRESS_ESCAPE, PRESS_BACKSPACE}}, RANK_ALWAYS, PANEL_DRAFT, N_("edit"), NULL},
    {ACTION_LINE, SCROLLING, {{PRESS_UP, 'k'}, {PRESS_DOWN, 'j'}}, RANK_HIDDEN, PANEL_NONE, N_("scroll"), NULL},
    {ACTION_LINE, ON_LESSONS, {{PRESS_UP, 'k', PRESS_PAGE_UP}, {PRESS_DOWN, 'j', PRESS_PAGE_DOWN}},
     RANK_ALWAYS, PANEL_NONE, N_("choose"), NULL},
    {ACTION_PAGE, SCROLLING,
     {{PRESS_LEFT, PRESS_BACKSPACE, PRESS_PAGE_UP}, {PRESS_RIGHT, ' ', PRESS_PAGE_DOWN}},
     RANK_HIDDEN, PANEL_NONE, N_("page"), NULL},
    {ACTION_ENDS, BROWSING, {{PRESS_HOME}, {PRESS_END}}, RANK_HIDDEN, PANEL_NONE, N_("ends"), NULL},
    {ACTION_CONFIRM, ON_LESSONS, {{0}, {PRESS_ENTER, PRESS_RIGHT, ' '}}, RANK_ALWAYS, PANEL_NONE, N_("open"), NULL},
    {ACTION_FORGET, ON_LESSONS, {{0}, {'x'}}, RANK_USEFUL, PANEL_NONE, N_("forget progress"), NULL},
    {ACTION_CONFIRM, ON_PROMPT, {{0}, {PRESS_ENTER}}, RANK_ALWAYS, PANEL_NONE, N_("go"), NULL},
    {ACTION_CONFIRM, ON_NOTEBOOK, {{0}, {PRESS_ENTER}}, RANK_ALWAYS, PANEL_NONE, N_("check"), NULL},
    {ACTION_LINE, ON_NOTEBOOK, {{PRESS_UP, PRESS_PAGE_UP}, {PRESS_DOWN, PRESS_PAGE_DOWN}}, RANK_IMPORTANT, PANEL_NONE, N_("mend a line"), NULL},
    {ACTION_STUCK, ON_NOTEBOOK, {{0}, {PRESS_TAB}}, RANK_IMPORTANT, PANEL_NONE, N_("stuck? practise it"), NULL},
    {ACTION_RECALL, ON_DRAFT, {{PRESS_UP}, {PRESS_DOWN}}, RANK_IMPORTANT, PANEL_NONE, N_("earlier problems"), NULL},
    {ACTION_CURSOR, TYPING, {{PRESS_LEFT, CONTROL('B')}, {PRESS_RIGHT, CONTROL('F')}}, RANK_HIDDEN, PANEL_NONE, N_("move"), NULL},
    {ACTION_CURSOR_WORD, TYPING, {{PRESS_WORD_LEFT}, {PRESS_WORD_RIGHT}}, RANK_HIDDEN, PANEL_NONE, N_("word"), NULL},
    {ACTION_CURSOR_ENDS, TYPING, {{PRESS_HOME, CONTROL('A')}, {PRESS_END, CONTROL('E')}}, RANK_HIDDEN, PANEL_NONE, N_("ends"), NULL},
    {ACTION_ERASE, TYPING, {{PRESS_BACKSPACE}, {PRESS_DELETE, CONTROL('D')}}, RANK_HIDDEN, PANEL_NONE, N_("erase"), NULL},
    {ACTION_ERASE_TO_END, TYPING, {{CONTROL('U')}, {CONTROL('K')}}, RANK_HIDDEN, PANEL_NONE, N_("erase to start / end"), NULL},
    {ACTION_ERASE_WORD, TYPING, {{CONTROL('W'), PRESS_WORD_BACKSPACE}, {PRESS_WORD_DELETE}}, RANK_HIDDEN, PANEL_NONE, N_("erase word"), NULL},
    {ACTION_CLOSE, ON_TEXT, {{0}, {PRESS_ESCAPE, PRESS_ENTER, '?', 'v'}}, RANK_ALWAYS, PANEL_NONE, N_("close"), NULL},
    {ACTION_CLOSE, ON_LESSONS | ON_PROMPT | ON_NOTEBOOK, {{0}, {PRESS_ESCAPE}}, RANK_ALWAYS, PANEL_NONE, N_("close"), NULL},
    {ACTION_CLOSE, WATCHING, {{0}, {PRESS_ESCAPE}}, RANK_HIDDEN, PANEL_NONE, N_("close"), N_("close a panel")},

    {ACTION_OPEN, AT_REST | ON_QUESTION | ON_STORY_QUESTION, {{0}, {'?'}}, RANK_ALWAYS, PANEL_HELP, N_("help"), N_("this help")},
    {ACTION_QUIT, AT_REST | BROWSING | ON_KEPT_FIELD, {{0}, {'q'}}, RANK_IMPORTANT, PANEL_NONE, N_("quit"), N_("quit")},
};
/* clang-format on */
const size_t binding_count = COUNT_OF(bindings);

struct command binding_command(const struct binding *binding, dayan_direction direction) {
    if (binding->action == ACTION_OPEN)
        return (struct command){ACTION_OPEN, (int32_t)binding->panel};
    return (struct command){binding->action, direction == DAYAN_FORWARD ? FORWARD : BACK};
}

static bool has_key(const int32_t keys[MOST_KEYS], int32_t key) {
    for (int i = 0; i < MOST_KEYS && keys[i]; i++) {
        if (keys[i] == key)
            return true;
    }
    return false;
}

/* A Chinese input method sends wide forms of the keys; this gives the key that was pressed. */
static int32_t without_input_method(int32_t key) {
    enum { WIDE_FIRST = U'！', WIDE_LAST = U'～' };
    static const int32_t others[][2] = {
        {U'\u3000', ' '}, {U'【', '['}, {U'】', ']'}, {U'《', '<'}, {U'》', '>'}};
    for (size_t i = 0; i < COUNT_OF(others); i++) {
        if (others[i][0] == key)
            return others[i][1];
    }
    return key >= WIDE_FIRST && key <= WIDE_LAST ? key - WIDE_FIRST + '!' : key;
}

/* The first row that has the key gets it. */
static const struct binding *binding_for_key(unsigned context, int32_t key) {
    for (const struct binding *binding = bindings; binding < bindings + binding_count; binding++) {
        if (binding->contexts & context &&
            (has_key(binding->keys[DAYAN_BACK], key) || has_key(binding->keys[DAYAN_FORWARD], key)))
            return binding;
    }
    return NULL;
}

bool binding_applies(const struct binding *binding, unsigned context) {
    return binding_for_key(context, binding->keys[DAYAN_FORWARD][0]) == binding;
}

struct command command_for_key(unsigned context, int32_t key) {
    const int32_t plain = without_input_method(key);
    const struct binding *binding = binding_for_key(context, plain);
    if (binding)
        return binding_command(binding, has_key(binding->keys[DAYAN_BACK], plain) ? DAYAN_BACK
                                                                                  : DAYAN_FORWARD);
    const bool is_typed = context & ON_ANY_FIELD && key >= ' ';
    return (struct command){is_typed ? ACTION_TYPE : ACTION_NONE, key};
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

const char *binding_label(struct pool *pool, const struct binding *binding) {
    struct buffer label = {0};
    for (dayan_direction direction = DAYAN_BACK; direction <= DAYAN_FORWARD; direction++) {
        for (int i = 0; i < MOST_KEYS && binding->keys[direction][i]; i++)
            buffer_add_item(&label, i ? " " : " / ",
                            name_of_key(pool, binding->keys[direction][i]));
    }
    return pool_adopt(pool, &label);
}

const char *key_for(struct pool *pool, struct command command) {
    const struct binding *binding = bindings;
    while (binding->action != command.action ||
           binding_command(binding, DAYAN_FORWARD).value != command.value)
        binding++;
    return name_of_key(pool, binding->keys[DAYAN_FORWARD][0]);
}
