/* Splits symbols into sides, and has the reader's parser work each one out. */
#include "check/parts.h"

#include <string.h>

/* False unless all of the text is one value. A modulus is one term, or "mod 5 + 3" would be 8. */
static bool work_out(struct reading *reading, const char *text, bool is_modulus,
                     struct value *value) {
    const int32_t *letters = reading->facts->letters;
    struct parser parser = {lexer_at(text, *text == *THE_RESULT, (struct grouping){true, false}),
                            .unknowns = {letters[0], letters[1]}};
    value_reset(value);
    const bool is_read =
        is_modulus ? parse_signed(&parser, value) : parse_sum(&parser, value, SPACE_MULTIPLIES);
    if (is_limit(parser.fault.cause))
        reading->limit = fault_cause(parser.fault);
    return is_read && parser.lexer.token.kind == TOKEN_END;
}

/* `mod` is the lexer at the side's "mod" or "(mod", if it has one. */
static void work_out_side(struct reading *reading, struct side *side, struct lexer mod,
                          size_t end) {
    struct pool *pool = reading->narration->pool;
    struct value value;
    value_init(&value);
    side->is_read = work_out(reading, side->bare, false, &value);
    for (size_t i = 0; i < MOST_UNKNOWNS; i++)
        side->slopes[i] = copied(pool, value.slopes[i]);
    side->constant = copied(pool, value.constant);
    side->denominator = copied(pool, value.denominator);
    if (mod.text) {
        const char *open = lexer_accept(&mod, TOKEN_OPEN) ? "(" : "";
        const char *text =
            pool_format(pool, "%s%.*s", open, (int)(end - mod.token.end), mod.text + mod.token.end);
        if (work_out(reading, text, true, &value) && value_is_whole(&value) &&
            mpz_cmp_ui(value.constant, 1) > 0)
            reading->modulus = side->modulus = copied(pool, value.constant);
        side->is_read &= side->modulus != NULL;
        reading->tones |= !side->modulus && strpbrk(side->text, "0123456789") ? TONE_DOUBT : 0;
    }
    value_finish(&value);
}

/* A word is the name of something if arithmetic touches it: 3ab, phi(20), total + 3. */
static bool is_name(struct lexer lexer, struct token before) {
    const struct token word = lexer.token;
    lexer_advance(&lexer);
    const struct token next = lexer.token;
    const bool is_sign = next.kind == TOKEN_MINUS && next.spaced && !lexer_peek(&lexer).spaced;
    const bool touches =
        (!word.spaced && (before.kind == TOKEN_NUMBER || before.kind == TOKEN_CLOSE)) ||
        (!next.spaced && (next.kind == TOKEN_OPEN || next.kind == TOKEN_NUMBER));
    return is_operator(before.kind) ||
           (!is_han(word.point) && (touches || (is_operator(next.kind) && !is_sign)));
}

/* False if the token belongs to a side. */
static bool is_link(const struct lexer *lexer, struct token before, enum link *link) {
    const struct token token = lexer->token;
    const bool is_plain = token.point == '=' && token.end - token.start < strlen(CONGRUENT);
    switch (token.kind) {
    case TOKEN_EQUALS:
        *link = is_plain ? LINK_EQUAL : LINK_CONGRUENT;
        return true;
    case TOKEN_AND:
        *link = LINK_AND;
        return true;
    case TOKEN_COMMA:
        *link = LINK_COMMA;
        return true;
    case TOKEN_WORD:
    case TOKEN_NUMBER_WORD:
        *link = LINK_WORDS;
        return !is_name(*lexer, before);
    case TOKEN_OPEN: /* of a remark */
        *link = LINK_STOP;
        return token.spaced && !is_operator(before.kind) &&
               (lexer_peek(lexer).kind == TOKEN_WORD || lexer_peek(lexer).kind == TOKEN_COLON);
    default:
        *link = LINK_STOP;
        return token.kind == TOKEN_STOP || token.kind == TOKEN_COLON || token.kind == TOKEN_END;
    }
}

/* Only x and y may be written in the other case: N is seldom n. */
static void note_letter(struct reading *reading, struct side *side, const struct lexer *lexer) {
    const struct token token = lexer->token;
    const char *after = lexer->text + token.end;
    const size_t subscript = strspn(after, *after == '_' ? "_{}0123456789" : "'0123456789");
    const int32_t point =
        token.point == 'X' || token.point == 'Y' ? token.point - 'A' + 'a' : token.point;
    const int32_t *letters = reading->facts->letters;
    if (token.kind == TOKEN_LETTER && !subscript &&
        (token.point == letters[0] || token.point == letters[1] || point == letters[0] ||
         point == letters[1]))
        side->has_unknown = true;
    else if (!side->own)
        side->own = first_words(reading->narration->pool, lexer->text + token.start,
                                token.end - token.start + subscript, 20);
}

static bool has_comma_in_digits(const char *text) {
    while ((text = strchr(text, ',')) && !is_digit(text[1]))
        text++;
    return text != NULL;
}

/* Reads up to the next link, and gives that. Letters with no number or = about them, such as "I" or
 * "k ∈ Z", are only words, and leave the side without a text. */
static enum link read_side(struct reading *reading, struct lexer *lexer, struct side *side) {
    struct pool *pool = reading->narration->pool;
    const size_t start = lexer->token.start;
    struct lexer mod = {0};
    enum link next;
    for (struct token token = {0}; !is_link(lexer, token, &next); lexer_advance(lexer)) {
        token = lexer->token;
        if (!mod.text && (at_mod(lexer) || token.kind == TOKEN_PERCENT || token.kind == TOKEN_RING))
            mod = *lexer;
        if (token.kind == TOKEN_LETTER || token.kind == TOKEN_WORD ||
            token.kind == TOKEN_NUMBER_WORD)
            note_letter(reading, side, lexer);
    }
    const char *text =
        pool_copy(pool, lexer->text + start, lexer->done - fewer(start, lexer->done));
    if (side->link <= LINK_CONGRUENT || next <= LINK_CONGRUENT || strpbrk(text, "0123456789")) {
        side->text = text;
        side->bare = mod.text ? pool_copy(pool, text, mod.done - fewer(start, mod.done)) : text;
        work_out_side(reading, side, mod, lexer->done);
    }
    return next;
}

struct side *read_sides(struct reading *reading, const char *symbols) {
    const bool has_thousands = !has_comma_in_digits(symbols) || !takes(reading, WAY_COMMAS);
    struct lexer lexer = lexer_at(symbols, 0, (struct grouping){has_thousands, false});
    struct side *sides = NULL;
    size_t capacity = 0;
    enum link link = LINK_STOP;
    for (size_t count = 0;; lexer_advance(&lexer)) {
        sides = pool_reserve(reading->narration->pool, sides, &capacity, count, sizeof *sides);
        sides[count] = (struct side){.link = link};
        const enum link next = read_side(reading, &lexer, &sides[count]);
        if (!sides[count].text && lexer.token.kind == TOKEN_END) {
            sides[count] = (struct side){.link = LINK_STOP};
            return sides;
        }
        link = sides[count].text || next > link ? next : link;
        count += sides[count].text != NULL;
    }
}
