/* The student's own lines, and under or beside them the field for the open one. */
#include "page/draw/draw.h"

#include "view/panels/notebook.h"

static void draw_own_line(const struct frame *frame, const struct notebook_view *view,
                          size_t index) {
    static const char *const signs[] = {
        [SIGN_NONE] = "", [SIGN_TICK] = "✓", [SIGN_QUERY] = "?", [SIGN_CROSS] = "✗"};
    const struct notebook_row *row = &view->rows[index];
    const struct html html = frame->html;
    html_put(html,
             "<button type='button' data-job='command' data-value='%d %d'%s><span "
             "class='quiet'>%zu</span> ",
             (int)row->command.action, (int)row->command.value,
             index == view->open        ? " aria-current=true data-reveal data-spoken"
             : index + 2 == view->count ? " data-spoken"
                                        : "",
             row->number);
    if (row->sign)
        html_put(html, "<b class='%s' role='img' aria-label='%s'>%s</b> <span>%-s</span>",
                 class_of(row->style), row->verdict, signs[row->sign], row->text);
    else
        html_put(html, "<b></b><span class='quiet'>%s</span>", tr("a new line"));
    if (*row->note)
        html_put(html, " <small class='%s'>%s %-s</small>", class_of(row->style), row->verdict,
                 row->note);
    html_put(html, "</button>");
}

void draw_own_lines(const struct frame *frame) {
    const struct html html = frame->html;
    const struct notebook_view view = view_notebook(frame->pool, frame->app);
    const char *label = pool_format(frame->pool, tr("Line %zu"), view.open + 1);
    html_put(html, "<section class='notebook' aria-label='%s'><h2>%-s</h2><div class='own-lines'>",
             view.title, view.problem);
    const bool is_on_new_line = view.open + 1 == view.count; /* then the field stands for it */
    for (size_t i = 0; i < view.count - is_on_new_line; i++)
        draw_own_line(frame, &view, i);
    html_put(html, "<p class='%s' data-spoken%s>%-s</p></div>", class_of(view.summary.style),
             is_on_new_line ? " data-reveal" : "", view.summary.text);
    html_put(html,
             "<div class='writing'><textarea id='field' rows='1' aria-label='%s' placeholder='%s' "
             "autocapitalize='off' autocomplete='off' spellcheck='false'></textarea>",
             label, label);
    draw_number_pad(frame);
    draw_sign_pad(frame, view.letters, (const char *[]){"≡", "k"});
    html_put(html, "</div></section>");
}
