#include "cli/progress_file.h"

#include "cli/message.h"
#include "text/language.h"
#include "text/unicode.h"

#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

enum { LOCK_TRIES = 50 };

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

const char *progress_file_warning(struct pool *pool) {
    const char *state = getenv("XDG_STATE_HOME");
    const char *folder = folder_path(pool);
    if (!state || !*state || *state == '/' || !folder)
        return NULL;
    return pool_format(pool,
                       tr("XDG_STATE_HOME is not an absolute path, so progress is kept in %s."),
                       text_harmless(pool, folder, strlen(folder)));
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

/* These return 0, or the errno of a failure. A file that is not there yet is empty. */
static int read_file(struct buffer *bytes, const char *path) {
    const int file = open(path, O_RDONLY | O_NONBLOCK | O_NOCTTY);
    if (file < 0)
        return errno == ENOENT ? 0 : errno;
    struct stat status;
    int error = fstat(file, &status) == 0 && S_ISREG(status.st_mode) ? 0 : EINVAL;
    char chunk[1 << 16];
    for (ssize_t length; !error && bytes->length <= LONGEST_STORED &&
                         (length = read(file, chunk, sizeof chunk)) != 0;) {
        if (length < 0)
            error = errno;
        else
            buffer_add_bytes(bytes, chunk, (size_t)length);
    }
    close(file);
    return error;
}

static void make_folders_for(struct pool *pool, const char *path) {
    for (const char *slash = path; (slash = strchr(slash + 1, '/'));)
        mkdir(pool_copy(pool, path, (size_t)(slash - path)), S_IRWXU);
}

/* Creates the file if need be, even at the far end of a link. Its mode binds root too. */
static int check_writable(const char *path, mode_t *mode) {
    const int file = open(path, O_WRONLY | O_CREAT | O_NONBLOCK | O_NOCTTY, S_IRUSR | S_IWUSR);
    if (file < 0)
        return errno;
    struct stat status;
    *mode = fstat(file, &status) == 0 ? status.st_mode & (S_IRWXU | S_IRWXG | S_IRWXO) : 0;
    close(file);
    return *mode & (S_IWUSR | S_IWGRP | S_IWOTH) ? 0 : EACCES;
}

static int write_draft(int file, const char *text, mode_t mode) {
    fchmod(file, mode); /* some file systems have no modes */
    FILE *draft = fdopen(file, "w");
    if (!draft)
        abort(); /* memory has run out */
    const int error = fputs(text, draft) >= 0 && fflush(draft) == 0 && fsync(file) == 0 ? 0 : errno;
    return fclose(draft) == 0 || error ? error : errno;
}

/* Writes a draft and renames it, so that even after a power cut there is the old text or the new.
 */
static int replace_file(struct pool *pool, const char *path, const char *text) {
    mode_t mode = 0;
    int error = check_writable(path, &mode);
    char *target = error ? NULL : realpath(path, NULL);
    if (!target)
        return error ? error : errno;
    struct buffer draft = {0};
    buffer_add(&draft, pool_format(pool, "%s.XXXXXX", target));
    const int file = mkstemp(draft.bytes);
    error = file < 0 ? errno : write_draft(file, text, mode);
    if (!error && rename(draft.bytes, target) != 0)
        error = errno;
    if (error && file >= 0)
        unlink(draft.bytes);
    const int folder = open(dirname(target), O_RDONLY);
    if (folder >= 0) {
        fsync(folder);
        close(folder);
    }
    buffer_finish(&draft);
    free(target);
    return error;
}

bool revise_progress_file(reviser *revise, void *context, struct buffer *detail) {
    struct pool pool = {0};
    const char *folder_name = folder_path(&pool);
    if (!folder_name) {
        buffer_add(detail, tr("Neither XDG_STATE_HOME nor HOME is an absolute path."));
        return false;
    }
    const char *path = pool_format(&pool, "%s/%s", folder_name, NAME);
    const int folder = open(folder_name, O_RDONLY | O_DIRECTORY);
    if (folder >= 0)
        lock(folder);
    struct buffer kept = {0};
    int error = read_file(&kept, path);
    const char *revised = error ? NULL : revise(context, buffer_text(&kept), kept.length);
    if (revised && folder < 0)
        make_folders_for(&pool, path);
    if (revised)
        error = replace_file(&pool, path, revised);
    if (folder >= 0)
        close(folder);
    const char *cause = error == EINVAL ? tr("Not a plain file") : error_text(error);
    const char *where =
        error ? pool_format(&pool, "(%s: %s)", path, cause) : pool_format(&pool, "(%s)", path);
    buffer_add(detail, text_harmless(&pool, where, strlen(where)));
    buffer_finish(&kept);
    pool_clear(&pool);
    return !error;
}
