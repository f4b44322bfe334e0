#include "page/link.h"

#include "explain/working.h"
#include "launch/report.h"
#include "lessons/lessons.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

/* A link with a longer text would not survive being sent, so it gives only the problem in hand. */
enum { LONGEST_LINKED_TEXT = 8000 };

/* The byte that %XX at the start of the text stands for, or 0. */
static char encoded_byte(const char *text) {
    if (text[0] != '%' || strspn(text + 1, "0123456789ABCDEFabcdef") < 2)
        return '\0';
    const char digits[] = {text[1], text[2], '\0'};
    return (char)strtol(digits, NULL, 16);
}

/* A + stays a sign, and so does a % that encodes nothing. */
static const char *decoded(struct pool *pool, const char *text, size_t length) {
    struct buffer plain = {0};
    for (const char *at = text; at < text + length;) {
        const char byte = encoded_byte(at);
        buffer_add_bytes(&plain, byte ? &byte : at, 1);
        at += byte ? strlen("%XX") : 1;
    }
    return pool_adopt(pool, &plain);
}

static bool suits_link(enum flag flag) {
    return flag != FLAG_FILE && flag != FLAG_FORMAT && flag != FLAG_ASCII && flag != FLAG_HELP &&
           flag != FLAG_VERSION && flag != FLAG_LIST_LESSONS;
}

static bool apply(struct link *link, const char *name, const char *value) {
    if (strcmp(name, "problem") == 0) {
        options_add_words(&link->options, value);
        return true;
    }
    if (strcmp(name, "number") == 0)
        return read_option_number(name, value, 1, UINT32_MAX, &link->number);
    const enum flag flag = flag_named(name);
    if (flag == FLAG_COUNT || !suits_link(flag))
        return complain(tr("a link has no option named '%s'"), name);
    if (*value && !flags[flag].argument)
        return complain(tr("%s takes no value"), name);
    return options_apply(&link->options, flag, value);
}

/* Applies either the link's language alone, or all of its other options. */
static bool apply_all(struct link *link, const char *text, bool is_for_language) {
    for (const char *at = text + strspn(text, "#&"); *at; at += strspn(at, "&")) {
        const size_t name_length = strcspn(at, "=&");
        const char *name = decoded(&link->pool, at, name_length);
        at += name_length + (at[name_length] == '=');
        const size_t length = strcspn(at, "&");
        if ((strcmp(name, flags[FLAG_LANGUAGE].name) == 0) == is_for_language &&
            !apply(link, name, decoded(&link->pool, at, length)))
            return false;
        at += length;
    }
    return true;
}

bool link_read(struct link *link, const char *text) {
    *link = (struct link){.options = default_options(NULL), .number = 1};
    if (!apply_all(link, text, true))
        return false;
    if (link->options.language)
        use_language(link->options.language);
    return apply_all(link, text, false) && options_agree(&link->options);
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

/* Returns the index of the problem in hand, in what the link names. */
static size_t add_source(struct buffer *link, struct pool *pool, const struct app *app) {
    const struct document *document = &app->document;
    if (app->panel == PANEL_DOUBTS && app->doubted.document.text.length <= LONGEST_LINKED_TEXT) {
        add_text(link, &app->doubted.document);
        return app->doubted.index;
    }
    if (document->lesson) {
        add_option(link, flags[FLAG_LESSON].name, document->lesson->name);
    } else if (app->settings.level) {
        add_option(link, flags[FLAG_WORKSHEET].name, pool_format(pool, "%zu", document->count));
        add_option(link, flags[FLAG_LEVEL].name, pool_format(pool, "%d", app->settings.level));
        add_option(link, flags[FLAG_SEED].name,
                   pool_format(pool, "%llu", (unsigned long long)app->settings.seed));
    } else if (document->text.length > LONGEST_LINKED_TEXT) {
        struct narration narration = narration_of(pool, ALL_DIGITS, app->working.problem.unknown);
        add_option(link, "problem", app->working.kind->statement(&narration, &app->working));
        return 0;
    } else if (!app->settings.greets || app->settings.practice) {
        add_text(link, document);
        if (document->doubts) /* which the user has accepted */
            add_option(link, flags[FLAG_YES].name, NULL);
    }
    return app->index;
}

const char *link_to(struct pool *pool, const struct app *app, bool with_language) {
    const struct settings *settings = &app->settings;
    struct buffer link = {0};
    const size_t index = add_source(&link, pool, app);
    if (index > 0)
        add_option(&link, "number", pool_format(pool, "%zu", index + 1));
    if (settings->practice && !settings->level)
        add_option(&link, flags[FLAG_PRACTICE].name, NULL);
    if (settings->has_pace)
        add_option(&link, flags[FLAG_PACE].name, pace_name(settings->pace));
    if (settings->picture != NO_PICTURE)
        add_option(&link, flags[FLAG_PICTURE].name, picture_names[settings->picture]);
    if (with_language)
        add_option(&link, flags[FLAG_LANGUAGE].name, current_language()->code);
    return pool_adopt(pool, &link);
}
