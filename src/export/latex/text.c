#include "export/latex/text.h"

#include "base/memory.h"
#include "text/ascii.h"
#include "text/join.h"
#include "text/unicode.h"

enum { LONGEST_WORD = 24, PIECE_LENGTH = 8, SOURCE_WIDTH = 72 };

static const char *spelling_of(int32_t point) {
    static const struct {
        int32_t point;
        const char *spelling;
    } spellings[] = {
        {'\\', "\\textbackslash{}"},
        {'{', "\\{"},
        {'}', "\\}"},
        {'$', "\\$"},
        {'&', "\\&"},
        {'#', "\\#"},
        {'%', "\\%"},
        {'_', "\\_"},
        {'^', "\\textasciicircum{}"},
        {'~', "\\textasciitilde{}"},
        {'<', "\\textless{}"},
        {'>', "\\textgreater{}"},
        {'|', "\\textbar{}"},
        {'`', "\\textasciigrave{}"},
        {'"', "\\textquotedbl{}"},
        {'[', "{[}"},
        {']', "{]}"},
        {'-', "-{}"},
        {U'\u00A0', "~"},
        {U'é', "\\'e"},
        {U'≡', "$\\equiv$"},
        {U'≢', "$\\not\\equiv$"},
        {U'×', "$\\times$"},
        {U'÷', "$\\div$"},
        {U'−', "$-$"},
        {U'≤', "$\\le$"},
        {U'≥', "$\\ge$"},
        {U'≠', "$\\ne$"},
        {U'ₖ', "\\textsubscript{k}"},
        {U'₀', "\\textsubscript{0}"},
        {U'₁', "\\textsubscript{1}"},
        {U'₂', "\\textsubscript{2}"},
        {U'₃', "\\textsubscript{3}"},
        {U'₄', "\\textsubscript{4}"},
        {U'₅', "\\textsubscript{5}"},
        {U'₆', "\\textsubscript{6}"},
        {U'₇', "\\textsubscript{7}"},
        {U'₈', "\\textsubscript{8}"},
        {U'₉', "\\textsubscript{9}"},
        {U'…', "\\dots{}"},
        {U'–', "--"},
        {U'—', "---"},
        {U'‘', "`"},
        {U'’', "'"},
        {U'“', "``"},
        {U'”', "''"},
    };
    for (size_t i = 0; i < COUNT_OF(spellings); i++) {
        if (spellings[i].point == point)
            return spellings[i].spelling;
    }
    return NULL;
}

/* pdflatex has Latin-1 and Latin Extended-A, but for these few letters. */
bool suits_pdflatex(int32_t point) {
    for (const char *lacking = "ĦħĸĿŀŉŦŧſ"; point > 0xFF && *lacking;) {
        if (next_point(&lacking) == point)
            return false;
    }
    return point < 0x180 || spelling_of(point);
}

const char *latex_printable(const struct job *job, struct pool *pool, const char *text) {
    return job->document->lesson ? text_without_glosses(pool, text) : text;
}

void latex_put(const struct job *job, struct pool *pool, const char *text) {
    size_t word = 0;    /* characters since any space */
    size_t formula = 0; /* since a space that may break */
    size_t line = 0;
    text = latex_printable(job, pool, text);
    for (const char *at = text; *at; word++, formula++, line++) {
        const char *start = at;
        const int32_t point = next_point(&at);
        const char *spelling = spelling_of(point);
        if (is_unspaced(point))
            word = formula = 0;
        /* TeX cannot break a long number by itself, nor read a very long line. */
        if (point != ' ' && word > LONGEST_WORD && word % PIECE_LENGTH == 1)
            fputs("\\allowbreak\n", job->file);
        if (point == ' ' && formula < LONGEST_WORD && is_inside_formula(text, start)) {
            spelling = "~";
        } else if (point == ' ') {
            formula = 0;
            spelling = line > SOURCE_WIDTH ? "\n" : " ";
            line = line > SOURCE_WIDTH ? 0 : line;
        }
        word = point == ' ' ? 0 : word;
        if (spelling)
            fputs(spelling, job->file);
        else
            fwrite(start, 1, (size_t)(at - start), job->file);
    }
}
