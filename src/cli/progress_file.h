/* The file under XDG_STATE_HOME that keeps a student's progress. */
#ifndef DAYAN_CLI_PROGRESS_FILE_H
#define DAYAN_CLI_PROGRESS_FILE_H

#include "state/progress.h"

progress_store revise_progress_file;

#endif
