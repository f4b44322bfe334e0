/* What --help prints. */
#ifndef DAYAN_CLI_HELP_H
#define DAYAN_CLI_HELP_H

void print_help(void);

#endif
