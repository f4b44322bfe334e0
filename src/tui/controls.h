/* Keys, taps and time → the app. What depends on the size of the window is settled here: a key
 * may be spent on changing the screen, before any is passed on. */
#pragma once

#include "tui/window.h"

void window_init(struct window *window, struct app *app, struct window_size size);
void window_finish(struct window *window);
void window_resize(struct window *window, struct window_size size);

void window_press(struct window *window, int32_t key);
void window_paste(struct window *window, const char *bytes, size_t length);
void window_tap(struct window *window, int x, int y);
void window_set_time(struct window *window, int64_t milliseconds);
