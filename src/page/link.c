#include "page/link.h"

#include "explain/working.h"
#include "launch/report.h"
#include "lessons/lessons.h"
#include "text/escape.h"

#include <ctype.h>
#include <string.h>

static bool suits_link(enum flag flag) {
    return flag != FLAG_FILE && flag != FLAG_CHECK && flag != FLAG_FORMAT && flag != FLAG_ASCII &&
           flag != FLAG_HELP && flag != FLAG_VERSION && flag != FLAG_LIST_LESSONS;
}

/* False if it is no option that only a link has. */
static bool apply_own(struct link *link, const char *name, const char *value) {
    struct preferences *preferences = &link->options.preferences;
    if (strcmp(name, "problem") == 0)
        options_add_words(&link->options, value);
    else if (strcmp(name, "at") == 0)
        link->at = value;
    else if (strcmp(name, "why") == 0)
        preferences->why = strcmp(value, "off") == 0 ? CHOICE_OFF : CHOICE_ON;
    else if (strcmp(name, "terms") == 0)
        preferences->shows_qin_names = true;
    else if (strcmp(name, "reply") == 0)
        link->reply = value;
    else if (strcmp(name, "yours") == 0)
        link->opens_notebook = true;
    else if (strcmp(name, "draft") == 0)
        link->draft = value;
    else if (strcmp(name, "open-draft") == 0)
        link->open_draft = link->draft = value;
    else
        return false;
    return true;
}

static bool apply(struct link *link, const char *name, const char *value) {
    if (strcmp(name, "at") == 0 && !location_read(&(struct location){0}, value))
        return complain(tr("there is no stop named '%s'"), value);
    if (strcmp(name, "number") == 0)
        return read_option_number(name, value, 1, UINT32_MAX, &link->number);
    if (strcmp(name, "what-if") == 0)
        return read_option_number(name, value, 1, UINT32_MAX, &link->varied);
    if (apply_own(link, name, value))
        return true;
    const enum flag flag = flag_named(name);
    if (flag == FLAG_COUNT || !suits_link(flag))
        return complain(tr("a link has no option named '%s'"), name);
    if (*value && !flags[flag].argument)
        return complain(tr("%s takes no value"), name);
    return options_apply(&link->options, flag, value);
}

/* Applies either the link's language alone, or all of its other options, even after a bad one. */
static bool apply_all(struct link *link, const char *text, bool is_for_language) {
    bool ok = true;
    for (const char *at = text + strspn(text, "#&"); *at; at += strspn(at, "&")) {
        const size_t name_length = strcspn(at, "=&");
        const char *name = unescaped(&link->pool, '%', at, name_length);
        at += name_length + (at[name_length] == '=');
        const size_t length = strcspn(at, "&");
        if ((strcmp(name, flags[FLAG_LANGUAGE].name) == 0) == is_for_language)
            ok &= apply(link, name, unescaped(&link->pool, '%', at, length));
        at += length;
    }
    return ok;
}

bool link_read(struct link *link, const char *text) {
    *link = (struct link){.options = default_options(NULL)};
    const bool has_language = apply_all(link, text, true);
    if (link->options.language)
        use_language(link->options.language);
    return apply_all(link, text, false) && has_language && options_agree(&link->options);
}

void link_finish(struct link *link) {
    buffer_finish(&link->options.words);
    pool_clear(&link->pool);
}

/* The value may be NULL. Even a full stop or a bracket is encoded, since a mail program would
 * leave a final one out of the link. */
static void add_option(struct buffer *link, const char *name, const char *value) {
    buffer_add_item(link, "&", name);
    if (value)
        buffer_add(link, "=");
    for (const char *at = value; at && *at; at++) {
        const unsigned char byte = (unsigned char)*at;
        char encoded[sizeof "%FF"] = {*at};
        if (byte >= 0x80 || !(isalnum(byte) || byte == '-'))
            snprintf(encoded, sizeof encoded, "%%%02X", byte);
        buffer_add(link, encoded);
    }
}

static void add_text(struct buffer *link, const struct document *document) {
    add_option(link, "problem", document->text.bytes);
    if (document->joining != JOIN_AS_WRITTEN)
        add_option(link, flags[document->joining == JOIN_EACH ? FLAG_EACH : FLAG_TOGETHER].name,
                   NULL);
}

static void add_number(struct buffer *link, const char *name, unsigned long long number) {
    char digits[24];
    snprintf(digits, sizeof digits, "%llu", number);
    add_option(link, name, digits);
}

