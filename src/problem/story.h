/* The words, pictures and questions around a problem, and how it opens. */
#pragma once

#include "base/pool.h"
#include "core/dayan.h"

enum { MOST_PASSAGE_NUMBERS = 9, LONGEST_PASSAGE_NUMBER = 9, MOST_OPTIONS = 9 };

enum { RING_MODULUS, RING_HOP, RING_HOPS, RING_AIM };
enum { DIALS_NUMBER, DIALS_FIRST_MODULUS };
/* The picture is an index in picture_names, or −1 for the board itself. */
enum { BOARD_A, BOARD_B, BOARD_MOVES, BOARD_PICTURE, BOARD_NUMBERS };

/* What helps a student with a question. */
struct aid {
    enum aid_type { AID_HINT, AID_IF } type;
    long number; /* the wrong reply that it answers */
    const char *text;
};

/* On which side of 0 a trip ends. */
enum miss { MISS_UNSAID, MISS_PAST, MISS_SHORT };

struct story_question {
    /* The right reply: one number, or a remainder and a modulus for each congruence. */
    const long *numbers;
    size_t count;
    enum miss miss;
    size_t option_count; /* they are the passages before it */
    struct aid *aids;
    size_t aid_count, aid_capacity;
    const char *lesson_name; /* the lesson to go back to after a miss, or NULL */
};

struct passage {
    enum passage_type {
        PASSAGE_TEXT,
        PASSAGE_FORMULA, /* text that stands out */
        PASSAGE_OPTION,  /* text to choose, by its count */
        PASSAGE_PAGE,
        PASSAGE_RODS,  /* the numbers */
        PASSAGE_RING,  /* the first few of RING_MODULUS to RING_AIM */
        PASSAGE_DIALS, /* DIALS_NUMBER, and then the moduli */
        PASSAGE_BOARD, /* BOARD_A to BOARD_PICTURE */
        PASSAGE_ASK,
    } type;
    bool explains_answer; /* the picture and the paragraph straight under a question do */
    bool runs_on;         /* it was typed as part of the paragraph before */
    uint8_t count;        /* of the numbers; or of a text, the bytes of the label that opens it */
    union {
        const char *text;
        const long *numbers;
        struct story_question *question;
    };
};

/* Zero it to begin. It lives in a pool. */
struct story {
    struct passage *passages;
    size_t count, capacity;
};

/* The pictures that may stand beside a board, and the built-in lessons. Each ends with NULL. */
extern const char *const picture_names[], *const lesson_names[];

/* A set of the steps of a system has a bit for each. */
enum { LAST_STEP = 6, ALL_STEPS = (2U << LAST_STEP) - 1 };

enum method { METHOD_UNSET, METHOD_QIN, METHOD_TEXTBOOK };

/* How a problem opens on screen. */
struct opening {
    enum method method;
    const char *picture; /* its name, or NULL */
    bool has_pace;
    dayan_pace pace;
    bool shows_why, hides_algebra;
    bool searches, only_searches, student_searches;
    unsigned brief_steps; /* if any, only these are shown, and each all at once */
    unsigned practised_steps;
};

/* Whether the passage is a picture that stands beside its page. */
static inline bool is_picture(const struct passage *passage) {
    return passage->type == PASSAGE_RING || passage->type == PASSAGE_DIALS ||
           passage->type == PASSAGE_BOARD;
}

static inline bool has_text(const struct passage *passage) {
    return passage->type == PASSAGE_TEXT || passage->type == PASSAGE_FORMULA ||
           passage->type == PASSAGE_OPTION;
}

static inline bool wants_congruences(const struct story_question *question) {
    return question->count > 1;
}

void story_add(struct pool *pool, struct story *story, struct passage passage);
void story_add_text(struct pool *pool, struct story *story, const char *text);
void story_add_formula(struct pool *pool, struct story *story, const char *text);
/* Copies the numbers into the pool. */
struct passage passage_of(struct pool *pool, enum passage_type type, const long *numbers,
                          uint8_t count);
/* Adds an option to the question that the story ends in. */
void story_add_option(struct pool *pool, struct story *story, const char *text);
void question_add_aid(struct pool *pool, struct story_question *question, struct aid aid);
/* The passages from `first` up to `end`. */
struct story story_part(struct story story, size_t first, size_t end);
/* The story's paragraphs alone, a line each. */
const char *story_text(struct pool *pool, struct story story);
const char *pace_name(dayan_pace pace);
