/* Drives the app as a front end with endless room would. */
#pragma once

#include "support.h"

#include "state/commands/actions.h"
#include "state/commands/clock.h"
#include "state/open.h"

void open_app(struct app *app, const char *problem);
/* As next_key reads them. */
void send_keys(struct app *app, const char *keys);
