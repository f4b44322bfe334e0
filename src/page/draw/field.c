/* Where things are typed, and pads to type them on where there is no keyboard. The script keeps a
 * field's text, so that drawing does not disturb it. */
#include "page/draw/draw.h"

#include "base/memory.h"
#include "page/draw/button.h"
#include "view/panels/draft.h"

static void draw_keys(const struct frame *frame, const char *const *keys, size_t count) {
    for (size_t i = 0; i < count; i++)
        draw_job_button(frame, (struct button){.label = keys[i]}, "type", keys[i]);
}

void draw_number_pad(const struct frame *frame) {
    static const char *const keys[] = {"1", "2", "3", "4", "5", "6", "7", "8", "9", "0", "−"};
    html_put(frame->html, "<div class='pad' role='group' aria-label='%s'>", tr("Number pad"));
    draw_keys(frame, keys, COUNT_OF(keys));
    draw_job_button(frame, (struct button){tr("Erase"), .icon = ICON_ERASE, .hides_label = true},
                    "type", "");
    html_put(frame->html, "</div>");
}

void draw_reply(const struct frame *frame) {
    const struct reply_words words = view_reply_words(frame->pool, frame->app);
    const bool is_question = !frame->mode.has_panel;
    const struct offer *take = frame_offer(frame, ACTION_TAKE);
    const char *label = take ? tr("Times: 1") : is_question ? tr("Your answer") : tr("Number");
    html_put(frame->html,
             "<div class='reply%s'><input id='field' aria-label='%s' placeholder='%s' "
             "inputmode='none' autocomplete='off' spellcheck='false'>",
             take                      ? " times"
             : words.takes_congruences ? " long"
                                       : "",
             label, words.count > 1 ? "" : label); /* on a phone, yes and no leave no room for it */
    if (words.takes_numbers)
        draw_number_pad(frame);
    html_put(frame->html, "<div class='verdicts'>");
    if (words.takes_congruences) {
        draw_job_button(frame, (struct button){.label = "mod"}, "type", " mod ");
        draw_job_button(frame, (struct button){.label = ","}, "type", ", ");
    }
    for (size_t i = 0; i < words.count; i++)
        draw_job_button(frame, (struct button){.label = words.all[i]}, "reply", words.all[i]);
    if (frame_offer(frame, ACTION_HINT))
        draw_command_button(frame, (struct button){.label = tr("Hint")},
                            (struct command){ACTION_HINT, FORWARD});
    if (take) {
        draw_command_button(frame, (struct button){tr("Upper"), "main", .icon = ICON_DOWN},
                            take->forward.command);
        draw_command_button(frame, (struct button){tr("Lower"), "main", .icon = ICON_UP},
                            take->back.command);
    } else {
        draw_command_button(frame,
                            (struct button){is_question ? tr("Check") : tr("Go"), .class = "main"},
                            (struct command){ACTION_CONFIRM, FORWARD});
    }
    html_put(frame->html, "</div></div>");
}

void draw_sign_pad(const struct frame *frame, const char *const letters[2],
                   const char *const others[2]) {
    const char *const keys[] = {letters[0], letters[1], "=",       "+",       "×", "^",
                                "(",        ")",        others[0], others[1], ","};
    html_put(frame->html, "<div class='pad' role='group' aria-label='%s'>", tr("Signs"));
    draw_keys(frame, keys, COUNT_OF(keys));
    draw_job_button(frame, (struct button){"gcd", .class = "small"}, "type", "gcd(");
    draw_job_button(frame, (struct button){"mod", .class = "small"}, "type", " mod ");
    draw_job_button(frame, (struct button){tr("Space"), .class = "small"}, "type", " ");
    html_put(frame->html, "</div>");
}

static void draw_complaint(const struct frame *frame, const struct draft_view *draft) {
    const struct field_view field = view_field(frame->app);
    html_put(frame->html, "<p class='failure' data-spoken data-reveal>%s</p>", draft->complaint);
    if (field.has_fault)
        draw_excerpt(frame, excerpt_around(frame->pool, field.text, field.fault_at));
    if (draft->advice)
        html_put(frame->html, "<p data-spoken>%s</p>", draft->advice);
}

void draw_new_problem(const struct frame *frame) {
    const struct html html = frame->html;
    const struct draft_view draft = view_draft(frame->pool, frame->app);
    open_scroller(frame, "draft", draft.title);
    html_put(html,
             "<div class='writing'><textarea id='field' rows='3' aria-label='%s' "
             "autocapitalize='off' autocomplete='off' spellcheck='false'></textarea>",
             draft.title);
    if (!draft.word) {
        draw_number_pad(frame);
        draw_sign_pad(frame, (const char *[]){"x", "y"}, (const char *[]){"<", ">"});
    } else { /* a whiteboard has no keyboard */
        draw_job_button(frame, (struct button){.label = draft.word}, "type", draft.word);
    }
    html_put(html, "</div><div class='guidance'>");
    if (!draft.word)
        draw_command_button(frame,
                            (struct button){tr("An earlier problem"), "earlier", .icon = ICON_UP},
                            (struct command){ACTION_RECALL, BACK});
    if (draft.complaint)
        draw_complaint(frame, &draft);
    else
        html_put(html, "<p data-spoken>%s</p>", draft.invitation);
    for (size_t i = 0; i < draft.example_count; i++) {
        const struct example example = draft.examples[i];
        html_put(html,
                 "<button type='button' class='example' data-job='line' data-value='%s'><b>%-s</b> "
                 "<span class='quiet'>%s</span></button>",
                 example.problem, example.problem, example.meaning);
    }
    html_put(html, "</div></section>");
}