static bool fits(const struct source *source, size_t longest) {
    return source->document.lesson || source->worksheet.count ||
           source->document.text.length <= longest;
}

bool fits_in_link(const struct app *app) {
    return fits(app->here.source, LONGEST_LINKED_TEXT);
}

static void add_source(struct buffer *link, const struct location *location) {
    const struct source *source = location->source;
    if (source->document.lesson) {
        add_option(link, flags[FLAG_LESSON].name, source->document.lesson->name);
    } else if (source->worksheet.count) {
        add_number(link, flags[FLAG_WORKSHEET].name, source->worksheet.count);
        add_number(link, flags[FLAG_LEVEL].name, (unsigned)source->worksheet.level);
        add_number(link, flags[FLAG_SEED].name, source->worksheet.seed);
    } else if (!source->is_example || chose_practice(location)) {
        add_text(link, &source->document);
    }
    if (location->problem > 0)
        add_number(link, "number", location->problem + 1);
}

static void add_problem_in_hand(struct buffer *link, struct pool *pool, const struct app *app) {
    struct narration narration = narration_of(pool, ALL_DIGITS, app->working.problem.unknown);
    add_option(link, "problem", app->working.kind->statement(&narration, &app->working));
}

/* Whether the link's other options would lead here by themselves. */
static bool is_at_start(const struct app *app) {
    const struct location *here = &app->here;
    for (enum scene scene = 0; scene < here->scene; scene++) {
        if (has_scene(app, scene))
            return false;
    }
    return !here->page && !here->unfolded_steps && here->practising <= PRACTICE_ON &&
           is_first_stop(here->stop);
}

static void add_location(struct buffer *link, struct pool *pool, const struct app *app,
                         size_t longest) {
    const bool is_doubted = app->panel == PANEL_DOUBTS && app->doubted.replaces &&
                            fits(app->doubted.location.source, longest);
    const struct location *location = is_doubted ? &app->doubted.location : &app->here;
    const struct source *source = location->source;
    if (fits(source, longest))
        add_source(link, location);
    else
        add_problem_in_hand(link, pool, app);
    if (!is_doubted && fits(source, longest) && source->document.doubts)
        add_option(link, flags[FLAG_YES].name, NULL);
    if (source->varied)
        add_number(link, "what-if", source->varied);
    if (source->omits_key)
        add_option(link, flags[FLAG_KEY].name, "without");
    if (chose_practice(location) && !source->worksheet.count)
        add_option(link, flags[FLAG_PRACTICE].name, NULL);
    if (!is_doubted && !is_at_start(app))
        add_option(link, "at", location_text(pool, location));
}

static void add_preferences(struct buffer *link, const struct preferences *preferences) {
    if (preferences->method)
        add_option(link, flags[FLAG_METHOD].name,
                   choice(FLAG_METHOD, preferences->method == METHOD_TEXTBOOK));
    if (preferences->has_pace)
        add_option(link, flags[FLAG_PACE].name, pace_name(preferences->pace));
    if (preferences->picture)
        add_option(link, flags[FLAG_PICTURE].name, preferences->picture);
    if (preferences->motion)
        add_option(link, flags[FLAG_MOTION].name, preferences->motion == CHOICE_ON ? "on" : "off");
    if (preferences->takes_taps)
        add_option(link, flags[FLAG_MOUSE].name, NULL);
    if (preferences->why)
        add_option(link, "why", preferences->why == CHOICE_ON ? NULL : "off");
    if (preferences->shows_qin_names)
        add_option(link, "terms", NULL);
}

static void add_typed(struct buffer *link, const char *name, const struct editor *editor) {
    if (editor->text.length && editor->text.length <= LONGEST_TEXT_IN_HISTORY)
        add_option(link, name, editor->text.bytes);
}

const char *link_to(struct pool *pool, const struct app *app, bool with_language,
                    bool for_history) {
    struct buffer link = {0};
    add_location(&link, pool, app, for_history ? LONGEST_TEXT_IN_HISTORY : LONGEST_LINKED_TEXT);
    add_preferences(&link, &app->preferences);
    if (with_language)
        add_option(&link, flags[FLAG_LANGUAGE].name, current_language()->code);
    const bool is_drafting =
        app->panel == PANEL_DRAFT || (app->panel == PANEL_DOUBTS && app->doubted.is_draft);
    if (for_history) {
        add_typed(&link, is_drafting ? "open-draft" : "draft", &app->draft);
        add_typed(&link, "reply", &app->reply);
        if (app->panel == PANEL_NOTEBOOK)
            add_option(&link, "yours", NULL);
    }
    return pool_adopt(pool, &link);
}
