/* Messages on standard error. */
#ifndef DAYAN_CLI_MESSAGE_H
#define DAYAN_CLI_MESSAGE_H

#include "input/list.h"

enum message_manner { MESSAGES_IN_ASCII, MESSAGES_IN_UNICODE, MESSAGES_MUTED };
void set_message_manner(enum message_manner chosen);
/* Prints one line, made harmless, and returns false. */
bool complain(const char *format, ...) PRINTF_LIKE(1, 2);
/* As strerror, but in the current language for the usual errors. */
const char *error_text(int error);
/* `file` is NULL for the arguments. */
void report_faults(const struct list *list, const char *file);
void report_notes(const struct list *list, const char *file);

#endif
