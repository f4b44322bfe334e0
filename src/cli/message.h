/* Messages on standard error. */
#pragma once

#include "launch/report.h"

enum message_mode { MESSAGES_IN_ASCII, MESSAGES_IN_UNICODE, MESSAGES_MUTED };
/* Sends all later reports to standard error, in this mode. */
void print_messages(enum message_mode chosen);
/* As strerror, but in the current language for the usual errors. */
const char *error_text(int error);
