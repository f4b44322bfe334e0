/* A stop of the working: the board or the table, its sentences, and its picture. */
#include "page/draw/draw.h"

#include "base/memory.h"
#include "page/draw/button.h"
#include "text/join.h"
#include "view/working/proof.h"
#include "view/working/sentences.h"

#include <ctype.h>
#include <string.h>

enum { FEW_ROWS = 4, SENTENCE_DIGITS = 20, PROOF_DIGITS = 7, PROOF_ROWS = 8 };

static bool shows_picture(struct working_view working) {
    return working.picture_count > 0 && !working.beside;
}

static void draw_picture(const struct frame *frame) {
    struct drawing drawing = view_picture(frame->pool, frame->app, 0, frame->page->room.picture);
    drawing.description = view_picture_words(frame->pool, frame->app, &drawing);
    draw_in_picture_box(frame, &drawing);
}

static void draw_proof(const struct frame *frame) {
    const struct html html = frame->html;
    const struct proof_view proof = view_proof(frame->pool, frame->app, PROOF_DIGITS, PROOF_ROWS);
    open_scroller(frame, "proof", proof.title);
    html_put(html, "<h2>%s</h2><table><thead><tr>", proof.title);
    for (int part = 0; part < PROOF_PARTS; part++)
        html_put(html, "<th scope='col'>%s</th>", proof.headings[part]);
    html_put(html, "</tr></thead><tbody>");
    for (int row = proof.count - 1; row >= 0; row--) {
        html_put(html, "<tr class='row-%s'>", class_of(proof.rows[row].style));
        for (int part = 0; part < PROOF_PARTS; part++)
            html_put(html, "<td>%s</td>", proof.rows[row].cells[part]);
        html_put(html, "</tr>");
    }
    html_put(html, "</tbody></table><p class='quiet'>%s</p></section>", proof.moral);
}

static void draw_side(const struct frame *frame, struct working_view working) {
    html_put(frame->html, "<div class='side'><div class='tabs'>");
    const struct sides_view sides = view_sides(frame->pool, frame->app);
    for (size_t i = 0; i < sides.count; i++)
        draw_command_button(frame,
                            (struct button){sides.all[i].title, .state = sides.all[i].is_showing
                                                                             ? SWITCHED_ON
                                                                             : SWITCHED_OFF},
                            sides.all[i].command);
    html_put(frame->html, "</div>");
    if (working.beside == BESIDE_WHY)
        draw_proof(frame);
    else if (working.beside == BESIDE_LINES)
        draw_textbook_lines(frame);
    else if (working.picture_count)
        draw_picture(frame);
    html_put(frame->html, "</div>");
}

/* Where the sentence says "x = 72", and no more of that formula; or NULL. */
static const char *find_answer(const char *text, const char *answer) {
    for (const char *at = text; (at = strstr(at, answer)); at++) {
        const char *end = at + strlen(answer);
        if ((at == text || !isalnum((unsigned char)at[-1])) && !isalnum((unsigned char)*end) &&
            !is_inside_formula(text, end))
            return at;
    }
    return NULL;
}

static const char *role_of(const struct sentence *sentence, bool is_final) {
    if (is_final)
        return sentence->label_style == STYLE_FAILURE ? " answer unsolved" : " answer";
    return sentence->spare ? " spare" : "";
}

/* The answer or a question is scrolled to, but not away from what is being handled. */
static void draw_sentence(const struct frame *frame, const struct sentence *sentence,
                          bool is_final) {
    const bool is_wanted = view_field(frame->app).text ? !frame_offer(frame, ACTION_TAKE)
                                                       : is_final && !frame->mode.is_variation;
    const struct answer_view view =
        is_final ? view_answer(frame->pool, frame->app) : (struct answer_view){0};
    const char *answer =
        view.digits ? pool_format(frame->pool, "%s = %s", view.name, view.digits) : NULL;
    const char *text = sentence->text;
    const char *found = answer ? find_answer(text, answer) : NULL;
    html_put(frame->html, "<p class='%s%s' data-spoken%s><b class='%s'>%s</b> ",
             class_of(sentence->style), role_of(sentence, is_final),
             is_wanted ? " data-reveal" : "", class_of(sentence->label_style), sentence->label);
    if (found) {
        html_put(frame->html, "%-s<em>%s</em>",
                 pool_copy(frame->pool, text, (size_t)(found - text)), answer);
        text = found + strlen(answer);
    }
    html_put(frame->html, "%-s</p>", text);
}

/* A phone moves the conclusion up, to be seen with the board. */
static void draw_words(const struct frame *frame, struct working_view working) {
    const struct sentences_view sentences =
        view_sentences(frame->pool, frame->app, SENTENCE_DIGITS, shows_picture(working));
    bool has_concluded = false;
    open_scroller(frame, "words", tr("What is happening"));
    draw_notice(frame);
    html_put(frame->html, "<div>");
    for (const struct sentence *one = sentences.all; one < sentences.all + sentences.count; one++) {
        const bool is_final =
            one->is_answer && working.shows_answer && !frame->mode.is_practising && !has_concluded;
        has_concluded |= is_final;
        if (is_final)
            html_put(frame->html, "</div><div class='conclusion'>");
        if (!one->is_invitation)
            draw_sentence(frame, one, is_final);
    }
    html_put(frame->html, "</div>");
    if (sentences.is_cut)
        draw_command_button(frame, (struct button){tr("Every digit"), .class = "small"},
                            (struct command){ACTION_OPEN, PANEL_IN_FULL});
    html_put(frame->html, "</section>");
}

/* What the style sheets lay a stop out by. */
static const char *traits_of(const struct frame *frame, struct working_view working) {
    const bool is_table = working.stage == STAGE_TABLE;
    const struct {
        const char *class;
        bool holds;
    } traits[] = {{"few-rows", is_table && working.table_rows <= FEW_ROWS},
                  {"three-dials", is_table && working.table_rows <= 3},
                  {"with-lines", working.beside == BESIDE_LINES},
                  {"no-side", !working.beside && !working.picture_count},
                  {"asking", view_field(frame->app).text != NULL},
                  {"by-hand", frame_offer(frame, ACTION_TAKE) != NULL}};
    const char *classes = "";
    for (size_t i = 0; i < COUNT_OF(traits); i++) {
        if (traits[i].holds)
            classes = pool_format(frame->pool, "%s %s", classes, traits[i].class);
    }
    return classes;
}

void draw_stop(const struct frame *frame) {
    const struct working_view working = view_working(frame->app);
    static const struct {
        const char *class;
        void (*draw)(const struct frame *frame);
    } stages[] = {[STAGE_BOARD] = {"of-board", draw_counting_board},
                  [STAGE_LINES] = {"of-lines", draw_textbook_lines},
                  [STAGE_TABLE] = {"of-table", draw_system_table}};
    html_put(frame->html, "<div class='stop %s%s'><div id='stage'%s>", stages[working.stage].class,
             traits_of(frame, working), working.stage == STAGE_TABLE ? " data-fit" : "");
    stages[working.stage].draw(frame);
    html_put(frame->html, "</div>");
    draw_handling(frame);
    draw_words(frame, working);
    draw_side(frame, working);
    html_put(frame->html, "</div>");
}

void draw_stop_in_motion(const struct frame *frame) {
    const struct working_view working = view_working(frame->app);
    if (working.stage == STAGE_BOARD)
        draw_board_columns(frame);
    if (shows_picture(working))
        draw_picture(frame);
}
