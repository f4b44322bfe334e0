/* Puts a line in plain symbols, by one table. Words that it lacks are left to be passed over. */
#include "check/parts.h"

#include "base/memory.h"
#include "input/fold/fold.h"
#include "input/wordings/wordings.h"

#include <ctype.h>
#include <limits.h>
#include <string.h>
#include <strings.h>

/* The first phrase that fits is replaced. In a phrase, ^ is the start of the line, $ the end of a
 * clause, ` a space, ' the end of a number or bracket, & the start of a number, ? a letter, and @ a
 * letter of the student's own. In symbols, $1 to $6 are the phrase's numbers and letters, $d their
 * gcd, and $x, $i, $g, $n and $a the problem's unknown, inverse, gcd, count and answer.
 * A 0 that is left loose keeps a line from being true, and casts doubt on what "and" ties to it. */
static const struct row {
    const char *phrases, *symbols;
    unsigned tone, unless, when; /* the last two are ways */
} table[] = {
    {"^#.|^#)|^a)|^b)|^c)|^d)|^**|^*|^•|^>|...(#)$|---(#)$|…(#)$|•$|**$", "", .tone = 0},
    {"^—|^(#)`", "", .unless = WAY_OPENING},
    {"^#``", "", .when = WAY_OPENING},
    {"^-", "0 :", .when = WAY_OPENING}, /* with no space it is a guess */
    {"—", "-", .tone = 0},
    {"mod#)`(#)$", "mod $1)", .tone = 0},
    {CONGRUENT "#(#)$|" CONGRUENT "#[#]$", CONGRUENT "$1 mod $2", .unless = WAY_MODULUS},
    {"=#`(#)$", "= $1 mod $2", .when = WAY_PLAIN_MODULUS},
    {"'`(#)$", "", .unless = WAY_TAG},
    {"'`x`&|•", "*", .tone = 0},
    {"'`x`(", "*(", .tone = 0},
    {"'x(", "*(", .unless = WAY_LETTER},
    {"'`x`-&", "*-", .unless = WAY_LETTER},
    {"'x0", "*0", .unless = WAY_LETTER},
    {"x_0|x_{0}|x0", "x", .tone = TONE_TRIAL}, /* it is often a solution, but need not be */
    {"y_0|y_{0}|y0", "y", .tone = TONE_TRIAL},
    {"'x&", "*", .unless = WAY_SUBSCRIPT},
    {"[#]", "($1)", .tone = TONE_DOUBT}, /* it may be the class of that number */
    {")&", ")*", .tone = 0},
    {"'[", "*[", .tone = 0},
    {"=#`?=", "= $1, $2 =", .tone = 0},
    {"(x,y)=(#,#)", "x = $1, y = $2", .tone = 0},
    /* x = 2 + 3k is a congruence. Formulas for an equation's pairs are also tried at 0 and 1. */
    {"x=#+#?,y=#-#?$|(x,y)=(#+#?,#-#?)", "x = $1, y = $4, x = $1 + $2, y = $4 - $5, x = $1 mod $2",
     .tone = 0},
    {"x=#-#?,y=#+#?$|(x,y)=(#-#?,#+#?)", "x = $1, y = $4, x = $1 - $2, y = $4 + $5, x = $1 mod $2",
     .tone = 0},
    {"x=#+#?,y=#+#?$|(x,y)=(#+#?,#+#?)", "x = $1, y = $4, x = $1 + $2, y = $4 + $5, x = $1 mod $2",
     .tone = 0},
    {"=#@-#$", "= -$3 mod $1", .tone = 0},
    {"=#+#@$|=#+#*@$|=#-#@$", "= $1 mod $2", .tone = 0},
    {"=#@+#$|=#*@+#$", "= $3 mod $1", .tone = 0},
    {"gcd(#,#)|hcf(#,#)", "$d", .tone = 0},
    {"<==>|<=>|==>|=>|<->|--->|-->|->|---|→|⇒|⟹|↔|⇔|⟺|∴|∵|\\to|\\implies|\\iff|\\therefore|"
     "\\rightarrow|\\longrightarrow|\\leftrightarrow|\\longleftrightarrow",
     ":", .tone = 0},
    /* Translators: these lists are what a student may write, and every language's are always read.
     * | parts them, # is a number, ~ a word for "is", % "mod", and $ the end of a clause. */
    {N_("inverse of # % # ~|inverse of # (% #) ~"), ": ($1)^-1 mod $2 =", .tone = 0},
    {N_("inverse of # ~"), ": ($1)^-1 =", .tone = 0},
    {N_("inverse ~"), ": $i =", .tone = 0},
    {N_("gcd of # and # ~"), ": $d =", .tone = 0},
    {N_("gcd ~|hcf ~|greatest common divisor ~"), ": $g =", .tone = 0},
    {N_("number of solutions ~|count ~"), ": $n =", .tone = 0},
    {N_("solution ~"), ": $x =", .tone = 0},
    {N_("answer ~"), ": $a =", .tone = 0},
    {N_("solutions are #,"), ": $x = $1,", .tone = 0},
    {N_("answer: #$"), ": $a = $1", .tone = 0},
    {N_("no solution|no solutions|no integer solution|no integer solutions|no such x"), ":",
     .tone = TONE_NO_SOLUTION},
    {N_("# / # = # r #|# / # = # rem #|# / # = # remainder #|# / # = # ... #|# / # = # … #"),
     "$1 = $3 * $2 + $4", .tone = 0},
    {N_("step #|line #|by #$|so|then|hence|thus|therefore|but|since|because|gives|get"), ":",
     .tone = 0},
    {N_("of #|by #"), " 0 and $1", .tone = 0},
    {N_("if|try|trying|tried|suppose|assume|let|test|when|first|works|solves|fails|or|want|need"),
     ",", .tone = TONE_TRIAL},
    {N_("not|no|isn't|doesn't|can't|cannot|wrong|false|impossible|contradiction"), ":",
     .tone = TONE_DOUBT},
    {"!=|...|…|\\ldots|\\dots|\\cdots", "!", .tone = TONE_DOUBT},
    {N_("is|equals|="), NULL, .tone = 0},
};

