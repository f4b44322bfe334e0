#include "export/latex_text.h"

#include "base/memory.h"
#include "text/ascii.h"
#include "text/join.h"
#include "text/language.h"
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
static bool suits_pdflatex(int32_t point) {
    for (const char *lacking = "ĦħĸĿŀŉŦŧſ"; point > 0xFF && *lacking;) {
        if (next_point(&lacking) == point)
            return false;
    }
    return point < 0x180 || spelling_of(point);
}

/* The built-in lessons give up their Chinese glosses, so that they compile anywhere. */
static const char *printable(const struct job *job, struct pool *pool, const char *text) {
    return job->list->lesson ? text_without_glosses(pool, text) : text;
}

struct needs {
    bool xelatex, chinese;
};

static void note_needs(struct needs *needs, int32_t point) {
    needs->xelatex |= !suits_pdflatex(point);
    needs->chinese |= is_han(point);
}

static struct needs needs_of(const struct job *job) {
    struct needs needs = {0};
    for (const char *words = tr("Worked problems"); *words;) /* any message shows the writing */
        note_needs(&needs, next_point(&words));
    for (size_t index = job->first; index < job->end; index++) {
        struct problem problem;
        list_problem(job->list, index, &problem);
        note_needs(&needs, problem.unknown);
        note_needs(&needs, problem.second_unknown);
        for (size_t i = 0; i < problem.note_count; i++) {
            struct pool pool = {0};
            const char *words = words_from(&pool, problem.source, problem.notes[i].fault.at);
            while (*words)
                note_needs(&needs, next_point(&words));
            pool_clear(&pool);
        }
        const char *words = pool_format(&problem.words, "%s %s %s", problem.title,
                                        story_text(&problem.words, problem.story),
                                        story_text(&problem.words, problem.ending));
        for (words = printable(job, &problem.words, words); *words;)
            note_needs(&needs, next_point(&words));
        problem_finish(&problem);
    }
    return needs;
}

void latex_put_opening(const struct job *job) {
    const struct needs needs = needs_of(job);
    fprintf(job->file, "%% Compile with %s.\n\\documentclass[11pt]{article}\n",
            needs.xelatex ? "xelatex" : "pdflatex");
    if (needs.xelatex)
        fputs("\\usepackage{fontspec}\n"
              "\\IfFontExistsTF{DejaVu Serif}{\\setmainfont[Scale=0.9]{DejaVu Serif}}{}\n",
              job->file);
    else
        fputs("\\usepackage[T1]{fontenc}\n\\usepackage[utf8]{inputenc}\n\\usepackage{textcomp}\n"
              "\\IfFileExists{lmodern.sty}{\\usepackage{lmodern}}{}\n",
              job->file);
    if (needs.chinese)
        fputs("\\usepackage{xeCJK}\n", job->file);
}

void latex_put(const struct job *job, struct pool *pool, const char *text) {
    size_t word = 0;    /* characters since any space */
    size_t formula = 0; /* since a space that may break */
    size_t line = 0;
    text = printable(job, pool, text);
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
