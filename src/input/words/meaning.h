/* What a stretch of text can mean. docs/wordings.md describes those that wordings have. */
#ifndef DAYAN_INPUT_WORDS_MEANING_H
#define DAYAN_INPUT_WORDS_MEANING_H

enum meaning {
    MEANS_NOTHING,
    /* For the lexer, for replies and for the headings of tables: */
    MEANS_SIGN,
    MEANS_NUMERAL,
    MEANS_REPLY,
    MEANS_COLUMN,
    /* Problems: */
    MEANS_FORMULA,
    MEANS_REMAINDER,
    MEANS_INVERSE,
    MEANS_GCD,
    MEANS_LCM,
    MEANS_PAIR, /* one of those three, as the instruction wishes */
    /* What narrows a problem: */
    MEANS_CONDITION,
    MEANS_BOUND,
    MEANS_COMPARISON, /* a bound that needs a subject */
    MEANS_QUESTION,
    /* Words about a problem: */
    MEANS_WISH,
    MEANS_ASK,
    MEANS_LINK,
    MEANS_SYSTEM,
    MEANS_SYSTEMS,
    MEANS_TOGETHER,
    MEANS_EACH,
    MEANS_POSITIVE,
    MEANS_NATURAL, /* positive, unless a bound lets in 0 */
    MEANS_SUBJECT,
    MEANS_THING,
    MEANS_NUMBERING,
    MEANS_HEADING,
    MEANS_TAG,
    MEANS_HINT,
    MEANS_FILLER,
    MEANS_STORY,
    MEANS_UNREAD,
    MEANS_LOOSE_NUMBER,
    MEANS_BROKEN,
    MEANS_LETTER,
    MEANS_BULLET,
    MEANS_LABEL,
    MEANS_NO_LABEL,
    /* No wording has these: */
    MEANS_FIRST_LABEL,
    MEANS_AND,
    MEANS_COMMA,
    MEANS_COLON,
    MEANS_STOP,
};

#endif
