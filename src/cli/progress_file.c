#include "cli/progress_file.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

enum { LONGEST_FILE = 1 << 16, LOCK_TRIES = 50 };

static const char NAME[] = "progress";

/* NULL if no variable names a folder. As the XDG specification says, a relative path is passed
 * over. */
static const char *folder_path(struct pool *pool) {
    const char *state = getenv("XDG_STATE_HOME");
    const char *home = getenv("HOME");
    if (state && *state == '/')
        return pool_format(pool, "%s/dayan", state);
    return home && *home == '/' ? pool_format(pool, "%s/.local/state/dayan", home) : NULL;
}

/* Gives up soon, since only a suspended window holds the lock for long. Closing the folder
 * unlocks it. */
static void lock(int folder) {
    const struct timespec millisecond = {0, 1000000};
    for (int tries = 0; tries < LOCK_TRIES; tries++) {
        if (flock(folder, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK)
            return;
        nanosleep(&millisecond, NULL);
    }
}

/* "" if there is no file yet. NULL if there is one that cannot be read, and so might be newer. */
static const char *kept_text(struct pool *pool, const char *path) {
    const int file = open(path, O_RDONLY | O_NONBLOCK | O_NOCTTY);
    if (file < 0)
        return errno == ENOENT ? "" : NULL;
    char *text = pool_allocate(pool, LONGEST_FILE + 1, 1);
    struct stat status;
    const bool is_read =
        fstat(file, &status) == 0 && S_ISREG(status.st_mode) && read(file, text, LONGEST_FILE) >= 0;
    close(file);
    return is_read ? text : NULL;
}

static void make_folders_for(struct pool *pool, const char *path) {
    for (const char *slash = path; (slash = strchr(slash + 1, '/'));)
        mkdir(pool_copy(pool, path, (size_t)(slash - path)), S_IRWXU);
}

/* Writes a draft and renames it, so that a reader sees the old text or the new, never a part. */
static bool replace_text(struct pool *pool, const char *path, const char *text) {
    struct buffer draft = {0};
    buffer_add(&draft, pool_format(pool, "%s.XXXXXX", path));
    const int file = mkstemp(draft.bytes);
    bool is_written = file >= 0;
    if (is_written) {
        is_written = write(file, text, strlen(text)) == (ssize_t)strlen(text);
        is_written = close(file) == 0 && is_written && rename(draft.bytes, path) == 0;
        if (!is_written)
            unlink(draft.bytes);
    }
    buffer_finish(&draft);
    return is_written;
}

bool revise_progress_file(reviser *revise, void *context) {
    struct pool pool = {0};
    const char *folder_name = folder_path(&pool);
    if (!folder_name)
        return false;
    const char *path = pool_format(&pool, "%s/%s", folder_name, NAME);
    const int folder = open(folder_name, O_RDONLY | O_DIRECTORY);
    if (folder >= 0)
        lock(folder);
    const char *kept = kept_text(&pool, path);
    const char *revised = kept ? revise(context, kept) : NULL;
    if (revised && folder < 0)
        make_folders_for(&pool, path);
    const bool has_worked = revised ? replace_text(&pool, path, revised) : kept != NULL;
    if (folder >= 0)
        close(folder);
    pool_clear(&pool);
    return has_worked;
}
