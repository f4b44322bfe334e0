/* Messages on standard error. */
#ifndef DAYAN_CLI_MESSAGE_H
#define DAYAN_CLI_MESSAGE_H

#include "launch/report.h"

enum message_manner { MESSAGES_IN_ASCII, MESSAGES_IN_UNICODE, MESSAGES_MUTED };
/* From now on, whatever is reported. */
void print_messages(enum message_manner chosen);
/* As strerror, but in the current language for the usual errors. */
const char *error_text(int error);

#endif
