/* What the bytes from a terminal stand for. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* From terminfo. The sequence may be NULL. */
struct known_key {
    const char *sequence;
    int32_t key;
};

enum { MOST_KNOWN_KEYS = 12 };

struct sequence {
    enum sequence_type {
        SEQUENCE_UNFINISHED,
        SEQUENCE_KEY, /* PRESS_NOTHING for one that we have no name for */
        SEQUENCE_TAP,
        SEQUENCE_STATUS_REPLY, /* the reply to a request for a status report */
        SEQUENCE_PASTE,        /* its start */
        SEQUENCE_STRING,       /* the start of a reply in words, such as a colour or a version */
        SEQUENCE_OTHER,        /* any other reply, or something broken */
    } type;
    size_t length; /* the bytes after these begin something else */
    int32_t key;
    int x, y;
};

/* Reads the first sequence. There must be at least one byte, and a 0 after the last. */
struct sequence read_sequence(const char *bytes, size_t length,
                              const struct known_key known[MOST_KNOWN_KEYS]);
/* Whether this byte, after an Esc, may open a string. It may be a key with Alt, too. */
bool opens_string(char byte);
