#include "input/fault.h"

#include "base/memory.h"
#include "text/language.h"
#include "text/unicode.h"

#include <string.h>

static const struct {
    const char *cause, *example;
} messages[FAULT_COUNT] = {
    [FAULT_NO_PROBLEM] = {N_("there is no problem here to solve"), "19x = 1 (mod 60)"},
    [FAULT_ONLY_MARKED] =
        {N_("this problem is in a title or a story, where it is not solved; remove the # or >"),
         NULL},
    [FAULT_WORDING] = {N_("dayan does not know this wording; write the problem in symbols"),
                       "x = 2 mod 3, x = 3 mod 5"},
    [FAULT_SYMBOL] = {N_("this symbol has no meaning in a linear congruence"), NULL},
    [FAULT_WORD] = {N_("a word stands where a number should; an unknown is one letter"),
                    "7k = 3 (mod 10)"},
    [FAULT_TOUCHING_WORD] =
        {N_("this word touches the formula, and may be part of it; an unknown is one letter"),
         "7k = 3 (mod 10)"},
    [FAULT_WORD_BETWEEN] = {N_("there is no telling how this word joins the congruences"),
                            "x = 2 mod 3, x = 3 mod 5"},
    [FAULT_LOOSE_NUMBER] =
        {N_("this number is in no congruence or bound, and may change the answer; "
            "if it is only story, put it on a line that starts with >"),
         NULL},
    [FAULT_NUMERAL] = {N_("this numeral has no one plain reading; write it in digits"), NULL},
    [FAULT_UNEXPECTED] = {N_("this does not fit with what comes before it"), NULL},
    [FAULT_NO_OPERAND] = {N_("a number is missing here"), NULL},
    [FAULT_UNCLOSED] = {N_("this bracket is never closed"), NULL},
    [FAULT_NOT_WHOLE] = {N_("this is not plainly a whole number"), "1500x = 1 (mod 7)"},
    [FAULT_NOT_CONGRUENCE] = {N_("this says “is not”, so it is no congruence"), NULL},
    [FAULT_NOT_LINEAR] = {N_("this is not linear: the unknown may only be multiplied by a number"),
                          "5x + 2 = 9 (mod 13)"},
    [FAULT_NO_UNKNOWN] = {N_("there is no unknown here to solve for"), "x = 58 (mod 7)"},
    [FAULT_TWO_UNKNOWNS] = {N_("this is a second unknown, and congruences have only one"),
                            "x = 2 mod 3, x = 3 mod 5"},
    [FAULT_NO_MODULUS] = {N_("“mod” and a modulus were expected here"), "19x = 1 (mod 60)"},
    [FAULT_NAMED_VALUE] =
        {N_("this gives a letter a value that no problem uses, or lacks its modulus"),
         "8x = 1 (mod 27)"},
    [FAULT_ROW_COUNT] = {N_("this number stands alone; if it counts the rows under it, remove it"),
                         NULL},
    [FAULT_NO_RELATION] = {N_("this is not set equal to anything"), "19x = 1 (mod 60)"},
    [FAULT_WHOSE_REMAINDER] = {N_("this does not say what is divided"),
                               "3x = 1 mod 5, 3x = 2 mod 7"},
    [FAULT_THREE_UNKNOWNS] = {N_("this is a third unknown, and an equation has only two"),
                              "172x + 20y = 1000"},
    [FAULT_UNKNOWN_CANCELS] = {N_("one of the two unknowns drops out of this equation"),
                               "172x + 20y = 1000"},
    [FAULT_EQUATIONS] = {N_("an equation or a gcd cannot be part of a system"),
                         "x = 2 mod 3, x = 3 mod 5"},
    [FAULT_GCD] = {N_("a greatest common divisor takes two whole numbers, not both 0"),
                   "gcd(84, 35)"},
    [FAULT_STRAY_BOUND] = {N_("dayan can bound only the unknown of a congruence or a system"),
                           "4x = 7 (mod 15), x > 200"},
    [FAULT_ENDLESS] =
        {N_("this question has no answer, as the solutions go on without end; give a bound"),
         N_("3x = 1 mod 7, 0 < x < 100, the largest solution")},
    [FAULT_NTH] = {N_("solutions are counted from 1"), NULL},
    [FAULT_CELL] = {N_("this cell holds no whole number, and each row needs two"), "168,295"},
    [FAULT_ZERO_MODULUS] = {N_("the modulus cannot be 0"), NULL},
    [FAULT_UNKNOWN_MODULUS] = {N_("the modulus must be a number, with no letter in it"), NULL},
    [FAULT_TWO_MODULI] = {N_("this is a second modulus for the same congruence"),
                          "x = 2 mod 3, x = 2 mod 5"},
    [FAULT_THREE_NUMBERS] = {N_("with three numbers there is no telling which is which"),
                             "3x = 5 (mod 7)"},
    [FAULT_SIDE_BY_SIDE] = {N_("a sign is missing before this number, such as * or ^"),
                            "2*3x = 1 (mod 7)"},
    [FAULT_ZERO_DIVISOR] = {N_("this divides by 0"), NULL},
    [FAULT_FRACTION] = {N_("a fraction or an inverse must stand alone on its side"),
                        "x = 1/11 (mod 40)"},
    [FAULT_UNDEFINED_FRACTION] =
        {N_("this fraction has no value: its denominator shares a divisor with the modulus"),
         "4x = 2 (mod 6)"},
    /* xgettext: no-c-format */
    [FAULT_PERCENT_BINDS] = {N_("% takes only the term beside it, so a sum needs brackets"),
                             "(5x + 2) % 13 == 9"},
    [FAULT_REMAINDER_RANGE] = {N_("no division by this modulus leaves such a remainder"),
                               "x = 7 (mod 5)"},
    [FAULT_REMAINDER_UNKNOWN] =
        {N_("a remainder with the unknown in it asks more than a congruence does"),
         "x = 2x + 1 (mod 5)"},
    [FAULT_DASH] =
        {N_("this dash could be a bullet or a minus sign; remove it or the space after it"),
         "-8x = 1 (mod 35)"},
    [FAULT_LABEL] = {N_("this could be a label or a coefficient"), "3x = 1 (mod 7)"},
    [FAULT_BRACKETED_CELL] = {N_("these brackets could mean a negative number"), "-50, 83"},
    [FAULT_SEVERAL_PROBLEMS] = {N_("this looks like a new problem; give it a line of its own"),
                                NULL},
    [FAULT_NAMELESS] = {N_("this could ask for an inverse or for a remainder"), "11x = 1 (mod 40)"},
    [FAULT_STRAY_BARE] = {N_("this is no problem by itself; put it beside the rest of its system"),
                          "x = 2 mod 3, x = 3 mod 5"},
    [NOTE_UNREAD] = {N_("these words were not read"), NULL},
    [NOTE_NO_PROBLEM] = {N_("these words were not read, and there is no problem under their title"),
                         NULL},
    [NOTE_BOUND_ONCE] = {N_("the bound or question above was not used for this problem"), NULL},
    [NOTE_UNSOLVED] = {N_("this looks like a problem, but was kept as words and not solved"), NULL},
    [NOTE_NAMELESS] =
        {N_("these were taken as the remainders of one unknown number; for a remainder "
            "by itself, write x = 58 mod 7"),
         NULL},
    [NOTE_EQUATIONS] = {N_("this equation was solved by itself, not together with the one above"),
                        NULL},
    [NOTE_ALONE] = {N_("this was solved by itself, not as part of a system"), NULL},
    [NOTE_POSITIVE] = {N_("only the first unknown is made positive; the working lists the pairs "
                          "in which both are"),
                       NULL},
    [NOTE_NOT_GCD] = {N_("this pair was taken to ask for an inverse; for a greatest common "
                         "divisor, write gcd(a, b)"),
                      NULL},
    [NOTE_COLUMN] = {N_("this column was not used"), NULL},
    [NOTE_HEADING] = {N_("this was taken for the heading of two columns, and not read"), NULL},
    [NOTE_ENCODING] =
        {N_("the encoding is a guess; if these words look wrong, save the file as UTF-8"), NULL},
    [NOTE_DIRECTIVE] = {N_("this :: line is unknown, incomplete or out of place, so it was read "
                           "as ordinary text"),
                        NULL},
    [NOTE_NO_SUCH_OPTION] = {N_("this answer is not the number of one of the options under it"),
                             NULL},
    [FAULT_DIRECTIVE] =
        {N_("this is not what that :: line takes; they are ::page, ::ending, ::ask N, "
            "::ask R mod M, ::rods N…, ::ring PLACES [HOP [HOPS [AIM]]] and ::open WORD…"),
         NULL},
    [FAULT_STRAY_ENDING] = {N_("an ending must come right after its problem"), NULL},
    [FAULT_TOO_MANY_DIGITS] = {N_("this number is past the limit of 10,000 digits"), NULL},
    [FAULT_TOO_DEEP] = {N_("brackets and powers are nested past the limit of 100 deep"), NULL},
    [FAULT_TOO_MANY_CONGRUENCES] = {N_("this system is past the limit of 1,000 congruences"), NULL},
    [FAULT_TOO_LONG_MODULI] =
        {N_("this system's moduli are past the limit of 20,000 digits together"), NULL},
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

void notes_add(struct notes *notes, struct fault fault) {
    notes->all = reserve(notes->all, &notes->capacity, notes->count + 1, sizeof *notes->all);
    notes->all[notes->count++] = (struct placed_note){fault, 0};
}

bool fault_is_limit(struct fault fault) {
    return fault.cause == FAULT_TOO_MANY_DIGITS || fault.cause == FAULT_TOO_DEEP ||
           fault.cause == FAULT_TOO_MANY_CONGRUENCES || fault.cause == FAULT_TOO_LONG_MODULI;
}

const char *fault_cause(struct fault fault) {
    return tr(messages[fault.cause].cause);
}

const char *fault_example(struct fault fault) {
    return messages[fault.cause].example ? tr(messages[fault.cause].example) : NULL;
}

const char *words_from(struct pool *pool, const char *text, size_t at) {
    enum { USUAL_BYTES = 72, MOST_BYTES = 400 };
    const char *place = text + at;
    const char *end = place;
    while (*end && *end != '\n' &&
           end - place < (*end >= '0' && *end <= '9' ? MOST_BYTES : USUAL_BYTES))
        next_point(&end);
    return pool_format(pool, "%s%s%s", at > 0 && place[-1] != '\n' ? "…" : "",
                       text_harmless(pool, place, (size_t)(end - place)),
                       *end && *end != '\n' ? "…" : "");
}

const char *first_words(struct pool *pool, const char *words, size_t length) {
    enum { MOST_COLUMNS = 30, MOST_BYTES = 400 };
    const char *end = words;
    for (int used = 0; end < words + length && used < MOST_COLUMNS && end - words < MOST_BYTES;)
        used += point_width(next_point(&end));
    return pool_format(pool, "%s%s", text_harmless(pool, words, (size_t)(end - words)),
                       end < words + length ? "…" : "");
}

size_t line_number(const char *text, size_t at) {
    size_t line = 1;
    for (const char *end = text; (end = memchr(end, '\n', at - (size_t)(end - text))); end++)
        line++;
    return line;
}

struct excerpt excerpt_around(struct pool *pool, const char *text, size_t at) {
    enum { COLUMNS_BEFORE = 44, COLUMNS_AFTER = 24, MOST_BYTES = 400 };
    size_t start = at;
    for (int used = 0; start > 0 && text[start - 1] != '\n' && used < COLUMNS_BEFORE &&
                       at - start < MOST_BYTES;) {
        start = previous_point(text, start);
        const char *point = text + start;
        used += point_width(next_point(&point));
    }
    const char *place = text + at;
    const char *end = place;
    for (int used = 0; *end && *end != '\n' && used < COLUMNS_AFTER && end - place < MOST_BYTES;)
        used += point_width(next_point(&end));

    return (struct excerpt){
        pool_format(pool, "%s%s", start > 0 && text[start - 1] != '\n' ? "…" : "",
                    text_harmless(pool, text + start, at - start)),
        pool_format(pool, "%s%s", text_harmless(pool, place, (size_t)(end - place)),
                    *end && *end != '\n' ? "…" : "")};
}
