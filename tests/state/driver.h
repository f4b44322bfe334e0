/* Drives the app as a front end with endless room would. */
#pragma once

#include "support.h"

#include "state/actions.h"
#include "state/clock.h"
#include "state/place.h"

void open_app(struct app *app, const char *problem);
/* As next_key reads them. */
void send_keys(struct app *app, const char *keys);
