/* A stop of the working: the board or the table, its sentences, and its picture. */
#include "page/draw/draw.h"

#include "page/draw/button.h"
#include "view/working/proof.h"
#include "view/working/sentences.h"

enum { FEW_ROWS = 4, SENTENCE_DIGITS = 20, ANSWER_DIGITS = 12, PROOF_DIGITS = 7, PROOF_ROWS = 8 };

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

static void draw_words(const struct frame *frame, struct working_view working) {
    const struct html html = frame->html;
    const struct sentences_view sentences =
        view_sentences(frame->pool, frame->app, SENTENCE_DIGITS, shows_picture(working));
    struct answer_view answer = view_answer(frame->pool, frame->app, ANSWER_DIGITS);
    const bool is_asking = view_field(frame->app).text != NULL;
    open_scroller(frame, "words", tr("What is happening"));
    draw_notice(frame);
    for (const struct sentence *one = sentences.all; one < sentences.all + sentences.count; one++) {
        if (one->is_answer && answer.digits) {
            html_put(html, "<div class='answer'>%s = %s</div>", answer.name, answer.digits);
            answer.digits = NULL;
        }
        html_put(html, "<p class='%s' data-spoken%s><b class='%s'>%s</b> ", class_of(one->style),
                 is_asking ? " data-reveal" : "", class_of(one->label_style), one->label);
        html_put_sentence(html, one->text);
        html_put(html, "</p>");
    }
    if (sentences.is_cut)
        draw_command_button(frame, (struct button){tr("Every digit"), .class = "small"},
                            (struct command){ACTION_OPEN, PANEL_IN_FULL});
    html_put(html, "</section>");
}

void draw_stop(const struct frame *frame) {
    const struct working_view working = view_working(frame->app);
    static const struct {
        const char *class;
        void (*draw)(const struct frame *frame);
    } stages[] = {[STAGE_BOARD] = {"of-board", draw_counting_board},
                  [STAGE_LINES] = {"of-lines", draw_textbook_lines},
                  [STAGE_TABLE] = {"of-table", draw_system_table}};
    const bool is_table = working.stage == STAGE_TABLE;
    html_put(frame->html, "<div class='stop %s%s%s%s'><div id='stage'%s>",
             stages[working.stage].class,
             is_table && working.table_rows <= FEW_ROWS ? " few-rows" : "",
             working.beside == BESIDE_LINES            ? " with-lines"
             : working.beside || working.picture_count ? ""
                                                       : " no-side",
             view_field(frame->app).text ? " asking" : "", is_table ? " data-fit" : "");
    stages[working.stage].draw(frame);
    html_put(frame->html, "</div>");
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
