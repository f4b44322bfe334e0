#include "claims.h"

#include "text/unicode.h"

#include <ctype.h>
#include <regex.h>

void bind_letter(struct claims *claims, const char *name, mpz_srcptr value) {
    REQUIRE(claims->count < COUNT_OF(claims->names), "too many names");
    claims->names[claims->count] = name;
    claims->values[claims->count++] = value;
}

/* value + slope × the one letter that has no value yet. */
struct sum {
    mpz_srcptr value, slope;
};

struct reading {
    struct claims *claims;
    const char *at;
    bool has_letter, is_broken;
};

static bool accept(struct reading *reading, const char *text) {
    const bool found = starts_with(reading->at, text);
    reading->at += found ? strlen(text) : 0;
    return found;
}

static size_t name_length(const char *at) {
    if (starts_with(at, "v_"))
        return 2 + strspn(at + 2, "0123456789");
    if (starts_with(at, "product =") || starts_with(at, "sum ="))
        return strcspn(at, " ");
    if (!isalpha((unsigned char)at[0]) || isalpha((unsigned char)at[1]) || at[1] == '\'' ||
        starts_with(at + 1, "ₖ"))
        return 0;
    const char *end = at + 1;
    for (const char *next = end; *next && (unsigned)next_point(&next) - U'₀' <= 9;)
        end = next;
    return (size_t)(end - at);
}

static bool starts_factor(const char *at) {
    at += *at == '(';
    at += starts_with(at, "−") ? strlen("−") : 0;
    return isdigit((unsigned char)*at) || name_length(at) || *at == '?' || starts_with(at, "gcd(");
}

static struct sum read_letter(struct reading *reading) {
    const char *name = pool_copy(pool, reading->at, name_length(reading->at));
    reading->at += strlen(name);
    reading->has_letter = true;
    for (size_t i = reading->claims->count; i-- > 0;) {
        if (strcmp(reading->claims->names[i], name) == 0)
            return (struct sum){reading->claims->values[i], z(0)};
    }
    return (struct sum){z(0), z(1)};
}

static struct sum scaled(struct sum sum, mpz_srcptr by) {
    return (struct sum){multiplied(pool, sum.value, by), multiplied(pool, sum.slope, by)};
}

static struct sum read_sum(struct reading *reading);

static struct sum read_gcd(struct reading *reading) {
    mpz_srcptr gcd = z(0);
    do
        gcd = common_divisor(pool, gcd, read_sum(reading).value);
    while (accept(reading, ", "));
    accept(reading, ")");
    return (struct sum){gcd, z(0)};
}

static struct sum read_factor(struct reading *reading) {
    if (accept(reading, "gcd("))
        return read_gcd(reading);
    if (accept(reading, "(")) {
        const struct sum inside = read_sum(reading);
        accept(reading, ")");
        return inside;
    }
    mpz_srcptr sign = z(accept(reading, "−") ? -1 : 1);
    const size_t digits = strspn(reading->at, "0123456789");
    struct sum factor = {z(1), z(0)};
    mpz_ptr number = pool_number(pool);
    mpz_set_str(number, digits ? pool_copy(pool, reading->at, digits) : "1", 10);
    reading->at += digits;
    if (name_length(reading->at))
        factor = read_letter(reading);
    else
        reading->is_broken |= !digits;
    reading->is_broken |= accept(reading, "…") || (!digits && accept(reading, "?"));
    return scaled(scaled(factor, number), sign);
}

/* An operator counts only with a factor after it: "3 × the upper left" is words. */
static bool accept_operator(struct reading *reading, const char *sign) {
    if (!starts_with(reading->at, sign))
        return false;
    const char *next = reading->at + strlen(sign);
    return (starts_factor(next) || starts_with(next, "…")) && accept(reading, sign);
}

static struct sum read_product(struct reading *reading) {
    struct sum product = read_factor(reading);
    for (;;) {
        if (accept_operator(reading, " × ")) {
            const struct sum factor = read_factor(reading);
            product = mpz_sgn(factor.slope) ? scaled(factor, product.value)
                                            : scaled(product, factor.value);
        } else if (accept_operator(reading, " ÷ ")) {
            mpz_srcptr divisor = read_factor(reading).value;
            if (!mpz_divisible_p(product.value, divisor))
                reading->claims->falsehood = "a division is not exact";
            product.value = divided(pool, product.value, divisor);
        } else if (accept_operator(reading, " mod ")) {
            product.value = modulo(pool, product.value, read_factor(reading).value);
        } else {
            return product;
        }
    }
}

static struct sum read_sum(struct reading *reading) {
    struct sum sum = read_product(reading);
    for (bool adds; (adds = accept_operator(reading, " + ")) || accept_operator(reading, " − ");) {
        const struct sum next = scaled(read_product(reading), z(adds ? 1 : -1));
        sum = (struct sum){plus(pool, sum.value, next.value), plus(pool, sum.slope, next.slope)};
    }
    return sum;
}

/* A letter with no value may be any integer that makes the claim true. */
static bool can_agree(struct sum left, struct sum right, mpz_srcptr modulus) {
    mpz_srcptr leeway = common_divisor(pool, modulus, minus(pool, left.slope, right.slope));
    return mpz_congruent_p(left.value, right.value, leeway);
}

