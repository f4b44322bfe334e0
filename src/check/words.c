/* Puts a line in plain symbols, by one table. Words that it lacks are left to be passed over. */
#include "check/parts.h"

#include "base/memory.h"
#include "input/fold/fold.h"
#include "input/wordings/wordings.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

/* The first phrase that fits is replaced. In a phrase, ^ is the start of the line, $ the end of a
 * clause, ` a space, ' the end of a number or bracket, & the start of a number, ? a letter, and @ a
 * letter of the student's own. In symbols, $1 to $6 are the phrase's numbers and letters, $d their
 * gcd, and $i, $a and $g the problem's inverse, answer and gcd. */
static const struct row {
    const char *phrases, *symbols;
    unsigned tone, unless, when; /* the last two are ways */
} table[] = {
    {"^#.|^#)|^?)|^**|^*|^•|^>|...(#)$|---(#)$|…(#)$|•$|**$", "", .tone = 0},
    {"^—|^(#)`", "", .unless = WAY_OPENING},
    {"^-", "0 :", .when = WAY_OPENING}, /* with no space it is a guess, so leave a loose number */
    {"—", "-", .tone = 0},
    {"%#)`(#)$", "mod $1)", .tone = 0},
    {CONGRUENT "#(#)$|" CONGRUENT "#[#]$", CONGRUENT "$1 mod $2", .unless = WAY_MODULUS},
    {"=#`(#)$", "= $1 mod $2", .when = WAY_MODULUS},
    {"'`(#)$", "", .unless = WAY_TAG},
    {"'`x`&|•", "*", .tone = 0},
    {"'`x`(", "*(", .tone = 0},
    {"'x(", "*(", .unless = WAY_LETTER},
    {"'`x`-&", "*-", .unless = WAY_LETTER},
    {"'x0", "*0", .unless = WAY_LETTER},
    {"'x&", "*", .unless = WAY_SUBSCRIPT},
    {")&", ")*", .tone = 0},
    {"'[", "*[", .tone = 0},
    {"=#`?=", "= $1, $2 =", .tone = 0},
    {"(x,y)=(#,#)", "x = $1, y = $2", .tone = 0},
    {"x_0|x_{0}|x0", "x", .tone = TONE_TRIAL}, /* it is often a solution, but need not be */
    {"y_0|y_{0}|y0", "y", .tone = TONE_TRIAL},
    /* Formulas for an equation's pairs are tried at 0 and 1, and x = 2 + 3k is a congruence. */
    {"x=#+#?,y=#-#?$", "x = $1, y = $4, x = $1 + $2, y = $4 - $5", .tone = 0},
    {"x=#-#?,y=#+#?$", "x = $1, y = $4, x = $1 - $2, y = $4 + $5", .tone = 0},
    {"x=#+#?,y=#+#?$", "x = $1, y = $4, x = $1 + $2, y = $4 + $5", .tone = 0},
    {"=#@-#$", "= -$3 mod $1", .tone = 0},
    {"=#+#@$|=#+#*@$|=#-#@$", "= $1 mod $2", .tone = 0},
    {"=#@+#$|=#*@+#$", "= $3 mod $1", .tone = 0},
    {"gcd(#,#)", "$d", .tone = 0},
    {"<==>|<=>|==>|=>|<->|--->|-->|->|---|→|⇒|⟹|↔|⇔|⟺|∴|∵|\\to|\\implies|\\iff|\\therefore|"
     "\\rightarrow|"
     "\\longrightarrow|\\leftrightarrow|\\longleftrightarrow",
     ":", .tone = 0},
    /* Translators: these lists are what a student may write, and every language's are always read.
     * | parts them, # is a number, ~ a word for "is", % "mod", and $ the end of a clause. */
    {N_("inverse of # % # ~|inverse of # (% #) ~"), ": ($1)^-1 mod $2 =", .tone = 0},
    {N_("inverse of # ~"), ": ($1)^-1 =", .tone = 0},
    {N_("inverse ~"), ": $i =", .tone = 0},
    {N_("gcd of # and # ~"), ": $d =", .tone = 0},
    {N_("gcd ~|common divisor ~"), ": $g =", .tone = 0},
    {N_("answer ~|solution ~|number of solutions ~|count ~"), ": $a =", .tone = 0},
    {N_("answer: #$"), ": $a = $1", .tone = 0},
    {N_("no solution|no solutions|no integer solution|no integer solutions"), ":",
     .tone = TONE_NO_SOLUTION},
    {N_("# / # = # r #|# / # = # rem #|# / # = # remainder #|# / # = # ... #|# / # = # … #"),
     "$1 = $3 * $2 + $4", .tone = 0},
    {N_("step #|line #|by #$|so|then|hence|thus|therefore|but|since|because"), ":", .tone = 0},
    {N_("of #|by #"), " $1", .tone = TONE_DOUBT},
    {N_("if|try|trying|tried|suppose|assume|let|test|when|first|works|fails|or|want|need"), ",",
     .tone = TONE_TRIAL},
    {N_("not|no|isn't|doesn't|can't|cannot|wrong|false|impossible|contradiction"), ":",
     .tone = TONE_DOUBT},
    {"!=|...|…|\\ldots|\\dots|\\cdots", "!", .tone = TONE_DOUBT},
    {N_("is|equals|="), NULL, .tone = 0},
};

