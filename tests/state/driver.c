#include "driver.h"

void open_app(struct app *app, const char *problem) {
    app_init(app, document_of(problem), (struct settings){.picture = NO_PICTURE});
}

void send_keys(struct app *app, const char *keys) {
    while (*keys)
        app_do(app, command_for_key(app_context(app), next_key(&keys)));
}
