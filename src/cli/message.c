#include "cli/message.h"

#include "text/ascii.h"
#include "text/language.h"
#include "text/unicode.h"

#include <errno.h>
#include <string.h>

static void print_message(void *context, struct message message) {
    const enum message_mode *mode = context;
    if (*mode == MESSAGES_MUTED)
        return;
    struct pool pool = {0};
    if (*mode == MESSAGES_IN_ASCII) {
        message.text = text_ascii(&pool, message.text);
        message.excerpt.before = text_ascii(&pool, message.excerpt.before);
        message.excerpt.after = text_ascii(&pool, message.excerpt.after);
    }
    const struct excerpt excerpt = message.excerpt;
    fprintf(stderr, "dayan: %s\n", message.text);
    if (*excerpt.before || *excerpt.after)
        fprintf(stderr, "    %s%s\n    %*s^\n", excerpt.before, excerpt.after,
                text_width(excerpt.before), "");
    if (*message.advice)
        fprintf(stderr, "  %s\n", message.advice);
    pool_clear(&pool);
}

void print_messages(enum message_mode chosen) {
    static enum message_mode mode;
    mode = chosen;
    report_to((struct listener){print_message, &mode});
}

const char *error_text(int error) {
    switch (error) {
    case ENOENT:
        return tr("No such file or directory");
    case EACCES:
        return tr("Permission denied");
    case EISDIR:
        return tr("Is a directory");
    case ENOSPC:
        return tr("No space left on device");
    case EROFS:
        return tr("Read-only file system");
    default:
        return strerror(error);
    }
}