enum { ROW_OF_IS = COUNT_OF(table) - 1, MOST_CAUGHT = 6 };

const char **gather_phrases(struct pool *pool) {
    const char **phrases = pool_allocate(pool, COUNT_OF(table), sizeof *phrases);
    const struct language *before = current_language();
    for (size_t row = 0; row < COUNT_OF(table); row++) {
        phrases[row] = table[row].phrases;
        for (size_t i = 1; i < language_count; i++) {
            use_language(&languages[i]);
            if (tr(table[row].phrases) != table[row].phrases)
                phrases[row] = pool_format(pool, "%s|%s", phrases[row], tr(table[row].phrases));
        }
    }
    use_language(before);
    return phrases;
}

struct search {
    struct reading *reading;
    const char *line, *caught[MOST_CAUGHT];
    size_t count;
};

static const char *past_any(struct search *search, size_t row, const char *at);

static const char *past_caught(struct search *search, char item, const char *at) {
    const int32_t *letters = search->reading->facts->letters;
    const struct token token = lexer_at(at, item == '#' && *at == '-', (struct grouping){0}).token;
    const bool fits = item == '#' ? token.kind == TOKEN_NUMBER && !token.spaced
                                  : token.kind == TOKEN_LETTER &&
                                        (item == '?' ||
                                         (!letters[1] && !is_same_letter(token.point, letters[0])));
    if (!fits || search->count == MOST_CAUGHT)
        return NULL;
    search->caught[search->count++] = pool_copy(search->reading->narration->pool, at, token.end);
    return at + token.end;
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
        return next > at ? next : NULL;
    case '\'':
        return at > search->line && strchr("0123456789)]", at[-1]) ? at : NULL;
    case '&':
        return is_digit(*at) ? at : NULL;
    case '#':
        return is_digit(next[*next == '-']) ? past_caught(search, *item, next) : NULL;
    case '?':
    case '@':
        return past_caught(search, *item, next);
    case '%': {
        const struct token token = lexer_at(next, 0, ANY_GROUPING).token;
        return token.kind == TOKEN_MOD ? next + token.end : NULL;
    }
    case '~':
        next = past_any(search, ROW_OF_IS, next);
        return next && strchr("0123456789-(", *past_spaces(next)) ? next : NULL;
    default: {
        const size_t length = atom_length(item);
        return strncasecmp(next, item, length) == 0 && atom_length(next) == length ? next + length
                                                                                   : NULL;
    }
    }
}

