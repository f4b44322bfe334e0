/* Messages on standard error. */
#pragma once

#include "launch/report.h"

enum message_manner { MESSAGES_IN_ASCII, MESSAGES_IN_UNICODE, MESSAGES_MUTED };
/* From now on, whatever is reported. */
void print_messages(enum message_manner chosen);
/* As strerror, but in the current language for the usual errors. */
const char *error_text(int error);
