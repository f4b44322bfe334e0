/* Keys, taps and the time → commands for the app. */
#pragma once

#include "page/page.h"

/* What is left for the browser to do. */
enum key_result {
    KEY_HANDLED,
    KEY_UNUSED,    /* the key means nothing here */
    KEY_FOR_FIELD, /* the key is for the field */
    KEY_SAVES,
};

/* Keys go by the browser's names for them, such as "ArrowLeft" and "w". */
enum key_result page_press(struct page *page, const char *key);
/* By how many screens the key would first scroll what does not fit; negative for up. */
double page_scroll_for(const struct page *page, const char *key);
void page_tap(struct page *page, struct command command);
/* A button that stands for a whole reply. */
void page_tap_reply(struct page *page, const char *word);
/* The direction is BACK or FORWARD. */
void page_swipe(struct page *page, int direction);
void page_show_overlay(struct page *page, enum overlay overlay);
void page_paste(struct page *page, const char *bytes, size_t length);
void page_set_field(struct page *page, const char *text);
void page_prefer_stillness(struct page *page, bool prefers);
/* True if the time brought a new stop, and not only the next frame of a motion. */
bool page_set_time(struct page *page, int64_t milliseconds);
/* Ends any motion, play and notice. */
void page_pause(struct page *page);
/* Chooses the part of a story page to show, and keeps progress. Call it when the app has moved. */
void page_follow_app(struct page *page);
