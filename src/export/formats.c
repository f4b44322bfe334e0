#include "base/memory.h"
#include "export/data/answer.h"
#include "export/data/json.h"
#include "export/export.h"
#include "export/writers/writer.h"

const struct format formats[] = {
    {"text", .writer = &text_writer},
    {"answer", .print_line = answer_print, .print_quickly = answer_print_small},
    {"json", .print_line = json_print, .is_too_long = json_is_too_long},
    {"markdown", .writer = &markdown_writer},
    {"latex", .writer = &latex_writer},
    {"html", .writer = &html_writer},
};
const size_t format_count = COUNT_OF(formats);
