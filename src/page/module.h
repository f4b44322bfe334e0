/* What the script can call; script/module.ts has the other side. Text comes in through the inbox.
 * Text that goes out holds until the next call. */
#pragma once

#include "page/page.h"

#define EXPORTED __attribute__((visibility("default")))
#ifdef __wasm__
#define IMPORTED(name) __attribute__((import_module("browser"), import_name(name)))
#else
#define IMPORTED(name)
#endif

EXPORTED char *module_inbox_for(size_t length);
EXPORTED size_t module_largest_file(void);
EXPORTED void module_start(uint32_t seed);
EXPORTED void module_open_link(void);
EXPORTED void module_restore(size_t depth);
EXPORTED void module_travel(size_t depth);
EXPORTED size_t module_depth(void);
/* The name comes first, and ends with a zero. */
EXPORTED void module_open_file(void);
EXPORTED void module_open_worksheet(void);
EXPORTED void module_recover(bool was_reply);
EXPORTED const char *module_press(void);
EXPORTED double module_scroll_for(void);
EXPORTED void module_tap(enum action action, int32_t value);
EXPORTED void module_tap_reply(void);
EXPORTED void module_swipe(int direction);
EXPORTED void module_show_overlay(enum overlay overlay);
EXPORTED void module_paste(void);
EXPORTED void module_set_field(void);
EXPORTED void module_set_device(bool prefers_stillness, bool is_touched);
/* True if the room has changed. */
EXPORTED bool module_set_room(int stage_width, int picture_width, int picture_height);
EXPORTED bool module_set_time(double milliseconds);
/* Negative for never. */
EXPORTED double module_next_time(void);
EXPORTED const char *module_draw(bool only_motion);
EXPORTED const char *module_field(void);
EXPORTED const char *module_field_before_cursor(void);
EXPORTED const char *module_address(bool for_history);
EXPORTED const char *module_progress(void);
EXPORTED const char *module_handout(bool of_whole_document);
EXPORTED const char *module_worksheet(void);

/* The script provides these. The first two return how much they wrote, or -1. */
IMPORTED("decode")
int browser_decode(const char *encoding, const char *bytes, size_t length, char *to, size_t room);
IMPORTED("recall") int browser_recall(char *to, size_t room);
IMPORTED("keep") bool browser_keep(const char *text);
