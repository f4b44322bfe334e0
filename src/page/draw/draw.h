/* The parts of the page. Each has a file in this folder. */
#pragma once

#include "page/draw/frame.h"
#include "view/number.h"
#include "view/panels/text.h"

void draw_stop(const struct frame *frame);
/* Only the figures that a motion changes. */
void draw_stop_in_motion(const struct frame *frame);

void draw_handling(const struct frame *frame);

void draw_story_page(const struct frame *frame);
/* Draws nothing if the story page has no picture. */
void draw_story_picture(const struct frame *frame);

void draw_rows(const struct frame *frame);
void draw_items(const struct frame *frame, const struct text_view *text);

void draw_number_pad(const struct frame *frame);
void draw_sign_pad(const struct frame *frame, const char *const letters[2],
                   const char *const others[2]);
/* The field and its buttons, for a question or the number of a move. */
void draw_reply(const struct frame *frame);
void draw_new_problem(const struct frame *frame);
void draw_own_lines(const struct frame *frame);

const char *overlay_title(enum overlay overlay);
void draw_overlay(const struct frame *frame);

void draw_dock(const struct frame *frame);

void draw_counting_board(const struct frame *frame);
/* The columns that have moved since the last frame. */
void draw_board_columns(const struct frame *frame);

void draw_system_table(const struct frame *frame);
void draw_textbook_lines(const struct frame *frame);

/* The width of so many digits in rods, on the grid of a numeral. */
int rods_span(size_t length);
/* `corner` is the top right. */
void draw_rods_at(struct html html, struct number_view number, struct point corner, double scale);
