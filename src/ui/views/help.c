/* The keys of the screen underneath, and how to read it. */
#include "text/language.h"
#include "ui/view.h"

enum { WIDE_PAGE = 60, WIDE_INDENT = 32, NARROW_INDENT = 11, TOPIC_INDENT = 13 };

static void write_help(struct page *page, const struct app *app) {
    struct pool *pool = &page->pool;
    page->title = tr("Keys");
    const int indent = page->width >= WIDE_PAGE ? WIDE_INDENT : NARROW_INDENT;
    for (const struct binding *binding = bindings; binding < bindings + binding_count; binding++) {
        if (binding->help && binding->contexts & app_base_context(app))
            page_add(page, binding_label(pool, binding, true, page->ascii), indent,
                     tr(binding->help));
    }
    page_add_gap(page);
    page_add(
        page, tr("Reading it"), TOPIC_INDENT,
        tr("168x ≡ 1 (mod 295) says that 168 times x, divided by 295, leaves 1. The 295 is called "
           "the modulus."));
    page_add(page, tr("The rods"), TOPIC_INDENT,
             tr("Units and hundreds stand upright; tens and thousands lie flat. A crosswise rod on "
                "top is "
                "worth five. A circle is zero."));
    page_add(
        page, tr("The ring"), TOPIC_INDENT,
        tr("The round mark is where the upper row's hops end, past 0, and the square one where "
           "the lower row's end, short of it. The line magnifies the stretch between them. Dots "
           "are earlier landings, and a diamond is the aim."));
    page_add(
        page, tr("The pace"), TOPIC_INDENT,
        tr("Subtract stops after each subtraction, and divide after each whole run of them. Mixed "
           "takes runs of up to three one by one."));
}

const struct view help_view = {.draw = draw_page, .context = ON_PAGE, .write = write_help};
