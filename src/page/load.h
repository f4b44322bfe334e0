/* Links, files and forms → what the app holds, or paper. What fails raises the alert. */
#pragma once

#include "page/page.h"

/* `locales` are the browser's, such as "zh-CN,en". Open a link before anything else. */
void page_init(struct page *page, const char *locales, uint64_t fresh_seed,
               const struct credit *credits, progress_store *store);
void page_finish(struct page *page);

/* What was showing joins the trail. A bad link opens the worked example. */
void page_open_link(struct page *page, const char *text);
/* These two take an entry of the browser's history: after a reload, and after Back or Forward. */
void page_restore(struct page *page, const char *text, size_t depth);
void page_travel(struct page *page, const char *text, size_t depth);
const char *page_link(struct pool *pool, const struct page *page, bool for_history);
/* It may be a lesson, homework, or saved progress. */
void page_open_file(struct page *page, const char *name, const char *bytes, size_t length);
/* Puts back what was typed, in the new module that the script starts after a crash. */
void page_recover(struct page *page, const char *typed, bool was_reply);

/* A form's fields come as a link. */
void page_open_worksheet(struct page *page, const char *form);
/* These two write an HTML document, or else nothing. */
void page_write_worksheet(struct page *page, const char *form, FILE *file);
void page_write_handout(const struct page *page, bool of_whole_document, FILE *file);
