/* What --help prints. */
#pragma once

void print_help(void);
