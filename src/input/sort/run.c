#include "input/sort/run.h"

#include "text/unicode.h"

enum { PATTERN_LETTERS = 3 };

struct tally {
    int32_t letters[PATTERN_LETTERS];
    size_t letter_count;
    bool has_large_number, has_relation, has_keyword, has_modulus, has_operator;
};

static void count_letter(struct tally *tally, int32_t letter) {
    for (size_t i = 0; i < tally->letter_count; i++) {
        if (is_same_letter(tally->letters[i], letter))
            return;
    }
    if (tally->letter_count < PATTERN_LETTERS)
        tally->letters[tally->letter_count++] = letter;
}

static void count_token(struct run *run, struct tally *tally, struct token before,
                        struct token token) {
    const enum token_kind kind = token.kind;
    if (kind == TOKEN_LETTER)
        count_letter(tally, token.point);
    if (is_numeral(kind) && run->numbers++ == 0)
        run->number_at = token.start;
    tally->has_large_number |=
        is_numeral(kind) && (token.end > token.start + 1 || token.point > '1');
    tally->has_relation |= (kind == TOKEN_EQUALS || kind == TOKEN_DIFFERS) && !token_is_word(token);
    tally->has_keyword |= kind == TOKEN_EQUALS || kind == TOKEN_MOD || kind == TOKEN_INVERSE ||
                          kind == TOKEN_POW || (kind == TOKEN_OPEN && before.kind == TOKEN_GCD);
    tally->has_modulus |= kind == TOKEN_MOD;
    tally->has_operator |= (kind >= TOKEN_PLUS && kind <= TOKEN_FRACTION) || kind == TOKEN_INVERSE;
    run->is_attempt |= kind >= TOKEN_EQUALS && kind != TOKEN_SYMBOL && kind <= TOKEN_COUNTED;
    run->compares |= kind >= TOKEN_LESS && kind <= TOKEN_AT_LEAST;
    run->has_symbol |= kind == TOKEN_SYMBOL;
}

static bool continues(struct token before, struct token token, size_t depth) {
    if (token.kind == TOKEN_COMMA || token.kind == TOKEN_CLOSE)
        return depth > 0;
    if (before.kind == TOKEN_LETTER && token.kind >= TOKEN_INVERSE && token.kind <= TOKEN_GCD)
        return false; /* "a gcd" */
    return token.kind != TOKEN_END && token.kind <= TOKEN_COUNTED;
}

struct run survey_run(const struct lexer *lexer, struct token before) {
    struct run run = {.after = *lexer};
    struct tally tally = {0};
    const bool starts_with_modulus = lexer->token.kind == TOKEN_MOD;
    if (before.kind == TOKEN_WORD && before.end == before.start + 2) { /* the ax of ax ≡ 1 */
        count_letter(&tally, lexer->text[before.start]);
        count_letter(&tally, lexer->text[before.start + 1]);
    }
    const size_t borrowed = tally.letter_count;
    size_t depth = 0;
    do {
        const struct token token = run.after.token;
        count_token(&run, &tally, before, token);
        depth = depth + (token.kind == TOKEN_OPEN) - (token.kind == TOKEN_CLOSE);
        before = token;
        lexer_advance(&run.after);
    } while (continues(before, run.after.token, depth));

    const bool has_letter = tally.letter_count > borrowed;
    const size_t letters_needed = tally.has_modulus && run.numbers ? PATTERN_LETTERS : 2;
    run.is_pattern =
        run.is_attempt && !tally.has_large_number && tally.letter_count >= letters_needed;
    run.is_formula = (tally.has_relation && (run.numbers || has_letter)) ||
                     (tally.has_keyword && run.numbers && !starts_with_modulus);
    run.is_expression = has_letter && tally.has_operator;
    run.compares &= has_letter;
    return run;
}

struct remains survey_remains(const struct lexer *lexer) {
    struct remains remains = {0};
    for (struct lexer ahead = *lexer; ahead.token.kind != TOKEN_END; lexer_advance(&ahead)) {
        const enum token_kind kind = ahead.token.kind;
        if (token_is_word(ahead.token))
            return (struct remains){0};
        remains.numbers += is_numeral(kind);
        if (kind != TOKEN_COMMA)
            remains.last_numbers = is_numeral(kind) ? remains.last_numbers + 1 : 0;
    }
    return remains;
}
