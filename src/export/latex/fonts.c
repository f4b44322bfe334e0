#include "export/latex/fonts.h"

#include "base/memory.h"
#include "export/latex/text.h"
#include "input/reader.h"
#include "text/language.h"
#include "text/unicode.h"

#include <limits.h>

enum { POINT_COUNT = 0x110000, CODES_IN_A_LINE = 12 };

static const char PDFLATEX_FONTS[] = "\\usepackage[T1]{fontenc}\n"
                                     "\\usepackage[utf8]{inputenc}\n"
                                     "\\usepackage{textcomp}\n"
                                     "\\IfFileExists{lmodern.sty}{\\usepackage{lmodern}}{}\n";

static const char XELATEX_FONTS[] =
    "\\usepackage{fontspec}\n"
    "\\IfFontExistsTF{DejaVu Serif}{\\setmainfont[Scale=0.9]{DejaVu Serif}}{}\n";

/* Only TeX knows which fonts are installed. A character that fails its check becomes active, so the
 * text needs no markup. \char@try sets it before asking, since xeCJK changes font only then. The
 * spare fonts wait for the document, since xeCJK loads its own only if the preamble names none. */
static const char FALLBACKS[] =
    "% A character that the font lacks comes from the first of these that has it, or is boxed.\n"
    "\\newcommand{\\sparefonts}{DejaVu Sans,Noto Serif CJK SC,Noto Sans CJK SC,%\n"
    "  Noto Sans Symbols2,Songti SC,Arial Unicode MS,%\n"
    "  Microsoft YaHei,Malgun Gothic,Segoe UI Symbol}\n"
    "\\makeatletter\n"
    "\\newif\\ifchar@found\n"
    "\\def\\char@try#1#2{{\\tracinglostchars=0 \\setbox0\\hbox{#1\\Uchar\"#2\n"
    "  \\iffontchar\\font\"#2 \\global\\char@foundtrue\\else\\global\\char@foundfalse\\fi}}}\n"
    "\\def\\char@fonts{\\do{}}\n"
    "\\def\\char@addfont#1{\\IfFontExistsTF{#1}{%\n"
    "  \\expandafter\\newfontfamily\\csname spare #1\\endcsname[Scale=0.9]{#1}%\n"
    "  \\ifdefined\\CJKfamily\\setCJKfamilyfont{#1}{#1}\\fi\n"
    "  \\g@addto@macro\\char@fonts{%\n"
    "    \\do{\\@nameuse{spare #1}\\ifdefined\\CJKfamily\\CJKfamily{#1}\\fi}}}{}}\n"
    "\\def\\char@box#1{\\@latex@warning{No font has U+#1}%\n"
    "  \\hskip0pt{\\fboxsep=1pt\\fbox{\\scriptsize U+#1}}\\hskip0pt\\relax}\n"
    "\\def\\char@put#1{\\leavevmode{\\global\\char@foundfalse\n"
    "  \\def\\do##1{\\ifchar@found\\else\\char@try{##1}{#1}\\def\\char@font{##1}\\fi}%\n"
    "  \\char@fonts\\ifchar@found\\char@font\\Uchar\"#1 \\else\\char@box{#1}\\fi}}\n"
    "\\def\\char@check#1{\\char@try{}{#1}\\ifchar@found\\char@try{\\bfseries}{#1}\\fi\n"
    "  \\ifchar@found\\else{\\lccode`\\~=\"#1 \\lowercase{\\protected\\gdef~}{\\char@put{#1}}}%\n"
    "  \\catcode\"#1=\\active\\fi}\n"
    "\\def\\char@each#1#2{\\@for\\char@item:=#2\\do{\\expandafter#1\\expandafter{\\char@item}}}\n"
    "\\newcommand{\\checkcharacters}[1]{\\AtBeginDocument{%\n"
    "  \\char@each\\char@addfont\\sparefonts\\char@each\\char@check{#1}}}\n"
    "\\makeatother\n";

struct needs {
    unsigned char *unusual; /* a bit for each code point that pdflatex lacks; NULL if none does */
    bool has_cjk, has_hangul;
};

static bool is_hangul(int32_t point) {
    return (point >= 0x1100 && point <= 0x11FF) || (point >= 0x3131 && point <= 0x318E) ||
           (point >= 0xAC00 && point <= 0xD7FF);
}

static void need_point(struct needs *needs, int32_t point) {
    if (suits_pdflatex(point))
        return;
    if (!needs->unusual)
        needs->unusual = allocate(POINT_COUNT / CHAR_BIT, 1);
    needs->unusual[point / CHAR_BIT] |= (unsigned char)(1U << point % CHAR_BIT);
    needs->has_hangul |= is_hangul(point);
    needs->has_cjk |= is_hangul(point) || is_unspaced(point);
}

static void need_text(struct needs *needs, const struct job *job, const char *text) {
    struct pool pool = {0};
    for (text = latex_printable(job, &pool, text); *text;)
        need_point(needs, next_point(&text));
    pool_clear(&pool);
}

static void need_problem(struct needs *needs, const struct job *job,
                         const struct problem *problem) {
    struct pool pool = {0};
    need_point(needs, problem->unknown);
    need_point(needs, problem->second_unknown);
    need_text(needs, job, problem->title);
    need_text(needs, job, problem->label);
    need_text(needs, job, story_text(&pool, problem->story));
    need_text(needs, job, story_text(&pool, problem->ending));
    pool_clear(&pool);
}

static struct needs needs_of(const struct job *job) {
    struct needs needs = {0};
    need_text(&needs, job, tr("Worked problems")); /* any message shows the language's script */
    for (size_t index = job->first; index < job->end; index++) {
        struct problem problem;
        document_problem(job->document, index, &problem);
        need_problem(&needs, job, &problem);
        problem_finish(&problem);
    }
    return needs;
}

static void put_checks(FILE *file, const unsigned char *unusual) {
    size_t count = 0;
    fputs("\\checkcharacters{", file);
    for (uint32_t point = 0; point < POINT_COUNT; point++) {
        if (!(unusual[point / CHAR_BIT] & 1U << point % CHAR_BIT))
            continue;
        if (count)
            fputs(count % CODES_IN_A_LINE ? "," : ",%\n  ", file);
        fprintf(file, "%04X", (unsigned)point);
        count++;
    }
    fputs("}\n", file);
}

void latex_put_preamble(const struct job *job) {
    const struct needs needs = needs_of(job);
    fprintf(job->file, "%% Compile with %s.\n\\documentclass[11pt]{article}\n",
            needs.unusual ? "xelatex" : "pdflatex");
    if (!needs.unusual) {
        fputs(PDFLATEX_FONTS, job->file);
        return;
    }
    fputs(XELATEX_FONTS, job->file);
    if (needs.has_cjk)
        fputs("\\usepackage{xeCJK}\n", job->file);
    if (needs.has_hangul) /* Korean has spaces, which xeCJK would drop */
        fputs("\\xeCJKsetup{CJKspace=true}\n", job->file);
    fputs(FALLBACKS, job->file);
    put_checks(job->file, needs.unusual);
    free(needs.unusual);
}
