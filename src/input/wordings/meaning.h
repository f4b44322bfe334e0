/* What a stretch of text can mean. docs/wordings.md describes those that have a name. */
#pragma once

enum trait {
    A_PROBLEM = 1 << 0,
    NARROWING = 1 << 1, /* it narrows a problem */
    A_BOUND = 1 << 2,
    A_QUESTION = 1 << 3,
    A_SIGN = 1 << 4,    /* of the answer */
    A_SUBJECT = 1 << 5, /* for a bound in words to be about */
    A_LABEL = 1 << 6,
    A_PAUSE = 1 << 7, /* which ends a clause */
    PROSE = 1 << 8,
    UNREAD = 1 << 9,
    A_DEMAND = 1 << 10, /* the problem must be in keeping with it */
};

#define EACH_MEANING(MEANING)                                                                      \
    MEANING(MEANS_NOTHING, "", 0)                                                                  \
    MEANING(MEANS_FORMULA, "formula", A_PROBLEM)                                                   \
    MEANING(MEANS_REMAINDER, "remainder", A_PROBLEM)                                               \
    MEANING(MEANS_KEY, "key", A_PROBLEM)                                                           \
    MEANING(MEANS_INVERSE, "inverse", A_PROBLEM)                                                   \
    MEANING(MEANS_GCD, "gcd", A_PROBLEM)                                                           \
    MEANING(MEANS_LCM, "lcm", A_PROBLEM)                                                           \
    MEANING(MEANS_PAIR, "pair", 0)                                                                 \
    MEANING(MEANS_CONDITION, "condition", NARROWING)                                               \
    MEANING(MEANS_BOUND, "bound", NARROWING | A_BOUND)                                             \
    MEANING(MEANS_COMPARISON, "comparison", NARROWING | A_BOUND)                                   \
    MEANING(MEANS_QUESTION, "question", NARROWING | A_QUESTION)                                    \
    MEANING(MEANS_SMALLEST, "smallest", A_QUESTION)                                                \
    MEANING(MEANS_POSITIVE, "positive", A_SIGN)                                                    \
    MEANING(MEANS_NATURAL, "natural", A_SIGN)                                                      \
    MEANING(MEANS_OPERATION, "operation", A_DEMAND)                                                \
    MEANING(MEANS_EACH, "each", A_DEMAND)                                                          \
    MEANING(MEANS_LETTER, "letter", A_DEMAND | A_SUBJECT)                                          \
    MEANING(MEANS_SUBJECT, "subject", A_SUBJECT)                                                   \
    MEANING(MEANS_INTEGER, "integer", A_DEMAND | A_SUBJECT)                                        \
    MEANING(MEANS_THING, "thing", A_SUBJECT | PROSE)                                               \
    MEANING(MEANS_ASK, "ask", 0)                                                                   \
    MEANING(MEANS_LINK, "link", 0)                                                                 \
    MEANING(MEANS_SYSTEM, "system", 0)                                                             \
    MEANING(MEANS_SYSTEMS, "systems", 0)                                                           \
    MEANING(MEANS_TOGETHER, "together", 0)                                                         \
    MEANING(MEANS_NUMBERING, "numbering", 0)                                                       \
    MEANING(MEANS_HEADING, "heading", 0)                                                           \
    MEANING(MEANS_TAG, "tag", 0)                                                                   \
    MEANING(MEANS_FILLER, "filler", 0)                                                             \
    MEANING(MEANS_HINT, "hint", PROSE)                                                             \
    MEANING(MEANS_STORY, "story", PROSE)                                                           \
    MEANING(MEANS_UNREAD, "unread", UNREAD | PROSE)                                                \
    MEANING(MEANS_LOOSE_NUMBER, "number", UNREAD)                                                  \
    MEANING(MEANS_BROKEN, "refusal", 0)                                                            \
    MEANING(MEANS_LABEL, "label", A_LABEL | A_PAUSE)                                               \
    MEANING(MEANS_FIRST_LABEL, "", A_LABEL | A_PAUSE)                                              \
    MEANING(MEANS_BULLET, "bullet", A_PAUSE)                                                       \
    MEANING(MEANS_COMMA, "", A_PAUSE)                                                              \
    MEANING(MEANS_COLON, "", A_PAUSE)                                                              \
    MEANING(MEANS_STOP, "", A_PAUSE)                                                               \
    MEANING(MEANS_AND, "", 0)

#define CONSTANT_OF(constant, name, traits) constant,
enum meaning { EACH_MEANING(CONSTANT_OF) MEANING_COUNT };

extern const unsigned meaning_traits[MEANING_COUNT];
