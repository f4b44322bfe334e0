/* Drives the page without a browser. */
#pragma once

#include "support.h"

#include "page/controls.h"
#include "page/load.h"

/* In an English browser, and still. */
void open_page_with(struct page *page, const char *link, progress_store *store);
void open_page(struct page *page, const char *link);
/* As next_key reads them. A field takes what is typed, as it would in a browser. */
void press_on_page(struct page *page, const char *keys);
/* Fails the test unless every element is closed, and every text escaped. */
const char *html_of(const struct page *page);
/* What can be seen or heard: its text, and the labels of its elements. */
const char *words_of(const struct page *page);
/* Presses the nth of its buttons that the module deals with, counting round. */
void tap_button(struct page *page, size_t nth);
