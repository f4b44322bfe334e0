#include "page/alert.h"

#include "launch/flags.h"
#include "text/unicode.h"

#include <string.h>

static bool starts_with_option(const char *text) {
    for (enum flag flag = 0; starts_with(text, "--") && flag < FLAG_COUNT; flag++) {
        if (starts_with(text + strlen("--"), flags[flag].name))
            return true;
    }
    return false;
}

/* A link or a form names an option without its dashes. */
static const char *without_dashes(struct pool *pool, const char *text) {
    struct buffer plain = {0};
    for (; *text; text++) {
        text += starts_with_option(text) ? strlen("--") : 0;
        buffer_add_bytes(&plain, text, 1);
    }
    return pool_adopt(pool, &plain);
}

static void add_message(void *context, struct message message) {
    struct alert *alert = context;
    struct pool *pool = &alert->pool;
    alert->messages =
        pool_reserve(pool, alert->messages, &alert->capacity, alert->count, sizeof message);
    alert->messages[alert->count++] =
        (struct message){without_dashes(pool, message.text),
                         {pool_format(pool, "%s", message.excerpt.before),
                          pool_format(pool, "%s", message.excerpt.after)},
                         pool_format(pool, "%s", message.advice)};
}

void alert_listen(struct alert *alert) {
    alert_clear(alert);
    report_to((struct listener){add_message, alert});
}

void alert_clear(struct alert *alert) {
    pool_clear(&alert->pool);
    *alert = (struct alert){0};
}
