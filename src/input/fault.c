#include "input/fault.h"

#include "text/unicode.h"

#include <string.h>

#define ONE_CONGRUENCE "19x = 1 (mod 60)"
#define A_SYSTEM "x = 2 mod 3, x = 3 mod 5"

static const struct {
    const char *cause, *example;
} messages[FAULT_COUNT] = {
    [FAULT_NO_PROBLEM] = {"there is no problem here to solve", ONE_CONGRUENCE},
    [FAULT_SYMBOL] = {"this symbol has no meaning in a linear congruence", ONE_CONGRUENCE},
    [FAULT_WORD] = {"this word is not understood; an unknown is one letter, and a line of story "
                    "may start with >",
                    ONE_CONGRUENCE},
    [FAULT_UNEXPECTED] = {"this does not fit with what comes before it", ONE_CONGRUENCE},
    [FAULT_NO_OPERAND] = {"a number is missing here", ONE_CONGRUENCE},
    [FAULT_UNCLOSED] = {"this bracket is never closed", ONE_CONGRUENCE},
    [FAULT_NOT_WHOLE] = {"this is not plainly a whole number", "1500x = 1 (mod 7)"},
    [FAULT_NOT_CONGRUENCE] = {"this says “is not”, so it is no congruence", ONE_CONGRUENCE},
    [FAULT_NOT_LINEAR] = {"this is not linear: the unknown may only be multiplied by a number",
                          "5x + 2 = 9 (mod 13)"},
    [FAULT_NO_UNKNOWN] = {"there is no unknown here to solve for", ONE_CONGRUENCE},
    [FAULT_TWO_UNKNOWNS] = {"this is a second unknown, and a problem has only one", A_SYSTEM},
    [FAULT_NO_MODULUS] = {"the modulus is missing", ONE_CONGRUENCE},
    [FAULT_NO_RELATION] = {"this is not set equal to anything", ONE_CONGRUENCE},
    [FAULT_ZERO_MODULUS] = {"the modulus cannot be 0", ONE_CONGRUENCE},
    [FAULT_UNKNOWN_MODULUS] = {"the modulus must be a number, with no letter in it",
                               ONE_CONGRUENCE},
    [FAULT_TWO_MODULI] = {"this is a second modulus for the same congruence", A_SYSTEM},
    [FAULT_THREE_NUMBERS] = {"with three numbers there is no telling which is which",
                             "3x = 5 (mod 7)"},
    [FAULT_SIDE_BY_SIDE] = {"a sign is missing before this number, such as * or ^",
                            "2*3x = 1 (mod 7)"},
    [FAULT_ZERO_DIVISOR] = {"this divides by 0", "1/11 mod 40"},
    [FAULT_FRACTION] = {"a fraction or an inverse must stand alone on its side",
                        "x = 1/11 (mod 40)"},
    [FAULT_UNDEFINED_FRACTION] = {"this fraction has no value: its denominator shares a divisor "
                                  "with the modulus",
                                  "4x = 2 (mod 6)"},
    [FAULT_POWER_CALL] = {"pow is read only as an inverse, with −1 in the middle",
                          "pow(11, -1, 40)"},
    [FAULT_PERCENT_BINDS] = {"% takes only the term beside it, so a sum needs brackets",
                             "(5x + 2) % 13 == 9"},
    [FAULT_REMAINDER_RANGE] = {"no division by this modulus leaves such a remainder",
                               "x = 7 (mod 5)"},
    [FAULT_DASH] = {"this dash could be a bullet or a minus sign; remove it or the space after it",
                    "-8x = 1 (mod 35)"},
    [FAULT_LABEL] = {"this could be a label or a coefficient", "3x = 1 (mod 7)"},
    [FAULT_BRACKETED_CELL] = {"these brackets could mean a negative number", "-50, 83"},
    [FAULT_SEVERAL_PROBLEMS] = {"this looks like a new problem; give it a line of its own", NULL},
    [FAULT_NAMELESS] = {"this could ask for an inverse or for a remainder", "11x = 1 (mod 40)"},
    [FAULT_STRAY_BARE] = {"this is no problem by itself; put it beside the rest of its system",
                          A_SYSTEM},
    [FAULT_DIRECTIVE] = {"this is not what that :: line takes; they are ::page, ::ending, ::ask N, "
                         "::rods N…, ::ring PLACES [HOP [HOPS [AIM]]] and ::open WORD…",
                         NULL},
    [FAULT_STRAY_ENDING] = {"an ending must come right after its problem", NULL},
    [FAULT_TOO_MANY_DIGITS] = {"this number is past the limit of 10,000 digits", NULL},
    [FAULT_TOO_DEEP] = {"brackets and powers are nested past the limit of 100 deep", NULL},
    [FAULT_TOO_MANY_CONGRUENCES] = {"this system is past the limit of 1,000 congruences", NULL},
    [FAULT_TOO_LONG_MODULI] = {"this system's moduli are past the limit of 20,000 digits together",
                               NULL},
};

void faults_add(struct faults *faults, struct fault fault) {
    size_t place = faults->count;
    while (place > 0 && faults->all[place - 1].at > fault.at)
        place--;
    if (place == MOST_FAULTS)
        return;
    faults->count += faults->count < MOST_FAULTS;
    memmove(&faults->all[place + 1], &faults->all[place],
            (faults->count - place - 1) * sizeof fault);
    faults->all[place] = fault;
}

bool fault_is_limit(struct fault fault) {
    return fault.cause >= FAULT_TOO_MANY_DIGITS;
}

const char *fault_cause(struct fault fault) {
    return messages[fault.cause].cause;
}

const char *fault_example(struct fault fault) {
    return messages[fault.cause].example;
}

struct excerpt fault_excerpt(struct pool *pool, struct fault fault, const char *text, bool ascii) {
    enum { COLUMNS_BEFORE = 44, COLUMNS_AFTER = 24, MOST_BYTES = 400 };
    struct excerpt excerpt = {.line = 1};
    for (const char *at = text; (at = memchr(at, '\n', fault.at - (size_t)(at - text))); at++)
        excerpt.line++;

    size_t start = fault.at;
    for (int used = 0; start > 0 && text[start - 1] != '\n' && used < COLUMNS_BEFORE &&
                       fault.at - start < MOST_BYTES;) {
        start = previous_point(text, start);
        const char *point = text + start;
        used += point_width(next_point(&point));
    }
    const char *place = text + fault.at;
    const char *end = place;
    for (int used = 0; *end && *end != '\n' && used < COLUMNS_AFTER && end - place < MOST_BYTES;)
        used += point_width(next_point(&end));

    const char *before = pool_format(pool, "%s%s", start > 0 && text[start - 1] != '\n' ? "…" : "",
                                     text_harmless(pool, text + start, fault.at - start));
    excerpt.text =
        pool_format(pool, "%s%s%s", before, text_harmless(pool, place, (size_t)(end - place)),
                    *end && *end != '\n' ? "…" : "");
    excerpt.caret = text_width(ascii ? text_ascii(pool, before) : before);
    if (ascii)
        excerpt.text = text_ascii(pool, excerpt.text);
    return excerpt;
}
