/* The file under XDG_STATE_HOME that keeps a student's progress. */
#pragma once

#include "progress/progress.h"

progress_store revise_progress_file;
/* Says where the file is, if XDG_STATE_HOME had to be passed over. Otherwise NULL. */
const char *progress_file_warning(struct pool *pool);
