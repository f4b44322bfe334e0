/* The file under XDG_STATE_HOME that keeps a student's progress. */
#pragma once

#include "state/progress.h"

progress_store revise_progress_file;