/* Reads "A = B ≡ C (mod m)" and judges each link. Returns how many there were. */
static size_t check_chain(struct claims *claims, const char **text, bool follows_answer) {
    enum { LONGEST_CHAIN = 8 };
    struct reading reading = {.claims = claims, .at = *text};
    struct sum sides[LONGEST_CHAIN] = {read_sum(&reading)};
    const bool opens_with_partner = claims->partner && **text == 'y';
    const bool opens_with_unknown =
        reading.at == *text + 1 && (**text == claims->unknown || opens_with_partner);
    bool is_congruence[LONGEST_CHAIN] = {false};
    size_t links = 0;
    reading.has_letter &= !opens_with_unknown;
    while (accept_operator(&reading, " = ") ||
           (is_congruence[links] = accept_operator(&reading, " ≡ ")))
        sides[++links] = read_sum(&reading);
    mpz_srcptr modulus = accept(&reading, " (mod ") ? read_sum(&reading).value : claims->modulus;

    const bool states_answer = opens_with_unknown && !reading.has_letter && !is_congruence[0];
    if (states_answer && links) {
        if (!claims->answer)
            claims->falsehood = "there is no answer to state";
        mpz_srcptr answer = claims->within && follows_answer ? claims->within : claims->answer;
        sides[0] = (struct sum){opens_with_partner ? claims->partner : answer, z(0)};
    }
    const bool is_supposed = !claims->answer && (reading.has_letter || opens_with_unknown);
    for (size_t link = 0; link < links && !reading.is_broken && !is_supposed; link++) {
        REQUIRE(!is_congruence[link] || modulus, "'%.60s' has no modulus", *text);
        if (!can_agree(sides[link], sides[link + 1], is_congruence[link] ? modulus : z(0)))
            claims->falsehood =
                pool_format(pool, "'%.*s' is false", (int)(reading.at - *text), *text);
        claims->checked++;
    }
    *text = reading.at;
    return links;
}

static size_t check_signs(struct claims *claims, const char *text) {
    const char *answer_label = tr("Answer.");
    size_t links = 0;
    for (bool follows_answer = false; *text; text += strspn(text, " \n")) {
        follows_answer |= starts_with(text, answer_label);
        if (starts_factor(text)) {
            links += check_chain(claims, &text, follows_answer);
            follows_answer = false;
        } else if (isalpha((unsigned char)*text)) {
            text += strspn(text, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ'");
        } else {
            next_point(&text);
        }
    }
    return links;
}

#define N "(−?[0-9]+)"

/* Claims made in words, and the same in signs; # takes the numbers in the order given. */
static const struct {
    const char *words, *signs, *order;
} sayings[] = {
    {N " divided by " N " is " N ", with " N " left over", "# = # × # + #; # mod # = #", "1234124"},
    {N " 除以 " N "，商 " N " 余 " N, "# = # × # + #; # mod # = #", "1234124"},
    {N " 能整除 " N " 和 " N, "# mod # = 0; # mod # = 0", "2131"},
    {N " × " N " 除以 " N " 余 1", "# × # mod # = 1", "123"},
    {N " divides both " N " and " N, "# mod # = 0; # mod # = 0", "2131"},
    {N " × " N " leaves 1 when divided by " N, "# × # mod # = 1", "123"},
};

static void check_words(struct claims *claims, const char *text) {
    static regex_t patterns[COUNT_OF(sayings)];
    static bool are_compiled;
    text = replaced(text, "−", "-");
    for (size_t i = 0; i < COUNT_OF(sayings); i++) {
        if (!are_compiled)
            ck_assert_int_eq(
                regcomp(&patterns[i], replaced(sayings[i].words, "−", "-"), REG_EXTENDED), 0);
        regmatch_t parts[6];
        for (const char *at = text; regexec(&patterns[i], at, COUNT_OF(parts), parts, 0) == 0;
             at += parts[0].rm_eo) {
            struct buffer signs = {0};
            const char *order = sayings[i].order;
            for (const char *sign = sayings[i].signs; *sign; sign++) {
                const regmatch_t part = *sign == '#' ? parts[*order++ - '0'] : parts[0];
                buffer_add_bytes(&signs, *sign == '#' ? at + part.rm_so : sign,
                                 *sign == '#' ? (size_t)(part.rm_eo - part.rm_so) : 1);
            }
            check_signs(claims, replaced(pool_adopt(pool, &signs), "-", "−"));
        }
    }
    are_compiled = true;
}

const char *falsehood_in(struct claims *claims, const char *text) {
    claims->falsehood = NULL;
    const size_t signs = occurrences(text, "=") + occurrences(text, "≡");
    if (check_signs(claims, text) != signs)
        return "some sign could not be read";
    check_words(claims, text);
    return claims->falsehood;
}

void check_claims(struct claims *claims, const char *text) {
    const char *falsehood = falsehood_in(claims, text);
    REQUIRE(!falsehood, "%s: %s in:\n%.3000s", claims->problem, falsehood, text);
}
