#include "page/draw/button.h"

static void draw_icon(struct html html, enum icon icon) {
    static const char *const paths[ICON_COUNT] = {
        [ICON_BACK] = "M20 12H4m7-7l-7 7l7 7",
        [ICON_NEXT] = "M4 12h16m-7-7l7 7l-7 7",
        [ICON_UP] = "M5 15l7-7l7 7",
        [ICON_DOWN] = "M5 9l7 7l7-7",
        [ICON_PLAY] = "M8 5v14l11-7z",
        [ICON_PAUSE] = "M8 5v14M16 5v14",
        [ICON_MENU] = "M4 6h16M4 12h16M4 18h16",
        [ICON_CLOSE] = "M6 6l12 12M18 6L6 18",
        [ICON_FULL_SCREEN] = "M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5",
        [ICON_MINUS] = "M5 12h14",
        [ICON_PLUS] = "M5 12h14M12 5v14",
        [ICON_ERASE] = "M9 5h12v14H9l-7-7zM12 9l5 6M17 9l-5 6"};
    if (icon)
        html_put(html,
                 "<svg class='icon' viewBox='0 0 24 24' aria-hidden='true'><path d='%s'/></svg>",
                 paths[icon]);
}

void draw_job_button(const struct frame *frame, struct button button, const char *job,
                     const char *value) {
    const struct html html = frame->html;
    html_put(html, "<button type='button' class='%s' data-job='%s' data-value='%s'",
             button.class ? button.class : "", job, value);
    if (button.hides_label)
        html_put(html, " aria-label='%s' title='%s'", button.label, button.label);
    if (button.state == DISABLED) /* but not so that it loses the focus */
        html_put(html, " aria-disabled='true'");
    else if (button.state != PLAIN_BUTTON)
        html_put(html, " aria-pressed='%s'", button.state == SWITCHED_ON ? "true" : "false");
    if (button.language)
        html_put(html, " lang='%s'", button.language);
    html_put(html, ">");
    draw_icon(html, button.icon);
    if (!button.hides_label)
        html_put(html, "<span>%s</span>", button.label);
    if (button.key)
        html_put(html, "<kbd aria-hidden='true'>%s</kbd>", button.key);
    html_put(html, "</button>");
}

void draw_command_button(const struct frame *frame, struct button button, struct command command) {
    draw_job_button(frame, button, "command",
                    pool_format(frame->pool, "%d %d", (int)command.action, (int)command.value));
}

void draw_overlay_button(const struct frame *frame, struct button button, enum overlay overlay) {
    draw_job_button(frame, button, "overlay", pool_format(frame->pool, "%d", (int)overlay));
}