enum { MOST_CAUGHT = 6 };

struct phrase {
    const char *text; /* up to any | */
    const struct row *row;
    struct phrase *next;
};

/* Phrases are listed by their first byte, and all numbers and minus signs share one list. */
static size_t list_for(const char *text) {
    return is_digit(*text) || *text == '-' ? '#' : (size_t)tolower((unsigned char)*text);
}

struct phrase **gather_phrases(struct pool *pool) {
    struct phrase **lists = pool_allocate(pool, UCHAR_MAX + 1, sizeof(struct phrase *));
    const struct language *before = current_language();
    for (size_t i = 0; i < COUNT_OF(table) * language_count; i++) {
        const struct row *row = &table[i / language_count];
        use_language(&languages[i % language_count]);
        for (const char *text = tr(row->phrases); text; text = strchr(text, '|')) {
            text += *text == '|';
            struct phrase **end = &lists[list_for(text + strspn(text, "^'`"))];
            while (*end && (*end)->text != text)
                end = &(*end)->next;
            *end = *end ? *end : pool_allocate(pool, 1, sizeof **end);
            **end = (struct phrase){text, row, (*end)->next};
        }
    }
    use_language(before);
    return lists;
}

struct search {
    struct reading *reading;
    const char *line;
    struct capture caught[MOST_CAUGHT];
    size_t count;
};

static const struct row *take_row(struct search *search, const char **at, bool is_for_is);

static const char *past_caught(struct search *search, const char *start, const char *end) {
    if (search->count == MOST_CAUGHT)
        return NULL;
    search->caught[search->count++] =
        (struct capture){.text = start, .length = (size_t)(end - start)};
    return end;
}

static const char *past_number(struct search *search, const char *at) {
    const char *digits = at + (*at == '-');
    const char *end = digits + strspn(digits, "0123456789");
    return end > digits && !(*end == '.' && is_digit(end[1])) ? past_caught(search, at, end) : NULL;
}

static const char *past_letter(struct search *search, const char *at, bool must_be_own) {
    const int32_t *letters = search->reading->facts->letters;
    const char *end = at;
    const int32_t point = letter_at(at) ? next_point(&end) : 0;
    const bool fits = point && !letter_at(end) &&
                      !(must_be_own && (letters[1] || is_same_letter(point, letters[0])));
    return fits ? past_caught(search, at, end) : NULL;
}

/* Where the text goes on after one item of a phrase; NULL if that is not there. */
static const char *past_item(struct search *search, const char *item, const char *at) {
    const char *next = past_spaces(at);
    switch (*item) {
    case ' ':
        return at;
    case '^':
        return next == past_spaces(search->line) ? next : NULL;
    case '$':
        return strchr(",;:.?", *next) ? at : NULL;
    case '`':
        return next > at ? at + 1 : NULL;
    case '\'':
        return at > search->line && strchr("0123456789)]", at[-1]) ? at : NULL;
    case '&':
        return is_digit(*at) ? at : NULL;
    case '#':
        return past_number(search, next);
    case '?':
    case '@':
        return past_letter(search, next, *item == '@');
    case '%': {
        const struct token token = lexer_at(next, 0, ANY_GROUPING).token;
        return token.kind == TOKEN_MOD ? next + token.end : NULL;
    }
    case '~':
        return take_row(search, &next, true) && strchr("0123456789-(", *past_spaces(next)) ? next
                                                                                           : NULL;
    default: {
        const size_t length = atom_length(item);
        return strncasecmp(next, item, length) == 0 && atom_length(next) == length ? next + length
                                                                                   : NULL;
    }
    }
}

/* The first row that fits here in this reading, or NULL. It moves `at` past the phrase. */
static const struct row *take_row(struct search *search, const char **at, bool is_for_is) {
    struct reading *reading = search->reading;
    const size_t count = search->count;
    for (const struct phrase *phrase = reading->facts->phrases[list_for(past_spaces(*at))]; phrase;
         phrase = phrase->next) {
        const struct row *row = phrase->row;
        const char *end =
            is_for_is == !row->symbols && (**at != ' ' || strchr("^'", *phrase->text)) ? *at : NULL;
        for (const char *item = phrase->text; end && *item && *item != '|';
             item += ispunct((unsigned char)*item) && *item != '\\' ? 1 : atom_length(item))
            end = past_item(search, item, end);
        if (end && !takes(reading, row->unless) && (!row->when || takes(reading, row->when))) {
            *at = end;
            return row;
        }
        search->count = count;
    }
    return NULL;
}

