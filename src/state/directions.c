#include "state/directions.h"

static const char *button_for(struct command command) {
    switch (command.action) {
    case ACTION_OPEN:
        return command.value == PANEL_LESSONS ? tr("Lessons") : tr("New");
    case ACTION_CONTINUE:
        return tr("Lessons");
    case ACTION_WHAT_IF:
        return tr("What if?");
    case ACTION_UNFOLD:
        return tr("Open");
    case ACTION_HARDER:
        return tr("A harder one");
    case ACTION_FORGET:
        return tr("Undo");
    default:
        return tr("Next");
    }
}

const char *direction_for(struct pool *pool, const struct app *app, struct command command) {
    /* Translators: these two begin each sentence of directions, such as "%s to go on." */
    return app->settings.is_touched ? pool_format(pool, tr("Tap “%s”"), button_for(command))
                                    : pool_format(pool, tr("Press %s"), key_for(pool, command));
}
