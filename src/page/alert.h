/* Gathers what is reported, for the page to show. */
#pragma once

#include "page/page.h"

/* Empties the alert, and sends reports to it from now on. It shows once it is given a title. */
void alert_listen(struct alert *alert);
void alert_clear(struct alert *alert);