static const char *past_any(struct search *search, size_t row, const char *at) {
    const size_t count = search->count;
    for (const char *item = search->reading->facts->phrases[row]; item; item = strchr(item, '|')) {
        item += *item == '|';
        const char *end =
            strchr("^'#%", *item) || (unsigned char)*item == tolower((unsigned char)*at) ? at
                                                                                         : NULL;
        for (; end && *item && *item != '|'; item += atom_length(item))
            end = past_item(search, item, end);
        if (end)
            return end;
        search->count = count;
    }
    return NULL;
}

static mpz_srcptr caught_number(const struct search *search, size_t index) {
    mpz_ptr number = pool_number(search->reading->narration->pool);
    const char *text = search->caught[index] + (*search->caught[index] == '-');
    if (!numeral_value(number, lexer_at(text, 0, (struct grouping){0}).token, text))
        search->reading->limit = fault_cause((struct fault){.cause = FAULT_TOO_MANY_DIGITS});
    return number;
}

/* What a $ and a letter stand for; "" if nothing here. A student who has divided through may mean
 * the inverse or the gcd of other numbers. */
static const char *meaning_of(const struct search *search, char name) {
    struct reading *reading = search->reading;
    struct pool *pool = reading->narration->pool;
    const struct facts *facts = reading->facts;
    const struct congruence *given = facts->problem->congruences;
    mpz_srcptr a = name == 'd' ? caught_number(search, 0) : given->a;
    mpz_srcptr b = name == 'd' ? caught_number(search, 1) : given->b;
    const bool is_given =
        (equal(a, given->a) && equal(b, given->b)) || (equal(a, given->b) && equal(b, given->a));
    if (name == 'a' ? facts->result.name != NULL : name != 'i' && is_given && !facts->letters[0])
        return pool_format(pool, THE_RESULT "%s",
                           number_text(pool, facts->result.numbers[0], ALL_DIGITS));
    reading->tones |=
        name == 'g' || (name == 'i' && !is_one(common_divisor(pool, a, given->c))) ? TONE_DOUBT : 0;
    if (name == 'd' || name == 'g')
        return number_text(pool, common_divisor(pool, a, b), ALL_DIGITS);
    if (!facts->letters[0] || facts->letters[1] || (name == 'i' && facts->problem->count > 1))
        return "";
    return name == 'a' || is_one(given->c)
               ? unknown(reading->narration)
               : pool_format(pool, "%s^-1",
                             number_text(pool, modulo(pool, a, facts->modulus), ALL_DIGITS));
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

/* The row that fits here in this reading, or NULL. It moves `at` past the phrase. */
static const struct row *take_row(struct search *search, const char **at) {
    for (const struct row *row = table; row->symbols; row++) {
        search->count = 0;
        const char *end = past_any(search, (size_t)(row - table), *at);
        if (end && !takes(search->reading, row->unless) &&
            (!row->when || takes(search->reading, row->when))) {
            *at = end;
            return row;
        }
    }
    return NULL;
}

const char *in_symbols(struct reading *reading, const char *line) {
    struct search search = {reading, .line = folded_line(reading->narration->pool, line)};
    struct buffer symbols = {0};
    size_t signs = 0;
    for (const char *at = search.line; *at && !reading->limit;) {
        const struct row *row = take_row(&search, &at);
        const size_t kept = row ? 0 : *at == ' ' ? strspn(at, " ") : atom_length(at);
        if ((signs += *at != ' ' || row) > MOST_SIGNS_IN_LINE)
            reading->limit = tr("this line is past the limit of 1,000 numbers, signs and words");
        buffer_add_bytes(&symbols, at, kept);
        at += kept;
        reading->tones |= row ? row->tone : 0;
        for (const char *symbol = row ? row->symbols : ""; *symbol; symbol++) {
            if (*symbol != '$')
                buffer_add_bytes(&symbols, symbol, 1);
            else
                buffer_add(&symbols, is_digit(*++symbol) ? search.caught[*symbol - '1']
                                                         : meaning_of(&search, *symbol));
        }
    }
    return pool_adopt(reading->narration->pool, &symbols);
}
