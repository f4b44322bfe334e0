#include "export/story.h"

#include "explain/story_pictures.h"
#include "text/language.h"

enum { RING_SIZE = 24 };

static void write_pictures(struct sheet *sheet, struct story story, size_t index) {
    const struct passage *passage = &story.passages[index];
    const bool is_ring = passage->type == PASSAGE_RING;
    const bool with_digits = rods_show_digits(story, index);
    struct voice voice = voice_of(&sheet->pool, ALL_DIGITS, 0);
    struct drawing drawing = drawing_of(&voice, RING_SIZE + 2, RING_SIZE);
    if (!sheet->writer->pictures) {
        if (is_ring)
            say_hops(&voice, passage);
        else
            say_rods(&voice, passage, with_digits);
        write_remarks(sheet, &voice);
        return;
    }
    if (is_ring)
        draw_hops(&drawing, passage);
    else
        draw_rod_numbers(&drawing, passage, with_digits);
    sheet->writer->pictures(sheet, &drawing, 1, &voice);
}

void write_story(struct sheet *sheet, struct story story) {
    struct voice voice = voice_of(&sheet->pool, ALL_DIGITS, 0);
    for (size_t i = 0; i < story.count; i++) {
        const struct passage *passage = &story.passages[i];
        if (passage->type == PASSAGE_RING || passage->type == PASSAGE_RODS)
            write_pictures(sheet, story, i);
        else if (passage->type == PASSAGE_ASK)
            sheet->writer->paragraph(
                sheet, "",
                phrase(&voice, tr("It is %s."),
                       num(&voice, from_long(&sheet->pool, passage->numbers[0]))));
        else if (passage->type != PASSAGE_PAGE)
            sheet->writer->paragraph(sheet, "", passage->text);
    }
}
