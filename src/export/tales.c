#include "export/tales.h"

#include "explain/figure.h"
#include "text/language.h"

enum { RING_SIZE = 24 };

static void write_figure(struct sheet *sheet, struct tale tale, size_t index) {
    const struct passage *passage = &tale.passages[index];
    const bool is_ring = passage->type == PASSAGE_RING;
    const bool with_digits = rods_show_digits(tale, index);
    struct voice voice = voice_of(&sheet->pool, ALL_DIGITS, 0);
    struct picture picture = picture_of(&voice, RING_SIZE + 2, RING_SIZE);
    if (!sheet->writer->figure) {
        if (is_ring)
            say_hops(&voice, passage);
        else
            say_rods(&voice, passage, with_digits);
        write_remarks(sheet, &voice);
        return;
    }
    if (is_ring)
        describe_hops(&picture, passage);
    else
        describe_rods(&picture, passage, with_digits);
    sheet->writer->figure(sheet, &picture, 1, &voice);
}

void write_tale(struct sheet *sheet, struct tale tale) {
    struct voice voice = voice_of(&sheet->pool, ALL_DIGITS, 0);
    for (size_t i = 0; i < tale.count; i++) {
        const struct passage *passage = &tale.passages[i];
        if (passage->type == PASSAGE_RING || passage->type == PASSAGE_RODS)
            write_figure(sheet, tale, i);
        else if (passage->type == PASSAGE_ASK)
            sheet->writer->paragraph(
                sheet, "",
                phrase(&voice, tr("It is %s."),
                       num(&voice, from_long(&sheet->pool, passage->numbers[0]))));
        else if (passage->type != PASSAGE_PAGE)
            sheet->writer->paragraph(sheet, "", passage->text);
    }
}