/* Without its sign. */
static mpz_srcptr caught_number(struct reading *reading, struct capture caught) {
    mpz_ptr number = pool_number(reading->narration->pool);
    const char *digits = pool_copy(reading->narration->pool, caught.text, caught.length);
    mpz_set_str(number, caught.length <= MOST_DIGITS + 1 ? digits + (*digits == '-') : "0", 10);
    if (caught.length > MOST_DIGITS + 1 || !within_digit_limit(number))
        reading->limit = fault_cause((struct fault){.cause = FAULT_TOO_MANY_DIGITS});
    return number;
}

static const char *result_text(const struct reading *reading) {
    struct pool *pool = reading->narration->pool;
    return pool_format(pool, THE_RESULT "%s",
                       number_text(pool, reading->facts->result.numbers[0], ALL_DIGITS));
}

static const char *gcd_of(struct reading *reading, mpz_srcptr a, mpz_srcptr b) {
    struct pool *pool = reading->narration->pool;
    const struct problem *problem = reading->facts->problem;
    for (size_t i = 0; problem->operand_count == 2 && i < 2; i++) {
        if (!reading->facts->letters[0] && mpz_cmpabs(a, problem->operands[i]) == 0 &&
            mpz_cmpabs(b, problem->operands[!i]) == 0)
            return result_text(reading);
    }
    return pool_format(pool, "(%s)", number_text(pool, common_divisor(pool, a, b), ALL_DIGITS));
}

/* What a $ and a letter stand for; "" if nothing here. A student who has divided through may mean
 * the inverse or the gcd of other numbers. */
static const char *meaning_of(const struct search *search, char name) {
    struct reading *reading = search->reading;
    struct pool *pool = reading->narration->pool;
    const struct facts *facts = reading->facts;
    const struct congruence *given = facts->problem->congruences;
    const char *x = facts->letters[0] && !facts->letters[1] ? unknown(reading->narration) : "";
    switch (name) {
    case 'd':
        return gcd_of(reading, caught_number(reading, search->caught[0]),
                      caught_number(reading, search->caught[1]));
    case 'g':
        reading->tones |= facts->letters[0] ? TONE_DOUBT : 0;
        return facts->letters[0] ? gcd_of(reading, given->a, given->b) : result_text(reading);
    case 'i':
        if (!*x || facts->problem->count > 1 || !is_one(common_divisor(pool, given->a, given->c)))
            return "";
        return is_one(given->c)
                   ? x
                   : pool_format(
                         pool, "%s^-1",
                         number_text(pool, modulo(pool, given->a, facts->modulus), ALL_DIGITS));
    case 'n':
        return facts->problem->asked == ASKED_COUNT ? result_text(reading) : "";
    default:
        return name == 'a' && facts->result.name ? result_text(reading) : x;
    }
}

static const char *folded_line(struct pool *pool, const char *line) {
    struct folded folded = {0};
    struct buffer text = {0};
    fold(&folded, line, 0, strlen(line));
    for (size_t i = 0; i < folded.text.length; i++) {
        const char *source = line + folded.origins[i];
        const bool is_congruent = starts_with(source, "≡") || starts_with(source, "≅") ||
                                  starts_with(source, "\\equiv") || starts_with(source, "\\cong");
        buffer_add(&text, is_congruent ? CONGRUENT : (char[]){folded.text.bytes[i], '\0'});
    }
    folded_finish(&folded);
    return pool_adopt(pool, &text);
}

const char *in_symbols(struct reading *reading, const char *line) {
    struct search search = {reading, .line = folded_line(reading->narration->pool, line)};
    struct buffer symbols = {0};
    size_t signs = 0;
    for (const char *at = search.line; *at && !reading->limit;) {
        search.count = 0;
        const struct row *row = take_row(&search, &at, false);
        const size_t kept = row ? 0 : *at == ' ' ? strspn(at, " ") : atom_length(at);
        if ((signs += *at != ' ' || row) > MOST_SIGNS_IN_LINE)
            reading->limit = tr("this line is past the limit of 1,000 numbers, signs and words");
        buffer_add_bytes(&symbols, at, kept);
        at += kept;
        reading->tones |= row ? row->tone : 0;
        for (const char *symbol = row ? row->symbols : ""; *symbol; symbol++) {
            if (*symbol != '$')
                buffer_add_bytes(&symbols, symbol, 1);
            else if (is_digit(*++symbol))
                buffer_add_bytes(&symbols, search.caught[*symbol - '1'].text,
                                 search.caught[*symbol - '1'].length);
            else
                buffer_add(&symbols, meaning_of(&search, *symbol));
        }
    }
    return pool_adopt(reading->narration->pool, &symbols);
}
